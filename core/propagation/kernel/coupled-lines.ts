// Equation (7), da/dx = ik·S·a - S_ji·a, and without S_ji the first approximation (4′).
import { Complex, add, addScaled, complex, mul, scale, sub } from '../../waveguide/kernel/complex'
import { firstOf } from '../../waveguide/kernel/lanes'
import { handOver, restore, shiftBasis } from './junction'
import { ModeMixer } from './mode-mixer'
import { InterpolationTerm, Piece } from './piece'
import { ModeDerivatives, SINE_COUPLING_BYTES } from './mode-derivatives'
import { Transfer } from './transfer'
import { PHASORS, twoExponentials, writePhasors } from './two-exponentials'

/** A step is short enough that the modes turn into each other by no more than this, and is no longer than this. */
const MOST_COUPLING_PER_STEP = 0.3
const LONGEST_STEP_KM = 400.0

/** Carries the amplitudes of the modes along one piece after another. They leave out the phase of light. */
export class CoupledLines {
  piece: Piece = new Piece()
  isCoupled: bool = true
  /** At the start of the current step. */
  amplitudes: StaticArray<Complex> = []
  /** A copy that the check of passivity keeps. */
  marked: StaticArray<Complex> = []
  /** At the point last visited, with its share of the way along the piece. */
  branch: StaticArray<Complex> = []
  sines: StaticArray<Complex> = []
  share: f64 = 0
  /** At the start of the piece, and their change along it. */
  private startSines: StaticArray<Complex> = []
  private sineChanges: StaticArray<Complex> = []
  private mixer: ModeMixer = new ModeMixer(0)
  private steps: i32 = 0
  private step: i32 = 0

  /** Makes room for this many modes, and keeps the amplitudes. */
  reserve(count: i32): void {
    if (count < this.amplitudes.length) return
    const room = count + 1 + (count >> 1)
    const kept = this.amplitudes
    this.amplitudes = new StaticArray<Complex>(room)
    for (let mode = 0; mode < kept.length; mode++) this.amplitudes[mode] = kept[mode]
    this.branch = new StaticArray<Complex>(room)
    this.sines = new StaticArray<Complex>(room)
    this.startSines = new StaticArray<Complex>(room)
    this.sineChanges = new StaticArray<Complex>(room)
    this.mixer = new ModeMixer(room)
  }

  mark(count: i32): void {
    if (this.marked.length < count) this.marked = new StaticArray<Complex>(this.amplitudes.length)
    memory.copy(changetype<usize>(this.marked), changetype<usize>(this.amplitudes), 16 * count)
  }

  /** Starts on `piece`. With `shifts`, the amplitudes are those of its solved guide, and not yet of its medium. */
  enter(shifts: bool): void {
    const piece = this.piece
    const count = piece.modes.count
    const startSines = this.startSines
    const sineChanges = this.sineChanges
    if (shifts) shiftBasis(piece, true, this.mixer, this.amplitudes)
    const sines = piece.modes.sines
    for (let mode = 0; mode < count; mode++) {
      startSines[mode] = sines[mode]
      sineChanges[mode] = complex(0)
    }
    let strength = 0.0
    for (let index = 0; index < piece.termCount; index++) {
      const term = piece.terms[index]
      const change = term.derivatives.sineChange
      for (let mode = 0; mode < count; mode++) {
        startSines[mode] = add(startSines[mode], scale(change[mode], term.from))
        sineChanges[mode] = add(sineChanges[mode], scale(change[mode], term.to - term.from))
      }
      strength += Math.abs(term.to - term.from) * term.derivatives.strength
      const phase = piece.modes.wavenumberPerKm * piece.lengthKm
      strength += Math.max(Math.abs(term.from), Math.abs(term.to)) * phase * term.derivatives.sineStrength
    }
    const needed = Math.max(strength / MOST_COUPLING_PER_STEP, piece.lengthKm / LONGEST_STEP_KM)
    this.steps = strength > 0 && this.isCoupled ? <i32>Math.ceil(piece.modes.fineness * needed) : 1
    this.step = 0
  }

  /** Points branch off from the steps, so that no result depends on which others were asked for. */
  visit(distanceKm: f64): void {
    const piece = this.piece
    const alongKm = distanceKm - piece.startKm
    while (this.step + 1 < this.steps && alongKm > this.shareAt(this.step + 1) * piece.lengthKm + 1e-9) this.takeStep()
    this.share = alongKm / piece.lengthKm
    for (let mode = 0; mode < piece.modes.count; mode++) {
      this.branch[mode] = this.amplitudes[mode]
      this.sines[mode] = this.sineAt(mode, this.share)
    }
    this.advance(this.branch, this.shareAt(this.step), this.share)
  }

  /** Goes to the end of the piece, and with `shifts` back to the modes of its solved guide. */
  leave(shifts: bool): void {
    while (this.step < this.steps) this.takeStep()
    if (shifts) shiftBasis(this.piece, false, this.mixer, this.amplitudes)
  }

