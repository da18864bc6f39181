import type { Place } from '../../core/medium/place'
import { geodesicLine } from '../../core/path/geodesic'
import { routeOf } from '../../core/path/track'
import type { PathScenario } from '../../core/runtime/project/project'

/** The way from transmitter to receiver, for drawing. */
export interface PathCourse {
  lengthKm: number
  bearingDeg: number
  placeAt(distanceKm: number): Place
}

export function courseOf(scenario: PathScenario): PathCourse {
  const { from, bearingDeg, receiver } = routeOf(scenario)
  return { lengthKm: receiver?.distanceKm ?? 0, bearingDeg, placeAt: geodesicLine(from, bearingDeg) }
}
