// Values that several control strings and files take.
import type { WaitProfile } from '../../medium/profile'
import { wrapDeg } from '../../numeric/angles'
import type { ConvertedPlace } from '../imported'
import { numberAt, type Field, type Line } from './lines'

/** LWPC's phase leads ours by this, for every component. */
export const LWPC_PHASE_LEAD_DEG = 135
/** A `preseg` row at this range ends the list. */
export const END_OF_PATH_KM = 40_000
export const MICRO_T_PER_GAUSS = 100

export const BETA: Field = ['β', 0.1, 2, (value) => value >= 40 && value <= 110 && 'β comes before h′.']
export const H_PRIME: Field = ['h′', 40, 110]
export const ALTITUDE: Field = ['the altitude in km', 0, 50]

export function placeAt(line: Line, label: string, latitude?: string, longitude?: string): ConvertedPlace {
  const latDeg = numberAt(line, latitude, ['the latitude', -90, 90, () => 'Are latitude and longitude swapped?'])
  const westDeg = numberAt(line, longitude, ['the longitude', -360, 360])
  const lonDeg = Math.abs(westDeg) <= 180 ? 0 - westDeg : wrapDeg(-westDeg)
  return { label, given: `${latDeg} ${westDeg}`, latDeg, lonDeg }
}

export function waitProfileAt(line: Line, beta?: string, hPrime?: string): WaitProfile {
  return { model: 'uniform', betaPerKm: numberAt(line, beta, BETA), hPrimeKm: numberAt(line, hPrime, H_PRIME) }
}

/**
 * LWPC turns an antenna's heading the other way from the path, so the same antenna has the mirror image of its heading
 * here. The map is its own inverse.
 */
export function mirroredHeadingDeg(headingDeg: number, bearingDeg: number): number {
  return 2 * bearingDeg - headingDeg
}
