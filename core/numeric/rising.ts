// Looking up values in a rising list, such as the times of a series.
import { median } from './statistics'

/** The index of the first of the rising `values` that is at least `target`, or their length. */
export function firstAtLeast(values: ArrayLike<number>, target: number): number {
  let [low, high] = [0, values.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (values[middle] < target) low = middle + 1
    else high = middle
  }
  return low
}

/** Of two that are equally near, the later. */
export function nearestIndex(xs: ArrayLike<number>, x: number): number {
  const after = Math.min(firstAtLeast(xs, x), xs.length - 1)
  return after > 0 && x - xs[after - 1] < xs[after] - x ? after - 1 : after
}

/** Linear between rising `xs`, and NaN outside them. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const after = firstAtLeast(xs, x)
  if (xs[after] === x) return ys[after]
  if (after === 0 || after === xs.length) return NaN
  const fraction = (x - xs[after - 1]) / (xs[after] - xs[after - 1])
  return ys[after - 1] + fraction * (ys[after] - ys[after - 1])
}

/** The usual spacing of rising values, from at most a thousand of their steps. NaN for fewer than two. */
export function usualStep(values: ArrayLike<number>): number {
  const stride = Math.ceil(values.length / 1000)
  const steps: number[] = []
  for (let i = 1; i < values.length; i += stride) steps.push(values[i] - values[i - 1])
  return median(steps)
}
