// The sweep from above: Runge-Kutta steps of the two upgoing solutions, which is (9) in linear form.
// In double precision it carries one wave; in single precision, a wave and its adjoint side by side.
import { Complex, complex, neg } from './complex'
import { imaginaryParts, negateReal, pack, plusScaled, realParts, rotate, swapParts } from './lanes'
import { times, timesConjugate } from './lanes'
import { Level } from './plasma'
import { Strata } from './strata'

/** A solution is (Fx, Fy, Gx, Gy), and a pair is two of them. */
export const SOLUTION_BYTES = 64
export const PAIR_BYTES = 128
/** What a step leaves for the way back up: the pair, then the multiple subtracted and the two scales. */
export const RECORD_BYTES = 176
export const LEVEL_BYTES = 176
const MATRIX_BYTES = 288
/** In double precision the pair can go this far before one wave costs the other two digits. */
const STEPS_PER_SEPARATION = 3

const MATRICES = memory.data(3 * MATRIX_BYTES, 16)
const TRIAL = memory.data(PAIR_BYTES, 16)
const SUM = memory.data(PAIR_BYTES, 16)

/** The levels as flat vectors: the nine coefficients, ρ², and k times the step that ends there. */
export function tabulate<T>(strata: Strata): usize {
  const levels = strata.levels
  const table = heap.alloc(levels.length * LEVEL_BYTES)
  for (let j = 0; j < levels.length; j++) {
    const level: Level = levels[j]
    const at = table + j * LEVEL_BYTES
    // The adjoint has ε transposed and S negated, which only exchanges coefficients.
    v128.store(at, withAdjoint<T>(level.a11, neg(level.a44)))
    v128.store(at, withAdjoint<T>(level.a12, level.a34), 16)
    v128.store(at, withAdjoint<T>(level.a14, level.a14), 32)
    v128.store(at, withAdjoint<T>(level.a31, neg(level.a42)), 48)
    v128.store(at, withAdjoint<T>(level.a32, level.a32), 64)
    v128.store(at, withAdjoint<T>(level.a34, level.a12), 80)
    v128.store(at, withAdjoint<T>(level.a41, level.a41), 96)
    v128.store(at, withAdjoint<T>(level.a42, neg(level.a31)), 112)
    v128.store(at, withAdjoint<T>(level.a44, neg(level.a11)), 128)
    v128.store(at, v128.splat<T>(<T>(level.rho * level.rho)), 144)
    const stepKm = level.heightKm - levels[max(0, j - 2)].heightKm
    v128.store(at, v128.splat<T>(<T>(strata.plasma.wavenumberPerKm * stepKm)), 160)
  }
  return table
}

function withAdjoint<T>(forward: Complex, adjoint: Complex): v128 {
  return sizeof<T>() === 8 ? forward : pack(forward, adjoint)
}

/** Starts from F = 1 and G = W, so that the pair is analytic in the sine. */
export function startPair<T>(pair: usize, w: StaticArray<Complex>): void {
  const one = withAdjoint<T>(complex(1), complex(1))
  v128.store(pair, one)
  v128.store(pair, complex(0), 16)
  v128.store(pair, withAdjoint<T>(w[0], neg(w[3])), 32)
  v128.store(pair, withAdjoint<T>(w[2], w[2]), 48)
  v128.store(pair, complex(0), 64)
  v128.store(pair, one, 80)
  v128.store(pair, withAdjoint<T>(w[1], w[1]), 96)
  v128.store(pair, withAdjoint<T>(w[3], neg(w[0])), 112)
}

/**
 * Takes the pair from the top to the base. In double precision it is changed in place, with its minors kept. In single
 * precision each step is rescaled and written to the next record.
 */
