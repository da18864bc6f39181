// The limits of quantities that appear in several places of a scenario.
import { between, once } from './schema'

export const LONGEST_RANGE_KM = 40_000

export function metresHint(maxKm: number): (value: number) => string | false {
  return (value) => value >= 10 * maxKm && value <= 1000 * maxKm && `If that is in metres, write ${value / 1000}.`
}

export const latDeg = once(() =>
  between(-90, 90, (value) => Math.abs(value) <= 360 && 'Are latDeg and lonDeg swapped?'),
)
export const lonDeg = once(() => between(-180, 360))
export const directionDeg = once(() => between(-360, 360))
export const altitudeKm = once(() => between(0, 50, metresHint(50)))
export const distanceKm = once(() => between(0, LONGEST_RANGE_KM, metresHint(LONGEST_RANGE_KM)))
