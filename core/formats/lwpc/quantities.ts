// Values that several control strings and files take.
import type { WaitProfile } from '../../medium/profile'
import { wrapDeg } from '../../numeric/angles'
import type { ConvertedPlace } from '../imported'
import type { Line } from './lines'
import { numberAt, type Quantity } from './words'

const BETA: Quantity = ['β', 0.1, 2, (value) => value >= 40 && value <= 110 && 'β comes before h′.']
const H_PRIME: Quantity = ['h′', 40, 110]
export const ALTITUDE: Quantity = ['the altitude in km', 0, 50]

export function placeAt(line: Line, label: string, latitude?: string, longitude?: string): ConvertedPlace {
  const latDeg = numberAt(line, latitude, ['the latitude', -90, 90, () => 'Are latitude and longitude swapped?'])
  const westDeg = numberAt(line, longitude, ['the longitude', -360, 360])
  const lonDeg = Math.abs(westDeg) <= 180 ? 0 - westDeg : wrapDeg(-westDeg)
  return { label, given: `${latDeg} ${westDeg}`, latDeg, lonDeg }
}

export function waitProfileAt(line: Line, beta?: string, hPrime?: string): WaitProfile {
  return { model: 'uniform', betaPerKm: numberAt(line, beta, BETA), hPrimeKm: numberAt(line, hPrime, H_PRIME) }
}
