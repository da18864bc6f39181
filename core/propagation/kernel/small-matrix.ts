// Square complex matrices of a few rows, stored by rows.
import { Complex, add, complex, mul, norm, scale, sub } from '../../waveguide/kernel/complex'

export function product(a: StaticArray<Complex>, b: StaticArray<Complex>, size: i32): StaticArray<Complex> {
  const out = new StaticArray<Complex>(size * size)
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      let sum = complex(0)
      for (let j = 0; j < size; j++) sum = add(sum, mul(a[row * size + j], b[j * size + column]))
      out[row * size + column] = sum
    }
  }
  return out
}

/** The Frobenius norm of the matrix less the identity. */
export function distanceFromIdentity(matrix: StaticArray<Complex>, size: i32): f64 {
  let squares = 0.0
  for (let at = 0; at < size * size; at++) squares += norm(sub(matrix[at], complex(at % (size + 1) === 0 ? 1 : 0)))
  return Math.sqrt(squares)
}

/** 1/√matrix for one that is near the identity, by Newton and Schulz: X ← X·(3 - matrix·X²)/2. */
export function inverseSquareRoot(matrix: StaticArray<Complex>, size: i32): StaticArray<Complex> {
  let root = new StaticArray<Complex>(size * size)
  for (let row = 0; row < size; row++) root[row * (size + 1)] = complex(1)
  for (let iteration = 0; iteration < 8; iteration++) {
    const factor = product(matrix, product(root, root, size), size)
    if (distanceFromIdentity(factor, size) < 1e-5) break
    for (let at = 0; at < size * size; at++)
      factor[at] = sub(complex(at % (size + 1) === 0 ? 1.5 : 0), scale(factor[at], 0.5))
    root = product(root, factor, size)
  }
  return root
}
