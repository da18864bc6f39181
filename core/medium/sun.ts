import { century, declination, equationOfTime } from 'solar-calculator'
import { DEG_PER_RAD, RAD_PER_DEG, wrapDeg } from '../numeric/angles'
import type { Place } from './place'

export type Light = 'day' | 'terminator' | 'night'

/** The sun sets on the ground. */
export const DAY_ZENITH_DEG = 90
/** The Earth's shadow has risen to about 80 km. */
export const NIGHT_ZENITH_DEG = 99

const MS_PER_MINUTE = 60_000
const MINUTES_PER_DEG = 4

/** Where the sun is overhead. */
export function subsolarPoint(timeMs: number): Place {
  const centuries = century(timeMs)
  const solarMinutes = timeMs / MS_PER_MINUTE + equationOfTime(centuries)
  return { latDeg: declination(centuries), lonDeg: wrapDeg(180 - solarMinutes / MINUTES_PER_DEG) }
}

/** The sun's angle from the vertical, 0° to 180°, without refraction. */
export function zenithDeg(place: Place, subsolar: Place): number {
  const lat = place.latDeg * RAD_PER_DEG
  const sunLat = subsolar.latDeg * RAD_PER_DEG
  const hourAngle = (place.lonDeg - subsolar.lonDeg) * RAD_PER_DEG
  const cosine = Math.cos(lat - sunLat) - Math.cos(lat) * Math.cos(sunLat) * (1 - Math.cos(hourAngle))
  return Math.acos(Math.max(-1, Math.min(1, cosine))) * DEG_PER_RAD
}

/** Between solar midnight and noon, while the sun climbs. */
export function isMorning(place: Place, subsolar: Place): boolean {
  return wrapDeg(place.lonDeg - subsolar.lonDeg) < 0
}

export function lightAt(zenithDeg: number): Light {
  if (zenithDeg < DAY_ZENITH_DEG) return 'day'
  return zenithDeg <= NIGHT_ZENITH_DEG ? 'terminator' : 'night'
}
