// How the ionosphere's reflection answers a small change of its density that varies along the path. By reciprocity, the
// wave that one sine then feeds into another is ∫ E†·δε·E dz, where E† is the other's adjoint.
import { FX, FY, GY, NUMBER_BYTES, PAIR_BYTES, SOLUTION_BYTES, addProduct, imaginary } from './bundle'
import { plusProductIm, plusProductRe, productIm, productRe, put, real, setHalf } from './bundle'
import { Span } from './chebyshev'
import { Complex, complex, re } from './complex'
import { pack, plusScaled } from './lanes'
import { MULTIPLE, SCALES } from './separation'
import { Strata } from './strata'
import { A11, A31, A41, LEVEL_BYTES, LOSS, RECORD_BYTES, startPair, sweep, tabulate } from './sweep'
import { topAdmittance } from './top'

export const MOMENTS = 3
/**
 * For two sines: the pair at the base, as sweep.ts lays it out, and then three 2×2 matrices by rows, with a row for each adjoint
 * solution. They are for δ ln N = 1, z - pivot and its square. Their lanes are: first from first, second from second, second
 * from first, and first from second.
 */
export const RESPONSE_BYTES = <i32>(PAIR_BYTES + 4 * MOMENTS * NUMBER_BYTES)
/** The whistler's part only oscillates, so it is faded out over these steps, and leaves nothing from the top. */
const FADED_STEPS = 8.0
const WEAKEST_PLASMA = 1e-4
const VECTOR_BYTES: usize = 3 * NUMBER_BYTES

const SINES = memory.data(32, 16)
/** How the two solutions at the base are made of those at a step: first from first, second from first, second from second. */
const SHARES = memory.data(96, 16)
/** (Fx, Fy, S·Gy) of one solution, and then δε·E and E† of both. */
const FIELD = memory.data(96, 16)
const POLARISATIONS = memory.data(192, 16)
const ADJOINTS = memory.data(192, 16)
const SCRATCH = memory.data(32, 16)

/** There is an even number of sines, by falling real part. */
export function responsesAt(strata: Strata, sines: StaticArray<Complex>, pivotKm: f64): usize {
  const most = re(sines[0])
  const least = re(sines[sines.length - 1])
  const top = topAdmittance(strata, new Span(complex(0.5 * (most + least)), 0.5 * (most - least)))
  const table = tabulate<f32>(strata)
  const records = heap.alloc((strata.steps + 1) * RECORD_BYTES)
  const admittance = new StaticArray<Complex>(4)
  const out = changetype<usize>(new StaticArray<u8>((sines.length / 2) * RESPONSE_BYTES))
  for (let first = 0, to = out; first < sines.length; first += 2, to += RESPONSE_BYTES) {
    for (let half = 0; half < 2; half++) {
      const sine = sines[first + half]
      top.evaluate(sine, admittance, 0)
      startPair<f32>(records, half, sine, admittance)
      setHalf<f32>(SINES, half, pack(sine, sine))
    }
    sweep<f32>(table, strata.steps, records)
    memory.copy(to, records + strata.steps * RECORD_BYTES, PAIR_BYTES)
    integrate(strata, table, records, pivotKm, to + PAIR_BYTES)
  }
  return out
}

/** Climbs back through the records of the sweep by the trapezoid rule, undoing each separation of the pair. */
function integrate(strata: Strata, table: usize, records: usize, pivotKm: f64, out: usize): void {
  const levels = strata.levels
  const zero = f32x4.splat(0)
  put(SHARES, f32x4.splat(1), zero)
  put(SHARES + NUMBER_BYTES, zero, zero)
  put(SHARES + 2 * NUMBER_BYTES, f32x4.splat(1), zero)
  for (let step = strata.steps - 1; step > 0; step--) {
    const record = records + step * RECORD_BYTES
    undoSeparation(record + RECORD_BYTES)
    const level = levels[2 * step]
    if (level.strength < WEAKEST_PLASMA) continue
    for (let solution = 0; solution < 2; solution++) {
      combine(record, solution)
      writeVectors(table + 2 * step * LEVEL_BYTES, <f32>level.rho, solution)
    }
    const fade = Math.min(1, step / FADED_STEPS)
    const weight = 0.5 * (levels[2 * step - 2].heightKm - levels[2 * step + 2].heightKm) * fade * fade * (3 - 2 * fade)
    for (let entry = 0; entry < 4; entry++) {
      const adjoint = ADJOINTS + VECTOR_BYTES * (entry >> 1)
      const polarisation = POLARISATIONS + VECTOR_BYTES * (entry & 1)
      writeDot(SCRATCH, adjoint, polarisation, 1)
      for (let moment = 0, factor = weight; moment < MOMENTS; moment++, factor *= level.heightKm - pivotKm)
        addScaled(out + NUMBER_BYTES * (4 * moment + entry), <f32>factor)
    }
  }
}