export function sweep<T>(table: usize, steps: i32, sineOfMode: Complex, pair: usize): void {
  const sine = withAdjoint<T>(sineOfMode, sineOfMode)
  const square = times<T>(sine, sine)
  const one = withAdjoint<T>(complex(1), complex(1))
  let upper = MATRICES
  let lower = MATRICES + MATRIX_BYTES
  const middle = MATRICES + 2 * MATRIX_BYTES
  buildMatrix<T>(table, sine, square, upper)
  for (let step = 0; step < steps; step++) {
    buildMatrix<T>(table + LEVEL_BYTES, sine, square, middle)
    table += 2 * LEVEL_BYTES
    buildMatrix<T>(table, sine, square, lower)
    const whole = v128.load(table, 160)
    const half = v128.mul<T>(whole, v128.splat<T>(<T>0.5))
    const third = v128.mul<T>(whole, v128.splat<T>(<T>(1.0 / 3)))
    const sixth = v128.mul<T>(third, v128.splat<T>(<T>0.5))
    const next = sizeof<T>() === 8 ? pair : pair + RECORD_BYTES
    stage<T>(upper, pair, pair, half, pair, sixth, SUM)
    stage<T>(middle, TRIAL, pair, half, SUM, third, SUM)
    stage<T>(middle, TRIAL, pair, whole, SUM, third, SUM)
    stage<T>(lower, TRIAL, pair, whole, SUM, sixth, next)
    pair = next
    correctPhase<T>(pair, whole, v128.sub<T>(one, v128.mul<T>(square, v128.load(table - LEVEL_BYTES, 144))))
    if (sizeof<T>() === 4 || step % STEPS_PER_SEPARATION === 0) separate<T>(pair)
    const spare = upper
    upper = lower
    lower = spare
  }
}

/**
 * In thin plasma a step of phase θ = khC falls short by θ⁵/120 - θ⁷/336. Making that up with the air's matrix lets one
 * step do the work of two there; where the plasma is dense the steps are short and this is nothing.
 */
function correctPhase<T>(pair: usize, phase: v128, cosineSquared: v128): void {
  const theta2 = v128.mul<T>(v128.mul<T>(phase, phase), cosineSquared)
  const series = plusScaled<T>(
    withAdjoint<T>(complex(1.0 / 120), complex(1.0 / 120)),
    v128.splat<T>(<T>(-1.0 / 336)),
    theta2,
  )
  const onF = rotate<T>(v128.mul<T>(phase, times<T>(times<T>(theta2, theta2), series)))
  const onG = times<T>(onF, cosineSquared)
  for (let at = pair; at < pair + PAIR_BYTES; at += SOLUTION_BYTES) {
    const fx = v128.load(at)
    const fy = v128.load(at, 16)
    const gx = v128.load(at, 32)
    const gy = v128.load(at, 48)
    v128.store(at, v128.add<T>(fx, times<T>(onG, gy)))
    v128.store(at, v128.sub<T>(fy, times<T>(onF, gx)), 16)
    v128.store(at, v128.sub<T>(gx, times<T>(onG, fy)), 32)
    v128.store(at, v128.add<T>(gy, times<T>(onF, fx)), 48)
  }
  // The step also shrinks every wave by about θ⁶/160. That moves no mode, but it would bend the height gains.
  if (sizeof<T>() === 8) return
  const loss = v128.mul<T>(v128.splat<T>(<T>(1.0 / 160)), times<T>(times<T>(theta2, theta2), theta2))
  for (let at = pair; at < pair + PAIR_BYTES; at += 16)
    v128.store(at, v128.add<T>(v128.load(at), times<T>(loss, v128.load(at))))
}

function buildMatrix<T>(level: usize, sine: v128, square: v128, matrix: usize): void {
  const one = withAdjoint<T>(complex(1), complex(1))
  putEntry<T>(matrix, times<T>(sine, v128.load(level)))
  putEntry<T>(matrix + 32, times<T>(sine, v128.load(level, 16)))
  putEntry<T>(matrix + 64, v128.sub<T>(one, times<T>(square, v128.load(level, 32))))
  putEntry<T>(matrix + 96, v128.load(level, 48))
  putEntry<T>(matrix + 128, plusScaled<T>(v128.load(level, 64), v128.load(level, 144), square))
  putEntry<T>(matrix + 160, times<T>(sine, v128.load(level, 80)))
  putEntry<T>(matrix + 192, v128.load(level, 96))
  putEntry<T>(matrix + 224, v128.load(level, 112))
  putEntry<T>(matrix + 256, times<T>(sine, v128.load(level, 128)))
}

/** Stores an entry split into its parts, ready to multiply. */
function putEntry<T>(at: usize, entry: v128): void {
  v128.store(at, realParts<T>(entry))
  v128.store(at, imaginaryParts<T>(entry), 16)
}

/** i times a row of T times a solution, given (Fx, Fy, Gy) and i times them. */
function row<T>(at: usize, fx: v128, fy: v128, gy: v128, iFx: v128, iFy: v128, iGy: v128): v128 {
  const first = v128.sub<T>(v128.mul<T>(v128.load(at), iFx), v128.mul<T>(v128.load(at, 16), fx))
  const second = v128.sub<T>(v128.mul<T>(v128.load(at, 32), iFy), v128.mul<T>(v128.load(at, 48), fy))
  const third = v128.sub<T>(v128.mul<T>(v128.load(at, 64), iGy), v128.mul<T>(v128.load(at, 80), gy))
  return v128.add<T>(v128.add<T>(first, second), third)
}

