import { century, declination, equationOfTime } from 'solar-calculator'
import { wrapDeg } from '../numeric/angles'
import { MS_PER_MINUTE } from '../numeric/time'
import { angleBetweenDeg, type Place } from './place'

export type Light = 'day' | 'terminator' | 'night'

/** The sun sets on the ground. */
export const DAY_ZENITH_DEG = 90
/** The Earth's shadow has risen to about 80 km. */
export const NIGHT_ZENITH_DEG = 99

const MINUTES_PER_DEG = 4

/** Where the sun is overhead. */
export function subsolarPoint(timeMs: number): Place {
  const centuries = century(timeMs)
  const solarMinutes = timeMs / MS_PER_MINUTE + equationOfTime(centuries)
  return { latDeg: declination(centuries), lonDeg: wrapDeg(180 - solarMinutes / MINUTES_PER_DEG) }
}

/** The sun's angle from the vertical, 0° to 180°, without refraction. */
export function zenithDeg(place: Place, subsolar: Place): number {
  return angleBetweenDeg(place, subsolar)
}

/** Between solar midnight and noon, while the sun climbs. */
export function isMorning(place: Place, subsolar: Place): boolean {
  return wrapDeg(place.lonDeg - subsolar.lonDeg) < 0
}

export function lightAt(zenithDeg: number): Light {
  if (zenithDeg < DAY_ZENITH_DEG) return 'day'
  return zenithDeg <= NIGHT_ZENITH_DEG ? 'terminator' : 'night'
}
