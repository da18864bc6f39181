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
export const LEAST_SINE_NEARBY = -0.05
const NEARBY_KM = 200
/** A strong step radiates as the transmitter does, so the limit past it is doubled up to this many times. */
export const MOST_DOUBLINGS = 2

/**
 * `path` is for one curve, and keeps every mode within the limit. `shared` is for the many curves of a day or a map: it
 * allows a larger error, and drops the steep modes that the wave no longer carries. A `draft` is for a moving pointer.
 */
export type Grade = 'path' | 'shared' | 'draft'

/** How exactly a path is solved, and where its field is wanted. */
export interface Effort {
  /** 1 is the default; 2 halves every step, in height and along the path. */
  fineness: number
  grade: Grade
  /** The first distance at which the field is wanted. */
  nearestKm: number
  /** A mode's loss is trusted only this far, since the ionosphere may then have changed. */
  steadyKm?: number
}

/** The modes in which a wave arrives at a node. */
export interface CarriedModes {
  /** It carries nothing in modes with a smaller Re S₀. */
  leastSine: number
  /** How often the default limit must be doubled to hold them. */
  lossDoublings: number
}

/** What the error control has found about the modes that a guide needs. */
export interface ModeNeeds extends Partial<CarriedModes> {
  /** How often a step has doubled the limit. */
  doublings?: number
}

/** The settings for a guide that is used from this distance on. */
export function numericsAt(effort: Effort, fromKm: number, section: CrossSection, needs: ModeNeeds = {}): Numerics {
  const { fineness, nearestKm, steadyKm = Infinity } = effort
  const { doublings = 0, lossDoublings = 0, leastSine = DEFAULT_NUMERICS.leastSine } = needs
  const distanceKm = Math.max(fromKm, Math.min(nearestKm, steadyKm), CONVERGED_FROM_KM)
  const forDistance = doubledTo((1000 * NEGLIGIBLE_LOSS_DB) / distanceKm)
  const forWave = DEFAULT_NUMERICS.modeLimitDbPerMm * 2 ** Math.max(doublings, lossDoublings)
  const forGround = Math.min(
    MOST_FOR_SURFACE_WAVE_DB_PER_MM,
    doubledTo(SURFACE_WAVE_MARGIN * surfaceWaveDbPerMm(section)),
  )
  const isNearSource = distanceKm < NEARBY_KM || doublings === MOST_DOUBLINGS
  return {
    fineness,
    modeLimitDbPerMm: fineness * Math.max(forDistance, forWave, forGround),
    leastSine: isNearSource
      ? LEAST_SINE_NEARBY
      : doublings === 0
        ? leastSine
        : Math.min(leastSine, DEFAULT_NUMERICS.leastSine),
  }
}

/** Limits double from the default, so that there are few of them and tables are shared. */
function doubledTo(neededDbPerMm: number): number {
  const least = DEFAULT_NUMERICS.modeLimitDbPerMm
  return least * 2 ** Math.max(0, Math.ceil(Math.log2(neededDbPerMm / least)))
}
