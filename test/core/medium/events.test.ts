import { NextGlobalSolarEclipse, Observer, SearchGlobalSolarEclipse, SearchLocalSolarEclipse } from 'astronomy-engine'
import { describe, expect, it } from 'vitest'
import { knownFlares } from '../../../core/measurements/flares'
import { fluxOfClass } from '../../../core/medium/events/flare-class'
import { flareSeriesOf, fluxCurveOf } from '../../../core/medium/events/flare-flux'
import { flareDropKm } from '../../../core/medium/events/flare-response'
import { moonShadowAt } from '../../../core/medium/events/moon-shadow'
import { patchesAt } from '../../../core/medium/events/timed-patch'
import { profileAt } from '../../../core/medium/ionosphere/model'
import { isMorning, subsolarPoint, zenithDeg } from '../../../core/medium/sun'
import { inverse } from '../../../core/path/geodesic'
import { scenarioModel } from '../../../core/path/scenario-model'
import { parseScenario } from '../../../core/scenario/parse'

const MINUTE = 60_000
const PEAK = '2020-03-20T12:00:00Z'
const PEAK_MS = Date.parse(PEAK)
const PATH = {
  transmitter: { latDeg: 40, lonDeg: -10, frequencyKHz: 20 },
  receiver: { latDeg: 40, lonDeg: 10 },
  time: PEAK,
}
const flare = (keys) => ({ kind: 'flare', peak: PEAK, ...keys })

function above(keys, place, timeMs) {
  const subsolar = subsolarPoint(timeMs)
  const sun = { subsolar, zenithDeg: zenithDeg(place, subsolar), morning: isMorning(place, subsolar) }
  return profileAt(scenarioModel(parseScenario({ ...PATH, ...keys })), {
    distanceKm: 0,
    place,
    dipDeg: 55,
    timeMs,
    ...sun,
  })
}

describe('a flare', () => {
  const uniform = { model: 'uniform', hPrimeKm: 74, betaPerKm: 0.3 }
  const overhead = { latDeg: 0, lonDeg: 0 }

  it.each([
    ['M1', 67.7, 0.43],
    ['X5', 58, 0.52],
    ['X45', 53, 0.57],
  ])('of class %s takes the ionosphere near to the published one', (name, hPrimeKm, betaPerKm) => {
    const found = above({ ionosphere: uniform, events: [flare({ class: name })] }, overhead, PEAK_MS + MINUTE)
    expect(Math.abs(found.hPrimeKm - hPrimeKm)).toBeLessThan(0.8)
    expect(Math.abs(found.betaPerKm - betaPerKm)).toBeLessThan(0.05)
  })

  it('changes nothing before it, long after it, or in the dark', () => {
    const events = [flare({ class: 'X2' })]
    for (const [place, minutes] of [
      [overhead, -30],
      [overhead, 340],
      [{ latDeg: 0, lonDeg: 110 }, 0],
    ]) {
      const timeMs = PEAK_MS + minutes * MINUTE
      expect(above({ events }, place, timeMs)).toEqual(above({}, place, timeMs))
    }
  })

  it('lags the flux by minutes, and the less the stronger it is', () => {
    const minutes = Array.from({ length: 100 }, (_, step) => step / 10)
    const [weak, strong] = ['C2', 'X1'].map((name) => {
      const dropsKm = minutes.map((after) =>
        flareDropKm([fluxCurveOf(flare({ class: name }))], PEAK_MS + after * MINUTE),
      )
      return minutes[dropsKm.indexOf(Math.max(...dropsKm))]
    })
    expect(strong).toBeGreaterThan(0.1)
    expect(weak).toBeGreaterThan(2 * strong)
    expect(weak).toBeLessThan(5)
  })

  it('recovers from a flux that stops as dn/dt = (1 - n²)/2τ does', () => {
    const stopped = { startMs: -Infinity, endMs: 0, excessWPerM2: (ms) => (ms < 0 ? 1e-4 : 0) }
    const densityAt = (minutes) => 10 ** (flareDropKm([stopped], minutes * MINUTE) / 10.8)
    expect(densityAt(10)).toBeCloseTo(1 / Math.tanh(10 / 12 + Math.atanh(1 / densityAt(0))), 6)
  })

  it('is the same from a series, whose background and gaps do not count', () => {
    const curve = fluxCurveOf(flare({ class: 'M3' }))
    const timeMs = Array.from({ length: 1440 }, (_, row) => PEAK_MS + (row - 720) * MINUTE)
    const fluxes = timeMs.map((ms, row) => (row % 50 === 7 ? NaN : 8e-7 + curve.excessWPerM2(ms)))
    const listed = fluxCurveOf(flareSeriesOf(timeMs, fluxes))
    for (const minutes of [-200, -5, 2, 30, 90]) {
      const ms = PEAK_MS + minutes * MINUTE
      expect(flareDropKm([listed], ms)).toBeCloseTo(flareDropKm([curve], ms), 1)
    }
  })

  it('is known to a path only in its daylight', () => {
    const day = { startMs: PEAK_MS - 720 * MINUTE, endMs: PEAK_MS + 720 * MINUTE }
    const events = [
      flare({ class: 'M2' }),
      flare({ class: 'X1', peak: '2020-03-20T22:00Z' }),
      flare({ class: 'B2', peak: '2020-03-20T09:00Z' }),
    ]
    expect(knownFlares(parseScenario({ ...PATH, events }), day)).toMatchObject([
      { flareClass: 'M2.0', peakMs: PEAK_MS },
    ])
  })

  it('reads classes', () => {
    expect(['x1.6', 'C', 'M 12', 'Q1', '1e-5'].map(fluxOfClass)).toEqual([1.6e-4, 1e-6, 1.2e-4, NaN, NaN])
  })
})

