// What one `start` asks for, as scenarios.
import { InputError } from '../../input-error'
import { builtInGroundMap, type GroundMap } from '../../medium/ground-map'
import type { IonosphereSpec } from '../../medium/ionosphere/models'
import type { Place } from '../../medium/place'
import { compassDeg } from '../../numeric/angles'
import { inverse } from '../../path/geodesic'
import { isOnEarth, type EarthScenario, type Output, type Scenario } from '../../path/scenario'
import { LONG_PATH_FROM_KM } from '../../propagation/long-path'
import type { ConvertedPlace, Imported, ImportedCoverage, ImportedPath } from '../imported'
import { readLwpcGroundMap } from '../lwpc-ground-map'
import { parseScenario } from '../scenario-file'
import { AREA_SAMPLES, boundsOf, reachKm } from './area'
import type { DeckSettings } from './control-strings'
import { mirroredHeadingDeg } from './conventions'
import type { DeckContext } from './deck-context'
import { resolveIonosphere, sunlightOf } from './ionosphere'
import { faultAt, whereIs, type Line } from './lines'
import type { DeckArea, DeckTransmitter } from './lists'
import { presegSegments } from './preseg-segments'
import { standInTime, timeOf, type DeckClock } from './sunlight'

interface Aim {
  label: string
  bearingDeg: number
  place?: ConvertedPlace
}

const DEFAULT_RANGE_KM = 20_000
const DEFAULT_STEP_KM = 20
const SAME_PLACE_KM = 0.001
const AREA_RADIALS = 72

export function deckRun(
  start: Line,
  settings: DeckSettings,
  context: DeckContext,
): Pick<Imported, 'paths' | 'coverages'> {
  const { transmitter, targets, preseg, description, listSegments } = settings
  if (!transmitter) throw faultAt(start, 'no tx-data has given the transmitter.')
  if (!targets && !preseg) throw faultAt(start, 'no bearings, receivers or op-area have given a path.')
  const sunlight = sunlightOf(settings.ionosphere, settings.clock)
  const { frequencyKHz } = transmitter.figures
  const ionosphere = resolveIonosphere(settings.ionosphere, sunlight, frequencyKHz, settings.folders, context)
  const mapFile = context.findData('cond$d.dat')
  const { latDeg, lonDeg } = transmitter.place
  const base: EarthScenario = {
    transmitter: { ...transmitter.figures, latDeg, lonDeg },
    receiver: settings.receiver,
    time: typeof sunlight === 'string' ? standInTime(sunlight, lonDeg, settings.clock) : timeOf(sunlight),
    ionosphere: ionosphere.spec,
    ...(mapFile && { ground: { mapFile: mapFile.file } }),
  }
  if (mapFile && !preseg) context.notes.add(`The ground is from ${mapFile.file}.`)
  if (!preseg) noteMagneticField(base, settings, context)
  if (typeof sunlight !== 'string') noteAssumedTime(start, sunlight, context)
  if (targets && 'area' in targets)
    return { paths: [], coverages: [coverageOf(start, settings, base, transmitter, targets.area, context)] }

  if (settings.noise) context.warn('deck-ignored', 'a-noise is honoured only with op-area, as it is in LWPC.')
  let map: GroundMap | undefined
  const groundMap = (): GroundMap => (map ??= mapFile ? readLwpcGroundMap(mapFile.bytes) : builtInGroundMap())
  const aims = aimsOf(targets ?? { bearingsDeg: [0] }, transmitter.place)
  const output = outputOf(settings, context)
  const paths = aims.map(({ label, bearingDeg, place }, index): ImportedPath => {
    const name = aims.length > 1 ? `${settings.name} ${label}` : settings.name
    const aimed = place
      ? { receiver: { ...base.receiver, latDeg: place.latDeg, lonDeg: place.lonDeg } }
      : { bearingDeg }
    if (place && !listSegments) warnIfPastRange(start, transmitter.place, place, settings, context)
    const earth: EarthScenario = { name, ...base, ...aimed, output }
    const { headingDeg } = transmitter.figures
    const turned = (fromDeg: number): { headingDeg?: number } =>
      headingDeg === undefined ? {} : { headingDeg: compassDeg(mirroredHeadingDeg(headingDeg, bearingDeg) - fromDeg) }
    if (headingDeg !== undefined) {
      context.notes.add(
        `The antenna's heading of ${headingDeg}° is mirrored about each path, which is how LWPC applies it.`,
      )
    }
    const scenario: Scenario = preseg
      ? {
          name,
          transmitter: { ...transmitter.figures, ...turned(bearingDeg) },
          receiver: base.receiver,
          segments: presegSegments(preseg, earth, groundMap, ionosphere, context),
          output,
        }
      : { ...earth, transmitter: { ...base.transmitter, ...turned(0) } }
    if (index === 0) context.countRows(start, aims.length * rowsIn(scenario))
    const places = [transmitter.place, ...(place ? [place] : [])]
    return { name, description, scenario: checked(start, scenario), listSegments, places }
  })
  return { paths, coverages: [] }
}

