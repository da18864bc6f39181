import { describe, expect, it } from 'vitest'
import { readScenario } from '../../../../core/formats/scenario-file'
import { InputError } from '../../../../core/input-error'
import { compareSeries } from '../../../../core/measurements/compare'
import { fluxCurveOf } from '../../../../core/medium/events/flare-flux'
import { createEngine } from '../../../../core/runtime/engine'
import { dayStudy } from '../../../../core/studies/day/day'
import { phaseResidualsDeg } from '../../../../core/studies/fit/residuals'
import { SCENARIO, context, noise, recorded } from './synthetic'

const TRUTH = { dayHPrimeKm: 73, dayBetaPerKm: 0.4, nightHPrimeKm: 82.5, nightBetaPerKm: 0.48 }
const FREE = Object.keys(TRUTH)

const engine = createEngine({ workers: 0 })

function fit(series, options = {}, control = {}, settings = {}, scenario = SCENARIO) {
  return engine.fit([{ scenario, series, options: settings }], options, control)
}

const errorsInSigmas = ({ parameters }, truth) =>
  parameters.map(({ name, value, sigma }) => Math.abs(value - truth[name]) / sigma)

describe('fit', { timeout: 180_000 }, () => {
  it('recovers ten parameters from noisy amplitude and drifting phase, as a scenario ready for a day', async () => {
    const twilight = { sunriseZenithDeg: 97, sunriseWidthDeg: 8, sunsetZenithDeg: 94, sunsetWidthDeg: 16 }
    const truth = { ...TRUTH, horizonHPrimeKm: 79, horizonBetaPerKm: 0.28, ...twilight }
    const series = recorded(SCENARIO, truth, { noiseDb: 0.1, noiseDeg: 1, stepMin: 10 })
    const fractions = []
    const result = await fit(series, {}, { onProgress: (fraction) => fractions.push(fraction) })
    expect(result.use).toBe('both')
    expect(result.parameters).toHaveLength(10)
    expect(Math.max(...errorsInSigmas(result, truth))).toBeLessThan(3.5)
    expect(Math.abs(result.ionosphere.nightHPrimeKm - truth.nightHPrimeKm)).toBeLessThan(0.6)
    expect(result.rmsDb).toBeLessThan(0.15)
    expect(result.startRmsDb).toBeGreaterThan(3 * result.rmsDb)
    expect(Math.abs(result.offsetDb + 30)).toBeLessThan(0.5)
    expect(result.paths[0].comparison.phase.driftDegPerHour).toBeCloseTo(7, 0)
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
    expect(fractions.at(-1)).toBeGreaterThan(0.9)

    const saved = readScenario(new TextEncoder().encode(JSON.stringify(result.scenario)))
    expect(compareSeries(series, [dayStudy(saved, {}, context)]).rmsDb).toBeCloseTo(result.rmsDb, 6)
  })

  it.each([0, 0.7])('gives uncertainties that cover the truth, with noise of correlation %d', async (correlation) => {
    const errors = []
    for (const seed of [1, 2, 3, 4, 5, 6]) {
      const series = recorded(SCENARIO, TRUTH, { noiseDb: 0.3, next: noise(seed, correlation), stepMin: 30 })
      errors.push(...errorsInSigmas(await fit(series, { free: FREE }), TRUTH))
    }
    const shareWithin = (sigmas) => errors.filter((error) => error < sigmas).length / errors.length
    expect(shareWithin(2)).toBeGreaterThan(0.8)
    // Nor are they idly wide.
    expect(shareWithin(0.3)).toBeLessThan(0.6)
  })

  it('finds the right one of two nights that lie under 2 km apart, from amplitude alone', async () => {
    const bermuda = readScenario(
      new TextEncoder().encode(
        JSON.stringify({
          transmitter: { station: 'NAA' },
          receiver: { latDeg: 32.3, lonDeg: -64.78 },
          time: '2025-03-20T12:00:00Z',
          ionosphere: { model: 'climate' },
        }),
      ),
    )
    const series = recorded(bermuda, { dayHPrimeKm: 73, nightHPrimeKm: 84 }, { noiseDb: 0.3, stepMin: 5 })
    const { ionosphere } = await fit(series, { use: 'amplitude' }, {}, {}, bermuda)
    expect(Math.abs(ionosphere.nightHPrimeKm - 84)).toBeLessThan(0.4)
  })

  it('fits the phase alone, whatever the amplitude does', async () => {
    const series = recorded(SCENARIO, { nightHPrimeKm: 82 }, { noiseDb: 3, noiseDeg: 1 })
    const [{ value, determined }] = (await fit(series, { use: 'phase', free: ['nightHPrimeKm'] })).parameters
    expect(Math.abs(value - 82)).toBeLessThan(0.3)
    expect(determined).toBe(true)
  })

  it('fits one ionosphere to two paths with gains of their own', async () => {
    const other = { ...SCENARIO, receiver: { latDeg: 18, lonDeg: -44 } }
    const [first, second] = [SCENARIO, other].map((scenario) =>
      recorded(scenario, TRUTH, { noiseDb: 0.1, stepMin: 30 }),
    )
    const louder = { ...second, amplitudeDb: second.amplitudeDb.map((db) => db + 50) }
    const paths = [
      { scenario: SCENARIO, series: first },
      { scenario: other, series: louder },
    ]
    const result = await engine.fit(paths, { free: FREE })
    expect(Math.max(...errorsInSigmas(result, TRUTH))).toBeLessThan(3.5)
    expect(result.rmsDb).toBeLessThan(0.15)
    expect(Math.abs(result.paths[1].comparison.offsetDb - 20)).toBeLessThan(0.5)
    expect(result.paths[1].scenario).toEqual({ ...other, ionosphere: result.ionosphere })
  })

  it('says that daylight cannot determine the night, and keeps a calibration', async () => {
    const series = recorded(SCENARIO, { dayBetaPerKm: 0.36 }, { noiseDb: 0.05 })
    const masks = [
      [0, 10],
      [18, 24],
    ].map((hours) => {
      const [startMs, endMs] = hours.map((hour) => series.timeMs[0] + hour * 3.6e6)
      return { startMs, endMs }
    })
    const result = await fit(series, { free: ['dayBetaPerKm', 'nightHPrimeKm'] }, {}, { masks, offsetDb: -30 })
    const [day, night] = result.parameters
    expect(result.offsetDb).toBe(-30)
    expect(day.value).toBeCloseTo(0.36, 1)
    expect([day.determined, night.determined]).toEqual([true, false])
    expect(night.value).toBeCloseTo(night.start, 0)
    expect(result.warnings.find(({ code }) => code === 'undetermined').message).toMatch(/determine nightHPrimeKm:/)
  })

  it('stops when cancelled in the search', async () => {
    let fraction = 0
    const stop = new AbortController()
    const onProgress = (share) => (fraction = share) > 0.1 && stop.abort(new Error('Cancelled'))
    await expect(fit(recorded(SCENARIO, TRUTH), {}, { signal: stop.signal, onProgress })).rejects.toThrow('Cancelled')
    expect(fraction).toBeLessThan(0.2)
  })

  it('fits the climate, warns of a flare that an X-ray list shows, and masks it on request', async () => {
    const quiet = { ...SCENARIO, ionosphere: undefined }
    const peak = '2020-03-20T14:00:00Z'
    const flared = {
      ...quiet,
      ionosphere: { model: 'climate' },
      events: [{ kind: 'flare', peak, class: 'X1', decayMin: 30 }],
    }
    const series = recorded(flared, { dayHPrimeKm: 72 }, { noiseDb: 0.02, noiseDeg: 0.2 })
    const timeMs = Float64Array.from({ length: 288 }, (_, row) => series.timeMs[0] + row * 3e5)
    const longWPerM2 = timeMs.map((ms) => 1e-7 + fluxCurveOf(flared.events[0]).excessWPerM2(ms))
    const options = { free: ['dayHPrimeKm'], xray: { timeMs, longWPerM2, shortWPerM2: longWPerM2 } }
    const warned = ({ warnings }) => warnings.find(({ code }) => code === 'through-flare')

    const through = await fit(series, options, {}, {}, quiet)
    expect(through.ionosphere.model).toBe('climate')
    expect(through.paths[0].flares).toMatchObject([{ flareClass: 'X1.0', peakMs: Date.parse(peak), isMasked: false }])
    expect(warned(through).message).toMatch(/X1.0 from 13:[45]\d to 1[78]:\d\d UTC/)

    const around = await fit(series, { ...options, maskFlares: true }, {}, {}, quiet)
    expect(warned(around)).toBeUndefined()
    expect(around.samples).toBeLessThan(through.samples)
    expect(Math.abs(around.ionosphere.dayHPrimeKm - 72)).toBeLessThan(0.2)
    expect(Math.abs(through.ionosphere.dayHPrimeKm - 72)).toBeGreaterThan(0.5)

    // A flare among the events is part of every trial.
    const modelled = await fit(series, { free: ['dayHPrimeKm'] }, {}, {}, flared)
    expect(modelled.ionosphere.dayHPrimeKm).toBeCloseTo(72, 1)
    expect(warned(modelled)).toBeDefined()
  })

  it('names what is wrong with a request', async () => {
    const series = recorded(SCENARIO, {})
    const few = { name: 'few', timeMs: series.timeMs.slice(0, 3), amplitudeDb: series.amplitudeDb.slice(0, 3) }
    await expect(fit(series, { free: ['height'] })).rejects.toThrow(/no parameter "height"/)
    await expect(fit(series, { free: [] })).rejects.toThrow(InputError)
    await expect(fit(series, { use: 'phase' })).rejects.toThrow(/no phase/)
    await expect(fit(few)).rejects.toThrow(/3 usable points/)
    await expect(fit({ ...few, amplitudeDb: few.amplitudeDb.map(() => NaN) })).rejects.toThrow(/missing/)
  })
})

it('takes offset, drift and slipped turns out of phase errors', () => {
  const shares = Array.from({ length: 41 }, (_, row) => row / 40 - 0.5)
  const errorsDeg = shares.map((share, row) => 170 + 400 * share + (row > 25 ? 360 : 0))
  expect(Math.max(...phaseResidualsDeg(errorsDeg, shares).map(Math.abs))).toBeLessThan(1e-9)
})
