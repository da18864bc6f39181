// The field of one way: the integral near the transmitter, and beyond it whichever sum serves the instant.
import type { Corridor } from '../integral/corridor'
import { newFields } from '../integral/fields'
import { instantAt } from '../medium/ionosphere/model'
import type { EarthPath } from '../path/earth-path'
import { instantPieces } from '../path/instant-pieces'
import type { Doubt, DoubtSink } from '../propagation/doubt'
import type { Listener, Wave } from '../propagation/wave'
import type { CorridorState } from './corridor'
import { CoupledSum } from './coupled-sum'
import type { Control } from './division'
import { hearsWeakComponent } from './reception'
import { joinNearField, nearTolerance } from './seam'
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

export class WaySum {
  private coupled?: CoupledSum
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

  /** Under a diffuse ionosphere high in the band the modes can fail to be a complete set. The hops need none. */
  private byModes(...request: Request): Float64Array {
    const [state, distancesKm, listener, onDoubt] = request
    const { scenario, options } = this.link
    const { wave, lengthKm } = this.way
    const doubts: Doubt[] = []
    const fields = wave.fieldsAlong(state.pieces, distancesKm, listener, (doubt) => doubts.push(doubt))
    const hasFailed = doubts.some(({ code }) => code === 'power-grows')
    if (hasFailed && canCouple(scenario, { ...options, farthestKm: lengthKm })) {
      const hopped = this.byCoupledHops(...request)
      if (hopped) return hopped
    }
    doubts.forEach((doubt) => onDoubt(doubt))
    return fields
  }
}
