// The impedances of the ground, z(a - 0). In an isotropic layer (9) falls apart into a Riccati equation for each
// polarisation, with constant coefficients, whose solution is a hyperbolic tangent.
import { Complex } from 'complex.js'
import { wavenumberPerKm } from '../../medium/constants'
import type { Ground, Soil } from '../../medium/ground'
import { squaredIndex } from '../guide'

/** Below the ionosphere z₁₁ = z₂₂ = 0. */
export interface IsotropicImpedances {
  z12: Complex
  z21: Complex
}

export function groundImpedances(ground: Ground, frequencyKHz: number, sine: Complex): IsotropicImpedances {
  const k = wavenumberPerKm(frequencyKHz)
  /** The wave that goes towards the centre of the Earth, with its impedances (11). */
  const downgoing = (soil: Soil): { u: Complex; zy: Complex; zz: Complex } => {
    const epsilon = new Complex(...squaredIndex(soil, frequencyKHz))
    const u = epsilon.sub(sine.mul(sine)).sqrt().mul(0, -k)
    return { u, zy: u.div(epsilon).div(0, k), zz: u.div(0, -k) }
  }
  let { zy, zz } = downgoing(ground)
  for (const layer of (ground.layers ?? []).toReversed()) {
    const own = downgoing(layer)
    const tangent = tanh(own.u.mul(layer.thicknessM / 1000))
    const lifted = (below: Complex, limit: Complex): Complex =>
      limit.mul(below.add(limit.mul(tangent))).div(limit.add(below.mul(tangent)))
    zy = lifted(zy, own.zy)
    zz = lifted(zz, own.zz)
  }
  return { z12: zy, z21: zz.inverse() }
}

/** The library's overflows in a thick conductor, and fails at a quarter wave. */
function tanh(z: Complex): Complex {
  if (z.re < 0) return tanh(z.neg()).neg()
  const roundTrip = z.mul(-2).exp()
  return Complex.ONE.sub(roundTrip).div(roundTrip.add(1))
}
