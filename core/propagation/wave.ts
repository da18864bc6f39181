import { FIELD_LENGTH } from '../waveguide/field-components'
import type { Guide } from '../waveguide/guide'
import type { Doubt, DoubtSink } from './doubt'
import { PassivityCheck } from './passivity'
import type { LoadedGuide, LoadedGuides } from './loaded-guides'
import type { SolvedGuides } from './solved-guides'
import { momentOf, type Dipole } from './source'
import { meetSmoothly, changesGraduallyInto, type Method, type Piece, type Pieces } from './pieces'
import type { PropagationExports } from './propagation-kernel'

/** Where and what a receiver listens to: `components` are indices into a field's six. */
export interface Listener {
  altitudeKm: number
  components: readonly number[]
  loopBearingDeg?: number
}

const NOTHING: Listener = { altitudeKm: 0, components: [] }

/** A wave as the amplitudes of the modes of a solved guide. */
export interface WaveState {
  guide: Guide
  amplitudes: Float64Array
}

/** The wave on both sides of a step of the guide. */
export interface Step {
  distanceKm: number
  /** Only the mode limit steps down. */
  isGradual: boolean
  before: WaveState
  after: WaveState
}

/** The wave just before it enters a guide that keeps fewer of the steep modes. */
export interface Narrowing {
  distanceKm: number
  before: WaveState
  leastSine: number
}

/** What is noted while a wave is carried along. */
export interface Watch {
  /** It may not use the kernel. */
  onStep?: (step: Step) => void
  /** Receives the components that `listener` hears at one distance, before spreading. */
  sample?: { atKm: number; field: Float64Array }
  listener?: Listener
}

/** With `onDoubt`, passivity is checked. `narrowings` is filled. */
interface Checks {
  onDoubt?: DoubtSink
  narrowings?: Narrowing[]
}

/** The modes at one distance. */
export interface ModeState {
  piece: Piece
  sines: Float64Array
  /** Without the phase of a wave at the speed of light, and before spreading. */
  amplitudes: Float64Array
  /** The six components that each mode brings. */
  fields: Float64Array
}

/** What one walk along some pieces found at their end. */
interface Arrival {
  distanceKm: number
  listener: Listener
  field: Float64Array
  doubts: Doubt[]
}

/** The wave that one dipole sends one way round the Earth: the sum (4). The kernel does the arithmetic, piece by piece. */
export class Wave {
  private readonly loaded: LoadedGuides
  private readonly wasm: PropagationExports
  private readonly moment: [number, number, number]
  private readonly isCoupled: boolean
  private readonly arrivals = new WeakMap<Pieces, Arrival>()

  constructor(
    private readonly guides: SolvedGuides,
    private readonly dipole: Dipole,
    private readonly frequencyKHz: number,
    method: Method,
  ) {
    this.loaded = guides.loaded
    this.wasm = guides.loaded.kernel.wasm
    this.moment = momentOf(dipole, frequencyKHz)
    this.isCoupled = method === 'coupled'
  }

  /** The same source in the same guides, carried by another method. */
  withMethod(method: Method): Wave {
    if (this.isCoupled === (method === 'coupled')) return this
    return new Wave(this.guides, this.dipole, this.frequencyKHz, method)
  }

  /** The six components in µV/m rms at each of the rising distances; those not listened to are 0. With `onDoubt`, passivity is checked. */
  fieldsAlong(pieces: Pieces, distancesKm: readonly number[], listener: Listener, onDoubt?: DoubtSink): Float64Array {
    const known = distancesKm.length === 1 && this.arrivals.get(pieces)
    if (known && known.distanceKm === distancesKm[0] && hearsSame(known.listener, listener)) {
      known.doubts.forEach((doubt) => onDoubt?.(doubt))
      return known.field.slice()
    }
    return this.walk(pieces, distancesKm, listener, { onDoubt })
  }

