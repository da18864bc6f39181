import { flareClassOf } from '../../medium/events/flare-class'
import { firstAtLeast, interpolate, usualStep } from '../../numeric/rising'
import { agreementOf } from '../../measurements/agreement'
import type { XRayFlux } from '../../measurements/recording'
import type { FlareResult } from './types'

/** Undefined if the flux is known at none of the times. */
export function fluxThrough(xray: XRayFlux, timeMs: number[], dropsKm: number[]): FlareResult['xray'] {
  const logs = xray.longWPerM2.map(Math.log)
  const reachMs = usualStep(xray.timeMs) / 2
  const logFlux = timeMs.map((ms) => {
    const between = interpolate(xray.timeMs, logs, ms)
    if (!Number.isNaN(between)) return between
    // At a gap or an end, a sample still stands for the half step on each side of it, over which a mean is taken.
    const next = firstAtLeast(xray.timeMs, ms)
    const row = [next, next - 1].find((i) => Math.abs(xray.timeMs[i] - ms) <= reachMs && !Number.isNaN(logs[i]))
    return row === undefined ? NaN : logs[row]
  })
  const isDuring = (ms: number): boolean => ms >= timeMs[0] && ms <= timeMs[timeMs.length - 1]
  const during = xray.longWPerM2.map((flux, row) => (isDuring(xray.timeMs[row]) && flux) || 0)
  const mostWPerM2 = during.reduce((most, flux) => Math.max(most, flux), 0)
  if (mostWPerM2 === 0) return undefined
  return {
    longWPerM2: logFlux.map(Math.exp),
    peakMs: xray.timeMs[during.indexOf(mostWPerM2)],
    flareClass: flareClassOf(mostWPerM2),
    correlation: agreementOf(dropsKm, logFlux).correlation,
  }
}
