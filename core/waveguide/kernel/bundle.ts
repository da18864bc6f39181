// Several waves side by side: two in double precision, four in single. A complex number of the bundle is a vector of real
// parts followed by one of imaginary parts, so that a product needs no shuffle.
import { minusScaled, plusScaled } from './lanes'

export const NUMBER_BYTES: usize = 32
/** A solution is (Fx, Fy, Gx, Gy), and a pair is two of them. */
export const FX: usize = 0
export const FY: usize = 32
export const GX: usize = 64
export const GY: usize = 96
export const SOLUTION_BYTES: usize = 128
export const PAIR_BYTES: usize = 256

export function real(at: usize): v128 {
  return v128.load(at)
}

export function imaginary(at: usize): v128 {
  return v128.load(at, 16)
}

export function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re)
  v128.store(at, im, 16)
}

export function all<T>(value: f64): v128 {
  return v128.splat<T>(<T>value)
}

/** a·b + c·d, lane by lane */
export function sumOfProducts<T>(a: v128, b: v128, c: v128, d: v128): v128 {
  return plusScaled<T>(v128.mul<T>(a, b), c, d)
}

/** a·b - c·d, lane by lane */
export function differenceOfProducts<T>(a: v128, b: v128, c: v128, d: v128): v128 {
  return minusScaled<T>(v128.mul<T>(a, b), c, d)
}

/** The parts of the number at `at` times re + i·im. */
export function productRe<T>(at: usize, re: v128, im: v128): v128 {
  return differenceOfProducts<T>(real(at), re, imaginary(at), im)
}

export function productIm<T>(at: usize, re: v128, im: v128): v128 {
  return sumOfProducts<T>(real(at), im, imaginary(at), re)
}

/** The same, added to `sum`. */
export function plusProductRe<T>(sum: v128, at: usize, re: v128, im: v128): v128 {
  return minusScaled<T>(plusScaled<T>(sum, real(at), re), imaginary(at), im)
}

export function plusProductIm<T>(sum: v128, at: usize, re: v128, im: v128): v128 {
  return plusScaled<T>(plusScaled<T>(sum, real(at), im), imaginary(at), re)
}

/** Adds re + i·im times the number at `from` to that at `to`. */
// @inline
export function addProduct<T>(to: usize, re: v128, im: v128, from: usize): void {
  put(to, plusProductRe<T>(real(to), from, re, im), plusProductIm<T>(imaginary(to), from, re, im))
}

/**
 * Sets one half of a number. The value is laid out as in lanes.ts: one wave in double precision, and in single
 * precision a wave and its adjoint.
 */
export function setHalf<T>(at: usize, half: usize, value: v128): void {
  const parts = sizeof<T>() === 8 ? value : v128.shuffle<f32>(value, value, 0, 2, 1, 3)
  v128.store_lane<f64>(at + 8 * half, parts, 0)
  v128.store_lane<f64>(at + 8 * half + 16, parts, 1)
}

export function halfOf<T>(at: usize, half: usize): v128 {
  const re = v128.load64_zero(at + 8 * half)
  const im = v128.load64_zero(at + 8 * half, 16)
  return sizeof<T>() === 8 ? v128.shuffle<f64>(re, im, 0, 2) : v128.shuffle<f32>(re, im, 0, 4, 1, 5)
}
