/** Wait's exponential electron profile. */
export interface WaitProfile {
  model: 'uniform'
  hPrimeKm: number
  betaPerKm: number
}

/** No plasma below `heightKm` and a homogeneous one above: the paper's equation (15). */
export interface SharpProfile {
  model: 'sharp'
  heightKm: number
  electronDensityPerM3: number
  collisionFrequencyPerS: number
}

export interface IonTable {
  /** In elementary charges, signed. */
  charge: number
  massAmu: number
  densityPerM3: number[]
  collisionFrequencyPerS: number[]
}

/** Values at rising heights, interpolated in their logarithm. */
export interface TableProfile {
  model: 'table'
  heightKm: number[]
  electronDensityPerM3: number[]
  /** Wait's collision frequency when absent. */
  collisionFrequencyPerS?: number[]
  ions?: IonTable[]
}

/** The ionosphere above one point. */
export type Profile = WaitProfile | SharpProfile | TableProfile

/** Where the solver was tested, with a margin, since a path's solved guides lie a little to either side of its own medium. */
export function isValidated({ hPrimeKm, betaPerKm }: WaitProfile): boolean {
  return hPrimeKm > 48.4 && hPrimeKm < 96.6 && betaPerKm > 0.18 && betaPerKm < 1.11
}
