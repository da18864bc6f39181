import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { zipSync } from 'fflate'
import { beforeAll, expect, test } from 'vitest'
import { campaignRecordings } from '../../cli/run/campaign-path'
import { DAY, flareShape, goesList, HOUR, pathFrom, writeDays } from '../support/campaign'
import { commandLine } from '../support/command-line'

const { pathOf, run: greyline } = commandLine()
const START = Date.parse('2021-07-01')
const PEAK = START + DAY + 11 * HOUR

beforeAll(() => {
  const level = (gainDb: number) => (ms: number) => gainDb + 2 * flareShape(ms, PEAK)
  writeDays(pathOf('logs/2021'), { DHO38: level(30), NAA: level(20) }, START, 2, { stepS: 60 })
  writeFileSync(
    pathOf('logs/goes.txt'),
    goesList(START + DAY, (ms) => 1e-6 * 30 ** flareShape(ms + 60_000, PEAK)),
  )
  writeFileSync(pathOf('logs/notes.txt'), 'The loop was turned on Tuesday.\n')
  writeFileSync(pathOf('logs/.DS_Store'), '\0')
  // One ionosphere over one ground keeps these quick. A scenario in the folder serves the signals that it matches.
  for (const call of ['DHO38', 'NAA']) {
    const quick = {
      ionosphere: { model: 'uniform', hPrimeKm: 74, betaPerKm: 0.3 },
      ground: { conductivitySPerM: 4, permittivity: 81 },
    }
    writeFileSync(pathOf(`logs/${call}.json`), JSON.stringify({ ...pathFrom(call), ...quick }))
  }
})

test('a folder gives a path for each station, their days and events, and the reason for each file left out', () => {
  const { status, stdout, stderr } = greyline('campaign', 'logs', '--json')
  expect(status, stderr).toBe(0)
  const { paths, events, skipped } = JSON.parse(stdout)
  expect(paths.map(({ scenario, days }) => [scenario.transmitter.station, days.map(({ date }) => date)])).toEqual([
    ['DHO38', ['2021-07-01', '2021-07-02']],
    ['NAA', ['2021-07-01', '2021-07-02']],
  ])
  expect(paths[0].days[0].rmsDb).toBeCloseTo(0.05, 1)
  expect(events).toMatchObject([
    {
      time: expect.stringMatching(/^2021-07-02T1(0:59|1:00)/),
      paths: [{}, {}],
      xray: { fluxWPerM2: expect.closeTo(3e-5, 6) },
    },
  ])
  expect(skipped).toEqual([{ file: 'logs/notes.txt', reason: expect.any(String) }])
  expect(stderr).toContain('logs/notes.txt was left out.')
})

test('a zip archive gives the same, as a list of events', () => {
  const names = readdirSync(pathOf('logs'), { recursive: true, encoding: 'utf8' }).filter((name) => name !== '2021')
  writeFileSync(
    pathOf('logs.zip'),
    zipSync(Object.fromEntries(names.map((name) => [name, readFileSync(pathOf(`logs/${name}`))]))),
  )
  const [headings, ...rows] = greyline('campaign', 'logs.zip', '--events', '--csv', '--series', 'NAA')
    .stdout.trim()
    .split('\n')
  expect([headings, rows]).toEqual([
    expect.stringContaining('NAA to Testville (dB),X-ray class'),
    [expect.stringContaining(',M3.0,')],
  ])
})

test('what cannot be used is refused with its cause', () => {
  const failure = (...args: string[]) => {
    const { status, stderr } = greyline('campaign', ...args)
    expect(status).toBe(2)
    return stderr
  }
  expect(failure('nowhere')).toContain('there is no such file or folder')
  writeFileSync(pathOf('cut.zip'), readFileSync(pathOf('logs.zip')).subarray(0, 500))
  expect(failure('cut.zip')).toContain('damaged, cut short')
  writeFileSync(pathOf('bare.csv'), 'time,level (dB)\n2021-07-01T00:00:00Z,1\n2021-07-01T01:00:00Z,2\n')
  expect(failure('bare.csv')).toContain('Give --station')
  expect(failure('bare.csv', '--station', 'NAA')).toContain('Give --site')
})

test('learn takes its own station from a campaign', { timeout: 120_000 }, () => {
  const { status, stdout, stderr } = greyline('learn', 'logs/DHO38.json', 'logs.zip', '--json')
  expect(status, stderr).toBe(0)
  expect(JSON.parse(stdout).learned).toMatchObject({ days: 2, frequencyKHz: 23.4 })
  expect(stderr).toContain('Recordings of other stations or sites were not used: 2.')
  expect(stderr).toContain('Sudden disturbances were masked: 1.')
})

test('learning is warned of a step of the gain or spared it, and a CSV’s corrections are named', async () => {
  const stepMs = START + 3 * DAY + 9 * HOUR
  writeDays(pathOf('stepped'), { DHO38: (ms) => (ms < stepMs ? 30 : 35) }, START, 6, { stepS: 60 })
  const scenario = JSON.parse(readFileSync(pathOf('logs/DHO38.json'), 'utf8'))
  const taken = async (correct: boolean) => {
    const flags = { correct, autoMask: true, cache: false, threads: 1 }
    const { recordings, warnings } = await campaignRecordings([pathOf('stepped')], flags, scenario)
    return [Math.round(recordings[0].series.amplitudeDb[0]), warnings.map(({ code }) => code)]
  }
  expect(await taken(false)).toEqual([30, ['receiver-gain-step']])
  expect(await taken(true)).toEqual([35, ['receiver-corrected']])
  const { stderr } = greyline('campaign', 'stepped', 'logs/DHO38.json', '--correct', '--csv')
  expect(stderr).toContain('Corrected: The level of DHO38 to Testville rises by 5.0 dB')
})
