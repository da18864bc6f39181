import { Complex, complex, norm, scale } from '../../waveguide/kernel/complex'
import { firstOf, plusScaled, swapParts } from '../../waveguide/kernel/lanes'
import { total } from '../../waveguide/kernel/overlap'
import { ModeSet } from './mode-set'

/** A mode with under this share of the power is taken as dead. It keeps single precision clear of underflow. */
const DEAD_SHARE = 1e-30

/** The overlaps that take the amplitudes in one guide to those in the next, across a step. */
export class Transfer {
  /** Single-precision complex numbers, with a row for each far mode. */
  entries: usize

  constructor(
    public near: ModeSet,
    public far: ModeSet,
  ) {
    const bytes = 8 * near.count * far.count
    // The entries are read two at a time, so one more is zeroed.
    this.entries = heap.alloc(bytes + 8)
    store<u64>(this.entries + bytes, 0)
  }

  entry(farMode: i32, nearMode: i32): Complex {
    return firstOf(v128.load64_zero(this.entries + 8 * (farMode * this.near.count + nearMode)))
  }

  /** `scratch` has room for the near modes and one more. */
  apply(amplitudes: StaticArray<Complex>, scratch: usize, out: StaticArray<Complex>): void {
    const count = this.near.count
    const size = Math.sqrt(powerOf(amplitudes, count))
    const bytes = <usize>(8 * narrow(amplitudes, count, size, scratch))
    for (let mode = 0, row = this.entries; mode < this.far.count; mode++, row += 8 * count) {
      let like = f32x4.splat(0)
      let unlike = like
      for (let at: usize = 0; at < bytes; at += 16) {
        const entries = v128.load(row + at)
        const given = v128.load(scratch + at)
        like = plusScaled<f32>(like, entries, given)
        unlike = plusScaled<f32>(unlike, entries, swapParts<f32>(given))
      }
      out[mode] = scale(total(like, unlike), size)
    }
  }
}

export function powerOf(amplitudes: StaticArray<Complex>, count: i32): f64 {
  let power = 0.0
  for (let mode = 0; mode < count; mode++) power += norm(amplitudes[mode])
  return power
}

/** Writes amplitudes/size in single precision, with a zero after them. Returns how many there are up to the last alive. */
export function narrow(amplitudes: StaticArray<Complex>, count: i32, size: f64, out: usize): i32 {
  const perSize = size > 0 ? 1 / size : 0
  let alive = 0
  for (let mode = 0; mode < count; mode++) {
    let amplitude = scale(amplitudes[mode], perSize)
    if (norm(amplitude) < DEAD_SHARE) amplitude = complex(0)
    else alive = mode + 1
    v128.store_lane<f64>(out + 8 * mode, f32x4.demote_f64x2_zero(amplitude), 0)
  }
  store<u64>(out + 8 * count, 0)
  return alive
}