  /** The same, for pieces whose field at the last distance may be asked for again. It then needs no second walk. */
  rememberedAlong(
    pieces: Pieces,
    distancesKm: readonly number[],
    listener: Listener,
  ): { fields: Float64Array; narrowings: Narrowing[] } {
    const doubts: Doubt[] = []
    const narrowings: Narrowing[] = []
    const fields = this.walk(pieces, distancesKm, listener, { onDoubt: (doubt) => doubts.push(doubt), narrowings })
    const distanceKm = distancesKm[distancesKm.length - 1]
    this.arrivals.set(pieces, { distanceKm, listener, field: fields.slice(-FIELD_LENGTH), doubts })
    return { fields, narrowings }
  }

  /** The same, mode by mode. */
  modesAlong(pieces: Pieces, distancesKm: readonly number[], listener: Listener): ModeState[] {
    const { wasm, views } = this.loaded.kernel
    const states: ModeState[] = []
    this.follow(pieces, distancesKm, listener, (point, piece) => {
      const { count } = this.guides.tableOf(piece.guide)
      const amplitudes = views.copyOfReals(wasm.visit(distancesKm[point]), 2 * count)
      const fields = new Float64Array(FIELD_LENGTH * count)
      wasm.spread(distancesKm[point])
      for (let mode = 0; mode < count; mode++)
        fields.set(views.copyOfReals(wasm.sumModes(mode, mode + 1), FIELD_LENGTH), mode * FIELD_LENGTH)
      states.push({ piece, sines: views.copyOfReals(wasm.sinesVisited(), 2 * count), amplitudes, fields })
    })
    return states
  }

  /** The amplitudes that the dipole would give to the modes of a guide. */
  atSource(guide: Guide): WaveState {
    this.wasm.setPiece(this.loaded.claimed(guide).modes, 0, 0)
    this.wasm.excite(this.dipole.altitudeKm, ...this.moment)
    return this.stateIn(guide)
  }

  /** The wave at the end of some pieces, from `start` or else from the dipole. */
  carry(pieces: Pieces, start?: WaveState, watch: Watch = {}): WaveState {
    const { wasm, views } = this.loaded.kernel
    const { listener = NOTHING, onStep, sample } = watch
    const cross = (here: LoadedGuide, { guide, startKm }: Piece, isGradual: boolean): void => {
      const isWatched = !isGradual || guide.modeLimitDbPerMm < here.guide.modeLimitDbPerMm
      const before = onStep && isWatched && this.stateIn(here.guide)
      this.cross(here, guide, isGradual)
      if (before) onStep({ before, after: this.stateIn(guide), distanceKm: startKm, isGradual })
    }
    this.begin(listener)
    if (start) {
      const from = this.resume(start)
      if (start.guide !== pieces[0].guide) cross(from, pieces[0], false)
    }
    let here = this.describe(pieces[0])
    if (!start) wasm.excite(this.dipole.altitudeKm, ...this.moment)
    wasm.enter(Number(start !== undefined))
    pieces.forEach((piece, index) => {
      if (index > 0) here = this.pass(here, pieces[index - 1], piece, listener, cross)
      if (!sample || sample.atKm <= piece.startKm || sample.atKm > piece.endKm) return
      wasm.visit(sample.atKm)
      sample.field.set(views.copyOfReals(wasm.sumModes(0, here.count), FIELD_LENGTH))
    })
    wasm.leave(1)
    return this.stateIn(here.guide)
  }

  private walk(pieces: Pieces, distancesKm: readonly number[], listener: Listener, checks: Checks): Float64Array {
    const { views } = this.loaded.kernel
    const fields = new Float64Array(FIELD_LENGTH * distancesKm.length)
    const visit = (point: number): void => {
      const from = this.wasm.fieldAt(distancesKm[point]) / 8
      const { reals } = views
      for (let at = 0; at < FIELD_LENGTH; at++) fields[point * FIELD_LENGTH + at] = reals[from + at]
    }
    this.follow(pieces, distancesKm, listener, visit, checks)
    return fields
  }

