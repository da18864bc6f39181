import { describe, expect, it } from 'vitest'
import { flareStudy } from '../../../core/studies/flare/flare'
import { flareClassOf } from '../../../core/medium/events/flare-class'
import { receiverThroughTime } from '../../../core/studies/day/day'
import { SCENARIO, context, noise } from './fit/synthetic'

const at = (hour) => Date.parse(SCENARIO.time) + hour * 3.6e6
const uniform = (hPrimeKm, betaPerKm) => ({ ...SCENARIO, ionosphere: { model: 'uniform', hPrimeKm, betaPerKm } })
const QUIET = uniform(73, 0.32)
const SPAN = { startMs: at(13.1), endMs: at(14.4) }
const timeMs = Float64Array.from({ length: 49 }, (_, row) => at(11.5 + row / 12))
/** From 0 to 1 at 13:30, and back by 14:15. */
const strengthAt = (ms) => Math.max(0, Math.min((ms - at(13.25)) / 9e5, (at(14.25) - ms) / 27e5))

function flare(dropKm, betaRise, bumpDb = 0) {
  const next = noise(3)
  const signals = Array.from(timeMs, (ms) => {
    const scenario = uniform(73 - dropKm * strengthAt(ms), 0.32 + betaRise * strengthAt(ms))
    return receiverThroughTime(scenario, {}, context).signalAt(ms)
  })
  const bump = (row) => bumpDb * Math.sin((Math.PI * row) / 48) ** 8
  return {
    name: 'synthetic',
    timeMs,
    amplitudeDb: Float64Array.from(signals, ({ amplitudeDb }, row) => amplitudeDb - 20 + bump(row) + 0.01 * next()),
    phaseDeg: Float64Array.from(signals, ({ phaseDeg }, row) => (phaseDeg + 700 + 0.8 * row + 0.2 * next()) % 360),
  }
}

describe('a flare', { timeout: 60_000 }, () => {
  it('gives h′ and β apart from amplitude and phase, and finds its span in the X-ray flux', () => {
    const longWPerM2 = timeMs.map((ms) => 1e-6 * 50 ** strengthAt(ms))
    const xray = { timeMs, longWPerM2, shortWPerM2: longWPerM2 }
    const result = flareStudy(QUIET, { series: flare(8, 0.16), xray }, { endMs: SPAN.endMs }, context)
    expect(result.peak.timeMs).toBe(at(13.5))
    expect(Math.abs(result.peak.hPrimeKm - 65)).toBeLessThan(1)
    expect(Math.abs(result.peak.betaPerKm - 0.48)).toBeLessThan(0.06)
    expect(result.startMs).toBeLessThan(at(13.25))
    expect(result.xray).toMatchObject({ flareClass: 'M5.0', peakMs: at(13.5) })
    expect(result.xray.correlation).toBeGreaterThan(0.97)
    expect(result.assumptions.join()).not.toMatch(/β rises/)
  })

  it('states the tie of β to h′ with one observable, and brackets the truth', () => {
    for (const use of ['amplitude', 'phase']) {
      const result = flareStudy(QUIET, { series: flare(8, 0.149) }, { ...SPAN, use }, context)
      const row = result.timeMs.indexOf(at(13.5))
      expect(result.assumptions[0]).toMatch(/β rises by 0.03 per km/)
      expect(result.betaPerKm[row]).toBeCloseTo(0.55 - 0.23 * Math.exp((0.03 * (result.hPrimeKm[row] - 73)) / 0.23), 4)
      expect(result.hPrimeLowKm[row]).toBeLessThan(65.5)
      expect(result.hPrimeHighKm[row]).toBeGreaterThan(64.5)
      expect(result.hPrimeHighKm[row]).toBeLessThan(72)
    }
  })

  it('takes the quiet curve from quiet days', () => {
    const series = flare(0, 0, 3)
    const quiet = [{ ...series, timeMs: timeMs.map((ms) => ms - 864e5) }]
    const largest = (data) => Math.max(...flareStudy(QUIET, data, { ...SPAN, use: 'amplitude' }, context).departureDb)
    expect(largest({ series })).toBeGreaterThan(1.5)
    expect(largest({ series, quiet })).toBeLessThan(0.5)
  })

  it('says when no ionosphere explains the departure', () => {
    const { warnings } = flareStudy(QUIET, { series: flare(0, 0, 40) }, { ...SPAN, use: 'amplitude' }, context)
    expect(warnings.map(({ code }) => code)).toContain('flare-unexplained')
  })

  it('says when h′ does not follow the X-rays, as with a clock that is off', () => {
    const codesWith = (lateMs) => {
      const longWPerM2 = timeMs.map((ms) => 1e-6 * 50 ** strengthAt(ms - lateMs))
      const data = { series: flare(8, 0.16), xray: { timeMs, longWPerM2, shortWPerM2: longWPerM2 } }
      return flareStudy(QUIET, data, SPAN, context).warnings.map(({ code }) => code)
    }
    expect(codesWith(0)).not.toContain('flare-unlike-xrays')
    expect(codesWith(24e5)).toContain('flare-unlike-xrays')
  })

  it('names what is wrong with a request', () => {
    const series = flare(0, 0)
    const study =
      (options, given = series) =>
      () =>
        flareStudy(QUIET, { series: given }, options, context)
    expect(study({})).toThrow(/Give the start and the end/)
    expect(study({ startMs: at(14), endMs: at(13) })).toThrow(/end after it starts/)
    expect(study({ startMs: at(40), endMs: at(41) })).toThrow(/misses the flare/)
    expect(study({ startMs: at(11), endMs: at(13) })).toThrow(/before the flare/)
    const night = { ...series, timeMs: timeMs.map((ms) => ms - 12 * 3.6e6) }
    expect(study({ startMs: at(1), endMs: at(2) }, night)).toThrow(/path is dark/)
  })

  it('limits the span when the X-ray flux gives one end', () => {
    const longWPerM2 = timeMs.map((ms) => 1e-6 * 50 ** strengthAt(ms))
    const data = { series: flare(0, 0), xray: { timeMs, longWPerM2, shortWPerM2: longWPerM2 } }
    expect(() => flareStudy(QUIET, data, { endMs: at(40) }, context)).toThrow(/within 12 hours/)
  })

  it('has a class', () => {
    expect([1.6e-4, 9.99e-6, 4.5e-3, 3e-7].map(flareClassOf)).toEqual(['X1.6', 'M1.0', 'X45.0', 'B3.0'])
  })
})
