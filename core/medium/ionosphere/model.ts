import type { Place } from '../place'
import type { Profile, WaitProfile } from '../profile'

/** What a model may know about a point of a path. */
export interface Site {
  distanceKm: number
  place: Place
  dipDeg: number
  subsolar: Place
  zenithDeg: number
  morning: boolean
}

/**
 * An ionosphere as a few coordinates that vary over the Earth, and the profile that they stand for. A unit of a smooth
 * coordinate is a change across which the modes can be interpolated, so guides solved at whole values serve every time.
 */
export interface IonosphereModel {
  /** A whole number that changes in steps. */
  stepAt?: (site: Site) => number
  smoothAt?: (site: Site) => number[]
  profileOf(step: number, smooth: readonly number[]): Profile
  /** The size of its smallest feature, if that is less than a terminator's. */
  finestKm?: number
}

/** One unit of the smooth coordinates. The height's shrinks with the wavelength. */
export function cellSizes(frequencyKHz: number): { hPrimeKm: number; logBeta: number } {
  const hPrimeKm = 1.5 * Math.min(1, (30 / frequencyKHz) ** 0.7)
  return { hPrimeKm: Math.round(20 * hPrimeKm) / 20, logBeta: 0.1 }
}

/** Rounded far below any effect, so that equal profiles have equal keys. */
export function waitProfile(hPrimeKm: number, betaPerKm: number): WaitProfile {
  return { model: 'uniform', hPrimeKm: Math.round(1e3 * hPrimeKm) / 1e3, betaPerKm: Math.round(1e5 * betaPerKm) / 1e5 }
}

/** A model whose h′ and β vary smoothly. */
export function smoothWaitModel(frequencyKHz: number, at: (site: Site) => Omit<WaitProfile, 'model'>): IonosphereModel {
  const cell = cellSizes(frequencyKHz)
  return {
    smoothAt(site) {
      const { hPrimeKm, betaPerKm } = at(site)
      return [hPrimeKm / cell.hPrimeKm, Math.log(betaPerKm) / cell.logBeta]
    },
    profileOf: (_, [height, sharpness]) => waitProfile(height * cell.hPrimeKm, Math.exp(sharpness * cell.logBeta)),
  }
}
