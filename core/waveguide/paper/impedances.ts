// The impedances of the e and o waves, equations (11) and (15), and those of the surface that they make, (12).
// H stands for Z₀H throughout, so impedances have no unit.
import { Complex } from 'complex.js'
import type { Permittivity } from './tensor'

export interface WaveImpedances {
  /** Z_y = E_θ/H_φ */
  zy: Complex
  /** Z_z = H_θ/E_φ */
  zz: Complex
  /** X = E_φ/H_φ */
  x: Complex
}

/** E_θ = z₁₁H_θ + z₁₂H_φ and E_φ = z₂₁H_θ + z₂₂H_φ */
export type SurfaceImpedances = Record<'z11' | 'z12' | 'z21' | 'z22', Complex>

/** Equation (11), from u, χ and χ′. */
export function waveImpedances(
  epsilon: Permittivity,
  k: number,
  sine: Complex,
  [u, chi, dChi]: Complex[],
): WaveImpedances {
  const ik = new Complex(0, k)
  return {
    zy: epsilon.rr.mul(u).div(ik).add(epsilon.star.mul(chi)).add(epsilon.tr.mul(sine)).div(epsilon.delta),
    zz: u.add(dChi.div(chi)).div(ik).neg(),
    x: chi,
  }
}

/** Equation (15), for a homogeneous plasma, is (11) with χ′ = 0. The paper's ∓ before ε_θr·S should be ±, as in (11). */
export function sharpImpedances(
  epsilon: Permittivity,
  k: number,
  sine: Complex,
  u: Complex,
  chi: Complex,
): WaveImpedances {
  return waveImpedances(epsilon, k, sine, [u, chi, Complex.ZERO])
}

/** Equation (12). The paper has X and Z_z exchanged in z₂₂. */
export function surfaceImpedances(e: WaveImpedances, o: WaveImpedances): SurfaceImpedances {
  const [ofE, ofO] = [e.x.mul(e.zz), o.x.mul(o.zz)]
  const delta = ofE.sub(ofO)
  return {
    z11: e.zy.sub(o.zy).div(delta),
    z12: ofE.mul(o.zy).sub(ofO.mul(e.zy)).div(delta),
    z21: e.x.sub(o.x).div(delta),
    z22: e.x.mul(o.x).mul(e.zz.sub(o.zz)).div(delta),
  }
}
