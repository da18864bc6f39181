import { Complex, add, complex, mul, norm, scale } from '../../waveguide/kernel/complex'
import { firstOf, plusScaled } from '../../waveguide/kernel/lanes'
import { BLOCK_BYTES, BLOCK_ROWS, bandsOf, entryOf, matrixBytes, setEntry } from './blocks'
import { narrow, powerOf } from './transfer'
import { PHASORS, writePhasors } from './two-exponentials'

/** Modes more than this far, in rank, past the last that carries this share of the power are left out of the mixing. */
const SPARE_MODES = 4
const FAINT_SHARE = 1e-8
/** The series of the exponential ends with the first term that has under this share of the power. */
const LAST_TERM_SHARE = 1e-8
const MOST_TERMS = 30
/** Below this squared phase, sin φ/φ is taken from its series, since the sines would cancel. */
const SMALL_DRIFT_SQUARED = 0.04

/** Applies exp(Σ weight·coupling) to the amplitudes of the modes that carry anything. */
export class ModeMixer {
  /** How many modes take part. */
  active: i32 = 0
  private count: i32 = 0
  private size: f64 = 0
  private isEmpty: bool = true
  private matrix: usize
  private term: usize
  private product: usize
  /** By mode: half of the phase that it gains in the step, and that angle's cosine and sine. */
  private phases: usize
  private cosines: usize
  private sines: usize

  constructor(mostModes: i32) {
    const padded = BLOCK_ROWS * bandsOf(mostModes + 1)
    this.matrix = heap.alloc(matrixBytes(mostModes))
    this.term = heap.alloc(8 * padded)
    this.product = heap.alloc(8 * padded)
    this.phases = changetype<usize>(new StaticArray<f32>(3 * padded))
    this.cosines = this.phases + 4 * padded
    this.sines = this.phases + 8 * padded
  }

  /** Starts a new sum. */
  begin(amplitudes: StaticArray<Complex>, count: i32, fineness: f64): void {
    const power = powerOf(amplitudes, count)
    const faint = (FAINT_SHARE * power) / (fineness * fineness * fineness * fineness)
    let last = count - 1
    while (last > 0 && norm(amplitudes[last]) < faint) last--
    this.count = count
    this.size = Math.sqrt(power)
    this.isEmpty = true
    this.active = min(count, BLOCK_ROWS * bandsOf(last + 1 + <i32>Math.ceil(SPARE_MODES * fineness)))
  }

  add(weight: f64, coupling: usize): void {
    const weights = f32x4.splat(<f32>weight)
    const bytes = <usize>(this.active * BLOCK_BYTES)
    this.open()
    let to = this.matrix
    for (let band = bandsOf(this.active); band > 0; band--, coupling += this.count * BLOCK_BYTES) {
      for (let from = coupling; from < coupling + bytes; from += BLOCK_BYTES, to += BLOCK_BYTES) {
        v128.store(to, plusScaled<f32>(v128.load(to), weights, v128.load(from)))
        v128.store(to, plusScaled<f32>(v128.load(to, 16), weights, v128.load(from, 16)), 16)
      }
    }
  }

  /** Half of the phase that each of two neighbouring modes gains in the step. */
  setHalfPhases(first: i32, halfPhases: v128): void {
    writePhasors(halfPhases)
    v128.store64_lane(this.phases + 4 * first, f32x4.demote_f64x2_zero(halfPhases), 0)
    v128.store64_lane(this.cosines + 4 * first, f32x4.demote_f64x2_zero(v128.load(PHASORS)), 0)
    v128.store64_lane(this.sines + 4 * first, f32x4.demote_f64x2_zero(v128.load(PHASORS, 16)), 0)
  }

  /**
   * Adds to one entry the mean of i·value·(middle + slope·u)·exp(iφu) for u from -1 to 1, where 2φ is how far the two
   * modes drift apart. Both must be active.
   */
  addDrifting(row: i32, column: i32, value: Complex, middle: f64, slope: f64): void {
    const drift = <f64>(load<f32>(this.phases + 4 * column) - load<f32>(this.phases + 4 * row))
    const square = drift * drift
    let even = 1 + square * (-1.0 / 6 + square * (1.0 / 120))
    let odd = drift * (1.0 / 3 + square * (-1.0 / 30 + square * (1.0 / 840)))
    if (square >= SMALL_DRIFT_SQUARED) {
      const rowCosine = <f64>load<f32>(this.cosines + 4 * row)
      const rowSine = <f64>load<f32>(this.sines + 4 * row)
      const cosine = <f64>load<f32>(this.cosines + 4 * column)
      const sine = <f64>load<f32>(this.sines + 4 * column)
      const perDrift = 1 / drift
      even = (sine * rowCosine - cosine * rowSine) * perDrift
      odd = (even - cosine * rowCosine - sine * rowSine) * perDrift
    }
    this.open()
    const mean = mul(value, complex(-slope * odd, middle * even))
    setEntry(this.matrix, this.active, row, column, add(mean, entryOf(this.matrix, this.active, row, column)))
  }

