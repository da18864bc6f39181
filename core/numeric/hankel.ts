import { Complex } from 'complex.js'

/**
 * D(x, y) = h⁽¹⁾(x)·h⁽²⁾(y) - h⁽²⁾(x)·h⁽¹⁾(y) and its derivatives by x, by y and by both. The spherical Hankel
 * functions h(z) = √(πz/2)·H_μ(z), with μ² = ν² + ¼, solve h″ + (1 - ν²/z²)·h = 0.
 */
export interface CrossProducts {
  plain: Complex
  byX: Complex
  byY: Complex
  byBoth: Complex
}

/** h⁽¹⁾·h⁽²⁾′ - h⁽²⁾·h⁽¹⁾′ */
const WRONSKIAN = new Complex(0, -2)
/** A series loses about exp(this) roundings. */
const MOST_PHASE = 5

/**
 * Exact for any complex order and positive x and y. Each function alone may overflow, and their products cancel, so D
 * is summed as what it is: the solution in y that vanishes at x, with the Wronskian as its slope.
 */
export function hankelCrossProducts(order: Complex, x: number, y: number): CrossProducts {
  const square = order.mul(order)
  const [least, most] = [Math.min(x, y), Math.max(x, y)]
  const rateAt = (z: number): number =>
    Math.sqrt(
      square
        .div(z ** 2)
        .sub(1)
        .abs(),
    )
  const rate = Math.max(rateAt(least), rateAt(most), 0.25, 25 / least)
  const steps = Math.ceil((Math.abs(y - x) * rate) / MOST_PHASE)
  const step = (y - x) / steps
  let [plain, byY] = [Complex.ZERO, WRONSKIAN]
  let [byX, byBoth] = [WRONSKIAN.neg(), Complex.ZERO]
  for (let index = 0; index < steps; index++) {
    ;[plain, byY] = taylorStep(square, x + index * step, step, plain, byY)
    ;[byX, byBoth] = taylorStep(square, x + index * step, step, byX, byBoth)
  }
  return { plain, byX, byY, byBoth }
}

/** The value and slope at z + step, from the recurrence that z²h″ + (z² - ν²)·h = 0 sets on the Taylor terms. */
function taylorStep(orderSquared: Complex, z: number, step: number, value: Complex, slope: Complex): Complex[] {
  const ratio = step / z
  const detuning = orderSquared.sub(z * z).mul(ratio * ratio)
  const [once, twice] = [2 * ratio * step * step, (ratio * step) ** 2]
  let [older, old, term, next] = [Complex.ZERO, Complex.ZERO, value, slope.mul(step)]
  let [sum, slopeSum] = [term.add(next), next]
  const negligible = 1e-17 * (term.abs() + next.abs())
  for (let n = 0; n < 100 && old.abs() + term.abs() + next.abs() > negligible; n++) {
    const following = term
      .mul(detuning.sub(n * (n - 1) * ratio * ratio))
      .sub(next.mul(2 * n * (n + 1) * ratio))
      .sub(old.mul(once))
      .sub(older.mul(twice))
      .div((n + 1) * (n + 2))
    sum = sum.add(following)
    slopeSum = slopeSum.add(following.mul(n + 2))
    ;[older, old, term, next] = [old, term, next, following]
  }
  return [sum, slopeSum.div(step)]
}
