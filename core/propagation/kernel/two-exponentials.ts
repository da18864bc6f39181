// Elementary functions of two numbers at once, to about 1e-14. Each step of the lines takes several for every mode.
import { minusScaled, plusScaled } from '../../waveguide/kernel/lanes'

/** Adding it rounds a number to a whole one, which the low bits then hold. */
const ROUNDER = 6755399441055744.0
/** π and ln 2 in two parts, of which the first has few enough digits for its multiples to be exact. */
// prettier-ignore
const CONSTANTS = memory.data<f64>([
  ROUNDER, 1 / Math.PI, 3.1415926534682512, 1.2154201013012384e-10,
  Math.LOG2E, 0.6931471803691238, 1.9082149292705877e-10, -700, 700, 1,
])
/** 1/n! */
// prettier-ignore
const SERIES = memory.data<f64>([
  1, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800,
  1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800, 1.0 / 87178291200, 1.0 / 1307674368000, 1.0 / 20922789888000,
  1.0 / 355687428096000, 1.0 / 6402373705728000, 1.0 / 121645100408832000,
])

/** Where `writePhasors` leaves the two cosines, and then the two sines. */
export const PHASORS = memory.data(32, 16)

/** By the series about the nearest half turn. */
// @inline
export function writePhasors(angles: v128): void {
  const rounded = plusScaled<f64>(constant(0), angles, constant(1))
  const turns = f64x2.sub(rounded, constant(0))
  const x = minusScaled<f64>(minusScaled<f64>(angles, turns, constant(2)), turns, constant(3))
  const y = f64x2.neg(f64x2.mul(x, x))
  const y2 = f64x2.mul(y, y)
  const sign = i64x2.shl(rounded, 63)
  v128.store(PHASORS, v128.xor(sign, tenTerms(0, y, y2)))
  v128.store(PHASORS, v128.xor(sign, f64x2.mul(x, tenTerms(1, y, y2))), 16)
}

/** By the series about the nearest power of 2. */
// @inline
export function twoExponentials(exponents: v128): v128 {
  const held = f64x2.pmin(f64x2.pmax(exponents, constant(7)), constant(8))
  const rounded = plusScaled<f64>(constant(0), held, constant(4))
  const powers = f64x2.sub(rounded, constant(0))
  const x = minusScaled<f64>(minusScaled<f64>(held, powers, constant(5)), powers, constant(6))
  const x2 = f64x2.mul(x, x)
  const x4 = f64x2.mul(x2, x2)
  const near = plusScaled<f64>(sixTerms(0, x2, x4), x, sixTerms(1, x2, x4))
  return f64x2.mul(near, i64x2.add(constant(9), i64x2.shl(rounded, 52)))
}

/** Every other term of the series from `first` on, as a polynomial in y. */
// @inline
function tenTerms(first: usize, y: v128, y2: v128): v128 {
  const high = plusScaled<f64>(twoTerms(first + 12, y), y2, twoTerms(first + 16, y))
  const middle = plusScaled<f64>(twoTerms(first + 4, y), y2, plusScaled<f64>(twoTerms(first + 8, y), y2, high))
  return plusScaled<f64>(twoTerms(first, y), y2, middle)
}

// @inline
function sixTerms(first: usize, y: v128, y2: v128): v128 {
  const high = plusScaled<f64>(twoTerms(first + 4, y), y2, twoTerms(first + 8, y))
  return plusScaled<f64>(twoTerms(first, y), y2, high)
}

// @inline
function twoTerms(first: usize, y: v128): v128 {
  return plusScaled<f64>(v128.load64_splat(SERIES + 8 * first), y, v128.load64_splat(SERIES + 8 * first + 16))
}

// @inline
function constant(index: usize): v128 {
  return v128.load64_splat(CONSTANTS + 8 * index)
}
