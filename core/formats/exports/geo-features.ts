// RFC 7946: longitude first, and lines cut where they cross the antimeridian.
import type { Place } from '../../medium/place'
import { wrapDeg } from '../../numeric/angles'
import { toDecimals } from '../../numeric/rounding'

type Position = [lonDeg: number, latDeg: number]

export interface GeoFeature {
  type: 'Feature'
  geometry: { type: 'Point'; coordinates: Position } | { type: 'MultiLineString'; coordinates: Position[][] }
  /** `kind` says what it is. */
  properties: Record<string, string | number | undefined>
}

function positionOf({ latDeg, lonDeg }: Place): Position {
  return [toDecimals(wrapDeg(lonDeg), 5), toDecimals(latDeg, 5)]
}

export function pointFeature(place: Place, properties: GeoFeature['properties']): GeoFeature {
  return { type: 'Feature', geometry: { type: 'Point', coordinates: positionOf(place) }, properties }
}

export function lineFeature(lines: Place[][], properties: GeoFeature['properties']): GeoFeature {
  const coordinates = lines.flatMap((line) => cutAtAntimeridian(line.map(positionOf)))
  return { type: 'Feature', geometry: { type: 'MultiLineString', coordinates }, properties }
}

function cutAtAntimeridian(line: Position[]): Position[][] {
  const parts = [[line[0]]]
  line.slice(1).forEach(([lonDeg, latDeg], before) => {
    const [fromLonDeg, fromLatDeg] = line[before]
    if (Math.abs(lonDeg - fromLonDeg) > 180) {
      const edgeDeg = Math.sign(fromLonDeg) * 180
      const share = (edgeDeg - fromLonDeg) / wrapDeg(lonDeg - fromLonDeg) || 0
      const crossingDeg = toDecimals(fromLatDeg + share * (latDeg - fromLatDeg), 5)
      parts[parts.length - 1].push([edgeDeg, crossingDeg])
      parts.push([[-edgeDeg, crossingDeg]])
    }
    parts[parts.length - 1].push([lonDeg, latDeg])
  })
  return parts
}