// @inline
function undoSeparation(record: usize): void {
  const keptRe = f32x4.sub(f32x4.splat(1), real(record + LOSS))
  const keptIm = f32x4.neg(imaginary(record + LOSS))
  for (let at = SHARES; at < SHARES + 3 * NUMBER_BYTES; at += NUMBER_BYTES) {
    const scale = v128.load(record + SCALES + (at < SHARES + 2 * NUMBER_BYTES ? 0 : 16))
    put(at, f32x4.mul(scale, productRe<f32>(at, keptRe, keptIm)), f32x4.mul(scale, productIm<f32>(at, keptRe, keptIm)))
  }
  addProduct<f32>(
    SHARES + NUMBER_BYTES,
    real(record + MULTIPLE),
    imaginary(record + MULTIPLE),
    SHARES + 2 * NUMBER_BYTES,
  )
}

// @inline
function combine(record: usize, solution: i32): void {
  const share = SHARES + NUMBER_BYTES * solution
  const second = SHARES + 2 * NUMBER_BYTES
  for (let part = 0; part < 3; part++) {
    const from = record + (part === 0 ? FX : part === 1 ? FY : GY)
    const to = FIELD + NUMBER_BYTES * part
    put(to, productRe<f32>(from, real(share), imaginary(share)), productIm<f32>(from, real(share), imaginary(share)))
    if (solution === 1) addProduct<f32>(to, real(second), imaginary(second), from + SOLUTION_BYTES)
  }
  const gy = FIELD + 2 * NUMBER_BYTES
  put(gy, productRe<f32>(gy, real(SINES), imaginary(SINES)), productIm<f32>(gy, real(SINES), imaginary(SINES)))
}

/** δε·E is D - E. The rows of T in plasma.ts give Dx, -Dy and ρ·Ez, and Dz is -ρS·Gy. The adjoint has -S. */
// @inline
function writeVectors(level: usize, rho: f32, solution: i32): void {
  const polarisation = POLARISATIONS + VECTOR_BYTES * solution
  const adjoint = ADJOINTS + VECTOR_BYTES * solution
  writeDot(polarisation, level + A41, FIELD, 1)
  writeDot(polarisation + NUMBER_BYTES, level + A31, FIELD, 1)
  writeDot(SCRATCH, level + A11, FIELD, -1)
  for (let part: usize = 0; part < NUMBER_BYTES; part += 16) {
    const x = v128.load(FIELD + part)
    const y = v128.load(FIELD + part, NUMBER_BYTES)
    const z = f32x4.mul(v128.load(SCRATCH + part), f32x4.splat(1 / rho))
    const minusPz = plusScaled<f32>(z, f32x4.splat(rho), v128.load(FIELD + part, 2 * NUMBER_BYTES))
    const at = polarisation + part
    v128.store(at, forwards(f32x4.sub(v128.load(at), x)))
    v128.store(at, forwards(f32x4.neg(f32x4.add(v128.load(at, NUMBER_BYTES), y))), NUMBER_BYTES)
    v128.store(at, forwards(minusPz), 2 * NUMBER_BYTES)
    v128.store(adjoint + part, adjoints(x))
    v128.store(adjoint + part, adjoints(y), NUMBER_BYTES)
    v128.store(adjoint + part, adjoints(z), 2 * NUMBER_BYTES)
  }
}

/** From the lanes of the sweep to those of a response. */
export function forwards(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 0, 2, 0, 2)
}

export function adjoints(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 1, 3, 3, 1)
}

/** The plain product of two vectors, with a sign on its last term. */
// @inline
function writeDot(to: usize, a: usize, b: usize, lastSign: i32): void {
  let re = productRe<f32>(a, real(b), imaginary(b))
  let im = productIm<f32>(a, real(b), imaginary(b))
  for (let at = NUMBER_BYTES; at < VECTOR_BYTES; at += NUMBER_BYTES) {
    const isNegated = lastSign < 0 && at > NUMBER_BYTES
    const partRe = isNegated ? f32x4.neg(real(b + at)) : real(b + at)
    const partIm = isNegated ? f32x4.neg(imaginary(b + at)) : imaginary(b + at)
    re = plusProductRe<f32>(re, a + at, partRe, partIm)
    im = plusProductIm<f32>(im, a + at, partRe, partIm)
  }
  put(to, re, im)
}

// @inline
function addScaled(to: usize, weight: f32): void {
  const weights = f32x4.splat(weight)
  put(
    to,
    plusScaled<f32>(real(to), weights, real(SCRATCH)),
    plusScaled<f32>(imaginary(to), weights, imaginary(SCRATCH)),
  )
}
