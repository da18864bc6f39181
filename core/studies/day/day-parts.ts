// How a day is shared among threads. Each solves its own tables, so each should get the instants of one kind of light.
import { subsolarPoint, zenithDeg } from '../../medium/sun'
import { geodesicLine } from '../../path/geodesic'
import { latticeDensity } from '../../path/lattice'
import { requireEarth, type Scenario } from '../../path/scenario'
import { routeOf } from '../../path/route'
import { dayInstantsMs, type DayOptions } from './day'
import { receiverDistanceKm } from '../../field/link'
import { hearsWeakComponent } from '../../field/reception'
import { sumOf } from '../../field/summation'

/** Rough costs at 24 kHz: the tables of the coarsest lattice, and the walk. */
const TABLES_S = 0.08
const WALK_S_PER_KM = 2.5e-8
const HOPS_S_PER_KM_KHZ = 2e-8
/** A thread repays its start, and the tables that it solves again, with about this much to do. */
const WORK_PER_THREAD_S = 0.6
/** Enough for threads to finish together, although twilight costs far more than noon. */
const PARTS_PER_THREAD = 8

/** How many threads a day is worth. */
export function dayThreadCount(scenario: Scenario, options: DayOptions): number {
  const { frequencyKHz } = scenario.transmitter
  const lengthKm = receiverDistanceKm(scenario)
  const instants = dayInstantsMs(scenario, options).length
  const effort = {
    grade: (options.fineness ?? 1) > 1 || hearsWeakComponent(scenario.receiver) ? 'path' : 'shared',
  } as const
  if (sumOf(scenario, { ...options, manyInstants: true, farthestKm: lengthKm, effort }) === 'coupled-hops')
    return Math.max(1, Math.floor((HOPS_S_PER_KM_KHZ * lengthKm * frequencyKHz * instants) / WORK_PER_THREAD_S))
  const tablesS = TABLES_S * latticeDensity(frequencyKHz, lengthKm, options.fineness ?? 1) ** 2
  const walkS = WALK_S_PER_KM * lengthKm * instants
  return Math.max(1, Math.floor((Math.max(1, frequencyKHz / 24) ** 2 * (tablesS + walkS)) / WORK_PER_THREAD_S))
}

/** The day's instants in parts, from the highest sun over the middle of the path to the lowest. */
export function dayParts(scenario: Scenario, options: DayOptions, threads: number): number[][] {
  const timesMs = dayInstantsMs(scenario, options)
  if (threads === 1) return [timesMs]
  const { from, bearingDeg } = routeOf(requireEarth(scenario, 'A day'))
  const middle = geodesicLine(from, bearingDeg)(receiverDistanceKm(scenario) / 2)
  const bySun = timesMs
    .map((timeMs) => ({ timeMs, angleDeg: zenithDeg(middle, subsolarPoint(timeMs)) }))
    .sort((a, b) => a.angleDeg - b.angleDeg)
    .map(({ timeMs }) => timeMs)
  const size = Math.ceil(bySun.length / (threads * PARTS_PER_THREAD))
  return Array.from({ length: Math.ceil(bySun.length / size) }, (_, part) =>
    bySun.slice(part * size, (part + 1) * size),
  )
}
