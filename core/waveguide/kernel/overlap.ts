// The scalar product of (5): O(m, n) = ∫ (F_m × G_nᵃ - F_nᵃ × G_m)·x̂ (a/r) dz.
import { ARRAY_HEADER_BYTES, complexArrayAt } from './arena'
import {
  Complex,
  add,
  addMul,
  complex,
  conjugate,
  cross,
  divide,
  dot,
  im,
  mul,
  re,
  scale,
  sub,
  timesI,
} from './complex'
import { firstOf, plusScaled, secondOf, swapParts } from './lanes'
import { ADJOINT_GX, ADJOINT_GY, GX, GY, RECORD_SIZE, SINE, TE_IMPEDANCE, TM_IMPEDANCE } from './mode-record'

/** Four single-precision complex numbers at each height. */
export const HEIGHT_BYTES = 32
const TOTALS = memory.data(64, 16)

/** The modes of one cross-section, with a row of fields and a row of adjoint fields for each. */
export class Modes {
  records: StaticArray<Complex>
  private fields: usize

  /** The block holds a header, the records, then the rows. */
  constructor(
    block: usize,
    public count: i32,
    public heights: i32,
  ) {
    this.records = complexArrayAt(block, RECORD_SIZE * count)
    this.fields = block + ARRAY_HEADER_BYTES + 16 * RECORD_SIZE * count
  }

  forwardRow(mode: i32): usize {
    return this.fields + mode * this.heights * HEIGHT_BYTES
  }

  adjointRow(mode: i32): usize {
    return this.forwardRow(this.count + mode)
  }
}

/** Writes O(m, n) for each mode m of `from` and each adjoint n of `to`, a row for each n, in single precision. */
export function writeOverlaps(from: Modes, to: Modes, wavenumberPerKm: f64, gridKm: f64, out: usize): void {
  const bytes = <usize>(min(from.heights, to.heights) * HEIGHT_BYTES)
  const surfaceShare = new SurfaceShare(from.records, to.records, wavenumberPerKm, gridKm)
  for (let n = 0; n < to.count; n++) {
    const adjoint = to.adjointRow(n)
    // Four modes at a time share the loads and hide the latency of the sums. Past the end, the last is repeated.
    for (let m = 0; m < from.count; m += 4) {
      const first = from.forwardRow(m)
      const second = from.forwardRow(min(m + 1, from.count - 1))
      const third = from.forwardRow(min(m + 2, from.count - 1))
      const fourth = from.forwardRow(min(m + 3, from.count - 1))
      const zero = f32x4.splat(0)
      // prettier-ignore
      let like1 = zero, like2 = zero, like3 = zero, like4 = zero, unlike1 = zero, unlike2 = zero, unlike3 = zero, unlike4 = zero
      for (let at: usize = 0; at < bytes; at += 16) {
        const straight = v128.load(adjoint + at)
        const swapped = swapParts<f32>(straight)
        const a = v128.load(first + at)
        const b = v128.load(second + at)
        const c = v128.load(third + at)
        const d = v128.load(fourth + at)
        like1 = plusScaled<f32>(like1, a, straight)
        like2 = plusScaled<f32>(like2, b, straight)
        like3 = plusScaled<f32>(like3, c, straight)
        like4 = plusScaled<f32>(like4, d, straight)
        unlike1 = plusScaled<f32>(unlike1, a, swapped)
        unlike2 = plusScaled<f32>(unlike2, b, swapped)
        unlike3 = plusScaled<f32>(unlike3, c, swapped)
        unlike4 = plusScaled<f32>(unlike4, d, swapped)
      }
      v128.store(TOTALS, total(like1, unlike1))
      v128.store(TOTALS, total(like2, unlike2), 16)
      v128.store(TOTALS, total(like3, unlike3), 32)
      v128.store(TOTALS, total(like4, unlike4), 48)
      for (let j = m; j < min(m + 4, from.count); j++) {
        const above = v128.load(TOTALS + 16 * (j - m))
        const surface = surfaceShare.of(j * RECORD_SIZE, n * RECORD_SIZE)
        v128.store_lane<f64>(out + 8 * (n * from.count + j), f32x4.demote_f64x2_zero(add(above, surface)), 0)
      }
    }
  }
}

