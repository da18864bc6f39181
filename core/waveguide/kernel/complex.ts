// One double-precision complex number in a SIMD vector.
import { rotate, times } from './lanes'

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

/** a·b + c·d */
export function dot(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  return add(mul(a, b), mul(c, d))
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

export function exponential(z: Complex): Complex {
  return scale(complex(Math.cos(im(z)), Math.sin(im(z))), Math.exp(re(z)))
}