/** The component across the path is made by the geomagnetic field, and so shows most how the two programs treat it. */
function noteMagneticField({ time, receiver }: EarthScenario, { clock }: DeckSettings, context: DeckContext): void {
  if (!clock.given.includes('year')) {
    context.notes.add(
      `The deck gives no year, so the geomagnetic field is that of ${time.slice(0, 4)}. LWPC's is always that of 1985. An lwtime line can give the year.`,
    )
  }
  if (receiver?.component === 'across') {
    context.notes.add(
      "The field across the path may differ from LWPC's by some dB, since LWPC holds the geomagnetic field over long segments and leaves out steep modes.",
    )
  }
}

function noteAssumedTime(start: Line, sunlight: DeckClock, context: DeckContext): void {
  const missing = (['month', 'day', 'hour'] as const).filter((part) => !sunlight.given.includes(part))
  const message = `${whereIs(start)}: the deck gives no ${missing.join(', ')}, so the run is for ${timeOf(sunlight)}, as in LWPC.`
  if (missing.includes('hour')) context.warn('deck-undated', message)
  else if (missing.length > 0) context.notes.add(message)
}

function warnIfPastRange(
  start: Line,
  from: Place,
  to: ConvertedPlace,
  { rangeMaxKm = DEFAULT_RANGE_KM }: DeckSettings,
  context: DeckContext,
): void {
  const { distanceKm } = inverse(from, to)
  if (distanceKm <= rangeMaxKm + DEFAULT_STEP_KM) return
  const mirroredKm = inverse(from, { ...to, lonDeg: -to.lonDeg }).distanceKm
  const advice =
    mirroredKm <= rangeMaxKm
      ? ` With the other sign of longitude it would be ${mirroredKm.toFixed(0)} km; in a deck, west is positive.`
      : ''
  context.warn(
    'deck-past-range',
    `${whereIs(start)}: ${to.label} is ${distanceKm.toFixed(0)} km away, past range-max, ${rangeMaxKm} km.${advice}`,
  )
}

function rowsIn(scenario: Scenario): number {
  const rowsOf = (spec?: IonosphereSpec): number => {
    if (spec && 'entries' in spec) return spec.entries.reduce((sum, { profile }) => sum + rowsOf(profile), 0)
    return spec?.model === 'table' ? spec.heightKm.length : 1
  }
  if (isOnEarth(scenario)) return rowsOf(scenario.ionosphere)
  return scenario.segments.reduce((sum, segment) => sum + ('profile' in segment ? rowsOf(segment.profile) : 1), 0)
}

function checked<T extends Scenario>(start: Line, scenario: T): T {
  try {
    return parseScenario(scenario) as T
  } catch (error) {
    throw error instanceof InputError ? faultAt(start, `in the run that starts here, ${error.message}`) : error
  }
}

function aimsOf(targets: { bearingsDeg: number[] } | { receivers: ConvertedPlace[] }, from: Place): Aim[] {
  if ('bearingsDeg' in targets)
    return targets.bearingsDeg.map((bearingDeg) => ({ label: `bearing ${bearingDeg}`, bearingDeg }))
  return targets.receivers.map((place, index) => {
    const { distanceKm, bearingDeg } = inverse(from, place)
    const label = `receiver ${index + 1}`
    return distanceKm < SAME_PLACE_KM ? { label, bearingDeg: 0 } : { label, bearingDeg, place }
  })
}

function outputOf(settings: DeckSettings, context: DeckContext): Output & { rangeKm: number } {
  const { rangeMaxKm = DEFAULT_RANGE_KM, fieldRangeKm = rangeMaxKm, stepKm = DEFAULT_STEP_KM, listSegments } = settings
  const rangeKm = listSegments ? rangeMaxKm : Math.min(rangeMaxKm, fieldRangeKm)
  if (!listSegments && fieldRangeKm > rangeMaxKm) {
    context.warn(
      'deck-range',
      `lwf-vs-dist asks for ${fieldRangeKm} km, but the paths end at range-max, ${rangeMaxKm} km.`,
    )
  }
  // LWPC has no wave from the other way round.
  return { rangeKm, stepKm: Math.min(stepKm, rangeKm), ...(rangeKm > LONG_PATH_FROM_KM && { longPath: false }) }
}

function coverageOf(
  start: Line,
  settings: DeckSettings,
  base: EarthScenario,
  { place }: DeckTransmitter,
  deckArea: DeckArea,
  context: DeckContext,
): ImportedCoverage {
  const area = boundsOf(deckArea)
  const rangeKm = Math.min(DEFAULT_RANGE_KM, reachKm(place, area))
  for (const unused of [settings.preseg && 'preseg', settings.listSegments && 'gcpath']) {
    if (unused) context.warn('deck-ignored', `${unused} is not honoured with op-area.`)
  }
  if (base.transmitter.headingDeg !== undefined) {
    context.warn(
      'deck-heading',
      "The antenna's heading is taken as clockwise from north. LWPC mirrors it about each path.",
    )
  }
  context.countRows(start, AREA_SAMPLES ** 2 + rowsIn(base))
  const name = `${settings.name} ${deckArea.name}`
  const scenario = checked(start, { name, ...base, bearingDeg: 0, output: { rangeKm, longPath: false } })
  const options = { radials: AREA_RADIALS, rangeKm }
  return {
    name,
    description: settings.description,
    scenario,
    options,
    ...(settings.noise && { noise: settings.noise }),
    area,
    places: [place, deckArea.southWest, deckArea.northEast],
  }
}
