// How the field at the surface answers a current on it: Fock's series as a bank of filters, so that a march along the
// ground solves Volterra's equation for mixed ground in one pass.
import { imaginary, plusProductIm, plusProductRe, productIm, productRe, put, real } from '../../waveguide/kernel/bundle'
import { Complex, add, addMul, complex, divide, exponential, im, modulus, mul } from '../../waveguide/kernel/complex'
import { re, scale, sub, timesI } from '../../waveguide/kernel/complex'
import { QUAD_BYTES, newQuads } from './quad'
import { SineGrid } from './sine-grid'

/** Poles that lose more nepers than this in a step remember only the last point, and share one filter. */
const FORGETFUL_NEPERS = 7.0
/** A filter is its decay, its gain and its state. */
const FILTER_BYTES = 3 * QUAD_BYTES

/** The current is linear between the points of the fine grid, but for the phase of light. */
export class Creep {
  /** The field that a current gives at its own point. */
  own: Complex = complex(0)
  private filters: usize
  private end: usize

  /** `roots` holds each of Fock's roots and then its residue. */
  constructor(grid: SineGrid, roots: StaticArray<Complex>) {
    const filters = newQuads(3 * (roots.length / 8 + 2))
    this.filters = filters
    this.end = filters
    const m = grid.air.m
    const phase = (grid.air.wavenumberPerKm * grid.periodKm) / grid.fine.size
    const carrier = exponential(timesI(scale(sub(complex(1), grid.first), phase)))
    let forgetful = complex(0)
    let count = 0
    for (let at = 0; at < roots.length; at += 2) {
      const exponent = timesI(scale(roots[at], phase / (2 * m * m)))
      const weight = scale(roots[at + 1], phase / (2 * m))
      const isForgetful = re(exponent) < -FORGETFUL_NEPERS
      const decay = re(exponent) < -500 ? complex(0) : exponential(exponent)
      const mean = divide(sub(decay, complex(1)), exponent)
      const rising = modulus(exponent) < 1e-4 ? complex(0.5) : divide(sub(mean, complex(1)), exponent)
      const gain = mul(mul(carrier, weight), mul(mean, mean))
      this.own = addMul(this.own, weight, rising)
      if (isForgetful) forgetful = add(forgetful, gain)
      else this.setFilter(count++, mul(carrier, decay), gain)
    }
    this.setFilter(count, complex(0), forgetful)
  }

  begin(): void {
    for (let at = this.filters; at < this.end; at += FILTER_BYTES)
      put(at + 2 * QUAD_BYTES, f32x4.splat(0), f32x4.splat(0))
  }

  /** Takes the current at one point, and gives the field that all currents so far make at the next. */
  // @inline
  advance(current: Complex): Complex {
    const currentRe = f32x4.splat(<f32>re(current))
    const currentIm = f32x4.splat(<f32>im(current))
    let sumRe = f32x4.splat(0)
    let sumIm = sumRe
    for (let at = this.filters; at < this.end; at += FILTER_BYTES) {
      const state = at + 2 * QUAD_BYTES
      const keptRe = productRe<f32>(at, real(state), imaginary(state))
      const keptIm = productIm<f32>(at, real(state), imaginary(state))
      const nextRe = plusProductRe<f32>(keptRe, at + QUAD_BYTES, currentRe, currentIm)
      const nextIm = plusProductIm<f32>(keptIm, at + QUAD_BYTES, currentRe, currentIm)
      put(state, nextRe, nextIm)
      sumRe = f32x4.add(sumRe, nextRe)
      sumIm = f32x4.add(sumIm, nextIm)
    }
    const halves = f32x4.add(v128.shuffle<f32>(sumRe, sumIm, 0, 4, 1, 5), v128.shuffle<f32>(sumRe, sumIm, 2, 6, 3, 7))
    return f64x2.promote_low_f32x4(f32x4.add(halves, v128.shuffle<f64>(halves, halves, 1, 0)))
  }

  private setFilter(index: i32, decay: Complex, gain: Complex): void {
    const filter = this.filters + FILTER_BYTES * (index >> 2)
    const at = filter + 4 * (index & 3)
    store<f32>(at, <f32>re(decay))
    store<f32>(at, <f32>im(decay), 16)
    store<f32>(at, <f32>re(gain), QUAD_BYTES)
    store<f32>(at, <f32>im(gain), QUAD_BYTES + 16)
    this.end = filter + FILTER_BYTES
  }
}
