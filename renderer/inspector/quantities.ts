import type { Quantity } from '../controls/quantity'

export const LATITUDE: Quantity = {
  unit: '°N',
  min: -90,
  max: 90,
  step: 0.1,
  sides: 'NS',
  hint: (value) => Math.abs(value) <= 180 && 'Is that the longitude?',
}
export const LONGITUDE: Quantity = { unit: '°E', min: -180, max: 360, step: 0.1, sides: 'EW' }
export const FREQUENCY: Quantity = {
  unit: 'kHz',
  min: 3,
  max: 100,
  step: 0.1,
  hint: (value) => value >= 3000 && value <= 100_000 && `If that is in Hz, write ${value / 1000}.`,
}
export const POWER: Quantity = { unit: 'kW', min: 1e-12, max: 100_000, step: 1 }
export const ALTITUDE: Quantity = { unit: 'km', min: 0, max: 50, step: 0.5 }
export const TILT: Quantity = { unit: '°', min: -180, max: 180, step: 5 }
export const BEARING: Quantity = { unit: '°', min: -360, max: 360, step: 5 }
export const H_PRIME: Quantity = { unit: 'km', min: 40, max: 110, step: 0.5 }
export const BETA: Quantity = { unit: '/km', min: 0.1, max: 2, step: 0.01 }
export const CONDUCTIVITY: Quantity = { unit: 'S/m', min: 1e-7, max: 1e9, step: 0.001 }
export const PERMITTIVITY: Quantity = { unit: '', min: 1, max: 1e6, step: 1 }
