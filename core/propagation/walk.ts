import type { Guide } from '../waveguide/guide'

/** The medium lies a share of the way from a piece's guide towards another: `from` at its start and `to` at its end. */
export interface Lean {
  toward: Guide
  from: number
  to: number
}

/**
 * A stretch of the path along which the medium changes linearly, described by a nearby guide that has been solved. With
 * no leans it is uniform. Where the medium at the end of one piece is not that at the start of the next, there is a step.
 */
export interface Piece {
  startKm: number
  endKm: number
  guide: Guide
  leans: Lean[]
}

/** Pieces that follow one another from the transmitter. */
export type Walk = readonly Piece[]

/** Whether the medium passes from a piece to the next guide gradually, rather than at a step. */
export function slidesInto({ leans }: Piece, next: Guide): boolean {
  for (const { toward, to } of leans) if (toward === next && to > 0.5 - 1e-6) return true
  return false
}

/** Whether two pieces of one guide meet in the same medium. */
export function meetSmoothly(before: Piece, after: Piece): boolean {
  let difference = 0
  for (const lean of before.leans) difference += lean.to
  for (const lean of after.leans) {
    let earlier = 0
    for (const other of before.leans) if (other.toward === lean.toward) earlier = other.to
    difference += Math.abs(lean.from - earlier) - earlier
  }
  return difference < 1e-9
}

/** Equation (7), or the modulated normal waves of (4′). */
export type Method = 'coupled' | 'uncoupled'
