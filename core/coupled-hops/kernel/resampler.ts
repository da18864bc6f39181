import { imaginary, put, real } from '../../waveguide/kernel/bundle'
import { plusScaled } from '../../waveguide/kernel/lanes'
import { firstAbout, lagrangeWeight } from './lagrange'
import { QUAD_BYTES } from './quad'

/** Lagrange's interpolation of a list of quads, at places that are known beforehand. */
export class Resampler {
  private firsts: StaticArray<i32>
  private weights: StaticArray<f32>

  constructor(
    room: i32,
    private taps: i32,
  ) {
    this.firsts = new StaticArray<i32>(room)
    this.weights = new StaticArray<f32>(taps * room)
  }

  /** The list is given at the first `count` of the rising `nodes`. The value at `x` is multiplied by `share`. */
  setPlace(place: i32, nodes: StaticArray<f64>, count: i32, x: f64, share: f64 = 1): void {
    const taps = this.taps
    const first = (this.firsts[place] = firstAbout(nodes, count, taps, x))
    for (let tap = 0; tap < taps; tap++)
      this.weights[taps * place + tap] = <f32>(share * lagrangeWeight(nodes, first, taps, first + tap, x))
  }

  /** The list's quads are `stride` bytes apart. */
  // @inline
  write(place: i32, list: usize, to: usize, stride: usize = QUAD_BYTES): void {
    let re = f32x4.splat(0)
    let im = re
    let weight = changetype<usize>(this.weights) + 4 * this.taps * place
    list += stride * this.firsts[place]
    for (const end = weight + 4 * this.taps; weight < end; weight += 8, list += 2 * stride) {
      const one = v128.load32_splat(weight)
      const other = v128.load32_splat(weight, 4)
      re = f32x4.add(re, plusScaled<f32>(f32x4.mul(one, real(list)), other, real(list + stride)))
      im = f32x4.add(im, plusScaled<f32>(f32x4.mul(one, imaginary(list)), other, imaginary(list + stride)))
    }
    put(to, re, im)
  }
}

/** first, first + step and so on. */
export function evenNodes(count: i32, first: f64, step: f64): StaticArray<f64> {
  const nodes = new StaticArray<f64>(count)
  for (let j = 0; j < count; j++) nodes[j] = first + j * step
  return nodes
}
