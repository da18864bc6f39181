// What a deck means to LWPC 2.1. The fields are its own, in dB(µV/m) at the last distance.
import { afterAll, describe, expect, it } from 'vitest'
import { createEngine } from '../../../../core/runtime/engine'
import { sampleModes } from '../../../../core/studies/coupling/samples'
import { distanceLink } from '../../../../core/studies/distance/distance'
import { library } from '../../../support/guides'
import { COLLISIONS, DENSITIES, HEAD, read, scenarioOf } from './decks'

const engine = createEngine({ workers: 0 })
afterAll(() => engine.close())

const runs = (...lines: string[]) =>
  read(HEAD + lines.map((line, run) => `tx run${run}\n${line}\nstart\n`).join('')).paths.map(({ scenario }) => scenario)
const warningsOf = (lines: string, files = {}) =>
  read(`${HEAD}${lines}\nstart\n`, files).warnings.map(({ code }) => code)

const HAWAII = 'tx-data site 21.4 20.5 156.0 200 0 0 0\nrange-max 3000\nlwf-vs-dist 3000 50\nbearings 70\n'
const FILES = {
  'bychi.ndx': '-180 0.5 86\n-99 0.4 80\n-90 0.3 74\n90 0.4 80\n99 0.5 86',
  'twice.ndx': '0 0.3 74\n1200 0.3 74\n1200 0.5 85\n3000 0.5 85',
}

it.each([
  ['tx-data site2 19.0 20.0 150.0', 63.1],
  ['ionosphere lwpm Dec/12/2018', 60.6],
  ['ionosphere chi exponential bychi\nlwtime Apr/2/2016 10:00', 70.6],
  ['tx-data tilted 21.4 20.5 156.0 200 45 0 0', 60.5],
  ['tx-data extra 21.4 20.5 156.0 200 0 0 0 0', 63.5],
  ['ionosphere range exponential twice', 61.7],
])('gives the field that LWPC gives after %j', async (lines, lwpcDb) => {
  const { amplitudeDb } = await engine.distance(read(`${HAWAII}${lines}\nstart`, FILES).paths[0].scenario)
  expect(Math.abs(amplitudeDb.at(-1)! - lwpcDb)).toBeLessThan(0.7)
})

describe('a value that is left out or empty keeps its last one', () => {
  it('in tx-data, which also remembers a name', () => {
    const [, second, third, fourth] = runs(
      'tx-data a 20 1 2 50 30 40 5',
      'tx-data b 21,3,4,,60',
      'tx-data dummy 22',
      'tx-data A',
    )
    expect(second.transmitter).toMatchObject({
      frequencyKHz: 21,
      latDeg: 3,
      powerKW: 50,
      inclinationDeg: 60,
      altitudeKm: 5,
    })
    expect(third.transmitter).toMatchObject({ frequencyKHz: 22, latDeg: 3, lonDeg: -4 })
    expect(fourth.transmitter).toMatchObject({ frequencyKHz: 20, latDeg: 1, inclinationDeg: 30 })
  })

  it('in a date and a time', () => {
    const times = runs('i l Dec/12/2018 10', 'i l Apr 11:30', 'i l Ma//99 :05', 'lwtime Jun/3 7').map(
      ({ time }) => time,
    )
    expect(times).toEqual([
      '2018-12-12T10:00:00Z',
      '2018-04-12T11:30:00Z',
      '1999-05-12T11:05:00Z',
      '1999-06-03T07:05:00Z',
    ])
  })

  it('in an exponential profile, in lists and in preseg rows', () => {
    const profiles = runs('i h e 0.4 80', 'i h e 0.5', 'i h e ,70').map(({ ionosphere }) => [
      ionosphere.betaPerKm,
      ionosphere.hPrimeKm,
    ])
    expect(profiles).toEqual([
      [0.4, 80],
      [0.5, 80],
      [0.5, 70],
    ])
    expect(runs('bearings 10 20', 'bearings ,30').map(({ bearingDeg }) => bearingDeg)).toEqual([10, 20, 10, 30])
    expect(runs('receivers 50 60', 'receivers 51')[1].receiver).toEqual({ latDeg: 51, lonDeg: -60 })
    const [, row] = scenarioOf('preseg\n 0,90,60,.5,-1,4,81,-1,.3,74\n 500,,20,,,.01,,-2,,80\n 40000').segments
    expect(row).toMatchObject({
      azimuthDeg: 90,
      dipDeg: 20,
      conductivitySPerM: 0.01,
      permittivity: 81,
      betaPerKm: 0.3,
      hPrimeKm: 80,
    })
  })
})

