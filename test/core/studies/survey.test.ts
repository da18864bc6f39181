// Tracks are made fix by fix, each from a path of its own, and so owe nothing to the knots of the study.
import { afterAll, expect, test } from 'vitest'
import { readRecording } from '../../../core/formats/recordings/read-recording'
import { seededNormals } from '../../../core/numeric/normal'
import { geodesicLine } from '../../../core/path/geodesic'
import { createEngine } from '../../../core/runtime/engine'

const engine = createEngine({ workers: 0 })
afterAll(() => engine.close())

const SEA = { conductivitySPerM: 4, permittivity: 81 }
const columnOf = (rows: object[], key: string) => Float64Array.from(rows, (row) => row[key])

test(
  'a climbing flight through sunset is predicted at each fix’s place, height and time',
  { timeout: 240_000 },
  async () => {
    const transmitter = { latDeg: 46.7, lonDeg: 1.2, frequencyKHz: 16, powerKW: 100 }
    const scenario = {
      transmitter,
      receiver: { latDeg: 40, lonDeg: -20 },
      ground: SEA,
      ionosphere: { model: 'smooth' },
      time: '2025-03-20T12:00:00Z',
    }
    const fixes = Array.from({ length: 161 }, (_, i) => ({
      ...geodesicLine(transmitter, 255 + i / 20)(700 + 3 * i),
      altitudeKm: 1 + i / 20,
      timeMs: Date.parse('2025-03-20T18:30:00Z') + 15_000 * i,
      amplitudeDb: 0,
    }))
    const checked = [7, 45, 83, 118, 155]
    for (const fix of checked.map((i) => fixes[i])) {
      const { latDeg, lonDeg, altitudeKm } = fix
      const own = {
        ...scenario,
        receiver: { latDeg, lonDeg, altitudeKm },
        time: new Date(fix.timeMs).toISOString(),
        output: { stepKm: 500 },
      }
      fix.amplitudeDb = (await engine.distance(own)).receiver.amplitudeDb
    }
    const keys = ['latDeg', 'lonDeg', 'altitudeKm', 'timeMs', 'amplitudeDb']
    const track = { name: 'flight', ...Object.fromEntries(keys.map((key) => [key, columnOf(fixes, key)])) }
    const { curves, predicted } = await engine.compareTrack(scenario, { track, offsetDb: 0 })
    for (const i of checked) expect(Math.abs(curves.residualDb[i])).toBeLessThan(0.3)
    // One radial, time and height would not have served.
    const radialDb = (km: number) => predicted.amplitudeDb[predicted.distanceKm.findIndex((each) => each >= km)]
    expect(
      Math.max(...checked.map((i) => Math.abs(radialDb(curves.distanceKm[i]) - fixes[i].amplitudeDb))),
    ).toBeGreaterThan(1.5)
  },
)

const DAY = { model: 'uniform', hPrimeKm: 74, betaPerKm: 0.3 }
const drive = (frequencyKHz: number, ground: object, more = {}) => ({
  transmitter: { latDeg: 50, lonDeg: 9, frequencyKHz, powerKW: 1 },
  bearingDeg: 90,
  output: { rangeKm: 120, stepKm: 2 },
  ionosphere: DAY,
  ground,
  time: '2025-06-21T12:00:00Z',
  ...more,
})

async function trackOver(scenario, powerKW: number, noiseDb: number) {
  const { distanceKm, amplitudeDb } = await engine.distance({
    ...scenario,
    transmitter: { ...scenario.transmitter, powerKW },
  })
  const normal = seededNormals(5)
  return {
    name: 'drive',
    calibrated: true,
    distanceKm: Float64Array.from(distanceKm),
    amplitudeDb: Float64Array.from(amplitudeDb, (db) => db + noiseDb * normal()),
  }
}

test(
  'a drive at LF gives the power and two stretches of ground, though the scenario has neither',
  { timeout: 120_000 },
  async () => {
    const [good, poor] = [1e-2, 3e-4].map((conductivitySPerM) => ({ conductivitySPerM, permittivity: 12 }))
    const track = await trackOver(drive(137, good, { overrides: [{ startKm: 60, endKm: 200, ground: poor }] }), 25, 0.2)
    const { estimatedPowerKW, estimatedPowerSigmaDb, ground, powerFrom } = await engine.compareTrack(drive(137, SEA), {
      track,
    })
    expect([powerFrom, estimatedPowerSigmaDb < 0.5]).toEqual(['ground wave', true])
    expect(Math.abs(10 * Math.log10(estimatedPowerKW / 25))).toBeLessThan(3 * estimatedPowerSigmaDb)
    expect(ground).toMatchObject([
      { startKm: 0, endKm: expect.closeTo(60, -1.3) },
      { conductivitySPerM: expect.closeTo(3e-4, 3.6) },
    ])
    expect(ground[0].leastSPerM).toSatisfy((least) => least > 1e-3 && least <= 1e-2)
  },
)

