import { InputError } from '../input-error'
import { seamKm } from '../integral/near-field'
import { CIRCUMFERENCE_KM } from '../medium/constants'
import type { Member } from '../medium/ionosphere/model'
import type { Effort, Grade } from '../path/mode-limit'
import { routeOf } from '../path/route'
import { isOnEarth, type Scenario } from '../path/scenario'
import type { Doubt, DoubtSink } from '../propagation/doubt'
import { LONG_PATH_FROM_KM, addLongPath, longPathWeight } from '../propagation/long-path'
import type { Pieces } from '../propagation/pieces'
import { SolvedGuides } from '../propagation/solved-guides'
import type { Listener } from '../propagation/wave'
import type { StudyContext } from './context'
import { DoubtLog, LEAST_LEVEL } from './doubt-log'
import { fieldChange } from './field-change'
import { GuideDoubts } from './guide-doubts'
import { hearsWeakComponent } from './reception'
import { sumOf, type Sum } from './summation'
import { alternativesOf, type Alternative } from './table-ends'
import { wayOf, type Way, type WayOptions, type WaySetting } from './way'

/** A doubt about the wave that went the other way round is dropped if it moves the whole field by less. */
const LEAST_OTHER_WAY_ERROR = 0.03

export interface LinkOptions extends WayOptions {
  /** The least and the greatest distance at which fields will be asked for. */
  nearestKm: number
  farthestKm: number
  /** The distances that the result shows. A doubt that holds at none of them gives no warning. */
  pointsKm?: readonly number[]
  /** `shared` for many instants, and otherwise `path`. A fineness above 1 always gives `path`. */
  grade?: Grade
  /** Whether it only describes the path to the integrals, so that a path on the Earth needs no modes. */
  describesOnly?: boolean
  /** Whether it is one radial of a map, whose warnings name their bearing. */
  isRadial?: boolean
  /** Whether it only serves to check another link. */
  isAlternative?: boolean
  /** Told how far along the path the error control has come. */
  onProgress?: (fraction: number) => void
}

/** The distance to the receiver, or else to the end of the range. */
export function receiverDistanceKm(scenario: Scenario): number {
  const distanceKm =
    (isOnEarth(scenario) ? routeOf(scenario).receiver?.distanceKm : undefined) ?? scenario.output?.rangeKm
  if (distanceKm === undefined) throw new InputError('Give the receiver a position, or give output.rangeKm.')
  return distanceKm
}

export function scenarioTimeMs(scenario: Scenario): number {
  return isOnEarth(scenario) ? Date.parse(scenario.time) : 0
}

/** A scenario made ready to give fields: the wave that goes its way, and the one that goes the other way round. */
export class Link implements WaySetting {
  readonly guides: SolvedGuides
  readonly effort: Effort
  readonly doubts: DoubtLog
  readonly direct: Way
  /** Absent where it plays no part, or where given segments say nothing about the rest of the Earth. */
  readonly otherWay?: Way
  /** Where the integral over ν passes into the sum of modes. */
  readonly seamKm: [number, number]
  readonly summation: Sum
  readonly guideDoubts: GuideDoubts
  /** The scenario with its density tables continued in other ways, each made ready when it is first needed. */
  readonly alternatives: (Alternative & { link?: Link })[]

  constructor(
    readonly scenario: Scenario,
    readonly options: LinkOptions,
    readonly context: StudyContext,
  ) {
    const { nearestKm, farthestKm, fineness = 1, manyInstants } = options
    const wanted = options.grade ?? (manyInstants ? 'shared' : 'path')
    const grade = fineness > 1 || (wanted === 'shared' && hearsWeakComponent(scenario.receiver)) ? 'path' : wanted
    this.effort = { fineness, nearestKm, grade }
    this.alternatives = options.isAlternative || options.model ? [] : alternativesOf(scenario)
    this.guides = new SolvedGuides(context.library, context.checkpoint)
    this.seamKm = seamKm({
      sourceKm: scenario.transmitter.altitudeKm ?? 0,
      receiverKm: scenario.receiver?.altitudeKm ?? 0,
    })
    this.summation = options.describesOnly ? 'hops' : sumOf(scenario, { ...options, effort: this.effort })
    const modesFromKm = this.summation === 'hops' ? Infinity : this.seamKm[0]
    this.doubts = new DoubtLog(nearestKm, farthestKm, options.pointsKm, modesFromKm)
    this.guideDoubts = new GuideDoubts(scenario, this.guides)
    this.direct = wayOf(this, false, farthestKm, this.effort)

    const asked = scenario.output?.longPath
    if (longPathWeight(farthestKm, asked) === 0 || !knowsOtherWay(scenario)) return
    const otherLengthKm = CIRCUMFERENCE_KM - (asked ? nearestKm : Math.max(nearestKm, LONG_PATH_FROM_KM))
    this.otherWay = wayOf(this, true, otherLengthKm, { ...this.effort, nearestKm: CIRCUMFERENCE_KM - farthestKm })
  }

