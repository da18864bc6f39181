import * as z from 'zod/mini'
import { FIRST_IGRF_YEAR } from '../medium/geomagnetic-field'
import type { Ground } from '../medium/ground'
import type { EarthScenario, GivenSegment, Override, Receiver, Scenario, SegmentScenario } from '../path/scenario'
import { ionosphereSchema, profileSchema, waitKeys } from './ionosphere-schema'
import { isoTimeMs, isoTimeText } from './iso-time'
import { altitudeKm, directionDeg, distanceKm, latDeg, LONGEST_RANGE_KM, lonDeg, metresHint } from './quantity-schema'
import { MOST_LAYERS } from './scenario-limits'
import { checkLoop, checkOverrides, checkRoute, checkSteps } from './scenario-rules'
import {
  between,
  checkStretches,
  chosen,
  flag,
  listOf,
  once,
  oneOf,
  positive,
  readBy,
  record,
  sameAdvice,
  text,
  withRule,
} from './schema'
import type { Schema } from './schema'

const MOST_SEGMENTS = 5000

const transmitterKeys = once(() => ({
  station: z.optional(text()),
  frequencyKHz: between(
    3,
    100,
    (value) => value >= 3000 && value <= 100_000 && `If that is in Hz, write ${value / 1000}.`,
  ),
  powerKW: z.optional(positive()),
  altitudeKm: z.optional(altitudeKm()),
  inclinationDeg: z.optional(between(-180, 180)),
  headingDeg: z.optional(directionDeg()),
}))

const receiverKeys = once(() => ({
  name: z.optional(text()),
  altitudeKm: z.optional(altitudeKm()),
  component: z.optional(oneOf('vertical', 'across', 'along')),
  field: z.optional(oneOf('electric', 'magnetic')),
  loopBearingDeg: z.optional(directionDeg()),
}))

const rangeKm = once(() => positive(LONGEST_RANGE_KM, metresHint(LONGEST_RANGE_KM)))

const outputKeys = once(() => ({
  rangeKm: z.optional(rangeKm()),
  stepKm: z.optional(positive(LONGEST_RANGE_KM)),
  longPath: z.optional(flag()),
}))

const groundKeys = once(() => {
  const soil = { conductivitySPerM: positive(1e9), permittivity: between(1, 1e6) }
  return { ...soil, layers: z.optional(listOf(record({ thicknessM: positive(), ...soil }), 0, MOST_LAYERS)) }
})

function timeSchema(): Schema<string> {
  return readBy((value, report) => {
    const timeMs = typeof value === 'string' ? isoTimeMs(value) : undefined
    if (timeMs === undefined) report([], 'it must be a real date and time, written like "2021-07-10T06:00:00Z".')
    else if (timeMs >= Date.UTC(FIRST_IGRF_YEAR)) return isoTimeText(timeMs)
    else report([], `it must be in ${FIRST_IGRF_YEAR} or later, when the geomagnetic field is known.`)
    return z.NEVER
  })
}

function groundSchema(): Schema<Ground | { mapFile: string }> {
  const map = record(
    { mapFile: text().check(z.minLength(1, 'it must name a file.')) },
    sameAdvice(Object.keys(groundKeys()), 'Give either "mapFile" or one ground for the whole path.'),
  )
  const uniform = record(groundKeys(), sameAdvice(['map', 'file', 'mapfile', 'map_file'], 'Did you mean "mapFile"?'))
  return chosen<Ground | { mapFile: string }>((ground) => ('mapFile' in ground ? map : uniform))
}

function overridesSchema(): Schema<Override[]> {
  const override = record({
    startKm: distanceKm(),
    endKm: distanceKm(),
    ground: z.optional(record(groundKeys())),
    profile: z.optional(profileSchema()),
  })
  return withRule<Override[]>(listOf(override, 0, MOST_SEGMENTS), checkOverrides)
}

const earthScenario = once((): Schema<EarthScenario> => {
  const receiver = record({ ...receiverKeys(), latDeg: z.optional(latDeg()), lonDeg: z.optional(lonDeg()) })
  const scenario = record(
    {
      name: z.optional(text()),
      transmitter: record({ ...transmitterKeys(), latDeg: latDeg(), lonDeg: lonDeg() }),
      receiver: z.optional(withRule(receiver, checkLoop)),
      bearingDeg: z.optional(directionDeg()),
      route: z.optional(oneOf('short', 'long')),
      time: timeSchema(),
      ionosphere: z.optional(z.lazy(ionosphereSchema)),
      ground: z.optional(z.lazy(groundSchema)),
      overrides: z.optional(z.lazy(overridesSchema)),
      output: z.optional(record(outputKeys())),
    },
    sameAdvice(['segment', 'Segments'], 'Did you mean "segments"?'),
  )
  return withRule<EarthScenario>(scenario, checkRoute)
})

function segmentSchema(): Schema<GivenSegment> {
  const keys = {
    startKm: distanceKm(),
    azimuthDeg: directionDeg(),
    dipDeg: between(-90, 90),
    fieldMicroT: between(
      0,
      100,
      (value) => value >= 10_000 && value <= 100_000 && `If that is in nT, write ${value / 1000}.`,
    ),
    ...groundKeys(),
  }
  const exponential = record({ ...keys, ...waitKeys() })
  const advice = sameAdvice(Object.keys(waitKeys()), 'Give either "profile", or "hPrimeKm" and "betaPerKm".')
  const profiled = once(() => record({ ...keys, profile: profileSchema() }, advice))
  return chosen<GivenSegment>((segment) => ('profile' in segment ? profiled() : exponential))
}

const segmentScenario = once((): Schema<SegmentScenario> => {
  const advice = 'It belongs to a path on the Earth, and cannot go with "segments".'
  const placeAdvice = sameAdvice(['latDeg', 'lonDeg'], advice)
  const scenario = record(
    {
      name: z.optional(text()),
      transmitter: record(transmitterKeys(), placeAdvice),
      receiver: z.optional(withRule<Receiver>(record(receiverKeys(), placeAdvice), checkLoop)),
      segments: withRule(listOf(segmentSchema(), 1, MOST_SEGMENTS), checkStretches),
      output: record({ ...outputKeys(), rangeKm: rangeKm() }),
    },
    sameAdvice(['time', 'bearingDeg', 'route', 'ionosphere', 'ground', 'overrides'], advice),
  )
  return withRule<SegmentScenario>(scenario, ({ output }, report) => checkSteps(output, output.rangeKm, report))
})

export function scenarioSchema(hasSegments: boolean): Schema<Scenario> {
  return hasSegments ? segmentScenario() : earthScenario()
}