/** With the slope at `from`: TRIAL = start + reach·slope, and to = sum + weight·slope. */
function stage<T>(matrix: usize, from: usize, start: usize, reach: v128, sum: usize, weight: v128, to: usize): void {
  for (let at = 0; at < PAIR_BYTES; at += SOLUTION_BYTES) {
    const fx = v128.load(from + at)
    const fy = v128.load(from + at, 16)
    const gy = v128.load(from + at, 48)
    const iFx = rotate<T>(fx)
    const iFy = rotate<T>(fy)
    const iGy = rotate<T>(gy)
    const slopeFx = row<T>(matrix, fx, fy, gy, iFx, iFy, iGy)
    const slopeFy = swapParts<T>(negateReal<T>(v128.load(from + at, 32)))
    const slopeGx = row<T>(matrix + 96, fx, fy, gy, iFx, iFy, iGy)
    const slopeGy = row<T>(matrix + 192, fx, fy, gy, iFx, iFy, iGy)
    v128.store(TRIAL + at, plusScaled<T>(v128.load(start + at), reach, slopeFx))
    v128.store(TRIAL + at, plusScaled<T>(v128.load(start + at, 16), reach, slopeFy), 16)
    v128.store(TRIAL + at, plusScaled<T>(v128.load(start + at, 32), reach, slopeGx), 32)
    v128.store(TRIAL + at, plusScaled<T>(v128.load(start + at, 48), reach, slopeGy), 48)
    v128.store(to + at, plusScaled<T>(v128.load(sum + at), weight, slopeFx))
    v128.store(to + at, plusScaled<T>(v128.load(sum + at, 16), weight, slopeFy), 16)
    v128.store(to + at, plusScaled<T>(v128.load(sum + at, 32), weight, slopeGx), 32)
    v128.store(to + at, plusScaled<T>(v128.load(sum + at, 48), weight, slopeGy), 48)
  }
}

/** The Hermitian product of two solutions. */
export function inner<T>(a: usize, b: usize): v128 {
  const electric = v128.add<T>(
    timesConjugate<T>(v128.load(a), v128.load(b)),
    timesConjugate<T>(v128.load(a, 16), v128.load(b, 16)),
  )
  const magnetic = v128.add<T>(
    timesConjugate<T>(v128.load(a, 32), v128.load(b, 32)),
    timesConjugate<T>(v128.load(a, 48), v128.load(b, 48)),
  )
  return v128.add<T>(electric, magnetic)
}

function squaredLength<T>(solution: usize): v128 {
  let sum = v128.mul<T>(v128.load(solution), v128.load(solution))
  sum = plusScaled<T>(sum, v128.load(solution, 16), v128.load(solution, 16))
  sum = plusScaled<T>(sum, v128.load(solution, 32), v128.load(solution, 32))
  sum = plusScaled<T>(sum, v128.load(solution, 48), v128.load(solution, 48))
  return v128.add<T>(sum, swapParts<T>(sum))
}

/** Keeps the faster-growing wave from swamping both solutions. Subtracting one from the other changes no minor. */
export function separate<T>(pair: usize): void {
  const second = pair + SOLUTION_BYTES
  const firstLength = squaredLength<T>(pair)
  const multiple = v128.div<T>(inner<T>(pair, second), firstLength)
  for (let at = 0; at < SOLUTION_BYTES; at += 16) {
    v128.store(second + at, v128.sub<T>(v128.load(second + at), times<T>(multiple, v128.load(pair + at))))
  }
  if (sizeof<T>() === 8) return
  const one = v128.splat<T>(<T>1)
  const firstScale = v128.div<T>(one, v128.sqrt<T>(firstLength))
  const secondScale = v128.div<T>(one, v128.sqrt<T>(squaredLength<T>(second)))
  for (let at = 0; at < SOLUTION_BYTES; at += 16) {
    v128.store(pair + at, v128.mul<T>(firstScale, v128.load(pair + at)))
    v128.store(second + at, v128.mul<T>(secondScale, v128.load(second + at)))
  }
  v128.store(pair, multiple, PAIR_BYTES)
  v128.store(pair, firstScale, PAIR_BYTES + 16)
  v128.store(pair, secondScale, PAIR_BYTES + 32)
}