  /** The six components in µV/m at each of the rising distances. `member` is the one that `pieces` was made for. */
  fieldsAt(
    timeMs: number,
    distancesKm: readonly number[],
    listener: Listener,
    pieces = this.direct.piecesAt(timeMs),
    member?: Member,
  ): Float64Array {
    const fields = this.uncheckedFieldsAt(timeMs, distancesKm, listener, pieces, member)
    if (!member && this.effort.grade !== 'draft') this.compareAlternatives(fields, timeMs, distancesKm, listener)
    return fields
  }

  /** The same without trying other continuations of the tables, for when that has been done. */
  uncheckedFieldsAt(
    timeMs: number,
    distancesKm: readonly number[],
    listener: Listener,
    pieces: Pieces,
    member?: Member,
  ): Float64Array {
    const fields = this.direct.fieldsAlong({ timeMs, pieces, member }, distancesKm, listener, (doubt) =>
      this.doubts.add(doubt, timeMs),
    )
    this.addOtherWay(fields, timeMs, distancesKm, listener, member)
    return fields
  }

  private compareAlternatives(
    fields: Float64Array,
    timeMs: number,
    distancesKm: readonly number[],
    listener: Listener,
  ): void {
    for (const alternative of this.alternatives) {
      const { code, subject, scenario } = alternative
      alternative.link ??= new Link(
        scenario,
        { ...this.options, isAlternative: true, onProgress: undefined },
        this.context,
      )
      const { largestDb, largestDeg, notableKm } = fieldChange(
        fields,
        alternative.link.fieldsAt(timeMs, distancesKm, listener),
        distancesKm,
      )
      // A table that was continued upward is always reported, since the user did not give what reflects the wave.
      if (!notableKm && code === 'profile-bottom') continue
      const [startKm, endKm] = notableKm ?? [0, Infinity]
      const error = LEAST_LEVEL * (10 ** (largestDb / 20) - 1)
      this.doubts.add({ code, subject, startKm, endKm, error, errorDeg: largestDeg }, timeMs)
    }
  }

  private addOtherWay(
    fields: Float64Array,
    timeMs: number,
    distancesKm: readonly number[],
    listener: Listener,
    member?: Member,
  ): void {
    const { scenario, otherWay } = this
    if (!otherWay) return
    const doubts: Doubt[] = []
    const onDoubt: DoubtSink = (doubt) => doubts.push(doubt)
    const share = addLongPath(
      fields,
      distancesKm,
      scenario.transmitter.frequencyKHz,
      scenario.output?.longPath,
      (otherKm) =>
        otherWay.fieldsAlong(
          { timeMs, pieces: otherWay.piecesAt(timeMs, member, onDoubt), member },
          otherKm,
          listener,
          onDoubt,
        ),
    )
    for (const { startKm, endKm, error, ...doubt } of doubts) {
      if (share * (error ?? 1) < LEAST_OTHER_WAY_ERROR) continue
      const fromKm = Math.max(CIRCUMFERENCE_KM - endKm, scenario.output?.longPath ? 0 : LONG_PATH_FROM_KM)
      const subject = doubt.subject ?? 'a step of the long path'
      this.doubts.add(
        { ...doubt, subject, startKm: fromKm, endKm: CIRCUMFERENCE_KM - startKm, error: error && share * error },
        timeMs,
      )
    }
  }

  /** The direction of travel, in the frame in which the scenario gives its headings and bearings. */
  bearingAtDeg(distanceKm: number): number {
    return this.direct.path?.geometry.bearingAtDeg(distanceKm) ?? 0
  }

  /** With both ways, the direct one counts for its share of the circle. */
  onWayProgress(isOtherWay: boolean, fraction: number): void {
    const directShare = this.otherWay ? Math.min(0.5, this.options.farthestKm / CIRCUMFERENCE_KM) : 1
    this.options.onProgress?.(isOtherWay ? directShare + fraction * (1 - directShare) : fraction * directShare)
  }
}

/** A guide given as one segment covers the whole Earth. */
function knowsOtherWay(scenario: Scenario): boolean {
  if (isOnEarth(scenario) || scenario.segments.length === 1) return true
  if (!scenario.output.longPath) return false
  throw new InputError(
    `output.longPath is true, but ${scenario.segments.length} segments say nothing about the other way round. ` +
      'Give one segment, or a path on the Earth.',
  )
}
