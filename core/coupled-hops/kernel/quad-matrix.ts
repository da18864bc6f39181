// Four 2×2 complex matrices side by side, as four quads by rows.
import { addProduct, imaginary, productIm, productRe, put, real, sumOfProducts } from '../../waveguide/kernel/bundle'
import { QUAD_BYTES, multiply, negate } from './quad'

export const MATRIX_BYTES = 4 * QUAD_BYTES
const SCRATCH = memory.data(2 * QUAD_BYTES, 16)

export function entryOf(matrix: usize, row: i32, column: i32): usize {
  return matrix + QUAD_BYTES * (2 * row + column)
}

/** `to` may be neither of the others. */
export function writeProduct(to: usize, left: usize, right: usize): void {
  for (let row = 0; row < 2; row++) {
    const second = entryOf(left, row, 1)
    for (let column = 0; column < 2; column++) {
      multiply(entryOf(to, row, column), entryOf(left, row, 0), entryOf(right, 0, column))
      addProduct<f32>(entryOf(to, row, column), real(second), imaginary(second), entryOf(right, 1, column))
    }
  }
}

/** The inverse, times the quad at `factor`. */
export function writeInverse(to: usize, matrix: usize, factor: usize): void {
  const other = SCRATCH + QUAD_BYTES
  multiply(SCRATCH, entryOf(matrix, 0, 0), entryOf(matrix, 1, 1))
  multiply(other, entryOf(matrix, 0, 1), entryOf(matrix, 1, 0))
  const determinantRe = f32x4.sub(real(SCRATCH), real(other))
  const determinantIm = f32x4.sub(imaginary(SCRATCH), imaginary(other))
  const norm = sumOfProducts<f32>(determinantRe, determinantRe, determinantIm, determinantIm)
  const re = f32x4.div(determinantRe, norm)
  const im = f32x4.neg(f32x4.div(determinantIm, norm))
  put(SCRATCH, productRe<f32>(factor, re, im), productIm<f32>(factor, re, im))
  multiply(entryOf(to, 0, 0), SCRATCH, entryOf(matrix, 1, 1))
  multiply(entryOf(to, 1, 1), SCRATCH, entryOf(matrix, 0, 0))
  negate(SCRATCH)
  multiply(entryOf(to, 0, 1), SCRATCH, entryOf(matrix, 0, 1))
  multiply(entryOf(to, 1, 0), SCRATCH, entryOf(matrix, 1, 0))
}

/** One lane's matrix as a quad: the diagonal, and then the upper and the lower entry. */
export function writeLane(to: usize, matrix: usize, lane: i32): void {
  for (let part: usize = 0; part < 32; part += 16) {
    const at = matrix + part + 4 * lane
    const entries = f32x4(
      load<f32>(at),
      load<f32>(at, 3 * QUAD_BYTES),
      load<f32>(at, QUAD_BYTES),
      load<f32>(at, 2 * QUAD_BYTES),
    )
    v128.store(to + part, entries)
  }
}
