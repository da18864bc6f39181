// The profiles of a TableInput.
import { InputError } from '../../input-error'
import type { TableProfile } from '../../medium/profile'
import { counted, numbersOf, type Input } from './values'

/** Stands for a zero amid a table, which has no logarithm. */
const LEAST_VALUE = 1e-4
/** Over a larger ratio between rows, linear and logarithmic interpolation differ by more than 6%. */
const COARSE_RATIO = 2

export function tablesOf(input: Input, segments: number): TableProfile[] {
  const heightKm = numbersOf(input.altitude, 'altitude').map((m) => m / 1000)
  if (heightKm.some((km, row) => km <= heightKm[row - 1])) throw new InputError('altitude must rise.')
  if (heightKm[heightKm.length - 1] < 40)
    throw new InputError('altitude must reach the ionosphere. Is it in km, not m?')
  const [densities, collisions] = ['density', 'collision_frequency'].map((key) => {
    const value = input[key]
    const lists: unknown[] = Array.isArray(value) && Array.isArray(value[0]) ? value : [value]
    return counted(lists, key, segments, 'segment_ranges').map((list, index) =>
      counted(numbersOf(list, key, `${key}[${index}]`), `${key}[${index}]`, heightKm.length, 'altitude'),
    )
  })
  return densities.map((density, index) => {
    // A profile that is cut off below some height starts there.
    const first = density.findIndex((value) => value > 0)
    if (first < 0 || first > heightKm.length - 2)
      throw new InputError(`density[${index}] needs electrons at 2 heights or more.`)
    const kept = (values: number[]): number[] => values.slice(first).map((value) => value || LEAST_VALUE)
    return {
      model: 'table',
      heightKm: heightKm.slice(first),
      electronDensityPerM3: kept(density),
      collisionFrequencyPerS: kept(collisions[index]),
    }
  })
}

export function isCoarse({ electronDensityPerM3: density }: TableProfile): boolean {
  return density.some((value, row) => Math.abs(Math.log(value / density[row - 1])) > Math.log(COARSE_RATIO))
}
