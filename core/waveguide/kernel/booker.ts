// The Booker quartic, equation (10), and the waves that it lets go upwards at the top of the guide.
import { Complex, add, complex, cross, divide, dot, im, mul, neg, norm, scale, squareRoot, sub } from './complex'
import { Matrix } from './matrix'
import { Level } from './plasma'

/** Two roots q₁ and q₂, held as their sum and product, which stay smooth where the two coincide. */
export class RootPair {
  constructor(
    public sum: Complex,
    public product: Complex,
  ) {}

  root(sign: f64): Complex {
    const half = scale(this.sum, 0.5)
    return add(half, scale(squareRoot(sub(mul(half, half), this.product)), sign))
  }

  goesUp(): bool {
    return im(this.root(1)) > 0 && im(this.root(-1)) > 0
  }
}

/** The upgoing roots at vertical incidence, where the quartic is a biquadratic. */
export function verticalRoots(level: Level): RootPair {
  const squares = new RootPair(sub(level.a41, level.a32), cross(level.a31, level.a42, level.a41, level.a32))
  const first = upgoing(squareRoot(squares.root(1)))
  const second = upgoing(squareRoot(squares.root(-1)))
  return new RootPair(add(first, second), mul(first, second))
}

function upgoing(q: Complex): Complex {
  return im(q) < 0 ? neg(q) : q
}

/** T of plasma.ts at one sine, in blocks: F′ = ik(a·F + b·G) and G′ = ik(c·F + d·G). */
export class System {
  a: Matrix
  b: Matrix
  c: Matrix
  d: Matrix

  constructor(level: Level, sine: f64) {
    const zero = complex(0)
    const t14 = sub(complex(1), scale(level.a14, sine * sine))
    const t32 = add(level.a32, complex(sine * sine * level.rho * level.rho))
    this.a = new Matrix(scale(level.a11, sine), scale(level.a12, sine), zero, zero)
    this.b = new Matrix(zero, t14, complex(-1), zero)
    this.c = new Matrix(level.a31, t32, level.a41, level.a42)
    this.d = new Matrix(zero, scale(level.a34, sine), zero, scale(level.a44, sine))
  }

  /** Newton's method for a quadratic factor of (10), from a nearby one. Null if it does not settle. */
  refine(start: RootPair): RootPair | null {
    const t11 = this.a.a
    const t44 = this.d.d
    const t32 = this.c.b
    const viaGy = mul(this.d.b, this.c.d)
    const viaFx = mul(this.a.b, this.c.a)
    const loops = dot(mul(this.a.b, this.d.b), this.c.c, mul(this.b.b, this.c.a), this.c.d)
    const tm = cross(t11, t44, this.b.b, this.c.c)
    // (10): q⁴ - trace·q³ + c2·q² + c1·q + c0 = 0
    const trace = add(t11, t44)
    const c2 = add(tm, t32)
    const c1 = sub(add(viaGy, viaFx), mul(trace, t32))
    const c0 = add(sub(mul(t32, tm), dot(viaGy, t11, viaFx, t44)), loops)

    let sum = start.sum
    let product = start.product
    for (let iteration = 0; iteration < 12; iteration++) {
      const otherSum = sub(trace, sum)
      const otherProduct = sub(sub(c2, product), mul(sum, otherSum))
      const linear = add(dot(sum, otherProduct, otherSum, product), c1)
      const constant = sub(mul(product, otherProduct), c0)
      const sumGap = sub(sum, otherSum)
      const productGap = sub(otherProduct, product)
      const j11 = add(productGap, mul(sum, sumGap))
      const j21 = mul(product, sumGap)
      const jacobian = dot(j11, productGap, sumGap, j21)
      const sumStep = divide(dot(linear, productGap, sumGap, constant), jacobian)
      const productStep = divide(cross(j11, constant, j21, linear), jacobian)
      sum = sub(sum, sumStep)
      product = sub(product, productStep)
      if (norm(sumStep) < 1e-14 * norm(sum) && norm(productStep) < 1e-14 * norm(product)) {
        return new RootPair(sum, product)
      }
    }
    return null
  }

  /** W, with G = W·F, for the waves of `roots`: they span the kernel of (T - q₁)(T - q₂). */
  admittance(roots: RootPair): Matrix {
    const shifted = this.a.shifted(neg(roots.sum))
    const onG = shifted.times(this.b).plus(this.b.times(this.d))
    const onF = shifted.times(this.a).plus(this.b.times(this.c)).shifted(roots.product)
    return onG.inverse().times(onF).scaled(complex(-1))
  }

  /** W′/(ik): the matrix form of the Riccati equation (9). */
  riccati(w: Matrix): Matrix {
    return this.c.plus(this.d.times(w)).minus(w.times(this.a.plus(this.b.times(w))))
  }

  /** The small change of W that changes `riccati(w)` by `target`, from Sylvester's equation. */
  changeFor(w: Matrix, roots: RootPair, target: Matrix): Matrix {
    const down = this.d.minus(w.times(this.b))
    const up = this.a.plus(this.b.times(w))
    const shifted = down.shifted(neg(roots.sum))
    return shifted
      .times(down)
      .shifted(roots.product)
      .inverse()
      .times(shifted.times(target).plus(target.times(up)))
  }
}

/** Carries the upgoing roots from one real sine to another, in smaller steps where they move fast. */
export function followRoots(level: Level, roots: RootPair, from: f64, to: f64, halvings: i32 = 0): RootPair | null {
  const direct = new System(level, to).refine(roots)
  if (direct !== null && direct.goesUp()) return direct
  if (halvings === 24) return null
  const middle = 0.5 * (from + to)
  const halfway = followRoots(level, roots, from, middle, halvings + 1)
  return halfway === null ? null : followRoots(level, halfway, middle, to, halvings + 1)
}
