// Two methods that share no approximation along the path check each other.
import { fieldAt, sizeOf } from '../integral/fields'
import type { Doubt } from '../propagation/doubt'

/** The level at a point is the rms of the field this far each way. */
const NEIGHBOURS_KM = 300

/**
 * Where two fields at the same rising distances differ by over `share` of the second's level. Points within `excused`
 * are passed over.
 */
export function disagreementOf(
  [one, other]: [Float64Array, Float64Array],
  distancesKm: readonly number[],
  components: readonly number[],
  excused: readonly Pick<Doubt, 'startKm' | 'endKm'>[],
  share: number,
): Doubt | undefined {
  const gaps = one.map((value, at) => value - other[at])
  const powersTo = [0]
  distancesKm.forEach((_, point) => powersTo.push(powersTo[point] + sizeOf(fieldAt(other, point), components) ** 2))
  let found: Required<Pick<Doubt, 'startKm' | 'endKm' | 'error'>> | undefined
  for (let [point, first, end] = [0, 0, 0]; point < distancesKm.length; point++) {
    const km = distancesKm[point]
    while (distancesKm[first] < km - NEIGHBOURS_KM) first++
    while (distancesKm[end] <= km + NEIGHBOURS_KM) end++
    const error =
      sizeOf(fieldAt(gaps, point), components) / Math.sqrt((powersTo[end] - powersTo[first]) / (end - first))
    if (!(error > share) || excused.some(({ startKm, endKm }) => startKm <= km && km <= endKm)) continue
    found = { startKm: found?.startKm ?? km, endKm: km, error: Math.max(error, found?.error ?? 0) }
  }
  return found && { code: 'sums-differ', ...found }
}
