import { Complex } from 'complex.js'
import { expect, test } from 'vitest'
import { windingNumber } from '../../../core/numeric/winding'

const square = [new Complex(0, 0), new Complex(1, 0), new Complex(1, 1), new Complex(0, 1)]
const withZeros = (zeros: number[][]) => (z: Complex) =>
  zeros.reduce((product, [re, im]) => product.mul(z.sub(re, im)), z.mul(30, 200).exp())

test.each([
  [2, 1e-9, 2e-9],
  [1, 1e-9, -1e-9],
  [0, -1e-9, -2e-9],
])('counts %i of a pair of zeros that all but touch a side', (inside, first, second) => {
  const f = withZeros([
    [0.4371, first],
    [0.43710001, second],
  ])
  expect(windingNumber(f, square)).toBe(inside)
})

test('counts a long row of double zeros along a side', () => {
  const f = (z: Complex) => {
    const sine = z
      .sub(0.0025, 1e-6)
      .mul(200 * Math.PI)
      .sin()
    return sine.mul(sine)
  }
  expect(windingNumber(f, [square[0], square[1], new Complex(1, 0.1), new Complex(0, 0.1)])).toBe(400)
})

test('gives no count with a zero on a side, or where the function overflows', () => {
  expect(windingNumber(withZeros([[0.3, 0]]), square)).toBeUndefined()
  expect(windingNumber((z) => z.mul(2000).exp(), square)).toBeUndefined()
})
