import { InputError } from '../../input-error'
import { denoised } from '../../numeric/rounding'

export const MOST_POINTS = 100_000

/** From the first value to the last, which is included if a step lands on it. */
export function stepsOf(from: number, to: number, step: number, tidy = denoised): number[] {
  const length = from === to ? 1 : Math.floor((to - from) / step + 1e-9) + 1
  if (!(length >= 1 && length <= MOST_POINTS) || (from !== to && Math.sign(to - from) !== Math.sign(step))) {
    throw new InputError(`The step must lead from the first value to the last, in at most ${MOST_POINTS} values.`)
  }
  // A sum that should be 0 is left with the rounding of its terms.
  return Array.from({ length }, (_, index) => from + index * step).map((value) =>
    Math.abs(value) < 1e-9 * Math.abs(step) ? 0 : tidy(value),
  )
}
