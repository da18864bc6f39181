import { DEG_PER_RAD, RAD_PER_DEG } from '../numeric/angles'

/** A point on the WGS84 ellipsoid. Longitude is east-positive. */
export interface Place {
  latDeg: number
  lonDeg: number
}

/** Between the verticals of two places, 0° to 180°. */
export function angleBetweenDeg(a: Place, b: Place): number {
  const latA = a.latDeg * RAD_PER_DEG
  const latB = b.latDeg * RAD_PER_DEG
  const across = (a.lonDeg - b.lonDeg) * RAD_PER_DEG
  const cosine = Math.cos(latA - latB) - Math.cos(latA) * Math.cos(latB) * (1 - Math.cos(across))
  return Math.acos(Math.max(-1, Math.min(1, cosine))) * DEG_PER_RAD
}
