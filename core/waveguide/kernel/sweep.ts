// The sweep from above: Runge-Kutta steps of the two upgoing solutions, which is (9) in linear form. It takes two sines at
// once, one in each half of a bundle. In single precision each comes with its adjoint.
import {
  FX,
  FY,
  GX,
  GY,
  NUMBER_BYTES,
  PAIR_BYTES,
  SOLUTION_BYTES,
  addProduct,
  all,
  plusProductIm,
  plusProductRe,
} from './bundle'
import { differenceOfProducts, imaginary, productIm, productRe, put, real, setHalf, sumOfProducts } from './bundle'
import { Complex, complex, neg } from './complex'
import { minusScaled, pack, plusScaled } from './lanes'
import { separate } from './separation'
import { Strata } from './strata'

/** What a step leaves for the way back up: the pair, the numbers of its separation, and what the step lost. */
export const LOSS: usize = PAIR_BYTES + 2 * NUMBER_BYTES
export const RECORD_BYTES = <i32>(LOSS + NUMBER_BYTES)
/** A level of the table holds the nine coefficients of plasma.ts, then ρ² and k times the step that ends there. */
export const A11 = 0
export const A12 = 32
export const A14 = 64
export const A31 = 96
const A32 = 128
const A34 = 160
export const A41 = 192
const A42 = 224
const A44 = 256
const RHO_SQUARED = 288
const PHASE = 304
export const LEVEL_BYTES = 320
/** T has the same layout. */
const MATRIX_BYTES = 288
/** In double precision the pair can go this far before one wave costs the other two digits. */
const STEPS_PER_SEPARATION = 3

const MATRICES = memory.data(3 * MATRIX_BYTES, 16)
const TRIALS = memory.data(3 * <i32>PAIR_BYTES, 16)
const SINES = memory.data(2 * <i32>NUMBER_BYTES, 16)
const SQUARES = SINES + NUMBER_BYTES

export function tabulate<T>(strata: Strata): usize {
  const levels = strata.levels
  const table = heap.alloc(levels.length * LEVEL_BYTES)
  for (let j = 0; j < levels.length; j++) {
    const level = levels[j]
    const at = table + j * LEVEL_BYTES
    // The adjoint has ε transposed and S negated, which only exchanges coefficients.
    putForBoth<T>(at + A11, level.a11, neg(level.a44))
    putForBoth<T>(at + A12, level.a12, level.a34)
    putForBoth<T>(at + A14, level.a14, level.a14)
    putForBoth<T>(at + A31, level.a31, neg(level.a42))
    putForBoth<T>(at + A32, level.a32, level.a32)
    putForBoth<T>(at + A34, level.a34, level.a12)
    putForBoth<T>(at + A41, level.a41, level.a41)
    putForBoth<T>(at + A42, level.a42, neg(level.a31))
    putForBoth<T>(at + A44, level.a44, neg(level.a11))
    const stepKm = level.heightKm - levels[max(0, j - 2)].heightKm
    put(at + RHO_SQUARED, all<T>(level.rho * level.rho), all<T>(strata.plasma.wavenumberPerKm * stepKm))
  }
  return table
}

function putForBoth<T>(at: usize, forward: Complex, adjoint: Complex): void {
  const z = withAdjoint<T>(forward, adjoint)
  if (sizeof<T>() === 8) put(at, v128.shuffle<f64>(z, z, 0, 0), v128.shuffle<f64>(z, z, 1, 1))
  else put(at, v128.shuffle<f32>(z, z, 0, 2, 0, 2), v128.shuffle<f32>(z, z, 1, 3, 1, 3))
}

function withAdjoint<T>(forward: Complex, adjoint: Complex): v128 {
  return sizeof<T>() === 8 ? forward : pack(forward, adjoint)
}

/** Readies one half for the next sweep. It starts from F = 1 and G = W, so that the pair is analytic in the sine. */
export function startPair<T>(pair: usize, half: usize, sine: Complex, w: StaticArray<Complex>): void {
  const one = withAdjoint<T>(complex(1), complex(1))
  const second = pair + SOLUTION_BYTES
  setHalf<T>(SINES, half, withAdjoint<T>(sine, sine))
  setHalf<T>(pair + FX, half, one)
  setHalf<T>(pair + FY, half, complex(0))
  setHalf<T>(pair + GX, half, withAdjoint<T>(w[0], neg(w[3])))
  setHalf<T>(pair + GY, half, withAdjoint<T>(w[2], w[2]))
  setHalf<T>(second + FX, half, complex(0))
  setHalf<T>(second + FY, half, one)
  setHalf<T>(second + GX, half, withAdjoint<T>(w[1], w[1]))
  setHalf<T>(second + GY, half, withAdjoint<T>(w[3], neg(w[0])))
}

