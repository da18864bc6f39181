import { Complex } from 'complex.js'

/** Ai = value·exp(exponent) and Ai′ = slope·exp(exponent), so that neither overflows. */
export interface ScaledAiry {
  value: Complex
  slope: Complex
  exponent: Complex
}

/** From here on the least term of the asymptotic series is below rounding. */
const ASYMPTOTIC_FROM = 9
const AT_ORIGIN = { value: new Complex(0.3550280538878172), slope: new Complex(-0.2588194037928068) }
export const THIRD_OF_A_TURN = new Complex(-0.5, Math.sqrt(3) / 2)

/** The Airy function Ai and its derivative, anywhere in the complex plane. */
export function airy(z: Complex): ScaledAiry {
  const angle = Math.abs(z.arg())
  if (z.abs() >= ASYMPTOTIC_FROM) return angle <= (2 * Math.PI) / 3 ? asymptotic(z) : connected(z)
  // Series are summed in the direction in which Ai grows, where they lose no digits.
  if (angle > Math.PI / 3 || z.abs() < 1) return continued({ ...AT_ORIGIN, exponent: Complex.ZERO }, Complex.ZERO, z)
  const far = z.sign().mul(ASYMPTOTIC_FROM)
  return continued(asymptotic(far), far, z)
}

/** DLMF 9.7.5 and 9.7.6. */
function asymptotic(z: Complex): ScaledAiry {
  const root = z.sqrt()
  const exponent = z.mul(root).mul(-2 / 3)
  let [term, valueSum, slopeSum] = [Complex.ONE, Complex.ONE, Complex.ONE]
  for (let n = 1; n < 36 && term.abs() > 1e-17; n++) {
    term = term.mul(((6 * n - 5) * (6 * n - 1)) / (72 * n)).div(exponent)
    valueSum = valueSum.add(term)
    slopeSum = slopeSum.add(term.mul((6 * n + 1) / (1 - 6 * n)))
  }
  const factor = 0.5 / Math.sqrt(Math.PI)
  return { value: valueSum.mul(factor).div(root.sqrt()), slope: slopeSum.mul(-factor).mul(root.sqrt()), exponent }
}

/** Ai(z) = -ω·Ai(ωz) - ω̄·Ai(ω̄z), with ω a third of a turn: DLMF 9.2.12. */
function connected(z: Complex): ScaledAiry {
  const parts = [THIRD_OF_A_TURN, THIRD_OF_A_TURN.conjugate()].map((turn) => ({ turn, ...asymptotic(z.mul(turn)) }))
  const exponent = new Complex(Math.max(...parts.map((part) => part.exponent.re)))
  let [value, slope] = [Complex.ZERO, Complex.ZERO]
  for (const part of parts) {
    const weight = part.exponent.sub(exponent).exp().mul(part.turn)
    value = value.sub(weight.mul(part.value))
    slope = slope.sub(weight.mul(part.turn).mul(part.slope))
  }
  return { value, slope, exponent }
}

/** Taylor series of w″ = z·w, in steps of at most 1. */
function continued({ value, slope, exponent }: ScaledAiry, from: Complex, to: Complex): ScaledAiry {
  const steps = Math.ceil(to.sub(from).abs())
  const step = to.sub(from).div(steps)
  const square = step.mul(step)
  for (let index = 0; index < steps; index++) {
    const centre = from.add(step.mul(index))
    const terms = [value, slope.mul(step)]
    for (let n = 2; n < 36; n++) {
      const source = centre.mul(terms[n - 2]).add(step.mul(terms[n - 3] ?? 0))
      terms.push(source.mul(square).div(n * (n - 1)))
    }
    value = terms.reduce((sum, term) => sum.add(term))
    slope = terms.reduce((sum, term, n) => sum.add(term.mul(n)), Complex.ZERO).div(step)
  }
  return { value, slope, exponent }
}
