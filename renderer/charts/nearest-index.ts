import { firstAtLeast } from '../../core/numeric/rising'
import type { Values } from './chart-spec'

export function nearestIndex(rising: Values, x: number): number {
  const after = firstAtLeast(rising, x)
  if (after === rising.length) return rising.length - 1
  return after > 0 && x - rising[after - 1] < rising[after] - x ? after - 1 : after
}