/**
 * Takes the pair from the top to the base. In double precision it is changed in place, with its minors kept. In single
 * precision each step is rescaled and written to the next record.
 */
export function sweep<T>(table: usize, steps: i32, pair: usize): void {
  put(SQUARES, productRe<T>(SINES, real(SINES), imaginary(SINES)), productIm<T>(SINES, real(SINES), imaginary(SINES)))
  let upper = MATRICES
  let lower = MATRICES + MATRIX_BYTES
  const middle = MATRICES + 2 * MATRIX_BYTES
  if (sizeof<T>() === 4) separate<T>(pair)
  buildMatrix<T>(table, upper)
  for (let step = 0; step < steps; step++) {
    buildMatrix<T>(table + LEVEL_BYTES, middle)
    table += 2 * LEVEL_BYTES
    buildMatrix<T>(table, lower)
    const next = sizeof<T>() === 8 ? pair : pair + RECORD_BYTES
    stage<T>(upper, pair, pair, table, 0.5, TRIALS)
    stage<T>(middle, TRIALS, pair, table, 0.5, TRIALS + PAIR_BYTES)
    stage<T>(middle, TRIALS + PAIR_BYTES, pair, table, 1, TRIALS + 2 * PAIR_BYTES)
    combineTrials<T>(pair)
    stage<T>(lower, TRIALS + 2 * PAIR_BYTES, TRIALS, table, <T>(1.0 / 6), next)
    pair = next
    correctPhase<T>(pair, table)
    if (sizeof<T>() === 4 || step % STEPS_PER_SEPARATION === 0) separate<T>(pair)
    const spare = upper
    upper = lower
    lower = spare
  }
}

function buildMatrix<T>(level: usize, matrix: usize): void {
  const re = real(SINES)
  const im = imaginary(SINES)
  const squareRe = real(SQUARES)
  const squareIm = imaginary(SQUARES)
  const rhoSquared = v128.load(level, RHO_SQUARED)
  put(matrix + A11, productRe<T>(level + A11, re, im), productIm<T>(level + A11, re, im))
  put(matrix + A12, productRe<T>(level + A12, re, im), productIm<T>(level + A12, re, im))
  put(
    matrix + A14,
    v128.sub<T>(all<T>(1), productRe<T>(level + A14, squareRe, squareIm)),
    v128.neg<T>(productIm<T>(level + A14, squareRe, squareIm)),
  )
  put(matrix + A31, real(level + A31), imaginary(level + A31))
  put(
    matrix + A32,
    plusScaled<T>(real(level + A32), rhoSquared, squareRe),
    plusScaled<T>(imaginary(level + A32), rhoSquared, squareIm),
  )
  put(matrix + A34, productRe<T>(level + A34, re, im), productIm<T>(level + A34, re, im))
  put(matrix + A41, real(level + A41), imaginary(level + A41))
  put(matrix + A42, real(level + A42), imaginary(level + A42))
  put(matrix + A44, productRe<T>(level + A44, re, im), productIm<T>(level + A44, re, im))
}

/** to = start + i·kh·share·T·from, where kh is that of the step which ends at `level`. */
function stage<T>(matrix: usize, from: usize, start: usize, level: usize, share: T, to: usize): void {
  const reach = v128.mul<T>(v128.load(level, PHASE), v128.splat<T>(share))
  for (const end = to + PAIR_BYTES; to < end; from += SOLUTION_BYTES, start += SOLUTION_BYTES, to += SOLUTION_BYTES) {
    const fxRe = real(from + FX)
    const fxIm = imaginary(from + FX)
    const fyRe = real(from + FY)
    const fyIm = imaginary(from + FY)
    const gyRe = real(from + GY)
    const gyIm = imaginary(from + GY)
    addRow<T>(matrix + A11, fxRe, fxIm, fyRe, fyIm, gyRe, gyIm, start + FX, reach, to + FX)
    addRow<T>(matrix + A31, fxRe, fxIm, fyRe, fyIm, gyRe, gyIm, start + GX, reach, to + GX)
    addRow<T>(matrix + A41, fxRe, fxIm, fyRe, fyIm, gyRe, gyIm, start + GY, reach, to + GY)
    put(
      to + FY,
      plusScaled<T>(real(start + FY), reach, imaginary(from + GX)),
      minusScaled<T>(imaginary(start + FY), reach, real(from + GX)),
    )
  }
}

