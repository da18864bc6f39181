/** The radius of the sphere on which the guide is solved. */
export const EARTH_RADIUS_KM = 6369
export const CIRCUMFERENCE_KM = 2 * Math.PI * EARTH_RADIUS_KM

// CODATA 2018
export const LIGHT_SPEED_KM_PER_S = 299_792.458
export const VACUUM_PERMITTIVITY_F_PER_M = 8.8541878128e-12
export const ELEMENTARY_CHARGE_C = 1.602176634e-19
export const ELECTRON_MASS_KG = 9.1093837015e-31
export const ATOMIC_MASS_KG = 1.6605390666e-27

export function angularFrequencyPerS(frequencyKHz: number): number {
  return 2000 * Math.PI * frequencyKHz
}

export function wavenumberPerKm(frequencyKHz: number): number {
  return angularFrequencyPerS(frequencyKHz) / LIGHT_SPEED_KM_PER_S
}
