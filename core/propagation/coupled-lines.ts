// Equation (7), da/dx = ik·S·a - S_ji·a, and without S_ji the first approximation (4′).
import { wavenumberPerKm } from '../medium/constants'
import { addScaled, multiply, scaleAt } from '../numeric/complex-array'
import { RECORD_LENGTH } from '../waveguide/mode-table'
import { SolvedGuides } from './solved-guides'
import type { Method, Piece, Walk } from './walk'

/** A step is short enough that the modes turn into each other by no more than this, and is no longer than this. */
const MOST_COUPLING_PER_STEP = 0.2
const LONGEST_STEP_KM = 250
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
  private capacity = 0
  private count = 0
  private k = 0
  private amplitudes = new Float64Array(0)
  private probe = new Float64Array(0)
  private term = new Float64Array(0)
  private product = new Float64Array(0)
  /** At the start of the piece, their change along it, and at the point visited. */
  private startSines = new Float64Array(0)
  private sineChanges = new Float64Array(0)
  private sines = new Float64Array(0)
  /** -S_ji integrated over the piece, and the part of it that acts in one step. */
  private coupling = new Float64Array(0)
  private kick = new Float64Array(0)

  constructor(
    private readonly guides: SolvedGuides,
    private readonly method: Method,
  ) {}

  /** Visits each of the rising `distancesKm`. A point on a boundary belongs to the piece before it. */
  follow(
    walk: Walk,
    start: Float64Array,
    distancesKm: ArrayLike<number>,
    visit: (point: number, state: LineState) => void,
  ): void {
    this.k = wavenumberPerKm(walk[0].guide.frequencyKHz)
    this.reserve(start.length / 2)
    this.count = start.length / 2
    this.amplitudes.set(start)
    let point = 0
    for (let index = 0; index < walk.length && point < distancesKm.length; index++) {
      if (index % PIECES_SOLVED_TOGETHER === 0) this.guides.prepare(walk, index, PIECES_SOLVED_TOGETHER)
      const piece = walk[index]
      if (index > 0) this.cross(walk[index - 1], piece)
      const lengthKm = piece.endKm - piece.startKm
      const strength = this.enter(piece)
      const fineness = piece.guide.fineness
      const steps =
        strength > 0 ? Math.ceil(fineness * Math.max(strength / MOST_COUPLING_PER_STEP, lengthKm / LONGEST_STEP_KM)) : 1
      for (let step = 0; step < steps; step++) {
        const [from, to] = [step / steps, (step + 1) / steps]
        const isLast = index === walk.length - 1 && step === steps - 1
        const untilKm = isLast ? Infinity : piece.startKm + to * lengthKm + 1e-9
        // Points branch off from the steps, so that no result depends on which others were asked for.
        for (; point < distancesKm.length && distancesKm[point] <= untilKm; point++) {
          const share = (distancesKm[point] - piece.startKm) / lengthKm
          for (let at = 0; at < 2 * this.count; at++) {
            this.probe[at] = this.amplitudes[at]
            this.sines[at] = this.startSines[at] + share * this.sineChanges[at]
          }
          this.advance(this.probe, from, share, lengthKm, strength > 0)
          visit(point, { piece, share, count: this.count, amplitudes: this.probe, sines: this.sines })
        }
        if (point < distancesKm.length) this.advance(this.amplitudes, from, to, lengthKm, strength > 0)
      }
    }
  }

  /** Sets the sines and the coupling of a piece, and returns the coupling's strength. */
  private enter({ guide, leans }: Piece): number {
    const { records } = this.guides.tableOf(guide)
    for (let mode = 0; mode < this.count; mode++) {
      this.startSines[2 * mode] = records[mode * RECORD_LENGTH]
      this.startSines[2 * mode + 1] = records[mode * RECORD_LENGTH + 1]
    }
    this.sineChanges.fill(0, 0, 2 * this.count)
    let strength = 0
    for (const { toward, from, to } of leans) {
      const slope = this.guides.slope(guide, toward)
      addScaled(this.startSines, from, slope.sineChange)
      addScaled(this.sineChanges, to - from, slope.sineChange)
      if (this.method === 'uncoupled' || to === from) continue
      if (strength === 0) this.coupling.fill(0, 0, slope.coupling.length)
      addScaled(this.coupling, to - from, slope.coupling)
      strength += Math.abs(to - from) * slope.strength + 1e-12
    }
    return strength
  }

  /** One step of Magnus's method between two shares of a piece, with the modes' own phases taken out exactly. */
  private advance(amplitudes: Float64Array, from: number, to: number, lengthKm: number, coupled: boolean): void {
    if (!coupled) return this.travel(amplitudes, from, to, lengthKm)
    const middle = 0.5 * (from + to)
    this.travel(amplitudes, from, middle, lengthKm)
    this.averageCoupling(middle, to - from, lengthKm)
    this.turn(amplitudes, this.kick)
    this.travel(amplitudes, middle, to, lengthKm)
  }

  /** The factor exp(i∫ν dθ) of (4′). */
  private travel(amplitudes: Float64Array, from: number, to: number, lengthKm: number): void {
    const phase = this.k * lengthKm * (to - from)
    const middle = 0.5 * (from + to)
    const { startSines, sineChanges } = this
    for (let at = 0; at < 2 * this.count; at += 2) {
      const angle = phase * (startSines[at] + middle * sineChanges[at] - 1)
      const size = Math.exp(-phase * (startSines[at + 1] + middle * sineChanges[at + 1]))
      scaleAt(amplitudes, at, size * Math.cos(angle), size * Math.sin(angle))
    }
  }

  /** Two modes that drift apart in phase by 2φ during a step exchange sin φ/φ of what they would at a sudden one. */
  private averageCoupling(middle: number, width: number, lengthKm: number): void {
    const { count, coupling, kick, term: turns, product: angles } = this
    for (let mode = 0; mode < count; mode++) {
      const angle =
        0.5 * this.k * lengthKm * width * (this.startSines[2 * mode] + middle * this.sineChanges[2 * mode] - 1)
      angles[mode] = angle
      turns[2 * mode] = Math.cos(angle)
      turns[2 * mode + 1] = Math.sin(angle)
    }
    for (let n = 0; n < count; n++) {
      for (let m = 0; m <= n; m++) {
        const drift = angles[n] - angles[m]
        const sine = turns[2 * n + 1] * turns[2 * m] - turns[2 * n] * turns[2 * m + 1]
        const weight = Math.abs(drift) < 1e-6 ? width : (width * sine) / drift
        const below = 2 * (n * count + m)
        const above = 2 * (m * count + n)
        kick[below] = weight * coupling[below]
        kick[below + 1] = weight * coupling[below + 1]
        kick[above] = weight * coupling[above]
        kick[above + 1] = weight * coupling[above + 1]
      }
    }
  }

  /** amplitudes = exp(matrix)·amplitudes */
  private turn(amplitudes: Float64Array, matrix: Float64Array): void {
    const { count, term, product } = this
    let size = 0
    for (let at = 0; at < 2 * count; at++) size += (term[at] = amplitudes[at]) ** 2
    for (let order = 1, termSize = size; termSize > 1e-6 * size && order < 30; order++) {
      multiply(matrix, count, count, term, product)
      termSize = 0
      for (let at = 0; at < 2 * count; at++) {
        amplitudes[at] += term[at] = product[at] / order
        termSize += term[at] * term[at]
      }
    }
  }

  /** Passes from the modes at the end of one piece to those at the start of the next. */
  private cross(before: Piece, after: Piece): void {
    if (this.method === 'uncoupled') return this.handOver(before, after)
    if (before.guide === after.guide && sameLeans(before, after)) return
    // Through the two solved guides, whose overlap is exact even where modes cannot be followed.
    this.shiftBasis(before, 'to', -1)
    if (before.guide !== after.guide) {
      if (SolvedGuides.slidesInto(before, after.guide)) {
        const { restoration } = this.guides.slope(before.guide, after.guide)
        for (let at = 0; at < 2 * this.count; at += 2)
          scaleAt(this.amplitudes, at, restoration[at], restoration[at + 1])
      }
      const count = this.guides.tableOf(after.guide).count
      this.reserve(count)
      multiply(this.guides.transfer(before.guide, after.guide), count, this.count, this.amplitudes, this.product)
      this.takeProduct(count)
    }
    this.shiftBasis(after, 'from', 1)
  }

  /** Between the modes of a piece's solved guide and those of the medium at one of its ends. */
  private shiftBasis({ guide, leans }: Piece, end: 'from' | 'to', sign: number): void {
    let shifted = false
    for (const lean of leans) {
      if (lean[end] < 1e-9) continue
      const { coupling } = this.guides.slope(guide, lean.toward)
      if (!shifted) this.kick.fill(0, 0, coupling.length)
      addScaled(this.kick, sign * lean[end], coupling)
      shifted = true
    }
    if (shifted) this.turn(this.amplitudes, this.kick)
  }

  /** In (4′) each mode goes on as the one that it overlaps most, and gives nothing to the others. */
  private handOver(before: Piece, after: Piece): void {
    if (before.guide === after.guide) return
    const { partner, gauge } = this.guides.slope(before.guide, after.guide)
    const transfer = this.guides.transfer(before.guide, after.guide)
    const gradual = SolvedGuides.slidesInto(before, after.guide)
    const count = this.guides.tableOf(after.guide).count
    this.reserve(count)
    this.product.fill(0)
    partner.forEach((other, mode) => {
      if (other < 0) return
      const [factors, at] = gradual ? [gauge, 2 * mode] : [transfer, 2 * (other * this.count + mode)]
      this.product[2 * other] = this.amplitudes[2 * mode]
      this.product[2 * other + 1] = this.amplitudes[2 * mode + 1]
      scaleAt(this.product, 2 * other, factors[at], factors[at + 1])
    })
    this.takeProduct(count)
  }

  private takeProduct(count: number): void {
    ;[this.amplitudes, this.product] = [this.product, this.amplitudes]
    this.count = count
  }

  private reserve(count: number): void {
    if (count <= this.capacity) return
    const size = (this.capacity = count + 8)
    const vector = (): Float64Array<ArrayBuffer> => new Float64Array(2 * size)
    const amplitudes = vector()
    amplitudes.set(this.amplitudes)
    Object.assign(this, { amplitudes, probe: vector(), term: vector(), product: vector() })
    Object.assign(this, { startSines: vector(), sineChanges: vector(), sines: vector() })
    this.coupling = new Float64Array(2 * size * size)
    this.kick = new Float64Array(2 * size * size)
  }
}

function sameLeans(before: Piece, after: Piece): boolean {
  let difference = 0
  for (const lean of before.leans) {
    difference += Math.abs(lean.to - (after.leans.find(({ toward }) => toward === lean.toward)?.from ?? 0))
  }
  for (const lean of after.leans)
    if (!before.leans.some(({ toward }) => toward === lean.toward)) difference += lean.from
  return difference < 1e-9
}
