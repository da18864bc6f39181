import type { Profile } from '../../../../core/medium/profile'
import type { CrossSection } from '../../../../core/waveguide/guide'

const sea = { conductivitySPerM: 4, permittivity: 81 }
const land = { conductivitySPerM: 1e-3, permittivity: 15 }
const iceOnRock = {
  ...land,
  layers: [
    { conductivitySPerM: 1e-6, permittivity: 2, thicknessM: 100 },
    { conductivitySPerM: 1e-5, permittivity: 5, thicknessM: 1500 },
  ],
}
const day: Profile = { model: 'uniform', hPrimeKm: 74, betaPerKm: 0.3 }
const night: Profile = { model: 'uniform', hPrimeKm: 87, betaPerKm: 0.5 }
const sharp: Profile = { model: 'sharp', heightKm: 80, electronDensityPerM3: 1e9, collisionFrequencyPerS: 2e6 }
const ion = { massAmu: 32, collisionFrequencyPerS: [2e8, 1e7, 5e5, 1e5, 2e4] }
const withIons: Profile = {
  model: 'table',
  heightKm: [30, 50, 70, 80, 90],
  electronDensityPerM3: [1e2, 1e6, 1e8, 6e8, 8e9],
  ions: [
    { ...ion, charge: 1, densityPerM3: [2e10, 1e10, 3e9, 2e9, 9e9] },
    { ...ion, charge: -1, densityPerM3: [2e10, 1e10, 2.9e9, 1.4e9, 1e9] },
  ],
}
const ledge: Profile = { model: 'table', heightKm: [70, 75, 80], electronDensityPerM3: [5e8, 2e8, 2e9] }

function section(frequencyKHz: number, profile: Profile, changes: Partial<CrossSection> = {}): CrossSection {
  return { frequencyKHz, profile, ground: sea, azimuthDeg: 50, dipDeg: 55, fieldMicroT: 48, ...changes }
}

export const SECTIONS = {
  'sharp, vertical field': section(16, sharp, { dipDeg: 90 }),
  'sharp, slanted field': section(16, sharp, { ground: land }),
  'sharp, westward at 100 kHz': section(100, sharp, { azimuthDeg: 250, dipDeg: -30 }),
  'sharp, field across the path': section(16, sharp, { azimuthDeg: 90, dipDeg: 0 }),
  'sharp, no field': section(16, sharp, { fieldMicroT: 0 }),
  'sharp, all but no field': section(16, sharp, { fieldMicroT: 1e-7 }),
  'day, 3 kHz': section(3, day),
  'day, 24 kHz': section(24, day, { ground: land }),
  'day, 100 kHz': section(100, day),
  'day, no field': section(24, day, { fieldMicroT: 0 }),
  'day, layered ground': section(20, day, { ground: iceOnRock }),
  'night, 3 kHz': section(3, night),
  'night, 24 kHz': section(24, night, { azimuthDeg: 280 }),
  'night, 100 kHz': section(100, night),
  'night, vertical field': section(14, night, { dipDeg: 90 }),
  'night, low dip': section(20, night, { azimuthDeg: 200, dipDeg: 8, fieldMicroT: 32 }),
  'night, field across the path': section(20, night, { azimuthDeg: 270, dipDeg: 0, fieldMicroT: 32 }),
  'a table with ions': section(18, withIons, { ground: land }),
  'a table that starts with an edge': section(18, ledge),
}
