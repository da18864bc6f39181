import { Complex } from 'complex.js'
import { expect, test } from 'vitest'
import { THIRD_OF_A_TURN, airy } from '../../../core/numeric/airy'
import values from './special-values.json'

const complex = ([re, im]: number[]) => new Complex(re, im)

test.each(values.airy)('Ai and its slope at $z match mpmath', ({ z, log, logSlope }) => {
  const { value, slope, exponent } = airy(complex(z))
  expect(
    value
      .mul(exponent.sub(complex(log)).exp())
      .sub(1)
      .abs(),
  ).toBeLessThan(2e-12)
  expect(slope.div(value).div(complex(logSlope)).sub(1).abs()).toBeLessThan(2e-12)
})

test('the Wronskian of Ai(z) and Ai(z·exp(-2πi/3)) is exp(iπ/6)/2π all over the upper half-plane', () => {
  const turn = THIRD_OF_A_TURN.conjugate()
  const expected = new Complex({ abs: 0.5 / Math.PI, arg: Math.PI / 6 })
  for (const abs of [0.3, 1.1, 4, 7, 8.99, 9.01, 25, 200]) {
    for (let step = 0; step <= 24; step++) {
      const z = new Complex({ abs, arg: (step * Math.PI) / 24 })
      const [first, second] = [airy(z), airy(z.mul(turn))]
      const scaled = first.value.mul(second.slope).mul(turn).sub(first.slope.mul(second.value))
      expect(scaled.mul(first.exponent.add(second.exponent).exp()).sub(expected).abs()).toBeLessThan(1e-11)
    }
  }
})
