// A square complex matrix in single precision, laid out for SIMD. A block is four rows of one column: their real parts,
// then their imaginary parts. The blocks of the first four rows come first.
import { Complex, complex, im, re } from '../../waveguide/kernel/complex'

export const BLOCK_ROWS = 4
export const BLOCK_BYTES = 32

export function bandsOf(rows: i32): i32 {
  return (rows + BLOCK_ROWS - 1) >> 2
}

export function matrixBytes(size: i32): i32 {
  return bandsOf(size) * size * BLOCK_BYTES
}

export function entryOf(matrix: usize, size: i32, row: i32, column: i32): Complex {
  const at = addressOf(matrix, size, row, column)
  return complex(load<f32>(at), load<f32>(at, 16))
}

export function setEntry(matrix: usize, size: i32, row: i32, column: i32, value: Complex): void {
  const at = addressOf(matrix, size, row, column)
  store<f32>(at, <f32>re(value))
  store<f32>(at, <f32>im(value), 16)
}

function addressOf(matrix: usize, size: i32, row: i32, column: i32): usize {
  return matrix + ((row >> 2) * size + column) * BLOCK_BYTES + 4 * (row & 3)
}