it('tells words apart by as few letters as LWPC does', () => {
  const deck = read('TX_D a 24 0 0 1e 2\nb - 30\nra 900\nrx y 2\ni hom. expon. .3 74\ns\nq\nbearings 1\nstart')
  expect([deck.paths.length, deck.warnings]).toEqual([1, []])
  expect(deck.paths[0].scenario).toMatchObject({
    transmitter: { powerKW: 100 },
    bearingDeg: -30,
    receiver: { component: 'across' },
  })
  expect(scenarioOf('ionsphere lwpm nite').ionosphere).toEqual({ model: 'lwpc', condition: 'night' })
  expect(() => scenarioOf('bearngs 1O')).toThrow('Line 4: a bearing is "1O"')
})

it.each([
  ['ionsphere lwpm day', 'deck-loose'],
  ['Backup of an old run', 'deck-unknown'],
  ['range-max 3000 5', 'deck-extra-value'],
  ['receivers 33 -84', 'deck-past-range'],
  ['bearings 10 , 20', 'deck-layout'],
  [`bearings ${'100.125 '.repeat(20)}`, 'deck-layout'],
  ['ionosphere lwpm Dec/12/2018', 'deck-undated'],
  ['ionosphere lwpm Apr 3 2005 10:00', 'deck-date'],
  ['tx-data NPM', 'deck-old-transmitter'],
  ['start\nionosphere lwpm night', 'deck-same-name'],
  ['preseg\n 0,,60,.5\n 40000', 'deck-part-field'],
  ['namelist\n&datum atnmax=30\n/', 'deck-ignored'],
])('warns of %j', (lines, code) => {
  expect(warningsOf(lines)).toEqual([code])
})

it('gives the last row of an index to all that comes before its first', () => {
  const files = { 'late.ndx': '200 .3 74\n900 .5 87' }
  const { entries } = scenarioOf('ionosphere range exponential late', files).ionosphere
  expect(entries.map(({ startKm, profile }) => [startKm, profile.hPrimeKm])).toEqual([
    [0, 87],
    [200, 74],
    [900, 87],
  ])
  expect(warningsOf('ionosphere range exponential late', files)).toEqual(['deck-index-start'])
})

it('lets a second value serve the negative ions too', () => {
  const files = {
    'p.prf': `${DENSITIES}END\n`,
    'p000.prf': 'title\ns 3\ncoeff-nu 1.816e11 4.54e11\nexp-nu -.15 -.1\nmass 1 30000\ncharge -1 2',
  }
  const [positive, negative] = scenarioOf('ionosphere homogeneous table p', files).ionosphere.ions
  expect(positive.collisionFrequencyPerS[0]).toBeCloseTo(4.54e11 * Math.exp(-5), 0)
  expect(negative).toMatchObject({
    charge: -2,
    massAmu: positive.massAmu,
    collisionFrequencyPerS: positive.collisionFrequencyPerS,
  })
  expect(warningsOf('i h t p', { 'p.prf': DENSITIES.replace('Density', 'coeff-nu 1e11\nDensity') })).toEqual([
    'deck-collisions',
  ])
  expect(warningsOf('i h t p', { 'p.prf': DENSITIES, 'p000.prf': COLLISIONS })).toEqual([])
})

