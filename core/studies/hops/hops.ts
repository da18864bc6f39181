// The ground wave, the sky wave and each of its hops, against distance and against the time of day.
import type { StudyContext } from '../../field/context'
import { evenDistancesKm } from '../../field/distances'
import { heardHops, hopWarnings, levelDb } from '../../field/hop-levels'
import { Link, receiverDistanceKm, scenarioTimeMs } from '../../field/link'
import { listenerOf, mergeRising, receivedSignal } from '../../field/reception'
import { startReport } from '../../field/report'
import type { StudyReport } from '../../field/results'
import { hopDoubts } from '../../field/summation'
import { kmInWords } from '../../field/warning'
import { WaveSplitter } from '../../field/wave-parts'
import type { Corridor } from '../../integral/corridor'
import { groundWaveGroupDelaysUs, type Arrival } from '../../integral/delays'
import type { EarthPath } from '../../path/earth-path'
import { isOnEarth, requireEarth, type Scenario } from '../../path/scenario'
import { instantsMs, lightOfPath, receiverThroughTime } from '../day/day'
import type { HopCurve, HopsDayOptions, HopsDayResult, HopsOptions, HopsResult } from './types'

const USUAL_HOPS = 4
const USUAL_STEP_MIN = 30
/** By day over sea the two waves are not equal before this. */
const LEAST_RANGE_KM = 2000
const MOST_POINTS = 400
/** The place where they are equal is sought on steps of this share of the distance. */
const SEARCH_GROWTH = 0.02
const SEARCH_FROM_KM = 10
const MOST_SEARCH_KM = 5000

/** The scenario's own range, or else one that takes in both the receiver and the place where the waves are equal. */
function rangeOf(scenario: Scenario): number {
  const receiverKm = receiverDistanceKm(scenario)
  const givenKm = scenario.output?.rangeKm
  return Math.max(receiverKm, givenKm ?? (isOnEarth(scenario) ? LEAST_RANGE_KM : 0))
}

function searchedKm(rangeKm: number): number[] {
  const lastKm = Math.min(rangeKm, MOST_SEARCH_KM)
  const kms: number[] = []
  for (let km = SEARCH_FROM_KM; km < lastKm; km += Math.max(SEARCH_FROM_KM, SEARCH_GROWTH * km)) kms.push(km)
  return [...kms, lastKm]
}

function equalRangeKm(distancesKm: readonly number[], groundDb: number[], skyDb: number[]): number | null {
  const excessDb = skyDb.map((db, point) => db - groundDb[point])
  const first = excessDb.findIndex((db) => db >= 0)
  if (first <= 0) return first < 0 ? null : distancesKm[0]
  const share = excessDb[first] / (excessDb[first] - excessDb[first - 1])
  return distancesKm[first] - share * (distancesKm[first] - distancesKm[first - 1])
}

function curvesOf(arrivals: (Arrival | undefined)[][], groundDelayUs: (point: number) => number): HopCurve[] {
  return arrivals.map((hop, index) => ({
    hop: index + 1,
    amplitudeDb: hop.map((arrival) => (arrival ? levelDb(arrival.phasor) : null)),
    lagUs: hop.map((arrival, point) => (arrival ? arrival.delayUs - groundDelayUs(point) : null)),
  }))
}

function withHopWarnings(report: StudyReport, { scenario, summation, options }: Link): StudyReport {
  const warnings = [...report.warnings, ...hopWarnings(scenario.transmitter.frequencyKHz)]
  const [doubt] = hopDoubts(scenario)
  if (summation !== 'hops' && doubt && options.farthestKm > doubt.startKm) {
    const message =
      `Beyond ${kmInWords(doubt.startKm)} km the level of a single hop may be off by several dB, since it takes the ionosphere and ` +
      'the ground where it touches them. The whole field and the whole sky wave are found in another way, and are not affected.'
    warnings.push({ code: 'hops-approximate', message })
  }
  return { ...report, warnings }
}