describe('an eclipse', () => {
  // The ground's shadow, from the library's own search. That at 75 km lies up to 100 km from it.
  it('covers as much of the sun as is seen from the ground', () => {
    for (const [date, latDeg, lonDeg] of [
      ['2024-04-01', 40.7, -74],
      ['2023-10-01', 35.1, -106.6],
      ['2027-07-20', 25.7, 32.6],
      ['2027-07-20', 48.9, 2.3],
    ]) {
      const { peak, obscuration } = SearchLocalSolarEclipse(new Date(date), new Observer(latDeg, lonDeg, 0))
      const covered = moonShadowAt(peak.time.date.getTime())({ latDeg, lonDeg })
      expect(Math.abs(covered - obscuration)).toBeLessThan(0.025)
    }
  })

  it('is found at every eclipse of twenty years, and not a day later', () => {
    let eclipse = SearchGlobalSolarEclipse(new Date('2015-01-01'))
    for (; eclipse.peak.date.getUTCFullYear() < 2035; eclipse = NextGlobalSolarEclipse(eclipse.peak)) {
      const peakMs = eclipse.peak.date.getTime()
      expect(moonShadowAt(peakMs)).toBeDefined()
      expect(moonShadowAt(peakMs + 1440 * MINUTE)).toBeUndefined()
    }
  })

  it('raises the climate in totality, but not the far side of the Earth, nor other models unasked', () => {
    const [dallas, timeMs] = [{ latDeg: 32.8, lonDeg: -96.8 }, Date.parse('2024-04-08T18:44Z')]
    const riseKm = (keys, place = dallas) =>
      above(keys, place, timeMs).hPrimeKm - above({ ...keys, eclipses: false }, place, timeMs).hPrimeKm
    expect(riseKm({})).toBeGreaterThan(7)
    expect(riseKm({})).toBeLessThan(10)
    expect(riseKm({}, { latDeg: -10, lonDeg: 80 })).toBe(0)
    expect(riseKm({ ionosphere: { model: 'smooth' } })).toBe(0)
    expect(riseKm({ ionosphere: { model: 'smooth' }, eclipses: true })).toBeGreaterThan(7)
  })
})

describe('a timed patch', () => {
  const place = { latDeg: 40, lonDeg: 0 }
  const patch = {
    kind: 'patch',
    ...place,
    radiusKm: 300,
    hPrimeChangeKm: -4,
    start: PEAK,
    riseMin: 10,
    holdMin: 20,
    decayMin: 30,
  }

  it('rises, holds and decays, and leaves the night alone', () => {
    const changesKm = [-600, 0, 5, 10, 30, 60, 700].map((minutes) => {
      const timeMs = PEAK_MS + minutes * MINUTE
      return above({ events: [patch] }, place, timeMs).hPrimeKm - above({}, place, timeMs).hPrimeKm
    })
    expect(changesKm).toEqual([0, 0, -2, -4, -4, -4 / Math.E, 0].map((km) => expect.closeTo(km, 2)))
  })

  it('moves along its bearing', () => {
    const [later] = patchesAt([{ ...patch, speedMPerS: 250, bearingDeg: 300 }], PEAK_MS + 60 * MINUTE)
    const { distanceKm, bearingDeg } = inverse(place, later)
    expect(Math.abs(distanceKm - 900)).toBeLessThan(4)
    expect(Math.abs(((bearingDeg + 360) % 360) - 300)).toBeLessThan(0.3)
  })
})

it.each([
  [{ events: [{ kind: 'flair' }] }, /events\[0\].kind is "flair".*Did you mean "flare"/],
  [{ events: [flare({})] }, /needs a class/],
  [{ events: [flare({ class: 'M1', fluxWPerM2: 1e-5 })] }, /left out, since fluxWPerM2/],
  [{ events: [flare({ class: 'Z3' })] }, /A, B, C, M or X/],
  [{ events: [flare({ fluxWPerM2: 2.5 })] }, /An M1 flare has 1e-5/],
  [{ events: [flare({ class: 'M1', peak: '14:00' })] }, /events\[0\].peak.*real date/],
  [{ events: [flare({ file: 'goes.txt' })] }, /one of "peak", "series" and "file"/],
  [{ events: [{ kind: 'flare', series: { time: [PEAK, PEAK], fluxWPerM2: [1e-6, 1e-6] } }] }, /time\[1\].*after/],
  [
    { events: [{ kind: 'patch', latDeg: 0, lonDeg: 0, radiusKm: 9, start: PEAK, decayMin: 1, speedMPerS: 9 }] },
    /bearingDeg/,
  ],
  [{ eclipses: true, ionosphere: { model: 'lwpc' } }, /only "climate" and "smooth"/],
])('names what is wrong with %j', (keys, message) => {
  expect(() => parseScenario({ ...PATH, ...keys })).toThrow(message)
})
