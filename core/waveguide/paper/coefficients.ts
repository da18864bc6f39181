// Equation (5′), or (5'), for Y = r·Z₀·H_φ and Z = r·E_φ, with the upper signs, which are the forward wave's:
//   Y″ + aY′ + bY + cZ′ + dZ = 0        Z″ + eZ + fY′ + gY = 0
import { Complex } from 'complex.js'
import type { Permittivity } from './tensor'

export type Coefficients = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g', Complex>

/** The coefficients at one height, for any local sine S = ν/(kr). */
export type Level = (sine: Complex) => Coefficients

/** The three derivatives in (5′), per km. */
export interface Gradients {
  /** (ε_rr/Δ)′ */
  ofRr: Complex
  /** r·(ε_θr/(rΔ))′. The paper has ε_θθ here. */
  ofTr: Complex
  /** The derivative of ε* over Δ. */
  ofStar: Complex
}

const HOMOGENEOUS: Gradients = { ofRr: Complex.ZERO, ofTr: Complex.ZERO, ofStar: Complex.ZERO }

/** From the permittivity a little below and above, `spanKm` apart. Only the smooth numerators and Δ are differenced. */
export function gradientsOf([below, here, above]: Permittivity[], spanKm: number, radiusKm: number): Gradients {
  const slope = (part: keyof Permittivity): Complex => above[part].sub(below[part]).div(spanKm)
  const logSlope = slope('delta').div(here.delta)
  const overDelta = (part: keyof Permittivity): Complex => slope(part).sub(here[part].mul(logSlope)).div(here.delta)
  return {
    ofRr: overDelta('rr'),
    ofTr: overDelta('tr').sub(here.tr.div(here.delta).div(radiusKm)),
    ofStar: overDelta('star'),
  }
}

/** Without gradients these are the barred coefficients of (10). A digit in a name is the power of S that it goes with. */
export function levelOf(epsilon: Permittivity, k: number, gradients = HOMOGENEOUS): Level {
  const { delta, rr } = epsilon
  const ik = new Complex(0, k)
  const deltaOverRr = delta.div(rr)
  const a0 = deltaOverRr.mul(gradients.ofRr)
  const a1 = ik.mul(epsilon.tr.add(epsilon.rt)).div(rr)
  const b0 = deltaOverRr.mul(k * k)
  const b1 = ik.mul(deltaOverRr).mul(gradients.ofTr)
  const b2 = epsilon.tt.div(rr).mul(-k * k)
  const c = ik.mul(epsilon.star).div(rr)
  const d0 = ik.mul(deltaOverRr).mul(gradients.ofStar)
  const d1 = epsilon.twoStars.div(rr).mul(k * k)
  const e0 = epsilon.tilde.mul(k * k)
  // The paper has lost the bar on ε* in f, and has put that of ε** on k in g.
  const f = ik.neg().mul(epsilon.barStar).div(delta)
  const g1 = epsilon.barTwoStars.div(delta).mul(k * k)
  return (sine) => ({
    a: a1.mul(sine).add(a0),
    b: b2.mul(sine).add(b1).mul(sine).add(b0),
    c,
    d: d1.mul(sine).add(d0),
    e: e0.sub(sine.mul(sine).mul(k * k)),
    f,
    g: g1.mul(sine),
  })
}

/** Equation (5′) as the slope of (Y, Y′, Z, Z′). */
export function fieldSlopes({ a, b, c, d, e, f, g }: Coefficients, [y, dy, z, dz]: Complex[]): Complex[] {
  const ddy = a.mul(dy).add(b.mul(y)).add(c.mul(dz)).add(d.mul(z)).neg()
  const ddz = e.mul(z).add(f.mul(dy)).add(g.mul(y)).neg()
  return [dy, ddy, dz, ddz]
}
