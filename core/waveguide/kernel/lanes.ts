// Complex arithmetic on a SIMD vector. With T = f64 it holds one number (re, im), with T = f32 two.

export function swapParts<T>(z: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(z, z, 1, 0) : v128.shuffle<f32>(z, z, 1, 0, 3, 2)
}

export function realParts<T>(z: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(z, z, 0, 0) : v128.shuffle<f32>(z, z, 0, 0, 2, 2)
}

export function imaginaryParts<T>(z: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(z, z, 1, 1) : v128.shuffle<f32>(z, z, 1, 1, 3, 3)
}

const REAL_SIGN_64 = memory.data<u32>([0, 0x80000000, 0, 0], 16)
const REAL_SIGN_32 = memory.data<u32>([0x80000000, 0, 0x80000000, 0], 16)

export function negateReal<T>(z: v128): v128 {
  return v128.xor(z, v128.load(sizeof<T>() === 8 ? REAL_SIGN_64 : REAL_SIGN_32))
}

export function rotate<T>(z: v128): v128 {
  return negateReal<T>(swapParts<T>(z))
}

export function times<T>(a: v128, b: v128): v128 {
  return plusScaled<T>(v128.mul<T>(realParts<T>(a), b), negateReal<T>(imaginaryParts<T>(a)), swapParts<T>(b))
}

/** conj(a)·b */
export function timesConjugate<T>(a: v128, b: v128): v128 {
  return minusScaled<T>(v128.mul<T>(realParts<T>(a), b), negateReal<T>(imaginaryParts<T>(a)), swapParts<T>(b))
}

/** sum + a·b */
export function plusTimes<T>(sum: v128, a: v128, b: v128): v128 {
  return plusScaled<T>(plusScaled<T>(sum, realParts<T>(a), b), negateReal<T>(imaginaryParts<T>(a)), swapParts<T>(b))
}

/** a + weight·b, lane by lane. It is one instruction in the build for engines that have it. */
export function plusScaled<T>(a: v128, weight: v128, b: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? v128.relaxed_madd<T>(weight, b, a) : v128.add<T>(a, v128.mul<T>(weight, b))
}

export function minusScaled<T>(a: v128, weight: v128, b: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? v128.relaxed_nmadd<T>(weight, b, a) : v128.sub<T>(a, v128.mul<T>(weight, b))
}

/** Two double-precision numbers as one single-precision vector. */
export function pack(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(f32x4.demote_f64x2_zero(first), f32x4.demote_f64x2_zero(second), 0, 1, 4, 5)
}

export function firstOf(packed: v128): v128 {
  return f64x2.promote_low_f32x4(packed)
}

export function secondOf(packed: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<f32>(packed, packed, 2, 3, 2, 3))
}
