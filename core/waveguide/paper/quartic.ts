// Equation (10): the waves exp(ur) of a homogeneous plasma, and the two of them that go upwards.
import { Complex } from 'complex.js'
import { polynomialRoots } from '../../numeric/complex-roots'
import type { Coefficients, Level } from './coefficients'

/** The upgoing roots are followed from a real sine to a complex one in steps no longer than this. */
const SINE_STEP = 0.02
/** Below this share of u², the rows of (5′) are rounding errors and say nothing of χ. */
const DEGENERATE = 1e-11

/**
 * Equation (10), u⁴ + au³ + (e + b - cf)u² + (ea - cg - df)u + (eb - dg), as the determinant that it comes from, which
 * keeps its digits where two roots nearly meet.
 */
export function quartic({ a, b, c, d, e, f, g }: Coefficients, u: Complex): Complex {
  const uncoupled = u.add(a).mul(u).add(b).mul(u.mul(u).add(e))
  return uncoupled.sub(c.mul(u).add(d).mul(f.mul(u).add(g)))
}

/** In a vertical field, or at vertical incidence, a = d = g = 0, and (10) is the biquadratic u⁴ + (e + b - cf)u² + eb. */
export function biquadraticRoots({ b, c, e, f }: Coefficients): Complex[] {
  const cf = c.mul(f)
  const [sum, gap] = [e.add(b), e.sub(b)]
  const middle = sum.sub(cf)
  const root = gap
    .mul(gap)
    .add(cf.mul(cf.sub(sum.mul(2))))
    .sqrt()
  const larger = middle.add(root.mul(middle.conjugate()).re > 0 ? root : root.neg()).div(-2)
  return [larger, e.mul(b).div(larger)].flatMap((square) => [square.sqrt(), square.sqrt().neg()])
}

export function quarticRoots(coefficients: Coefficients): Complex[] {
  return polynomialRoots((u) => quartic(coefficients, u), biquadraticRoots(coefficients))
}

function rootsOf(coefficients: Coefficients): Complex[] {
  const { a, d, e, g } = coefficients
  const oddTerms = a.abs() / Math.sqrt(e.abs()) + (d.abs() + g.abs()) / e.abs()
  return oddTerms < 1e-13 ? biquadraticRoots(coefficients) : quarticRoots(coefficients)
}

/** uᵉ and uᵒ, the roots that decay upwards at a real sine. The one that decays faster is called e. */
export function upgoingRoots(level: Level, sine: Complex): Complex[] {
  let upgoing = rootsOf(level(new Complex(sine.re)))
    .sort((first, second) => first.re - second.re)
    .slice(0, 2)
  const steps = Math.ceil(Math.abs(sine.im) / SINE_STEP)
  for (let step = 1; step <= steps; step++) {
    const roots = rootsOf(level(new Complex(sine.re, (sine.im * step) / steps)))
    upgoing = upgoing.map((last) => {
      const distances = roots.map((root) => root.sub(last).abs())
      return roots.splice(Math.max(0, distances.indexOf(Math.min(...distances))), 1)[0]
    })
  }
  return upgoing
}

/** A wave of a homogeneous plasma. Its χ is z/y, which is infinite for a purely horizontal electric field. */
export interface PlaneWave {
  u: Complex
  y: Complex
  z: Complex
}

/** The e and o waves, with χ = -(g + fu)/(e + u²), or the same from the first of (5′) where that is nearer to 0/0. */
export function upgoingWaves(level: Level, sine: Complex): PlaneWave[] {
  const { a, b, c, d, e, f, g } = level(sine)
  const size = ({ y, z }: PlaneWave): number => y.abs() + z.abs()
  const waves = upgoingRoots(level, sine).map((u) => {
    const bySecond = { u, y: u.mul(u).add(e), z: f.mul(u).add(g).neg() }
    const byFirst = { u, y: c.mul(u).add(d).neg(), z: u.add(a).mul(u).add(b) }
    return size(bySecond) >= size(byFirst) ? bySecond : byFirst
  })
  if (waves.every((wave) => size(wave) > DEGENERATE * wave.u.abs() ** 2)) return waves
  // An isotropic plasma allows any χ. These are the limit of a weak vertical field.
  return waves.map(({ u }, index) => ({ u, y: Complex.ONE, z: new Complex(0, index === 0 ? 1 : -1) }))
}
