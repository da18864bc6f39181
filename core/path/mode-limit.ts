import { DEFAULT_NUMERICS } from '../waveguide/guide'

/** Nearer than this, the sum of normal waves converges too slowly to be trusted. */
export const CONVERGED_FROM_KM = 100
/** A mode may be left out once it has lost this much. */
const NEGLIGIBLE_LOSS_DB = 45

/** The mode limit that a field at this distance from the transmitter needs. It doubles, so that tables are shared. */
export function modeLimitAt(distanceKm: number): number {
  const neededDbPerMm = (1000 * NEGLIGIBLE_LOSS_DB) / Math.max(distanceKm, CONVERGED_FROM_KM)
  const least = DEFAULT_NUMERICS.modeLimitDbPerMm
  return least * 2 ** Math.max(0, Math.ceil(Math.log2(neededDbPerMm / least)))
}

/** How hard to work on a path. */
export interface Effort {
  /** 1 is the default; 2 halves every step, in height and along the path. */
  fineness: number
  /** The first distance at which the field is wanted. */
  nearestKm: number
}

/** The settings for a guide that is used from this distance on. */
export function numericsAt({ fineness, nearestKm }: Effort, distanceKm: number): typeof DEFAULT_NUMERICS {
  return { fineness, modeLimitDbPerMm: fineness * modeLimitAt(Math.max(nearestKm, distanceKm)) }
}