/** The trapezoid sum above the ground, for one pair of rows. */
export function integrate(forward: usize, adjoint: usize, heights: i32): Complex {
  let like = f32x4.splat(0)
  let unlike = f32x4.splat(0)
  for (let at: usize = 0; at < <usize>(heights * HEIGHT_BYTES); at += 16) {
    like = plusScaled<f32>(like, v128.load(forward + at), v128.load(adjoint + at))
    unlike = plusScaled<f32>(unlike, v128.load(forward + at), swapParts<f32>(v128.load(adjoint + at)))
  }
  return total(like, unlike)
}

/** Re ∫(Fy·Gz* - Fz·Gy*)(a/r) dz of the sum of the modes with these amplitudes. */
export function powerCarried(modes: Modes, amplitudes: StaticArray<Complex>): f64 {
  let power = 0.0
  for (let at: usize = 0; at < <usize>(modes.heights * HEIGHT_BYTES); at += HEIGHT_BYTES) {
    // prettier-ignore
    let fy = complex(0), fz = fy, gy = fy, gz = fy
    for (let mode = 0; mode < modes.count; mode++) {
      const electric = v128.load(modes.forwardRow(mode) + at)
      const magnetic = v128.load(modes.forwardRow(mode) + at, 16)
      fy = addMul(fy, amplitudes[mode], firstOf(electric))
      fz = addMul(fz, amplitudes[mode], secondOf(electric))
      gy = addMul(gy, amplitudes[mode], firstOf(magnetic))
      gz = addMul(gz, amplitudes[mode], secondOf(magnetic))
    }
    power += re(cross(fy, conjugate(gz), fz, conjugate(gy)))
  }
  return power
}

/** From the sums of (re·re, im·im) and of (re·im, im·re). */
export function total(like: v128, unlike: v128): Complex {
  const real = add(firstOf(like), secondOf(like))
  const imaginary = add(firstOf(unlike), secondOf(unlike))
  return complex(re(real) - im(real), re(imaginary) + im(imaginary))
}

/**
 * The integral inside the ground, and the trapezoid rule's end correction h²/12·f′(0). Both are small, so the first
 * mode's impedances serve for all, and a layered ground counts as the half-space with q = 1/te and 1/n² = tm·te.
 */
export class SurfaceShare {
  private fromGy: Complex
  private toGy: Complex
  private onGx: Complex

  constructor(
    private from: StaticArray<Complex>,
    private to: StaticArray<Complex>,
    wavenumberPerKm: f64,
    gridKm: f64,
  ) {
    const teProduct = mul(from[TE_IMPEDANCE], to[TE_IMPEDANCE])
    const teSum = add(from[TE_IMPEDANCE], to[TE_IMPEDANCE])
    const depth = timesI(scale(divide(teProduct, teSum), 1 / wavenumberPerKm))
    const end = complex(0, (wavenumberPerKm * gridKm * gridKm) / 12)
    const tmEnd = mul(end, add(from[TM_IMPEDANCE], to[TM_IMPEDANCE]))
    this.fromGy = sub(mul(depth, mul(from[TM_IMPEDANCE], from[TE_IMPEDANCE])), tmEnd)
    this.toGy = sub(mul(depth, mul(to[TM_IMPEDANCE], to[TE_IMPEDANCE])), tmEnd)
    this.onGx = cross(end, teSum, depth, teProduct)
  }

  /** For the records at `m` and `n`. */
  of(m: i32, n: i32): Complex {
    const from = this.from
    const to = this.to
    const onGy = dot(this.fromGy, from[m + SINE], this.toGy, to[n + SINE])
    const onGx = mul(this.onGx, add(from[m + SINE], to[n + SINE]))
    return dot(onGy, mul(from[m + GY], to[n + ADJOINT_GY]), onGx, mul(from[m + GX], to[n + ADJOINT_GX]))
  }
}