export function hopsStudy(scenario: Scenario, options: HopsOptions, context: StudyContext): HopsResult {
  const finishReport = startReport(context.library)
  const [rangeKm, receiverKm] = [rangeOf(scenario), receiverDistanceKm(scenario)]
  const roundStepKm = [1, 2, 5, 10, 20, 50].find((stepKm) => rangeKm / stepKm <= MOST_POINTS) ?? 100
  const distanceKm = mergeRising(evenDistancesKm(rangeKm, scenario.output?.stepKm ?? roundStepKm), [receiverKm]).all
  const searchKm = searchedKm(rangeKm)
  const { all, placeOf } = mergeRising(distanceKm, searchKm)
  const at = (values: number[], kms = distanceKm): number[] => kms.map((km) => values[placeOf.get(km) ?? 0])

  const link = new Link(scenario, { ...options, nearestKm: 0, farthestKm: rangeKm, pointsKm: distanceKm }, context)
  const timeMs = scenarioTimeMs(scenario)
  const pieces = link.direct.piecesAt(timeMs)
  const fields = link.fieldsAt(timeMs, all, listenerOf(scenario.receiver), pieces)
  context.onProgress?.(0.2)
  const corridor = link.direct.corridorAt({ timeMs, pieces })
  const { groundWaveDb, groundWaveDelayUs, skyWaveDb } = new WaveSplitter(link, corridor, all).partsOf(
    fields,
    corridor,
    timeMs,
  )
  context.onProgress?.(0.4)
  const arrivals = heardHops(link, corridor, distanceKm, { count: options.hops ?? USUAL_HOPS, pinnedKm: receiverKm })
  const groupUs = groundWaveGroupDelaysUs(corridor, distanceKm)
  return {
    distanceKm,
    amplitudeDb: at(
      all.map((km, point) => receivedSignal(scenario.receiver, fields, point, () => link.bearingAtDeg(km)).amplitudeDb),
    ),
    groundWaveDb: at(groundWaveDb),
    groundWaveDelayUs: at(groundWaveDelayUs),
    skyWaveDb: at(skyWaveDb),
    skyToGroundDb: at(skyWaveDb.map((db, point) => db - groundWaveDb[point])),
    hops: curvesOf(arrivals, (point) => groupUs[point]),
    equalRangeKm: equalRangeKm(searchKm, at(groundWaveDb, searchKm), at(skyWaveDb, searchKm)),
    rangeKm: searchKm[searchKm.length - 1],
    receiverKm,
    ...withHopWarnings(finishReport(link, distanceKm[0], rangeKm), link),
  }
}

export function hopsDayStudy(scenario: Scenario, options: HopsDayOptions, context: StudyContext): HopsDayResult {
  const finishReport = startReport(context.library)
  const onEarth = requireEarth(scenario, 'A day')
  const { hops: count = USUAL_HOPS, stepMin = USUAL_STEP_MIN, ...numerics } = options
  const timesMs = instantsMs(scenario, stepMin)
  const receiverKm = receiverDistanceKm(scenario)
  const searchKm = searchedKm(rangeOf(scenario))
  const rangeKm = searchKm[searchKm.length - 1]
  const listener = listenerOf(scenario.receiver)

  const { link } = receiverThroughTime(onEarth, numerics, context)
  const along = new Link(scenario, { ...numerics, manyInstants: true, nearestKm: 0, farthestKm: rangeKm }, context)
  const terrainOf = (way: Link): Corridor => way.direct.corridorAt({ timeMs: timesMs[0], pieces: [] })
  const atReceiver = new WaveSplitter(link, terrainOf(link), [receiverKm])
  const alongPath = new WaveSplitter(along, terrainOf(along), searchKm)
  const [groupUs] = groundWaveGroupDelaysUs(terrainOf(link), [receiverKm])

  const instants = timesMs.map((timeMs, index) => {
    context.checkpoint?.()
    context.onProgress?.(index / timesMs.length)
    const pieces = link.direct.piecesAt(timeMs)
    const fields = link.fieldsAt(timeMs, [receiverKm], listener, pieces)
    const corridor = link.direct.corridorAt({ timeMs, pieces })
    const skyDb = alongPath.roughSkyWaveDb(along.fieldsAt(timeMs, searchKm, listener))
    return {
      amplitudeDb: receivedSignal(scenario.receiver, fields, 0, () => link.bearingAtDeg(receiverKm)).amplitudeDb,
      skyWaveDb: atReceiver.partsOf(fields, corridor, timeMs).skyWaveDb[0],
      arrivals: heardHops(link, corridor, [receiverKm], { count }).map(([arrival]) => arrival),
      equalRangeKm: equalRangeKm(searchKm, alongPath.groundWaveDb, skyDb),
    }
  })
  const [groundDb, delayUs] = [atReceiver.groundWaveDb[0], atReceiver.groundWaveDelayUs[0]]
  return {
    time: timesMs.map((timeMs) => new Date(timeMs).toISOString().replace('.000', '')),
    light: timesMs.map((timeMs) => lightOfPath(link.direct.path as EarthPath, timeMs)),
    amplitudeDb: instants.map(({ amplitudeDb }) => amplitudeDb),
    groundWaveDb: instants.map(() => groundDb),
    groundWaveDelayUs: instants.map(() => delayUs),
    skyWaveDb: instants.map(({ skyWaveDb }) => skyWaveDb),
    skyToGroundDb: instants.map(({ skyWaveDb }) => skyWaveDb - groundDb),
    hops: curvesOf(
      Array.from({ length: count }, (_, hop) => instants.map(({ arrivals }) => arrivals[hop])),
      () => groupUs,
    ),
    equalRangeKm: instants.map((instant) => instant.equalRangeKm),
    rangeKm,
    receiverKm,
    ...withHopWarnings(finishReport(link, receiverKm, receiverKm), link),
  }
}
