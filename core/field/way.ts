// One way round the Earth: its division into pieces, and the sum or the integral that gives its field.
import type { Corridor } from '../integral/corridor'
import { refractivityOf } from '../medium/air'
import { builtInGroundMap } from '../medium/ground-map'
import type { IonosphereModel, Member } from '../medium/ionosphere/model'
import type { EarthPath, PathMedium } from '../path/earth-path'
import type { Effort } from '../path/mode-limit'
import { otherWayRound, routeOf } from '../path/route'
import { isOnEarth, type EarthScenario, type Scenario, type SegmentScenario } from '../path/scenario'
import { scenarioModel } from '../path/scenario-model'
import type { DoubtSink } from '../propagation/doubt'
import type { Pieces } from '../propagation/pieces'
import type { SolvedGuides } from '../propagation/solved-guides'
import { Wave, type Listener } from '../propagation/wave'
import type { StudyContext, StudyOptions } from './context'
import { corridorOf, type CorridorState } from './corridor'
import { earthPathOf, givenDivision, instantDivision, roughDivision, sharedDivision, type Division } from './division'
import type { DoubtLog } from './doubt-log'
import type { GuideDoubts } from './guide-doubts'
import { listenerOf } from './reception'
import type { Sum } from './summation'
import { WaySum } from './way-sum'

export const ASSUMED_POWER_KW = 1

/** One way round the Earth from the transmitter. */
export interface Way {
  /** Its sum of modes. */
  wave: Wave
  /** The six components in µV/m at each of the rising distances: the integral near the transmitter, and a sum beyond. */
  fieldsAlong(
    state: CorridorState,
    distancesKm: readonly number[],
    listener: Listener,
    onDoubt: DoubtSink,
  ): Float64Array
  /** What the ground wave and the hops need to know of it. */
  corridorAt(state: CorridorState): Corridor
  /** Doubts about the direct way's pieces go to the link's log, unless `onDoubt` takes them. */
  piecesAt(timeMs: number, member?: Member, onDoubt?: DoubtSink): Pieces
  /** Absent for given segments. */
  path?: EarthPath
}

export interface WayOptions extends StudyOptions {
  /** Whether many instants will be asked for, so that they should share their guides. */
  manyInstants?: boolean
  /** Whether those instants are all of one day and one ionosphere, so that fewer of them share each guide. */
  isOneDay?: boolean
  /** In place of the scenario's ionosphere. */
  model?: IonosphereModel
}

/** What both ways of a link have in common. */
export interface WaySetting {
  scenario: Scenario
  options: WayOptions
  context: StudyContext
  guides: SolvedGuides
  seamKm: [number, number]
  summation: Sum
  doubts: DoubtLog
  guideDoubts: GuideDoubts
  onWayProgress(isOtherWay: boolean, fraction: number): void
}

export function wayOf(link: WaySetting, isOtherWay: boolean, lengthKm: number, effort: Effort): Way {
  const { scenario, guides, options, context, seamKm, summation } = link
  const route = isOnEarth(scenario) ? (isOtherWay ? otherWayRound(routeOf(scenario)) : routeOf(scenario)) : undefined
  const {
    frequencyKHz,
    powerKW = ASSUMED_POWER_KW,
    altitudeKm = 0,
    inclinationDeg = 0,
    headingDeg = 0,
    powerIfUpright,
  } = scenario.transmitter
  const bearingDeg = route?.bearingDeg ?? (isOtherWay ? 180 : 0)
  const dipole = { powerKW, altitudeKm, inclinationDeg, headingDeg: headingDeg - bearingDeg, powerIfUpright }
  const wave = new Wave(guides, dipole, frequencyKHz, 'coupled')
  const onProgress = (fraction: number): void => link.onWayProgress(isOtherWay, fraction)
  const control = { guides, wave, listener: listenerOf(scenario.receiver), effort, onProgress }

  let division: Division
  if (!isOnEarth(scenario)) {
    division = givenDivision(isOtherWay ? turnedRound(scenario) : scenario, lengthKm, control)
  } else {
    const model = options.model ?? scenarioModel(scenario)
    if (model.finestKm) control.effort = { ...effort, steadyKm: model.finestKm / 2 }
    const overrides = isOtherWay ? [] : (scenario.overrides ?? [])
    // The geomagnetic field of the day's start serves all of it, so that its instants share their guides.
    const dateMs = Date.parse(scenario.time.slice(0, 10))
    const path = earthPathOf(
      route ?? routeOf(scenario),
      lengthKm,
      { frequencyKHz, refractivityN: refractivityOf(scenario), model, ground: groundOf(scenario, context), overrides },
      dateMs,
    )
    const { manyInstants = false } = options
    const needsNoModes = manyInstants && lengthKm <= seamKm[0] && !scenario.output?.sum
    if (needsNoModes || summation !== 'modes') division = roughDivision(path, control, manyInstants)
    else
      division = manyInstants ? sharedDivision(path, control, dateMs, options.isOneDay) : instantDivision(path, control)
  }
  const carried = wave.withMethod(options.method ?? 'coupled')
  const setting = { scenario, dipole, path: division.path, fineness: effort.fineness, context }
  const corridorAt = (state: CorridorState): Corridor => corridorOf(setting, state)
  const { path } = division
  const sum = new WaySum(link, { lengthKm, path, control, wave: carried, corridorAt })
  return {
    wave: carried,
    corridorAt,
    fieldsAlong: (state, distancesKm, listener, onDoubt) => sum.fieldsAlong(state, distancesKm, listener, onDoubt),
    path,
    piecesAt: (timeMs, member, onDoubt = (doubt) => !isOtherWay && link.doubts.add(doubt, timeMs)) => {
      const pieces = division.piecesAt(timeMs, member, onDoubt)
      // The coupled hops judge the ionosphere that they use, which rough pieces only sketch.
      if (summation !== 'coupled-hops') link.guideDoubts.report(pieces, onDoubt)
      return pieces
    },
  }
}

function groundOf({ ground }: EarthScenario, context: StudyContext): PathMedium['ground'] {
  if (!ground) return builtInGroundMap()
  if (!('mapFile' in ground)) return ground
  if (!context.groundMap) throw new Error(`The ground map ${ground.mapFile} was not loaded.`)
  return context.groundMap
}

function turnedRound(scenario: SegmentScenario): SegmentScenario {
  const segments = scenario.segments.map((segment) => ({ ...segment, azimuthDeg: (segment.azimuthDeg + 180) % 360 }))
  return { ...scenario, segments }
}
