// How fine a lattice must be at one instant, along each of its axes.
import { sumOfSquares } from '../numeric/complex-array'

export const MOST_HALVINGS = 2
/** An error of this many tolerances on one axis may hide that of another. */
const HIDING_TOLERANCES = 2

/** How often the cells must be halved along each axis, and the error that is left, as a share of the field. */
export interface Resolution {
  halvings: number[]
  error: number
}

/**
 * Halves the cells along whichever axis errs most, until twice their size gives nearly the same field. `fieldsWith`
 * takes the halvings by axis, of which -1 doubles the cells.
 */
export function findResolution(
  axes: number,
  fieldsWith: (halvings: readonly number[]) => Float64Array,
  tolerance: number,
): Resolution {
  const halvings = new Array<number>(axes).fill(0)
  let fields = fieldsWith(halvings)
  // Most instants pass one test of all the axes together.
  const together = errorBetween(fieldsWith(halvings.map(() => -1)), fields)
  if (!(together > tolerance)) return { halvings, error: together }

  const errors = halvings.map((_, axis) => errorBetween(fieldsWith(halvings.with(axis, -1)), fields))
  for (;;) {
    const error = Math.hypot(...errors)
    const open = [...errors.keys()].filter((axis) => halvings[axis] < MOST_HALVINGS && errors[axis] > tolerance / 2)
    if (!(error > tolerance) || open.length === 0) {
      const mayHide = together > HIDING_TOLERANCES * tolerance
      const isInDoubt = halvings[0] > 0 || (mayHide && errorOfUnhalved(halvings, fields, fieldsWith) > tolerance)
      return isInDoubt ? confirmed({ halvings, error }, fields, fieldsWith, tolerance) : { halvings, error }
    }
    const worst = open.reduce((a, b) => (errors[a] > errors[b] ? a : b))
    halvings[worst]++
    const finer = fieldsWith(halvings)
    errors[worst] = errorBetween(fields, finer)
    fields = finer
  }
}

/** An axis may have passed only because a larger error on another hid its own, so those that passed are doubled again. */
function errorOfUnhalved(
  halvings: readonly number[],
  fields: Float64Array,
  fieldsWith: (halvings: readonly number[]) => Float64Array,
): number {
  if (halvings.every((count) => count === 0) || !halvings.includes(0, 1)) return 0
  return errorBetween(fieldsWith(halvings.map((count) => count || -1)), fields)
}

/**
 * Where the axes' errors are far from independent, as by night across the magnetic equator, doubled cells may err as
 * the cells do. So all the cells are halved together until that changes little.
 */
function confirmed(
  found: Resolution,
  fields: Float64Array,
  fieldsWith: (halvings: readonly number[]) => Float64Array,
  tolerance: number,
): Resolution {
  if (found.halvings.every((count) => count === MOST_HALVINGS)) return found
  const halvings = found.halvings.map((count) => Math.min(MOST_HALVINGS, count + 1))
  const finer = fieldsWith(halvings)
  const error = errorBetween(fields, finer)
  return 3 * error > tolerance ? confirmed({ halvings, error }, finer, fieldsWith, tolerance) : found
}

export function finerOf(a: Resolution, b: Resolution): Resolution {
  return {
    halvings: a.halvings.map((halvings, axis) => Math.max(halvings, b.halvings[axis])),
    error: Math.max(a.error, b.error),
  }
}

/** The error is of second order, so a third of the gap remains in the finer field. */
function errorBetween(coarse: Float64Array, fine: Float64Array): number {
  return Math.sqrt(sumOfSquares(coarse.map((value, at) => value - fine[at])) / sumOfSquares(fine)) / 3
}
