import { DEFAULT_NUMERICS, type CrossSection, type Numerics } from '../waveguide/guide'
import { surfaceWaveDbPerMm } from '../waveguide/surface-wave'

/** Nearer than this, the sum of normal waves converges too slowly to be trusted. */
export const CONVERGED_FROM_KM = 100
/** A mode may be left out once it has lost this much. */
const NEGLIGIBLE_LOSS_DB = 40
/** The ionosphere moves the surface wave's mode by up to this factor. */
export const SURFACE_WAVE_MARGIN = 1.15
const MOST_FOR_SURFACE_WAVE_DB_PER_MM = 800

/** How hard to work on a path. */
export interface Effort {
  /** 1 is the default; 2 halves every step, in height and along the path. */
  fineness: number
  /** The first distance at which the field is wanted. */
  nearestKm: number
  /** How far the mode limit may be raised to take in the surface wave. */
  mostForSurfaceWaveDbPerMm?: number
}

/** The settings for a guide that is used from this distance on. */
export function numericsAt(
  effort: Effort,
  distanceKm: number,
  section: Pick<CrossSection, 'ground' | 'frequencyKHz'>,
): Numerics {
  const { fineness, nearestKm, mostForSurfaceWaveDbPerMm = MOST_FOR_SURFACE_WAVE_DB_PER_MM } = effort
  const forDistance = doubledTo((1000 * NEGLIGIBLE_LOSS_DB) / Math.max(distanceKm, nearestKm, CONVERGED_FROM_KM))
  const forGround = Math.min(mostForSurfaceWaveDbPerMm, doubledTo(SURFACE_WAVE_MARGIN * surfaceWaveDbPerMm(section)))
  return { fineness, modeLimitDbPerMm: fineness * Math.max(forDistance, forGround) }
}

/** Limits double from the default, so that there are few of them and tables are shared. */
function doubledTo(neededDbPerMm: number): number {
  const least = DEFAULT_NUMERICS.modeLimitDbPerMm
  return least * 2 ** Math.max(0, Math.ceil(Math.log2(neededDbPerMm / least)))
}