/** One of the three full rows of `stage`. */
// @inline
// prettier-ignore
function addRow<T>(
  row: usize, fxRe: v128, fxIm: v128, fyRe: v128, fyIm: v128, gyRe: v128, gyIm: v128, start: usize, reach: v128, to: usize,
): void {
  let re = productRe<T>(row, fxRe, fxIm)
  let im = productIm<T>(row, fxRe, fxIm)
  re = plusProductRe<T>(re, row + NUMBER_BYTES, fyRe, fyIm)
  im = plusProductIm<T>(im, row + NUMBER_BYTES, fyRe, fyIm)
  re = plusProductRe<T>(re, row + 2 * NUMBER_BYTES, gyRe, gyIm)
  im = plusProductIm<T>(im, row + 2 * NUMBER_BYTES, gyRe, gyIm)
  put(to, minusScaled<T>(real(start), reach, im), plusScaled<T>(imaginary(start), reach, re))
}

/** y + h(k₁ + 2k₂ + 2k₃)/6 is (y₁ + 2y₂ + y₃ - y)/3. It takes the place of the first trial. */
function combineTrials<T>(pair: usize): void {
  const third = all<T>(1.0 / 3)
  for (let at: usize = 0; at < PAIR_BYTES; at += 16) {
    const second = v128.load(TRIALS + at, PAIR_BYTES)
    const outer = v128.add<T>(v128.load(TRIALS + at), v128.load(TRIALS + at, 2 * PAIR_BYTES))
    const inner = v128.sub<T>(v128.add<T>(second, second), v128.load(pair + at))
    v128.store(TRIALS + at, v128.mul<T>(third, v128.add<T>(outer, inner)))
  }
}

/**
 * In thin plasma a step of phase θ = khC falls short by θ⁵/120 - θ⁷/336. Making that up with the air's matrix lets one
 * step do the work of two there; where the plasma is dense the steps are short and this is nothing.
 */
function correctPhase<T>(pair: usize, level: usize): void {
  const phase = v128.load(level, PHASE)
  const rhoSquared = v128.load(level - LEVEL_BYTES, RHO_SQUARED)
  const cosineRe = v128.sub<T>(all<T>(1), v128.mul<T>(rhoSquared, real(SQUARES)))
  const cosineIm = v128.neg<T>(v128.mul<T>(rhoSquared, imaginary(SQUARES)))
  // The second, fourth and sixth powers of θ.
  const re2 = v128.mul<T>(v128.mul<T>(phase, phase), cosineRe)
  const im2 = v128.mul<T>(v128.mul<T>(phase, phase), cosineIm)
  const re4 = differenceOfProducts<T>(re2, re2, im2, im2)
  const im4 = sumOfProducts<T>(re2, im2, im2, re2)
  const re6 = differenceOfProducts<T>(re4, re2, im4, im2)
  const im6 = sumOfProducts<T>(re4, im2, im4, re2)
  const fifth = v128.mul<T>(phase, all<T>(1.0 / 120))
  const seventh = v128.mul<T>(phase, all<T>(1.0 / 336))
  const onFRe = differenceOfProducts<T>(seventh, im6, fifth, im4)
  const onFIm = differenceOfProducts<T>(fifth, re4, seventh, re6)
  const onGRe = differenceOfProducts<T>(onFRe, cosineRe, onFIm, cosineIm)
  const onGIm = sumOfProducts<T>(onFRe, cosineIm, onFIm, cosineRe)
  // The step also shrinks every wave by about θ⁶/160. That moves no mode, but it would bend the height gains.
  if (sizeof<T>() === 4) put(pair + LOSS, v128.mul<T>(all<T>(1.0 / 160), re6), v128.mul<T>(all<T>(1.0 / 160), im6))
  for (let at = pair; at < pair + PAIR_BYTES; at += SOLUTION_BYTES) {
    exchange<T>(at + FX, onGRe, onGIm, at + GY, onFRe, onFIm)
    exchange<T>(at + GX, v128.neg<T>(onGRe), v128.neg<T>(onGIm), at + FY, v128.neg<T>(onFRe), v128.neg<T>(onFIm))
  }
}

/** Adds a multiple of each number to the other. */
// @inline
function exchange<T>(a: usize, ontoARe: v128, ontoAIm: v128, b: usize, ontoBRe: v128, ontoBIm: v128): void {
  const re = plusProductRe<T>(real(b), a, ontoBRe, ontoBIm)
  const im = plusProductIm<T>(imaginary(b), a, ontoBRe, ontoBIm)
  addProduct<T>(a, ontoARe, ontoAIm, b)
  put(b, re, im)
}
