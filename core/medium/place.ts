/** A point on the WGS84 ellipsoid. Longitude is east-positive. */
export interface Place {
  latDeg: number
  lonDeg: number
}
