// Four complex numbers in single precision, as a vector of real parts and one of imaginary parts. A wave takes two lanes,
// for its vertical and its horizontal polarisation, so each operation serves two waves.
import { differenceOfProducts, imaginary, productIm, productRe, put, real } from '../../waveguide/kernel/bundle'
import { sumOfProducts } from '../../waveguide/kernel/bundle'
import { Complex } from '../../waveguide/kernel/complex'
import { pack, plusScaled } from '../../waveguide/kernel/lanes'

export const QUAD_BYTES = 32

/** Zeroed. */
export function newQuads(count: i32): usize {
  return changetype<usize>(new StaticArray<v128>(2 * count))
}

export function setQuad(at: usize, a: Complex, b: Complex, c: Complex, d: Complex): void {
  const first = pack(a, b)
  const second = pack(c, d)
  put(at, v128.shuffle<f32>(first, second, 0, 2, 4, 6), v128.shuffle<f32>(first, second, 1, 3, 5, 7))
}

export function laneOf(at: usize, lane: i32): Complex {
  return f64x2(load<f32>(at + 4 * lane), load<f32>(at + 4 * lane, 16))
}

/** The sum of the two waves, in both places. */
export function sumOfWaves(parts: v128): v128 {
  return f32x4.add(parts, v128.shuffle<f64>(parts, parts, 1, 0))
}

// @inline
export function multiply(to: usize, a: usize, b: usize): void {
  put(to, productRe<f32>(a, real(b), imaginary(b)), productIm<f32>(a, real(b), imaginary(b)))
}

export function negate(at: usize): void {
  put(at, f32x4.neg(real(at)), f32x4.neg(imaginary(at)))
}

/** Adds `count` quads, times a real weight, to as many others. */
// @inline
export function addScaledQuads(to: usize, from: usize, weight: f64, count: i32): void {
  const weights = f32x4.splat(<f32>weight)
  for (const end = to + QUAD_BYTES * count; to < end; to += QUAD_BYTES, from += QUAD_BYTES)
    put(to, plusScaled<f32>(real(to), weights, real(from)), plusScaled<f32>(imaginary(to), weights, imaginary(from)))
}

/** exp of four numbers under 100 in size, to 10⁻⁴: the series of their 128th part, squared seven times. */
// @inline
export function writeExponential(to: usize, wholeRe: v128, wholeIm: v128): void {
  const partRe = f32x4.mul(wholeRe, f32x4.splat(1.0 / 128))
  const partIm = f32x4.mul(wholeIm, f32x4.splat(1.0 / 128))
  let re = f32x4.splat(1)
  let im = f32x4.splat(0)
  for (let order: f32 = 8; order > 0; order--) {
    const share = f32x4.splat(1 / order)
    const nextRe = plusScaled<f32>(f32x4.splat(1), share, differenceOfProducts<f32>(re, partRe, im, partIm))
    im = f32x4.mul(share, sumOfProducts<f32>(re, partIm, im, partRe))
    re = nextRe
  }
  for (let left = 7; left > 0; left--) {
    const nextRe = differenceOfProducts<f32>(re, re, im, im)
    im = f32x4.mul(f32x4.add(re, re), im)
    re = nextRe
  }
  put(to, re, im)
}
