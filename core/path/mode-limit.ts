import { wavenumberPerKm } from '../medium/constants'
import { DEFAULT_NUMERICS, type CrossSection, type Numerics } from '../waveguide/guide'
import { surfaceWaveDbPerMm } from '../waveguide/surface-wave'

/** Nearer than this, the sum of normal waves converges too slowly to be trusted. */
export const CONVERGED_FROM_KM = 100
/** A mode may be left out once it has lost this much. */
const NEGLIGIBLE_LOSS_DB = 40
/** The ionosphere moves the surface wave's mode by up to this factor. */
export const SURFACE_WAVE_MARGIN = 1.15
const MOST_FOR_SURFACE_WAVE_DB_PER_MM = 800
/** Near the transmitter even modes past cut-off count. */
const LEAST_SINE_NEARBY = -0.05
const NEARBY_KM = 200
/** Steep modes have died this far out, except near the magnetic equator, where they can lose very little. */
const STEEP_MODES_GONE_KM = 1000
const EQUATORIAL_DIP_DEG = 25

/** How hard to work on a path. */
export interface Effort {
  /** 1 is the default; 2 halves every step, in height and along the path. */
  fineness: number
  /** The first distance at which the field is wanted. */
  nearestKm: number
  /** For studies of many instants or radials: leave out what moves the field by under about 0.1 dB. */
  thrifty?: boolean
  /** How far the mode limit may be raised to take in the surface wave. */
  mostForSurfaceWaveDbPerMm?: number
}

/** The settings for a guide that is used from this distance on. */
export function numericsAt(effort: Effort, fromKm: number, section: CrossSection): Numerics {
  const { fineness, nearestKm, mostForSurfaceWaveDbPerMm = MOST_FOR_SURFACE_WAVE_DB_PER_MM } = effort
  const distanceKm = Math.max(fromKm, nearestKm, CONVERGED_FROM_KM)
  const forDistance = doubledTo((1000 * NEGLIGIBLE_LOSS_DB) / distanceKm)
  const forGround = Math.min(mostForSurfaceWaveDbPerMm, doubledTo(SURFACE_WAVE_MARGIN * surfaceWaveDbPerMm(section)))
  return {
    fineness,
    modeLimitDbPerMm: fineness * Math.max(forDistance, forGround),
    leastSine: leastSineAt(effort, distanceKm, section),
  }
}

function leastSineAt({ thrifty }: Effort, distanceKm: number, { dipDeg, frequencyKHz }: CrossSection): number {
  if (distanceKm < NEARBY_KM) return LEAST_SINE_NEARBY
  if (!thrifty || distanceKm < STEEP_MODES_GONE_KM || Math.abs(dipDeg) < EQUATORIAL_DIP_DEG)
    return DEFAULT_NUMERICS.leastSine
  // Rays within 37° of the horizon, and at least six modes of each polarisation under a 75 km ceiling.
  const cosine = Math.max(0.6, (6 * Math.PI) / (75 * wavenumberPerKm(frequencyKHz)))
  return Math.max(DEFAULT_NUMERICS.leastSine, Math.round(100 * Math.sqrt(Math.max(0, 1 - cosine * cosine))) / 100)
}

/** Limits double from the default, so that there are few of them and tables are shared. */
function doubledTo(neededDbPerMm: number): number {
  const least = DEFAULT_NUMERICS.modeLimitDbPerMm
  return least * 2 ** Math.max(0, Math.ceil(Math.log2(neededDbPerMm / least)))
}
