// The Moon's shadow at the height of the ionosphere, from the ephemeris of astronomy-engine.
import {
  AngleBetween,
  Body,
  GeoMoon,
  GeoVector,
  KM_PER_AU,
  RotateVector,
  Rotation_EQJ_EQD,
  SiderealTime,
  type Vector,
} from 'astronomy-engine'
import { RAD_PER_DEG, wrapDeg } from '../../numeric/angles'
import { MS_PER_DAY, startOfDayMs } from '../../numeric/time'
import type { Place } from '../place'

/** The share of the sun's disc that the Moon covers above a place. It is 0 where the Earth hides the sun. */
export type Shadow = (place: Place) => number

/** In km from the Earth's centre, with x towards longitude 0 and z towards the north pole. */
type Point = [number, number, number]

export const SHADOW_HEIGHT_KM = 75
const SUN_RADIUS_KM = 695_700
const MOON_RADIUS_KM = 1737.4
const WGS84 = { radiusKm: 6378.137, eccentricitySquared: 0.00669438 }
/** Seen from that height, the Earth's limb lies 9° below the horizontal. */
const LEAST_SUN_COSINE = -0.15
/** Seen from the Earth's centre, the Moon is within this angle of the sun while its shadow touches the ionosphere. */
const TOUCHING_DEG = 1.65
/** It gains no more than this on the sun in half a day. */
const HALF_DAY_DEG = 7.5

/** The mean Moon's angle from the mean sun, and that sun's from the Moon's node, at J2000 and per day. */
const J2000_MS = Date.UTC(2000, 0, 1, 12)
const ELONGATION = { atEpochDeg: 297.85, degPerDay: 12.190749117 }
const FROM_NODE = { atEpochDeg: 155.422, degPerDay: 1.038601123 }
/** Within so many days of J2000, the ephemeris has them under 8.7° and 21.2° while the shadow touches the ionosphere. */
const MOST_ELONGATION_DEG = 11
const MOST_FROM_NODE_DEG = 23
const MEAN_ORBIT_DAYS = 200_000

const nearDays = new Map<number, boolean>()

/** Undefined if the shadow is clear of the Earth. */
export function moonShadowAt(timeMs: number): Shadow | undefined {
  if (isClearByMeanOrbit(timeMs) || !isNearNewMoon(startOfDayMs(timeMs))) return undefined
  const date = new Date(timeMs)
  const bodies = bodiesAt(date)
  if (AngleBetween(...bodies) > TOUCHING_DEG) return undefined
  const [rotation, turn] = [Rotation_EQJ_EQD(date), 15 * SiderealTime(date) * RAD_PER_DEG]
  const [sun, moon] = bodies.map((body): Point => {
    const { x, y, z } = RotateVector(rotation, body)
    const [cosine, sine] = [KM_PER_AU * Math.cos(turn), KM_PER_AU * Math.sin(turn)]
    return [x * cosine + y * sine, y * cosine - x * sine, KM_PER_AU * z]
  })
  return (place) => {
    const point = pointAbove(place)
    const [toSun, toMoon] = [sun, moon].map(([x, y, z]): Point => [x - point[0], y - point[1], z - point[2]])
    if (cosineBetween(point, toSun) < LEAST_SUN_COSINE) return 0
    const apart = Math.acos(Math.min(1, cosineBetween(toSun, toMoon)))
    const sunRadius = SUN_RADIUS_KM / Math.hypot(...toSun)
    return coveredShare(MOON_RADIUS_KM / Math.hypot(...toMoon) / sunRadius, apart / sunRadius)
  }
}

function bodiesAt(date: Date): [sun: Vector, moon: Vector] {
  return [GeoVector(Body.Sun, date, true), GeoMoon(date)]
}

/** All but about six days of a year need no ephemeris, whose first use takes as long as many cross-sections. */
function isClearByMeanOrbit(timeMs: number): boolean {
  const days = (timeMs - J2000_MS) / MS_PER_DAY
  if (Math.abs(days) > MEAN_ORBIT_DAYS) return false
  const elongationDeg = wrapDeg(ELONGATION.atEpochDeg + ELONGATION.degPerDay * days)
  const fromNodeDeg = wrapDeg(2 * (FROM_NODE.atEpochDeg + FROM_NODE.degPerDay * days)) / 2
  return Math.abs(elongationDeg) > MOST_ELONGATION_DEG || Math.abs(fromNodeDeg) > MOST_FROM_NODE_DEG
}

/** Most other days need only this one look at the ephemeris. */
function isNearNewMoon(midnightMs: number): boolean {
  let isNear = nearDays.get(midnightMs)
  if (isNear === undefined) {
    isNear = AngleBetween(...bodiesAt(new Date(midnightMs + MS_PER_DAY / 2))) < TOUCHING_DEG + HALF_DAY_DEG
    nearDays.set(midnightMs, isNear)
  }
  return isNear
}

function pointAbove({ latDeg, lonDeg }: Place): Point {
  const [lat, lon] = [latDeg * RAD_PER_DEG, lonDeg * RAD_PER_DEG]
  const normalKm = WGS84.radiusKm / Math.sqrt(1 - WGS84.eccentricitySquared * Math.sin(lat) ** 2)
  const acrossKm = (normalKm + SHADOW_HEIGHT_KM) * Math.cos(lat)
  const upKm = (normalKm * (1 - WGS84.eccentricitySquared) + SHADOW_HEIGHT_KM) * Math.sin(lat)
  return [acrossKm * Math.cos(lon), acrossKm * Math.sin(lon), upKm]
}

function cosineBetween(a: Point, b: Point): number {
  return (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) / Math.hypot(...a) / Math.hypot(...b)
}

/** Of a disc of unit radius, by one of the given radius whose centre is `apart` from its own. */
function coveredShare(radius: number, apart: number): number {
  if (apart >= 1 + radius) return 0
  if (apart <= Math.abs(1 - radius)) return Math.min(1, radius * radius)
  const segment = (own: number, other: number): number => {
    const half = Math.acos(Math.max(-1, Math.min(1, (apart ** 2 + own ** 2 - other ** 2) / (2 * apart * own))))
    return own ** 2 * (half - Math.sin(2 * half) / 2)
  }
  return (segment(1, radius) + segment(radius, 1)) / Math.PI
}
