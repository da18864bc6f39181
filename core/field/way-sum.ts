// The field of one way: the integral near the transmitter, and beyond it whichever sum serves the instant.
import { mirrorOf, thicknessKmOf } from '../coupled-hops/mirror'
import type { Corridor } from '../integral/corridor'
import { newFields } from '../integral/fields'
import { wavenumberPerKm } from '../medium/constants'
import { instantAt } from '../medium/ionosphere/model'
import type { EarthPath } from '../path/earth-path'
import { instantPieces } from '../path/instant-pieces'
import type { Doubt, DoubtSink } from '../propagation/doubt'
import type { Pieces } from '../propagation/pieces'
import type { Listener, Wave } from '../propagation/wave'
import type { Guide } from '../waveguide/guide'
import type { CorridorState } from './corridor'
import { CoupledSum } from './coupled-sum'
import type { Control } from './division'
import { hearsWeakComponent } from './reception'
import { joinNearField, nearTolerance } from './seam'
import { disagreementOf } from './second-check'
import { canCouple, fieldsByHops, hopDoubts, summationOf } from './summation'
import type { WaySetting } from './way'

export interface WayParts {
  lengthKm: number
  /** Absent for given segments. */
  path?: EarthPath
  control: Control
  /** Its sum of modes, by the method that was asked for. */
  wave: Wave
  corridorAt(state: CorridorState): Corridor
}

type Request = [state: CorridorState, distancesKm: readonly number[], listener: Listener, onDoubt: DoubtSink]

/** Fewer give no level to measure a difference by. */
const LEAST_CHECKED_POINTS = 10
/** As shares of that level. */
const MOST_DIFFERENCE = { diffuse: 0.08, other: 0.2 }
const DIFFUSE = { aboveKm: 80, thicknessRad: 8 }

export class WaySum {
  private coupled?: CoupledSum
  private canCouple?: boolean
  /** Those whose modes were last found wanting, so that all of one result comes from one method. */
  private failedPieces?: Pieces
  /** Near the transmitter the sky wave is so weak that the coupled hops serve a quick curve all the way in. */
  private readonly coupledFromKm: number

  constructor(
    private readonly link: WaySetting,
    private readonly way: WayParts,
  ) {
    const isQuick = link.summation === 'coupled-hops' && way.control.effort.grade !== 'path'
    this.coupledFromKm = isQuick && way.lengthKm > link.seamKm[1] ? 0 : link.seamKm[0]
  }

  /** The six components in µV/m at each of the rising distances. */
  fieldsAlong(...request: Request): Float64Array {
    const [state, distancesKm, { components }, onDoubt] = request
    const { link, way } = this
    const hopped = link.summation === 'coupled-hops' ? this.byCoupledHops(...request) : undefined
    if (hopped && this.coupledFromKm === 0) return hopped
    const fields = hopped ?? this.byOtherSum(...request)
    if (distancesKm[0] >= link.seamKm[1]) return fields
    const { effort } = way.control
    const near = { components, tolerance: nearTolerance(effort, way.lengthKm) }
    joinNearField(fields, way.corridorAt(state), distancesKm, near, effort.grade === 'draft' ? undefined : onDoubt)
    return fields
  }

  private byCoupledHops(...[state, distancesKm, { components }, onDoubt]: Request): Float64Array | undefined {
    const { scenario, guideDoubts, options, summation } = this.link
    const { path, corridorAt, control } = this.way
    if (!path || distancesKm[distancesKm.length - 1] <= this.coupledFromKm) return undefined
    const shares = summation === 'coupled-hops' && options.manyInstants === true
    this.coupled ??= new CoupledSum(
      path,
      guideDoubts,
      { shares, isDraft: control.effort.grade === 'draft' },
      this.coupledFromKm,
    )
    const instant = instantAt(state.timeMs, state.member)
    const fields = this.coupled.fieldsAlong(corridorAt(state), instant, distancesKm, components, onDoubt)
    // The steep waves that are left out can make up most of a weak component.
    if (fields && hearsWeakComponent(scenario.receiver)) hopDoubts(scenario).forEach((doubt) => onDoubt(doubt))
    return fields
  }

