// One double-precision complex number in a SIMD vector.
import { plusScaled, plusTimes, rotate, times } from './lanes'

export type Complex = v128

export function complex(real: f64, imaginary: f64 = 0): Complex {
  return f64x2.replace_lane(f64x2.splat(real), 1, imaginary)
}

export function re(z: Complex): f64 {
  return f64x2.extract_lane(z, 0)
}

export function im(z: Complex): f64 {
  return f64x2.extract_lane(z, 1)
}

export function add(a: Complex, b: Complex): Complex {
  return f64x2.add(a, b)
}

export function sub(a: Complex, b: Complex): Complex {
  return f64x2.sub(a, b)
}

export function neg(z: Complex): Complex {
  return f64x2.neg(z)
}

export function scale(z: Complex, factor: f64): Complex {
  return f64x2.mul(z, f64x2.splat(factor))
}

export function mul(a: Complex, b: Complex): Complex {
  return times<f64>(a, b)
}

export function timesI(z: Complex): Complex {
  return rotate<f64>(z)
}

/** sum + a·b */
export function addMul(sum: Complex, a: Complex, b: Complex): Complex {
  return plusTimes<f64>(sum, a, b)
}

/** sum + z·factor */
export function addScaled(sum: Complex, z: Complex, factor: f64): Complex {
  return plusScaled<f64>(sum, f64x2.splat(factor), z)
}

/** a·b + c·d */
export function dot(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  return addMul(mul(a, b), c, d)
}

/** a·b - c·d */
export function cross(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  return sub(mul(a, b), mul(c, d))
}

/** |z|² */
export function norm(z: Complex): f64 {
  const squares = f64x2.mul(z, z)
  return re(squares) + im(squares)
}

export function modulus(z: Complex): f64 {
  return Math.sqrt(norm(z))
}

export function conjugate(z: Complex): Complex {
  return complex(re(z), -im(z))
}

export function reciprocal(z: Complex): Complex {
  return scale(conjugate(z), 1 / norm(z))
}

export function divide(a: Complex, b: Complex): Complex {
  return mul(a, reciprocal(b))
}

/** The root with Re ≥ 0. */
export function squareRoot(z: Complex): Complex {
  const larger = Math.sqrt(0.5 * (modulus(z) + Math.abs(re(z))))
  if (larger === 0) return z
  const smaller = (0.5 * im(z)) / larger
  return re(z) >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), copysign<f64>(larger, im(z)))
}

// prettier-ignore
const TAYLOR = memory.data<f64>([
  1, 1, -1.0 / 2, -1.0 / 6, 1.0 / 24, 1.0 / 120, -1.0 / 720, -1.0 / 5040, 1.0 / 40320, 1.0 / 362880,
  -1.0 / 3628800, -1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800, -1.0 / 87178291200, -1.0 / 1307674368000,
], 16)
const QUARTER_TURNS = memory.data<f64>([1, 0, 0, 1, -1, 0, 0, -1], 16)
/** π/2 in two parts, of which the first has few enough digits for its multiples to be exact. */
const QUARTER_TURN_HEAD = 1.5707963267341256
const QUARTER_TURN_TAIL = 6.077100506506192e-11

/** exp(i·angle), to 1e-15: the series of the cosine and the sine side by side, about the nearest quarter turn. */
export function phasor(angle: f64): Complex {
  const quarters = nearest<f64>(angle * (2 / Math.PI))
  const x = angle - quarters * QUARTER_TURN_HEAD - quarters * QUARTER_TURN_TAIL
  const x2 = f64x2.splat(x * x)
  const x4 = f64x2.mul(x2, x2)
  const low = plusScaled<f64>(twoTerms(0, x2), x4, twoTerms(32, x2))
  const high = plusScaled<f64>(twoTerms(64, x2), x4, twoTerms(96, x2))
  const near = f64x2.mul(complex(1, x), plusScaled<f64>(low, f64x2.mul(x4, x4), high))
  return mul(v128.load(QUARTER_TURNS + 16 * ((<i32>quarters) & 3)), near)
}

function twoTerms(offset: usize, x2: v128): v128 {
  return plusScaled<f64>(v128.load(TAYLOR + offset), x2, v128.load(TAYLOR + offset, 16))
}

export function exponential(z: Complex): Complex {
  return scale(phasor(im(z)), Math.exp(re(z)))
}