test('the ranges allow for a boundary that the data do not fix', async () => {
  const [fair, poor] = [1e-3, 3e-4].map((conductivitySPerM) => ({ conductivitySPerM, permittivity: 12 }))
  const far = { output: { rangeKm: 180, stepKm: 2 } }
  const overrides = [{ startKm: 60, endKm: 200, ground: poor }]
  const track = await trackOver(drive(77.5, fair, { ...far, overrides }), 30, 0.3)
  const { estimatedPowerKW, estimatedPowerSigmaDb, ground } = await engine.compareTrack(drive(77.5, SEA, far), {
    track,
  })
  expect(ground[0].leastSPerM).toBeLessThan(1e-3)
  expect(Math.abs(10 * Math.log10(estimatedPowerKW / 30))).toBeLessThan(2 * estimatedPowerSigmaDb)
})

test('at VLF good ground gives only a lower bound, and uncalibrated levels give no power', async () => {
  const scenario = drive(20, { conductivitySPerM: 1e-2, permittivity: 15 })
  const track = { ...(await trackOver(scenario, 25, 0.2)), calibrated: false }
  const { ground, estimatedPowerKW } = await engine.compareTrack(scenario, { track })
  expect([estimatedPowerKW, ground.length, ground[0].mostSPerM]).toEqual([undefined, 1, undefined])
})

test(
  'far fixes give the power within its uncertainty when the ionosphere is not the assumed one',
  { timeout: 120_000 },
  async () => {
    const far = { output: { rangeKm: 2500, stepKm: 500 } }
    const track = await trackOver(drive(20, SEA, { ...far, ionosphere: { ...DAY, hPrimeKm: 73 } }), 400, 0)
    const { estimatedPowerKW, estimatedPowerSigmaDb, powerFrom } = await engine.compareTrack(drive(20, SEA, far), {
      track,
    })
    expect(powerFrom).toBe('all fixes')
    expect(estimatedPowerSigmaDb).toSatisfy((db) => db > 0.1 && db < 3)
    expect(Math.abs(10 * Math.log10(estimatedPowerKW / 400))).toBeLessThan(2 * estimatedPowerSigmaDb)
  },
)

test.each([
  ['B (pT)', '1', {}, 49.54],
  ['B (dB pT)', '20', {}, 69.54],
  ['H (µA/m)', '1', {}, 51.52],
  ['field (A/m)', '0.001', {}, 111.52],
  ['H (dBµA/m)', '10', {}, 61.52],
  ['level (dBuV)', '30', { antennaFactorDb: 18 }, 48],
])('a level under "%s" is read as a field', async (heading, value, settings, fieldDb) => {
  const { tracks } = await readRecording(
    new TextEncoder().encode(`distance (km),${heading}\n10,${value}\n20,${value}\n`),
    settings,
  )
  expect(tracks).toMatchObject([{ calibrated: true, amplitudeDb: { 0: expect.closeTo(fieldDb, 2) } }])
})

test('an antenna factor is refused for levels that are fields already', async () => {
  const bytes = new TextEncoder().encode('distance (km),E (mV/m)\n10,1\n20,1\n')
  await expect(readRecording(bytes, { antennaFactorDb: 18 })).rejects.toThrow('already a field strength')
})

test('a fit finds the day’s ionosphere from a drive across the modes’ beats', { timeout: 240_000 }, async () => {
  const far = { output: { rangeKm: 2000, stepKm: 50 }, ionosphere: { model: 'smooth' } }
  const track = await trackOver(drive(20, SEA, { ...far, ionosphere: { model: 'smooth', dayHPrimeKm: 73 } }), 50, 0.1)
  const { parameters, rmsDb, startRmsDb, comparison } = await engine.fitTrack(drive(20, SEA, far), { track })
  expect(parameters).toMatchObject([
    { name: 'dayHPrimeKm', value: expect.closeTo(73, 0), determined: true },
    { name: 'dayBetaPerKm' },
  ])
  expect([rmsDb < 0.2, startRmsDb > 1, comparison.estimatedPowerKW]).toEqual([true, true, expect.closeTo(50, -0.7)])
})
