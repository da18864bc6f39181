// Equation (9): the impedance functions u and χ, with Y = exp ∫u dr and Z = χY, integrated down the ionosphere.
import { Complex } from 'complex.js'
import { rungeKuttaStep } from '../../numeric/dormand-prince'
import { fieldSlopes, type Coefficients } from './coefficients'
import type { Slab } from './slab'
import { conditioned, isNearPole, lengthOf, type Wave, type WavePair } from './wave-pair'

const MOST_STEPS = 20_000
const LEAST_STEP_KM = 1e-9

/** u, χ and χ′ */
export function impedanceFunctionsOf([y, dy, z, dz]: Wave): Complex[] {
  const [u, chi] = [dy.div(y), z.div(y)]
  return [u, chi, dz.div(y).sub(u.mul(chi))]
}

/** Equation (9) as the slope of (u, χ, χ′, ∫u dr). */
function impedanceSlopes({ a, b, c, d, e, f, g }: Coefficients, [u, chi, dChi]: Complex[]): Complex[] {
  // u′ + u², which is Y″/Y
  const curvature = a
    .mul(u)
    .add(b)
    .add(c.mul(u.mul(chi).add(dChi)))
    .add(d.mul(chi))
    .neg()
  const ddChi = dChi.add(dChi).add(f).mul(u).add(curvature.add(e).mul(chi)).add(g).neg()
  return [curvature.sub(u.mul(u)), dChi, ddChi, u]
}

interface Step {
  wave: Wave
  /** As a share of the wave's length. */
  error: number
}

export function stepByImpedances(wave: Wave, atNodes: Coefficients[], stepKm: number, weights: number[]): Step {
  const start = [...impedanceFunctionsOf(wave), Complex.ZERO]
  const { end, error } = rungeKuttaStep(impedanceSlopes, atNodes, start, stepKm)
  const [u, chi, dChi, integral] = end
  const shape = [Complex.ONE, u, chi, u.mul(chi).add(dChi)]
  const y = wave[0].mul(integral.exp())
  return {
    wave: shape.map((part) => part.mul(y)),
    error: lengthOf([Complex.ZERO, ...error], weights) / lengthOf([Complex.ONE, ...start], weights),
  }
}

/** At a node of a standing wave no mixing can avoid the pole, and (5′) itself takes the wave past it. */
export function stepByFields(wave: Wave, atNodes: Coefficients[], stepKm: number, weights: number[]): Step {
  const { end, error } = rungeKuttaStep(fieldSlopes, atNodes, wave, stepKm)
  return { wave: end, error: lengthOf(error, weights) / lengthOf(wave, weights) }
}

/** Takes the pair down through the slabs, halving them until each step is exact enough. Undefined if that fails. */
export function sweepDown(slabs: Slab[], start: WavePair, groundSine: Complex): WavePair | undefined {
  const ahead = slabs.toReversed()
  let pair = start
  let longestKm = Infinity
  for (let steps = 0, slab = ahead.pop(); slab; slab = ahead.pop()) {
    const { thicknessKm, weights, tolerance } = slab
    if (thicknessKm <= longestKm) {
      if (++steps > MOST_STEPS) return undefined
      pair = conditioned(pair, weights)
      const atNodes = slab.coefficientsAt(groundSine)
      const [e, o] = pair.waves.map((wave) =>
        (isNearPole(wave, weights) ? stepByFields : stepByImpedances)(wave, atNodes, -thicknessKm, weights),
      )
      const excess = Math.max(e.error, o.error) / tolerance
      longestKm = thicknessKm * Math.max(0.25, 0.9 * excess ** -0.2 || 0)
      if (excess <= 1) {
        pair = { waves: [e.wave, o.wave], logFactor: pair.logFactor }
        continue
      }
    }
    if (thicknessKm < LEAST_STEP_KM) return undefined
    const [upper, lower] = slab.halves()
    ahead.push(lower, upper)
  }
  return pair
}
