import { Complex } from 'complex.js'
import { expect, test } from 'vitest'
import { hankelCrossProducts } from '../../../core/numeric/hankel'
import values from './special-values.json'

const complex = ([re, im]: number[]) => new Complex(re, im)

test.each(values.hankel)('the products of order $order at $x and $y match mpmath', (row) => {
  const products = hankelCrossProducts(complex(row.order), row.x, row.y)
  for (const part of ['plain', 'byX', 'byY', 'byBoth'] as const) {
    expect(products[part].div(complex(row[part])).sub(1).abs()).toBeLessThan(1e-11)
  }
})

test('order 0 gives sines and cosines', () => {
  const { plain, byX } = hankelCrossProducts(Complex.ZERO, 300, 450)
  expect(plain.sub(0, -2 * Math.sin(150)).abs()).toBeLessThan(1e-12)
  expect(byX.sub(0, 2 * Math.cos(150)).abs()).toBeLessThan(1e-12)
})

test.each([0.05, 0.6, 0.999, 1.004])('the Wronskians hold across the air at 100 kHz for a sine of %f', (sine) => {
  for (const y of [13350, 13530]) {
    const { plain, byX, byY, byBoth } = hankelCrossProducts(new Complex(sine, 1e-4).mul(13350), 13350, y)
    const determinant = plain.mul(byBoth).sub(byX.mul(byY))
    expect(determinant.add(4).abs()).toBeLessThan(1e-11 * Math.max(1, plain.mul(byBoth).abs()))
  }
})
