// Equation (16): near ν = z the Hankel functions are Airy functions of ζ = -η(ν - z). The paper prints η = ∛(z/2) for
// ∛(2/z). With the constant that keeps their Wronskian, h⁽¹˒²⁾(z) = √π·(z/2)^(1/6)·(Ai(-ζ) ∓ i·Bi(-ζ)).
import { Complex } from 'complex.js'
import { THIRD_OF_A_TURN, airy, type ScaledAiry } from '../../numeric/airy'
import type { CrossProducts } from '../../numeric/hankel'

/** √π·(z/2)^(1/6)·Ai(-ζ·turn), with its derivative by z to the same order. */
function solution(order: Complex, z: number, turn: Complex): ScaledAiry {
  const eta = Math.cbrt(2 / z)
  const zeta = order.sub(z).mul(-eta)
  const { value, slope, exponent } = airy(zeta.neg().mul(turn))
  const amplitude = Math.sqrt(Math.PI / eta)
  return { value: value.mul(amplitude), slope: slope.mul(turn).mul(-eta * amplitude), exponent }
}

/** D is made of j = (h⁽¹⁾ + h⁽²⁾)/2 and h⁽²⁾, since one of these is small wherever the other is large, if Im ν > 0. */
export function airyCrossProducts(order: Complex, x: number, y: number): CrossProducts {
  const [jX, jY] = [x, y].map((z) => solution(order, z, Complex.ONE))
  const [hX, hY] = [x, y].map((z) => solution(order, z, THIRD_OF_A_TURN.conjugate()))
  // D = 2·(j(x)·h⁽²⁾(y) - h⁽²⁾(x)·j(y)), and Ai(t) + i·Bi(t) = 2·exp(iπ/3)·Ai(t·exp(-2πi/3)).
  const factor = new Complex(2, 2 * Math.sqrt(3))
  const [first, second] = [jX.exponent.add(hY.exponent).exp(), hX.exponent.add(jY.exponent).exp()]
  const cross = (atX: 'value' | 'slope', atY: 'value' | 'slope'): Complex =>
    jX[atX].mul(hY[atY]).mul(first).sub(hX[atX].mul(jY[atY]).mul(second)).mul(factor)
  return {
    plain: cross('value', 'value'),
    byX: cross('slope', 'value'),
    byY: cross('value', 'slope'),
    byBoth: cross('slope', 'slope'),
  }
}
