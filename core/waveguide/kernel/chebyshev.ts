import { Complex, add, addMul, addScaled, complex, im, modulus, mul, norm, re, scale, sub } from './complex'
import { plusScaled } from './lanes'

const MAX_NODES = 128
// cos(πj/2n) for j < 4n, filled at the first use of each n.
const COSINES = memory.data(8 * 4 * ((MAX_NODES * (MAX_NODES + 1)) / 2), 8)

function cosinesFor(nodes: i32): usize {
  const table = COSINES + <usize>(8 * 2 * nodes * (nodes - 1))
  if (load<f64>(table) === 0) {
    for (let j = 0; j < 4 * nodes; j++) store<f64>(table + 8 * j, Math.cos((Math.PI * j) / (2 * nodes)))
  }
  return table
}

/** A stretch of the complex plane parallel to the real axis, mapped on [-1, 1]. */
export class Span {
  constructor(
    public centre: Complex,
    public halfWidth: f64,
  ) {}

  at(t: Complex): Complex {
    return add(this.centre, scale(t, this.halfWidth))
  }

  local(z: Complex): Complex {
    return scale(sub(z, this.centre), 1 / this.halfWidth)
  }
}

/** The Chebyshev points of the first kind, rising from near -1 to near 1. */
export function node(index: i32, nodes: i32): f64 {
  return -load<f64>(cosinesFor(nodes) + 8 * (2 * index + 1))
}

/** How fast Tₙ(t) grows with n: 1 on the interval, more away from it. */
export function growthPerDegree(t: Complex): f64 {
  const semiAxis = 0.5 * (modulus(sub(t, complex(1))) + modulus(add(t, complex(1))))
  return semiAxis + Math.sqrt(Math.max(0, semiAxis * semiAxis - 1))
}

/** A Chebyshev series through values at the nodes. */
export class Series {
  coefficients: StaticArray<Complex>
  terms: i32
  /** The size of the last terms, which bounds the error on the interval. */
  tail: f64 = 0

  /** Takes every `stride`-th value from `first`. The number of nodes is even. */
  constructor(values: StaticArray<Complex>, nodes: i32, first: i32 = 0, stride: i32 = 1) {
    const coefficients = new StaticArray<Complex>(nodes)
    const cosines = cosinesFor(nodes)
    for (let degree = 0; degree < nodes; degree += 2) {
      let even = complex(0)
      let odd = complex(0)
      let evenAngle = degree
      let oddAngle = degree + 1
      for (let j = 0; j < nodes >> 1; j++) {
        const left = values[first + j * stride]
        const right = values[first + (nodes - 1 - j) * stride]
        even = addScaled(even, add(right, left), load<f64>(cosines + 8 * evenAngle))
        odd = addScaled(odd, sub(right, left), load<f64>(cosines + 8 * oddAngle))
        evenAngle += 2 * degree
        oddAngle += 2 * degree + 2
        evenAngle -= select(4 * nodes, 0, evenAngle >= 4 * nodes)
        oddAngle -= select(4 * nodes, 0, oddAngle >= 4 * nodes)
      }
      coefficients[degree] = scale(even, (degree === 0 ? 1.0 : 2.0) / nodes)
      coefficients[degree + 1] = scale(odd, 2.0 / nodes)
    }
    this.coefficients = coefficients
    this.terms = nodes
    this.tail = Math.sqrt(Math.max(norm(coefficients[nodes - 1]), norm(coefficients[nodes - 2])))
  }

  /** Drops trailing terms below `size`: off the interval they would only amplify noise. */
  chop(size: f64): void {
    while (this.terms > 2 && norm(this.coefficients[this.terms - 1]) < size * size) this.terms--
    this.tail = Math.max(this.tail, size)
  }

  errorAt(t: Complex): f64 {
    const onInterval = im(t) === 0 && Math.abs(re(t)) <= 1
    let error = this.tail
    let growth = onInterval ? 1.0 : growthPerDegree(t)
    for (let power = this.terms; power > 0; power >>= 1, growth *= growth) if (power & 1) error *= growth
    return error
  }

