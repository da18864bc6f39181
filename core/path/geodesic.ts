import geographiclib from 'geographiclib-geodesic'
import type { Place } from '../medium/place'
import { compassDeg } from '../numeric/angles'

const { Geodesic, GeodesicLine } = geographiclib
const M_PER_KM = 1000
const POSITION = Geodesic.LATITUDE | Geodesic.LONGITUDE | Geodesic.AZIMUTH

/** Bearings are directions of travel, clockwise from north, in [0, 360). */
export interface Course {
  distanceKm: number
  bearingDeg: number
  arrivalBearingDeg: number
}

export type Waypoint = Place & { bearingDeg: number }

/** The shortest way on WGS84. At a pole, bearings are those just off it on the meridian of its `lonDeg`. */
export function inverse(from: Place, to: Place): Course {
  const wanted = Geodesic.DISTANCE | Geodesic.AZIMUTH
  const solution = Geodesic.WGS84.Inverse(from.latDeg, from.lonDeg, to.latDeg, to.lonDeg, wanted)
  const { s12, azi1, azi2 } = solution as Required<typeof solution>
  return { distanceKm: s12 / M_PER_KM, bearingDeg: compassDeg(azi1), arrivalBearingDeg: compassDeg(azi2) }
}

/** The points of the geodesic that leaves `from` on a bearing, at any distance: past the antipode, or backwards. */
export function geodesicLine(from: Place, bearingDeg: number): (distanceKm: number) => Waypoint {
  const abilities = POSITION | Geodesic.DISTANCE_IN
  const line = new GeodesicLine.GeodesicLine(Geodesic.WGS84, from.latDeg, from.lonDeg, bearingDeg, abilities)
  return (distanceKm) => {
    const position = line.Position(distanceKm * M_PER_KM, POSITION)
    const { lat2, lon2, azi2 } = position as Required<typeof position>
    return { latDeg: lat2, lonDeg: lon2, bearingDeg: compassDeg(azi2) }
  }
}