  /** Two modes whose phases drift apart by 2φ during a change exchange sin φ/φ of what they would at a sudden one. */
  average(): void {
    const one = f32x4.splat(1)
    const second = f32x4.splat(-1.0 / 6)
    const fourth = f32x4.splat(1.0 / 120)
    const small = f32x4.splat(<f32>SMALL_DRIFT_SQUARED)
    const phases = this.phases
    const cosines = this.cosines
    const sines = this.sines
    const bytes = <usize>(4 * this.active)
    for (let rows: usize = 0, at = this.matrix; rows < bytes; rows += 16) {
      const rowPhases = v128.load(phases + rows)
      const rowCosines = v128.load(cosines + rows)
      const rowSines = v128.load(sines + rows)
      for (let column: usize = 0; column < bytes; column += 4, at += BLOCK_BYTES) {
        const drift = f32x4.sub(rowPhases, v128.load32_splat(phases + column))
        const sine = f32x4.sub(
          f32x4.mul(rowSines, v128.load32_splat(cosines + column)),
          f32x4.mul(rowCosines, v128.load32_splat(sines + column)),
        )
        const square = f32x4.mul(drift, drift)
        const series = plusScaled<f32>(one, square, plusScaled<f32>(second, square, fourth))
        const weight = v128.bitselect(series, f32x4.div(sine, drift), f32x4.lt(square, small))
        v128.store(at, f32x4.mul(weight, v128.load(at)))
        v128.store(at, f32x4.mul(weight, v128.load(at, 16)), 16)
      }
    }
  }

  /** Sums the exponential's series on the amplitudes that `begin` was given. */
  apply(amplitudes: StaticArray<Complex>): void {
    if (this.isEmpty) return
    let term = this.term
    let product = this.product
    narrow(amplitudes, this.active, this.size, term)
    for (let order = 1, power = 1.0; power > LAST_TERM_SHARE && order < MOST_TERMS; order++) {
      this.multiply(term, 1 / <f32>order, product)
      power = 0
      for (let mode = 0; mode < this.active; mode++) {
        const change = firstOf(v128.load64_zero(product + 8 * mode))
        amplitudes[mode] = add(amplitudes[mode], scale(change, this.size))
        power += norm(change)
      }
      const spare = term
      term = product
      product = spare
    }
  }

  private open(): void {
    if (this.isEmpty) memory.fill(this.matrix, 0, matrixBytes(this.active))
    this.isEmpty = false
  }

  /** out = factor·matrix·vector, with both vectors as (re, im) pairs. */
  private multiply(vector: usize, factor: f32, out: usize): void {
    const end = vector + 8 * this.active
    let at = this.matrix
    for (let band = bandsOf(this.active); band > 0; band--, out += BLOCK_BYTES) {
      const zero = f32x4.splat(0)
      // prettier-ignore
      let reRe = zero, reIm = zero, imRe = zero, imIm = zero
      for (let entry = vector; entry < end; entry += 8, at += BLOCK_BYTES) {
        const real = v128.load32_splat(entry)
        const imaginary = v128.load32_splat(entry, 4)
        reRe = plusScaled<f32>(reRe, v128.load(at), real)
        reIm = plusScaled<f32>(reIm, v128.load(at), imaginary)
        imRe = plusScaled<f32>(imRe, v128.load(at, 16), real)
        imIm = plusScaled<f32>(imIm, v128.load(at, 16), imaginary)
      }
      const real = f32x4.mul(f32x4.splat(factor), f32x4.sub(reRe, imIm))
      const imaginary = f32x4.mul(f32x4.splat(factor), f32x4.add(reIm, imRe))
      v128.store(out, v128.shuffle<f32>(real, imaginary, 0, 4, 1, 5))
      v128.store(out, v128.shuffle<f32>(real, imaginary, 2, 6, 3, 7), 16)
    }
  }
}