  at(t: Complex): Complex {
    const coefficients = this.coefficients
    const twice = add(t, t)
    let b1 = complex(0)
    let b2 = complex(0)
    for (let j = this.terms - 1; j > 0; j--) {
      const b0 = addMul(sub(coefficients[j], b2), twice, b1)
      b2 = b1
      b1 = b0
    }
    return add(sub(coefficients[0], b2), mul(t, b1))
  }
}

/** Four series on one span, which share their nodes and are summed together. */
export class FourSeries {
  private parts: StaticArray<Series> = new StaticArray<Series>(4)

  /** `values` holds the four at each node in turn. */
  constructor(
    public span: Span,
    values: StaticArray<Complex>,
    nodes: i32,
  ) {
    for (let part = 0; part < 4; part++) this.parts[part] = new Series(values, nodes, part, 4)
  }

  errorAt(z: Complex): f64 {
    let error = 0.0
    for (let part = 0; part < 4; part++) error = Math.max(error, this.parts[part].errorAt(this.span.local(z)))
    return error
  }

  chop(size: f64): void {
    let terms = 0
    for (let part = 0; part < 4; part++) {
      this.parts[part].chop(size)
      terms = max(terms, this.parts[part].terms)
    }
    for (let part = 0; part < 4; part++) this.parts[part].terms = terms
  }

  evaluate(z: Complex, out: StaticArray<Complex>, at: i32): void {
    const t = this.span.local(z)
    if (im(t) === 0) this.sum<f64>(t, out, at)
    else this.sum<Complex>(t, out, at)
  }

  /** One loop for all four, since each sum alone waits on its own last product. `Kind` is f64 if t is real. */
  private sum<Kind>(t: Complex, out: StaticArray<Complex>, at: i32): void {
    const twice = isVector<Kind>() ? add(t, t) : f64x2.splat(2 * re(t))
    const p = this.parts[0].coefficients
    const q = this.parts[1].coefficients
    const r = this.parts[2].coefficients
    const s = this.parts[3].coefficients
    const zero = complex(0)
    // prettier-ignore
    let p1 = zero, p2 = zero, q1 = zero, q2 = zero, r1 = zero, r2 = zero, s1 = zero, s2 = zero
    for (let j = this.parts[0].terms - 1; j > 0; j--) {
      const p0 = plusTwice<Kind>(sub(p[j], p2), twice, p1)
      const q0 = plusTwice<Kind>(sub(q[j], q2), twice, q1)
      const r0 = plusTwice<Kind>(sub(r[j], r2), twice, r1)
      const s0 = plusTwice<Kind>(sub(s[j], s2), twice, s1)
      p2 = p1
      q2 = q1
      r2 = r1
      s2 = s1
      p1 = p0
      q1 = q0
      r1 = r0
      s1 = s0
    }
    out[at] = add(sub(p[0], p2), mul(t, p1))
    out[at + 1] = add(sub(q[0], q2), mul(t, q1))
    out[at + 2] = add(sub(r[0], r2), mul(t, r1))
    out[at + 3] = add(sub(s[0], s2), mul(t, s1))
  }
}

// @inline
function plusTwice<Kind>(sum: Complex, twice: v128, z: Complex): Complex {
  return isVector<Kind>() ? addMul(sum, twice, z) : plusScaled<f64>(sum, twice, z)
}

/** The least length of the four-vectors in `values`. */
export function leastLength(values: StaticArray<Complex>, nodes: i32): f64 {
  let least = Infinity
  for (let j = 0; j < nodes; j++) least = Math.min(least, lengthOfFour(values, 4 * j))
  return least
}

export function lengthOfFour(values: StaticArray<Complex>, at: i32): f64 {
  return Math.sqrt(norm(values[at]) + norm(values[at + 1]) + norm(values[at + 2]) + norm(values[at + 3]))
}