describe('an lwpm.prf beside the deck', () => {
  const profilesOf = async (lines: string, file?: string) => {
    const scenario = scenarioOf(`${lines}\nrange-max 2000`, file ? { 'lwpm.prf': file } : {})
    const { segments } = await engine.distance({ ...scenario, ground: { conductivitySPerM: 4, permittivity: 81 } })
    return [...new Set(segments.map(({ betaPerKm, hPrimeKm }) => `${betaPerKm!.toFixed(2)} ${hPrimeKm!.toFixed(1)}`))]
  }

  it("gives LWPC's own steps if it holds LWPC's own figures", async () => {
    const sunrise = 'bearings 80\nionosphere lwpm Jan/15/2020 11:00'
    const own = await profilesOf(sunrise)
    expect(own.length).toBeGreaterThan(4)
    expect(await profilesOf(sunrise, '90 99\n70 74\n10 .3 .3 74 87\n60 .3 .8 74 87')).toEqual(own)
  })

  it('replaces the figures, or lists the steps', async () => {
    expect(await profilesOf('ionosphere lwpm day', '; mine\n90 99\n70 74\n10 .43 .63 70 85\n60 .43 .63 70 85')).toEqual(
      ['0.43 70.0'],
    )
    const listed = 'chi\n-180 .5 86\n-90 .35 72\n90 .5 86\ndip\n60 .45 82\nend'
    expect(await profilesOf('ionosphere lwpm night', listed)).toEqual(['0.45 82.0'])
    await expect(profilesOf('', '90 99\n70 74')).rejects.toThrow('lwpm.prf, line 2: the file needs four lines')
  })
})

it.each([
  ['ionosphere lwpm night', 2020],
  ['ionosphere lwpm Apr/15 22:00', 1984],
])('names the year whose geomagnetic field it uses after %j', (line, year) => {
  const { paths, notes } = read(`${HEAD}${line}\nstart\n`)
  expect(paths[0].scenario.time.slice(0, 4)).toBe(String(year))
  expect(notes.join(' ')).toContain(`the geomagnetic field is that of ${year}.`)
})

it('gives the field across the path that LWPC gives, from the six modes that LWPC finds', () => {
  const scenario = scenarioOf(
    'tx-data t 11.2 0 0 1 0 0 0\nionosphere homo exp 0.31 87\nrx-data horizontal 0\npreseg\n 0,135.3,-61.7,0.317,-1,4,81\n 40000',
  )
  const link = distanceLink(scenario, {}, { library })
  const samples = sampleModes(link, link.direct.piecesAt(0), [940, 1360, 1780])
  const sumDb = (signals) => {
    const part = (of) =>
      signals.reduce((sum, one) => sum + 10 ** (one.amplitudeDb / 20) * of((one.phaseDeg * Math.PI) / 180), 0)
    return 20 * Math.log10(Math.hypot(part(Math.cos), part(Math.sin)))
  }
  ;[-30.76, -48.08, -50.03].forEach((lwpcDb, point) => {
    const { signals } = samples[point]
    expect(Math.abs(sumDb(signals.slice(0, 6)) - lwpcDb)).toBeLessThan(0.7)
    // The steeper modes are as real, and count.
    expect(sumDb(signals) - lwpcDb).toBeGreaterThan(2)
  })
})

it('gives the field that LWPC gives at 137.5 kHz, short of the null near 2,000 km', async () => {
  const scenario = scenarioOf('tx-data amateur 137.5 50 10 0.001 0 0 0\nbearings 250\nlwf-vs-dist 1500 500')
  const { amplitudeDb } = await engine.distance(scenario)
  ;[20.36, 3.76, -8.44].forEach((lwpcDb, point) => expect(Math.abs(amplitudeDb[point] - lwpcDb)).toBeLessThan(0.7))
})