  /** Calls `visit` with the kernel in the piece of each distance. A point on a boundary belongs to the piece before it. */
  private follow(
    pieces: Pieces,
    distancesKm: readonly number[],
    listener: Listener,
    visit: (point: number, piece: Piece) => void,
    { onDoubt, narrowings }: Checks = {},
  ): void {
    const { wasm } = this
    this.begin(listener)
    let here = this.describe(pieces[0])
    wasm.excite(this.dipole.altitudeKm, ...this.moment)
    const passivity = onDoubt && new PassivityCheck(this.guides, onDoubt)
    passivity?.check(here.guide, 0)
    const cross = (from: LoadedGuide, { guide, startKm }: Piece, isGradual: boolean): void => {
      passivity?.check(from.guide, startKm)
      if (guide.leastSine > from.guide.leastSine)
        narrowings?.push({ distanceKm: startKm, before: this.stateIn(from.guide), leastSine: guide.leastSine })
      this.cross(from, guide, isGradual)
      passivity?.check(guide, startKm)
    }
    wasm.enter(0)
    for (let index = 0, point = 0; ; index++) {
      const piece = pieces[index]
      const untilKm = index === pieces.length - 1 ? Infinity : piece.endKm + 1e-9
      for (; point < distancesKm.length && distancesKm[point] <= untilKm; point++) visit(point, piece)
      if (point === distancesKm.length) break
      here = this.pass(here, piece, pieces[index + 1], listener, cross)
    }
    wasm.leave(Number(this.isCoupled))
    passivity?.check(here.guide, distancesKm[distancesKm.length - 1])
  }

  /** From within one piece to the start of the next. */
  private pass(
    here: LoadedGuide,
    piece: Piece,
    next: Piece,
    listener: Listener,
    cross: (here: LoadedGuide, next: Piece, isGradual: boolean) => void,
  ): LoadedGuide {
    const shifts = Number(this.isCoupled && (piece.guide !== next.guide || !meetSmoothly(piece, next)))
    this.wasm.leave(shifts)
    if (piece.guide !== next.guide) cross(here, next, changesGraduallyInto(piece, next.guide))
    if (this.loaded.isFull) {
      const state = this.stateIn(next.guide)
      this.begin(listener)
      this.resume(state)
    }
    const entered = this.describe(next)
    this.wasm.enter(shifts)
    return entered
  }

  private begin({ altitudeKm, components }: Listener): void {
    this.loaded.claim()
    const wanted = components.reduce((bits, component) => bits | (1 << component), 0)
    this.wasm.configure(Number(this.isCoupled), altitudeKm, wanted)
  }

  private describe({ guide, terms, startKm, endKm }: Piece): LoadedGuide {
    const here = this.loaded.load(guide)
    this.wasm.setPiece(here.modes, startKm, endKm)
    for (let at = 0; at < terms.length; at++) {
      const { toward, from, to } = terms[at]
      this.wasm.addTerm(this.loaded.derivatives(here, toward, this.isCoupled), from, to)
    }
    return here
  }

  private cross(here: LoadedGuide, next: Guide, isGradual: boolean): void {
    if (this.isCoupled && !isGradual) this.wasm.stepAcross(this.loaded.transfer(here, next))
    else this.wasm.crossBy(this.loaded.derivatives(here, next, this.isCoupled), Number(isGradual))
  }

  private stateIn(guide: Guide): WaveState {
    const { wasm, views } = this.loaded.kernel
    return { guide, amplitudes: views.copyOfReals(wasm.amplitudes(), 2 * this.guides.tableOf(guide).count) }
  }

  /** Gives the kernel amplitudes that were taken from it. */
  private resume({ guide, amplitudes }: WaveState): LoadedGuide {
    const { wasm, views } = this.loaded.kernel
    const here = this.loaded.load(guide)
    wasm.setPiece(here.modes, 0, 0)
    views.reals.set(amplitudes, wasm.amplitudes() / 8)
    return here
  }
}

function hearsSame(one: Listener, other: Listener): boolean {
  return one.altitudeKm === other.altitudeKm && one.components.join() === other.components.join()
}
