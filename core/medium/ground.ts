export interface Soil {
  conductivitySPerM: number
  permittivity: number
}

export interface GroundLayer extends Soil {
  thicknessM: number
}

/** A half-space, with any layers that lie on it, the uppermost first. */
export interface Ground extends Soil {
  layers?: GroundLayer[]
}

/** The ten ground classes of LWPC (Ferguson 1998): class 1, ice, is at index 0 and class 10, sea, at index 9. */
export const GROUND_CLASSES: readonly Soil[] = [
  { conductivitySPerM: 1e-5, permittivity: 5 },
  { conductivitySPerM: 3e-5, permittivity: 5 },
  { conductivitySPerM: 1e-4, permittivity: 10 },
  { conductivitySPerM: 3e-4, permittivity: 10 },
  { conductivitySPerM: 1e-3, permittivity: 15 },
  { conductivitySPerM: 3e-3, permittivity: 15 },
  { conductivitySPerM: 1e-2, permittivity: 15 },
  { conductivitySPerM: 3e-2, permittivity: 15 },
  { conductivitySPerM: 0.1, permittivity: 15 },
  { conductivitySPerM: 4, permittivity: 81 },
]
