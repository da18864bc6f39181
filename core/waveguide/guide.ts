import { VACUUM_PERMITTIVITY_F_PER_M, angularFrequencyPerS, wavenumberPerKm } from '../medium/constants'
import type { Ground, Soil } from '../medium/ground'
import type { Profile } from '../medium/profile'
import { RAD_PER_DEG } from '../numeric/angles'

/** The geomagnetic field as a wave sees it. The azimuth is that of travel, clockwise from magnetic north. */
export interface FieldDirection {
  azimuthDeg: number
  dipDeg: number
  fieldMicroT: number
}

/** The physics of one cross-section. */
export interface CrossSection extends FieldDirection {
  frequencyKHz: number
  profile: Profile
  ground: Ground
  /** The air's refractivity at the surface. There is no air when it is absent. */
  refractivityN?: number
}

export interface Numerics {
  /** Modes that lose more than this are left out. */
  modeLimitDbPerMm: number
  /** So are those with a smaller Re S₀. */
  leastSine: number
  /** 1 is the default; 2 halves every step. */
  fineness: number
}

export const DEFAULT_NUMERICS: Numerics = { modeLimitDbPerMm: 100, leastSine: 0.15, fineness: 1 }

/** A cross-section with the settings to solve it, and the keys under which its results are kept. */
export interface Guide extends CrossSection, Numerics {
  /** Everything but the ground. */
  ionosphereKey: string
  key: string
}

export function guideOf(section: CrossSection, numerics: Partial<Numerics> = {}): Guide {
  const { frequencyKHz, profile, ground, azimuthDeg, dipDeg, fieldMicroT, refractivityN = 0 } = section
  const {
    modeLimitDbPerMm = DEFAULT_NUMERICS.modeLimitDbPerMm,
    leastSine = DEFAULT_NUMERICS.leastSine,
    fineness = DEFAULT_NUMERICS.fineness,
  } = numerics
  const ionosphereKey = `${frequencyKHz} ${azimuthDeg} ${dipDeg} ${fieldMicroT} ${profileKey(profile)} ${refractivityN} ${modeLimitDbPerMm} ${leastSine} ${fineness}`
  const key = `${ionosphereKey} over ${groundKey(ground)}`
  return {
    frequencyKHz,
    profile,
    ground,
    azimuthDeg,
    dipDeg,
    fieldMicroT,
    refractivityN,
    modeLimitDbPerMm,
    leastSine,
    fineness,
    ionosphereKey,
    key,
  }
}

/** The same guide for a wave that travels the other way: its modes are those of negative index. */
export function reversed(guide: Guide): Guide {
  return guideOf({ ...guide, azimuthDeg: (guide.azimuthDeg + 180) % 360 }, guide)
}

export function profileKey(profile: Profile): string {
  if (profile.model === 'uniform') return `${profile.hPrimeKm}/${profile.betaPerKm}`
  if (profile.model === 'sharp') {
    return `sharp ${profile.heightKm}/${profile.electronDensityPerM3}/${profile.collisionFrequencyPerS}`
  }
  return JSON.stringify([profile.heightKm, profile.electronDensityPerM3, profile.collisionFrequencyPerS, profile.ions])
}

export function groundKey({ conductivitySPerM, permittivity, layers }: Ground): string {
  if (!layers) return `${conductivitySPerM}/${permittivity}`
  const above = layers.map((layer) => `${layer.conductivitySPerM}/${layer.permittivity}/${layer.thicknessM} on `)
  return `${above.join('')}${conductivitySPerM}/${permittivity}`
}

/** The field's unit vector, with x along the path, y to its left and z up. */
export function fieldVector({ azimuthDeg, dipDeg }: FieldDirection): [number, number, number] {
  const [azimuth, dip] = [azimuthDeg * RAD_PER_DEG, dipDeg * RAD_PER_DEG]
  return [Math.cos(dip) * Math.cos(azimuth), Math.cos(dip) * Math.sin(azimuth), -Math.sin(dip)]
}

/** n² = εr + iσ/(ωε₀) */
export function squaredIndex(soil: Soil, frequencyKHz: number): [number, number] {
  return [
    soil.permittivity,
    soil.conductivitySPerM / (angularFrequencyPerS(frequencyKHz) * VACUUM_PERMITTIVITY_F_PER_M),
  ]
}

/** A ground as the kernels take it: Re n², Im n² and k times the thickness, from the half-space upwards. */
export function layerTable(ground: Ground, frequencyKHz: number): number[] {
  const table = [...squaredIndex(ground, frequencyKHz), 0]
  for (const layer of ground.layers?.toReversed() ?? [])
    table.push(...squaredIndex(layer, frequencyKHz), (wavenumberPerKm(frequencyKHz) / 1000) * layer.thicknessM)
  return table
}

/** The attenuation of a mode whose sine has an imaginary part of 1. */
export function dbPerMmPerSine(frequencyKHz: number): number {
  return (20_000 / Math.LN10) * wavenumberPerKm(frequencyKHz)
}

/** All guides at one frequency share these heights, so that their modes can be multiplied together. */
export function gridKm({ frequencyKHz, fineness }: Guide): number {
  return Math.min(2, 1.02 / wavenumberPerKm(frequencyKHz)) / fineness
}
