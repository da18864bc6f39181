import type { Place } from '../../medium/place'
import { compassDeg, wrapDeg } from '../../numeric/angles'
import { inverse } from '../../path/geodesic'
import type { ImportedCoverage } from '../imported'
import type { DeckArea } from './lists'

type Bounds = ImportedCoverage['area']

/** The area is sampled this many times each way, to find its farthest point. */
export const AREA_SAMPLES = 24

export function boundsOf({ southWest, northEast }: DeckArea): Bounds {
  return {
    southDeg: southWest.latDeg,
    westDeg: southWest.lonDeg,
    northDeg: northEast.latDeg,
    eastDeg: northEast.lonDeg,
  }
}

/** To the area's farthest point, rounded up to 100 km. */
export function reachKm(from: Place, { southDeg, westDeg, northDeg, eastDeg }: Bounds): number {
  const widthDeg = compassDeg(eastDeg - westDeg) || 360
  const shares = Array.from({ length: AREA_SAMPLES + 1 }, (_, step) => step / AREA_SAMPLES)
  const distancesKm = shares.flatMap((up) =>
    shares.map((across) => {
      const latDeg = Math.min(90, southDeg + up * (northDeg - southDeg))
      return inverse(from, { latDeg, lonDeg: wrapDeg(westDeg + across * widthDeg) }).distanceKm
    }),
  )
  return 100 * Math.ceil(Math.max(1, ...distancesKm) / 100)
}
