// Equation (7), da/dx = ik·S·a - S_ji·a, and without S_ji the first approximation (4′).
import { wavenumberPerKm } from '../medium/constants'
import { scaleAt } from '../numeric/complex-array'
import { RECORD_LENGTH } from '../waveguide/mode-table'
import { Junction } from './junction'
import { ModeMixer } from './mode-mixer'
import type { Slope } from './slope'
import type { SolvedGuides } from './solved-guides'
import type { Method, Piece, Walk } from './walk'

/** A step is short enough that the modes turn into each other by no more than this, and is no longer than this. */
const MOST_COUPLING_PER_STEP = 0.3
const LONGEST_STEP_KM = 400
const PIECES_SOLVED_TOGETHER = 24

/** The modes at one distance. The arrays hold until the next point is visited. */
export interface LineState {
  piece: Piece
  /** How far along the piece, from 0 to 1. */
  share: number
  count: number
  /** Without the phase of a wave at the speed of light. */
  amplitudes: Float64Array
  sines: Float64Array
}

/** Carries the amplitudes of the modes along a walk. */
export class CoupledLines {
  private readonly mixer = new ModeMixer()
  private readonly junction: Junction
  private count = 0
  private amplitudes = new Float64Array(0)
  private spare = new Float64Array(0)
  private halfPhases = new Float64Array(0)
  /** At the start of the piece, their change along it, and at the point visited. */
  private startSines = new Float64Array(0)
  private sineChanges = new Float64Array(0)
  private sines = new Float64Array(0)
  /** One for each of the piece's leans. */
  private readonly slopes: Slope[] = []

  constructor(
    private readonly guides: SolvedGuides,
    private readonly method: Method,
  ) {
    this.junction = new Junction(guides, method, this.mixer)
  }

  /** Visits each of the rising `distancesKm`. A point on a boundary belongs to the piece before it. */
  follow(
    walk: Walk,
    start: Float64Array,
    distancesKm: readonly number[],
    visit: (point: number, state: LineState) => void,
  ): void {
    this.reserve(start.length / 2)
    this.amplitudes.set(start)
    for (let index = 0, point = 0; index < walk.length && point < distancesKm.length; index++) {
      if (index % PIECES_SOLVED_TOGETHER === 0) this.guides.prepare(walk, index, PIECES_SOLVED_TOGETHER)
      const piece = walk[index]
      const steps = this.enter(piece, index > 0 ? walk[index - 1] : undefined)
      const lengthKm = piece.endKm - piece.startKm
      for (let step = 0; step < steps; step++) {
        const isLast = index === walk.length - 1 && step === steps - 1
        const untilKm = isLast ? Infinity : piece.startKm + ((step + 1) / steps) * lengthKm + 1e-9
        for (; point < distancesKm.length && distancesKm[point] <= untilKm; point++) {
          visit(point, this.branchOff(piece, step / steps, (distancesKm[point] - piece.startKm) / lengthKm))
        }
        if (point < distancesKm.length) this.advance(piece, this.amplitudes, step / steps, (step + 1) / steps)
      }
    }
  }

  /** Crosses into a piece and sets its sines. Returns the number of steps that it needs. */
  private enter(piece: Piece, before: Piece | undefined): number {
    const { guide, leans } = piece
    const { records, count } = this.guides.tableOf(guide)
    this.reserve(count)
    if (before) {
      const crossed = this.spare
      this.junction.cross(before, piece, this.amplitudes, crossed)
      this.spare = this.amplitudes
      this.amplitudes = crossed
    }
    this.count = count
    const { startSines, sineChanges } = this
    for (let mode = 0; mode < count; mode++) {
      startSines[2 * mode] = records[mode * RECORD_LENGTH]
      startSines[2 * mode + 1] = records[mode * RECORD_LENGTH + 1]
      sineChanges[2 * mode] = sineChanges[2 * mode + 1] = 0
    }
    let strength = 0
    for (let index = 0; index < leans.length; index++) {
      const { toward, from, to } = leans[index]
      const slope = (this.slopes[index] = this.guides.slope(guide, toward))
      for (let at = 0; at < 2 * count; at++) {
        startSines[at] += from * slope.sineChange[at]
        sineChanges[at] += (to - from) * slope.sineChange[at]
      }
      strength += Math.abs(to - from) * slope.strength
    }
    if (strength === 0 || this.method === 'uncoupled') return 1
    return Math.ceil(
      guide.fineness * Math.max(strength / MOST_COUPLING_PER_STEP, (piece.endKm - piece.startKm) / LONGEST_STEP_KM),
    )
  }

  /** Points branch off from the steps, so that no result depends on which others were asked for. */
  private branchOff(piece: Piece, from: number, share: number): LineState {
    const { count, spare: amplitudes, sines } = this
    for (let at = 0; at < 2 * count; at++) {
      amplitudes[at] = this.amplitudes[at]
      sines[at] = this.startSines[at] + share * this.sineChanges[at]
    }
    this.advance(piece, amplitudes, from, share)
    return { piece, share, count, amplitudes, sines }
  }

  /** One step of Magnus's method between two shares of a piece, with the modes' own phases taken out exactly. */
  private advance({ guide, leans, startKm, endKm }: Piece, amplitudes: Float64Array, from: number, to: number): void {
    const phase = wavenumberPerKm(guide.frequencyKHz) * (endKm - startKm)
    if (leans.length === 0 || this.method === 'uncoupled') return this.travel(amplitudes, from, to, phase)
    const { mixer, halfPhases } = this
    const middle = 0.5 * (from + to)
    this.travel(amplitudes, from, middle, phase)
    const active = mixer.begin(amplitudes, this.count, guide.fineness)
    for (let index = 0; index < leans.length; index++) {
      const change = (to - from) * (leans[index].to - leans[index].from)
      if (change !== 0) mixer.add(change, this.slopes[index].coupling)
    }
    for (let mode = 0; mode < active; mode++) {
      halfPhases[mode] =
        0.5 * phase * (to - from) * (this.startSines[2 * mode] + middle * this.sineChanges[2 * mode] - 1)
    }
    mixer.average(halfPhases)
    mixer.apply(amplitudes)
    this.travel(amplitudes, middle, to, phase)
  }

  /** The factor exp(i∫ν dθ) of (4′). `phase` is k times the piece's length. */
  private travel(amplitudes: Float64Array, from: number, to: number, phase: number): void {
    const middle = 0.5 * (from + to)
    const { startSines, sineChanges } = this
    for (let at = 0; at < 2 * this.count; at += 2) {
      const angle = phase * (to - from) * (startSines[at] + middle * sineChanges[at] - 1)
      const size = Math.exp(-phase * (to - from) * (startSines[at + 1] + middle * sineChanges[at + 1]))
      scaleAt(amplitudes, at, size * Math.cos(angle), size * Math.sin(angle))
    }
  }

  private reserve(count: number): void {
    if (2 * count <= this.amplitudes.length) return
    const vector = (): Float64Array<ArrayBuffer> => new Float64Array(2 * count + 16)
    const kept = this.amplitudes
    this.amplitudes = vector()
    this.amplitudes.set(kept)
    this.spare = vector()
    this.halfPhases = vector()
    this.startSines = vector()
    this.sineChanges = vector()
    this.sines = vector()
  }
}
