// RFC 7946: longitude first, and lines cut where they cross the antimeridian.
import { geomagneticModel } from '../../medium/geomagnetic-field'
import type { Place } from '../../medium/place'
import { wrapDeg } from '../../numeric/angles'
import { toDecimals } from '../../numeric/rounding'
import { geodesicLine } from '../../path/geodesic'
import type { EarthScenario } from '../../path/scenario'
import { routeOf, Track } from '../../path/track'
import { receiverDistanceKm } from '../../study/link'
import { contoursOf, roundLevelsDb } from '../../study/planning/contours'
import type { Service } from '../../study/planning/service'
import type { CoverageResult, DistanceResult, Warning } from '../../study/results'

type Position = [lonDeg: number, latDeg: number]

export interface GeoFeature {
  type: 'Feature'
  geometry: { type: 'Point'; coordinates: Position } | { type: 'MultiLineString'; coordinates: Position[][] }
  /** `kind` says what it is. */
  properties: Record<string, string | number | undefined>
}

export interface GeoCollection {
  type: 'FeatureCollection'
  features: GeoFeature[]
  warnings: Warning[]
}

export interface CoverageLayers {
  /** In dB(µV/m); every 10 dB by default. */
  levelsDb?: number[]
  service?: Service
  /** A point for each value, unless false. */
  points?: boolean
}

const VERTEX_STEP_KM = 50

/** Each path's transmitter, line and receiver, and with a result its segments and the signal at the receiver. */
export function pathsGeoJson(
  paths: { name?: string; scenario: EarthScenario; result?: DistanceResult }[],
): GeoCollection {
  const features = paths.flatMap(({ scenario, name = scenario.name, result }) => {
    const route = routeOf(scenario)
    const distanceKm = receiverDistanceKm(scenario)
    const lengthKm = Math.max(distanceKm, result?.segments.at(-1)?.endKm ?? 0)
    const track = new Track(route, lengthKm, geomagneticModel(Date.parse(scenario.time)))
    const between = (fromKm: number, toKm: number): Place[][] => {
      const steps = Math.max(1, Math.ceil((toKm - fromKm) / VERTEX_STEP_KM))
      return [Array.from({ length: steps + 1 }, (_, step) => track.placeAt(fromKm + ((toKm - fromKm) * step) / steps))]
    }
    const { amplitudeDb, phaseDeg } = result?.receiver ?? {}
    const about = {
      name,
      time: scenario.time,
      distanceKm,
      bearingDeg: route.bearingDeg,
      warnings: messagesOf(result?.warnings),
    }
    return [
      transmitterFeature(scenario, result?.powerKW),
      lineFeature(between(0, distanceKm), { kind: 'path', ...about }),
      pointFeature(route.receiver ?? track.placeAt(distanceKm), {
        kind: 'receiver',
        name: scenario.receiver?.name,
        path: name,
        amplitudeDb,
        phaseDeg,
      }),
      ...(result?.segments ?? []).map(
        ({ startKm, endKm, ground, azimuthDeg, dipDeg, fieldMicroT, hPrimeKm, betaPerKm, light }) =>
          lineFeature(between(startKm, endKm), {
            ...{
              kind: 'segment',
              path: name,
              startKm,
              endKm,
              azimuthDeg,
              dipDeg,
              fieldMicroT,
              hPrimeKm,
              betaPerKm,
              light,
            },
            conductivitySPerM: ground.conductivitySPerM,
            permittivity: ground.permittivity,
          }),
      ),
    ]
  })
  return { type: 'FeatureCollection', features, warnings: paths.flatMap(({ result }) => result?.warnings ?? []) }
}

/** The transmitter, contours of amplitude, any service contour, and the points. */
export function coverageGeoJson(
  scenario: EarthScenario,
  coverage: CoverageResult,
  layers: CoverageLayers = {},
): GeoCollection {
  const { bearingDeg, distanceKm, amplitudeDb } = coverage
  const { levelsDb = roundLevelsDb(amplitudeDb), service, points = true } = layers
  const warnings = [...coverage.warnings, ...(service?.warnings ?? [])]
  const features = [transmitterFeature(scenario, coverage.powerKW, warnings)]
  for (const { level, lines } of contoursOf(
    scenario.transmitter,
    { bearingDeg, distanceKm, values: amplitudeDb },
    levelsDb,
  )) {
    if (lines.length > 0) features.push(lineFeature(lines, { kind: 'contour', amplitudeDb: level }))
  }
  if (service?.contour.length) {
    features.push(
      lineFeature(service.contour, {
        kind: 'service',
        snrDb: service.requiredSnrDb,
        areaKm2: Math.round(service.areaKm2),
      }),
    )
  }
  for (const [radial, bearing] of points ? bearingDeg.entries() : []) {
    const line = geodesicLine(scenario.transmitter, bearing)
    distanceKm.forEach((km, point) => {
      const signal = {
        amplitudeDb: toDecimals(amplitudeDb[radial][point], 2),
        snrDb: service && toDecimals(service.snrDb[radial][point], 2),
      }
      features.push(pointFeature(line(km), { kind: 'point', bearingDeg: bearing, distanceKm: km, ...signal }))
    })
  }
  return { type: 'FeatureCollection', features, warnings }
}

function messagesOf(warnings: Warning[] = []): string | undefined {
  return warnings.map(({ message }) => message).join(' ') || undefined
}

function transmitterFeature(
  { transmitter, time }: EarthScenario,
  powerKW = transmitter.powerKW,
  warnings?: Warning[],
): GeoFeature {
  const { station: name, frequencyKHz } = transmitter
  return pointFeature(transmitter, {
    kind: 'transmitter',
    name,
    frequencyKHz,
    powerKW,
    time,
    warnings: messagesOf(warnings),
  })
}

function positionOf({ latDeg, lonDeg }: Place): Position {
  return [toDecimals(wrapDeg(lonDeg), 5), toDecimals(latDeg, 5)]
}

function pointFeature(place: Place, properties: GeoFeature['properties']): GeoFeature {
  return { type: 'Feature', geometry: { type: 'Point', coordinates: positionOf(place) }, properties }
}

function lineFeature(lines: Place[][], properties: GeoFeature['properties']): GeoFeature {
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
