import type { Place } from '../../core/medium/place'
import { geodesicLine, inverse } from '../../core/path/geodesic'
import type { PathScenario } from '../../core/runtime/project/project'

/** The way from transmitter to receiver, for drawing. */
export interface PathCourse {
  lengthKm: number
  bearingDeg: number
  placeAt(distanceKm: number): Place
}

export function courseOf({ transmitter, receiver }: PathScenario): PathCourse {
  const { distanceKm, bearingDeg } = inverse(transmitter, receiver)
  return { lengthKm: distanceKm, bearingDeg, placeAt: geodesicLine(transmitter, bearingDeg) }
}