  /** To the modes of the next solved guide, by (7) at a step. */
  stepAcross(transfer: Transfer): void {
    this.reserve(transfer.far.count)
    transfer.apply(this.amplitudes, changetype<usize>(this.sines), this.branch)
    this.takeBranch()
  }

  /** The same where the modes must be paired: at a gradual change, and always in (4′). */
  crossBy(derivatives: ModeDerivatives, isGradual: bool): void {
    this.reserve(derivatives.forth.far.count)
    if (this.isCoupled) {
      if (isGradual) restore(derivatives, this.amplitudes, this.branch, this.startSines, this.sines)
      this.stepAcross(derivatives.forth)
    } else {
      handOver(derivatives, isGradual, this.amplitudes, this.branch)
      this.takeBranch()
    }
  }

  private takeBranch(): void {
    const spare = this.amplitudes
    this.amplitudes = this.branch
    this.branch = spare
  }

  private takeStep(): void {
    this.advance(this.amplitudes, this.shareAt(this.step), this.shareAt(this.step + 1))
    this.step++
  }

  private shareAt(step: i32): f64 {
    return <f64>step / this.steps
  }

  private sineAt(mode: i32, share: f64): Complex {
    return addScaled(this.startSines[mode], this.sineChanges[mode], share)
  }

  /** S - 1 */
  private lagAt(mode: i32, share: f64): Complex {
    return sub(this.sineAt(mode, share), complex(1))
  }

  /** One step of Magnus's method between two shares of the piece, with the modes' own phases taken out exactly. */
  private advance(amplitudes: StaticArray<Complex>, from: f64, to: f64): void {
    const piece = this.piece
    const phase = piece.modes.wavenumberPerKm * piece.lengthKm
    if (piece.termCount === 0 || !this.isCoupled) return this.travel(amplitudes, from, to, phase)
    const mixer = this.mixer
    const middle = 0.5 * (from + to)
    this.travel(amplitudes, from, middle, phase)
    mixer.begin(amplitudes, piece.modes.count, piece.modes.fineness)
    for (let index = 0; index < piece.termCount; index++) {
      const term = piece.terms[index]
      const change = (to - from) * (term.to - term.from)
      if (change !== 0) mixer.add(change, term.derivatives.coupling)
    }
    for (let mode = 0; mode < mixer.active; mode += 2) {
      const lags = v128.shuffle<f64>(this.lagAt(mode, middle), this.lagAt(mode + 1, middle), 0, 2)
      mixer.setHalfPhases(mode, scale(lags, 0.5 * phase * (to - from)))
    }
    mixer.average()
    for (let index = 0; index < piece.termCount; index++) this.addSineCouplings(piece.terms[index], from, to)
    mixer.apply(amplitudes)
    this.travel(amplitudes, middle, to, phase)
  }

  /** The mean over a step of ik·t·ΔS_nm·exp(iφu), where the term's share t is linear in u, which runs from -1 to 1. */
  private addSineCouplings(term: InterpolationTerm, from: f64, to: f64): void {
    const phase = this.piece.modes.wavenumberPerKm * this.piece.lengthKm * (to - from)
    const middle = 0.5 * (from + to)
    const share = term.from + middle * (term.to - term.from)
    const halfChange = 0.5 * (to - from) * (term.to - term.from)
    const mixer = this.mixer
    const end = term.derivatives.sineCouplingsEnd
    for (let at = term.derivatives.sineCouplings; at < end; at += SINE_COUPLING_BYTES) {
      const row = load<i32>(at)
      const column = load<i32>(at, 4)
      if (max(row, column) < mixer.active)
        mixer.addDrifting(row, column, firstOf(v128.load64_zero(at, 8)), share * phase, halfChange * phase)
    }
  }

  /** The factor exp(i∫ν dθ) of (4′). `phase` is k times the piece's length. */
  private travel(amplitudes: StaticArray<Complex>, from: f64, to: f64, phase: f64): void {
    const middle = 0.5 * (from + to)
    const count = this.piece.modes.count
    // Every array has room for one mode more.
    for (let mode = 0; mode < count; mode += 2) {
      const first = scale(this.lagAt(mode, middle), phase * (to - from))
      const second = scale(this.lagAt(mode + 1, middle), phase * (to - from))
      writePhasors(v128.shuffle<f64>(first, second, 0, 2))
      const sizes = twoExponentials(f64x2.neg(v128.shuffle<f64>(first, second, 1, 3)))
      const real = f64x2.mul(sizes, v128.load(PHASORS))
      const imaginary = f64x2.mul(sizes, v128.load(PHASORS, 16))
      amplitudes[mode] = mul(amplitudes[mode], v128.shuffle<f64>(real, imaginary, 0, 2))
      if (mode + 1 < count) amplitudes[mode + 1] = mul(amplitudes[mode + 1], v128.shuffle<f64>(real, imaginary, 1, 3))
    }
  }
}
