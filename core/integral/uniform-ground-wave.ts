// The ground wave over a uniform Earth as an integral over ν: exact at any range, for any antennas, in all six components.
import { Complex } from 'complex.js'
import { LRUCache } from 'lru-cache'
import { EARTH_RADIUS_KM, wavenumberPerKm } from '../medium/constants'
import type { Ground } from '../medium/ground'
import { groundKey, squaredIndex } from '../waveguide/guide'
import { Contour, PANEL_PER_CLEARANCE } from './contour'
import { newFields, placesBy, solveInto } from './fields'
import { leastDampedSine, surfaceImpedance } from './fock'
import { integrate, type AirMedium, type Antennas } from './integral-kernel'

/** The rays end where the integrand has lost this many nepers. The induction field makes it large out there. */
const RAY_NEPERS = 24
const LEFT_RAY = 0.75 * Math.PI
/** Fock's poles lie along 60°, and the ground's cut along 45°. */
const RIGHT_RAY = 0.19 * Math.PI
/** A wave through the ground, or trapped on it, is left out once it has lost this many nepers. */
const NEGLIGIBLE_NEPERS = 10
/** The wave through the ground is 1/n⁴ of that through the air. */
const MOST_INDEX = 6

const solved = new LRUCache<string, Float64Array>({ maxSize: 2 ** 19, sizeCalculation: ({ length }) => length })

/** One contour serves an octave of distances. */
export function octaveOf(distanceKm: number): number {
  return Math.floor(Math.log2(distanceKm))
}

/** The distance to the horizon from a height. */
export function horizonKm(heightKm: number): number {
  return Math.sqrt(2 * EARTH_RADIUS_KM * heightKm)
}

/** The six components in µV/m at each distance, without the phase of a wave at the speed of light. */
export function uniformGroundWave(
  ground: Ground,
  medium: AirMedium,
  antennas: Antennas,
  distancesKm: readonly number[],
): Float64Array {
  const fields = newFields(distancesKm.length)
  for (const [octave, places] of placesBy(distancesKm, octaveOf)) {
    solveInto(fields, places, distancesKm, (kms) => {
      const key = JSON.stringify([groundKey(ground), medium, antennas, kms])
      const known = solved.get(key)
      if (known) return known
      const contour = contourFrom(2 ** octave, ground, medium, antennas)
      const found = integrate(medium, antennas, { kind: 'groundWave', grounds: [ground] }, contour, kms)
      solved.set(key, found.slice())
      return found
    })
  }
  return fields
}

/**
 * It comes down from the upper left to the sine of the steepest ray, passes beneath the poles, and rises to the right of
 * them. In the shadow it is lifted to just below the first pole, so that a weak field is not a difference of large terms.
 */
function contourFrom(nearestKm: number, ground: Ground, medium: AirMedium, antennas: Antennas): Contour {
  const { sourceKm, receiverKm } = antennas
  const k = wavenumberPerKm(medium.frequencyKHz)
  const heightsKm = sourceKm + receiverKm
  const clearance = Math.min(0.2, 2 / (k * (2 * nearestKm + heightsKm)))
  const pole = leastDampedSine(ground, medium)
  const isInShadow = nearestKm > 0.7 * (horizonKm(sourceKm) + horizonKm(receiverKm))
  const lift = isInShadow && pole[1] < 0.2 ? 0.97 * pole[1] : 0

  const steepest = nearestKm / Math.hypot(nearestKm, heightsKm)
  const left = Math.max(steepest / 2, steepest - 2 * clearance)
  const direct = 1 + Math.min(sourceKm, receiverKm) / EARTH_RADIUS_KM + 1e-6 * medium.refractivityN
  const slowest = slowestSine(ground, medium, lift + NEGLIGIBLE_NEPERS / (k * nearestKm))
  const right = Math.max(direct, slowest, lift > 0 ? pole[0] : 0) + 2 * clearance

  const most = 8 / (k * nearestKm)
  const rayLength = (angle: number): number => RAY_NEPERS / (k * nearestKm * Math.sin(angle))
  const [depth, panel] = [lift - clearance, PANEL_PER_CLEARANCE * clearance]
  const corner = Math.min(left + clearance, right)
  return new Contour(false)
    .ray([left, lift], LEFT_RAY, -1, rayLength(LEFT_RAY), { first: Math.min(clearance, left), most })
    .line([left, lift], [corner, depth], Math.min(panel, 2 * left))
    .line([corner, depth], [right, depth], panel)
    .ray([right, depth], RIGHT_RAY, 1, rayLength(RIGHT_RAY), { first: panel, most })
}

/** The greatest Re S of any wave that the ground itself carries with Im S under `mostIm`. */
function slowestSine(ground: Ground, medium: AirMedium, mostIm: number): number {
  const indices = [ground, ...(ground.layers ?? [])].map((soil) =>
    new Complex(...squaredIndex(soil, medium.frequencyKHz)).sqrt(),
  )
  const impedance = new Complex(...surfaceImpedance(ground, medium))
  // An inductive ground traps a slow wave, at about S² = 1 - Δ². Its impedance changes with the sine, hence the margin.
  const trapped = Complex.ONE.sub(impedance.mul(impedance)).sqrt()
  const sines = indices.filter(({ re, im }) => re < MOST_INDEX && im < mostIm).map(({ re }) => re)
  if (impedance.im < -impedance.re && trapped.im < 2 * mostIm) sines.push(1 + 1.5 * trapped.sub(1).abs())
  return Math.max(1, ...sines)
}
