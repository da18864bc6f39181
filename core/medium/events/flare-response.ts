// What X-rays do to h′ and β. The prediction of a flare and its inversion both use it.
import { RAD_PER_DEG } from '../../numeric/angles'
import { smoothStep } from '../../numeric/smooth-step'
import { MS_PER_MINUTE } from '../../numeric/time'
import type { Site } from '../ionosphere/model'
import { boundedWait, type Wait } from '../ionosphere/wait'
import type { FluxCurve } from './flare-flux'

/** X-rays act in full up to the first of these zenith angles, and not at all from the second. */
const [FULL_ZENITH_DEG, DARK_ZENITH_DEG] = [80, 95]
/** However strong the flare, the ionosphere's lower edge grows no sharper than about this. */
export const SHARPEST_BETA_PER_KM = 0.55
/** A flare that lowers h′ by 13 km then takes β from 0.39 to 0.54. */
export const USUAL_BETA_RISE_PER_KM = 0.03
/** Measured flares take h′ from a quiet 74 km to 67.7 km at M1, and 5.4 km lower for each factor of ten (docs/tasks/events.md). */
const [QUIET_KM, M1_KM, KM_PER_DECADE] = [74, 67.7, 5.4]
/** The Earth's curvature keeps a ray's way through the air from growing beyond that at this cos χ. */
const LEAST_SUN_COSINE = 0.1
/** The flux that frees as many electrons as the quiet sun and cosmic rays do. */
const DOUBLING_WPERM2 = 1e-5 / (10 ** ((QUIET_KM - M1_KM) / KM_PER_DECADE) - 1)
/** The time constant 1/(2αN) of the quiet day's electrons. */
const QUIET_LAG_MS = 6 * MS_PER_MINUTE
const MEMORY_MS = 10 * QUIET_LAG_MS
const STEP_MS = MS_PER_MINUTE / 4

/**
 * The fall of h′ from 74 km in full sunlight. The density n, as a multiple of the quiet one, follows the production q by
 * dn/dt = (q - n²)/2τ. So it lags by τ/n, which is least in the strongest flares, and it recovers slowly.
 */
export function flareDropKm(curves: readonly FluxCurve[], timeMs: number): number {
  const active = curves.filter(({ startMs, endMs }) => startMs < timeMs && timeMs < endMs + MEMORY_MS)
  if (active.length === 0) return 0
  let density = 1
  for (let ms = timeMs - MEMORY_MS + STEP_MS / 2; ms < timeMs; ms += STEP_MS) {
    const settled = Math.sqrt(1 + active.reduce((sum, curve) => sum + curve.excessWPerM2(ms), 0) / DOUBLING_WPERM2)
    // The exact solution for a steady production.
    const share = Math.tanh((settled * STEP_MS) / (2 * QUIET_LAG_MS))
    density = (settled * (density + settled * share)) / (settled + density * share)
  }
  return 2 * KM_PER_DECADE * Math.log10(density)
}

/**
 * Under a flare whose `flareDropKm` is `dropKm`. An ionosphere that is already below 74 km falls less, since it has more
 * electrons to compete with the flare's. Rays that come in aslant sharpen it more slowly.
 */
export function waitUnderFlare(quiet: Wait, site: Site, dropKm: number): Wait {
  if (dropKm === 0) return quiet
  const excess = (10 ** (dropKm / KM_PER_DECADE) - 1) * 10 ** (Math.min(0, quiet.hPrimeKm - QUIET_KM) / KM_PER_DECADE)
  const slant = Math.sqrt(Math.max(LEAST_SUN_COSINE, Math.cos(site.zenithDeg * RAD_PER_DEG)))
  return flaredWait(quiet, site, KM_PER_DECADE * Math.log10(1 + excess), slant * USUAL_BETA_RISE_PER_KM)
}

/** `dropKm` is the fall of h′ in full sunlight. β starts to rise at the given rate as h′ falls, and levels off. */
export function flaredWait(quiet: Wait, site: Site, dropKm: number, betaRisePerKm: number): Wait {
  const ownKm = exposureOf(site) * dropKm
  const roomPerKm = SHARPEST_BETA_PER_KM - quiet.betaPerKm
  const gainPerKm = roomPerKm > 0 && ownKm > 0 ? roomPerKm * (1 - Math.exp((-betaRisePerKm * ownKm) / roomPerKm)) : 0
  return boundedWait(quiet.hPrimeKm - ownKm, quiet.betaPerKm + gainPerKm)
}

export function exposureOf({ zenithDeg }: Pick<Site, 'zenithDeg'>): number {
  return smoothStep((DARK_ZENITH_DEG - zenithDeg) / (DARK_ZENITH_DEG - FULL_ZENITH_DEG))
}