  /** An instant that the coupled hops cannot serve is summed as it would be without them. */
  private byOtherSum(...request: Request): Float64Array {
    const [state, distancesKm, listener, onDoubt] = request
    const { scenario, summation, options, seamKm, guideDoubts } = this.link
    const { path, control, lengthKm, wave, corridorAt } = this.way
    const isAllNear = distancesKm[distancesKm.length - 1] <= seamKm[0]
    if (path && summation === 'coupled-hops') {
      const hasModes = !isAllNear && summationOf(scenario, lengthKm, options.manyInstants) === 'modes'
      const probe = { ...control, onProgress: undefined, onDoubt }
      const pieces = hasModes ? instantPieces(path, instantAt(state.timeMs, state.member), probe) : state.pieces
      guideDoubts.report(pieces, onDoubt)
      if (hasModes) return wave.fieldsAlong(pieces, distancesKm, listener, onDoubt)
    }
    if (isAllNear) return newFields(distancesKm.length)
    if (summation === 'modes') return this.byModes(...request)
    hopDoubts(scenario).forEach((doubt) => onDoubt(doubt))
    return fieldsByHops(corridorAt(state), distancesKm, listener.components, path?.geometry.receiverKm)
  }

  /** Where the coupled hops can, they check a curve. They take its place if the modes fail, as they can under a diffuse sky. */
  private byModes(...request: Request): Float64Array {
    const [state, distancesKm, listener, onDoubt] = request
    const { scenario, options, seamKm } = this.link
    const { wave, lengthKm, control } = this.way
    const [doubts, hopsDoubts]: Doubt[][] = [[], []]
    const fields = wave.fieldsAlong(state.pieces, distancesKm, listener, (doubt) => doubts.push(doubt))
    let hasFailed = this.failedPieces === state.pieces || doubts.some(({ code }) => code === 'power-grows')
    const isChecked =
      control.effort.fineness === 1 &&
      distancesKm.length >= LEAST_CHECKED_POINTS &&
      !hearsWeakComponent(scenario.receiver)
    const hopped =
      (hasFailed || isChecked) && (this.canCouple ??= canCouple(scenario, { ...options, farthestKm: lengthKm }))
        ? this.byCoupledHops(state, distancesKm, listener, (doubt) => hopsDoubts.push(doubt))
        : undefined
    if (hopped && !hasFailed) {
      const isDiffuse = state.pieces.some(({ guide }) => isDiffuseFor(guide))
      const excused = [{ startKm: 0, endKm: seamKm[1] }, ...hopsDoubts, ...doubts]
      const share = isDiffuse ? MOST_DIFFERENCE.diffuse : MOST_DIFFERENCE.other
      const doubt = disagreementOf([fields, hopped], distancesKm, listener.components, excused, share)
      hasFailed = isDiffuse && doubt !== undefined
      if (doubt) doubts.push(doubt)
    }
    const isReplaced = hopped && hasFailed
    if (isReplaced) this.failedPieces = state.pieces
    for (const doubt of isReplaced ? hopsDoubts : doubts) onDoubt(doubt)
    return isReplaced ? hopped : fields
  }
}

/** Waves then turn back at two levels that are many wavelengths apart, and the usual mode limit can be too low. */
function isDiffuseFor({ profile, frequencyKHz }: Guide): boolean {
  if (profile.model !== 'uniform') return false
  const mirror = mirrorOf(profile, frequencyKHz)
  return (
    mirror.heightKm > DIFFUSE.aboveKm && wavenumberPerKm(frequencyKHz) * thicknessKmOf(mirror) > DIFFUSE.thicknessRad
  )
}
