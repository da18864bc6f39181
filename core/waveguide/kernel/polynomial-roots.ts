import { Series } from './chebyshev'
import { Complex, add, addMul, complex, divide, mul, norm, scale, squareRoot, sub } from './complex'
import { Box, countRoots } from './winding'

/** The roots of a Chebyshev series: counted by the argument principle, and found by Laguerre's method with deflation. */
export class RootFinder {
  /** The series and its derivatives at the point last tried. */
  value: Complex = complex(0)
  slope: Complex = complex(0)
  private curvature: Complex = complex(0)

  constructor(private series: Series) {}

  /** All that lie in the box, and any found on the way, with the error of deflation. Null if they are not the count. */
  rootsWithin(box: Box): Complex[] | null {
    const roots: Complex[] = []
    const remaining = this.series.coefficients.slice<StaticArray<Complex>>(0, this.series.terms)
    let missing = countRoots(this.series, box)
    for (let degree = this.series.terms - 1; degree > 0 && missing > 0; degree--) {
      // Starting on the interval takes the roots nearest to it first, which keeps deflation stable.
      const start = complex(0.9 * Math.sin(2.4 * roots.length), 0.5 * (box.bottom + box.top))
      const root = this.laguerre(remaining, degree, start)
      roots.push(root)
      deflate(remaining, degree, root)
      if (box.holds(root)) missing--
    }
    return missing === 0 ? roots : null
  }

  polish(root: Complex): Complex {
    return this.laguerre(this.series.coefficients, this.series.terms - 1, root)
  }

  private laguerre(coefficients: StaticArray<Complex>, degree: i32, start: Complex): Complex {
    const n = <f64>degree
    let t = start
    for (let iteration = 1; iteration <= 80; iteration++) {
      this.evaluate(coefficients, degree, t)
      if (norm(this.value) === 0) break
      const g = divide(this.slope, this.value)
      const g2 = mul(g, g)
      const spread = squareRoot(scale(sub(scale(g2, n - 1), scale(divide(this.curvature, this.value), n)), n - 1))
      const larger = norm(add(g, spread)) > norm(sub(g, spread)) ? add(g, spread) : sub(g, spread)
      const step = norm(larger) > 0 ? divide(complex(n), larger) : complex(0.3, 0.4)
      // An occasional short step breaks a cycle.
      t = sub(t, iteration % 8 === 0 ? scale(step, 0.3 + 0.005 * iteration) : step)
      // Convergence is cubic, so the next step would be below rounding, even beside another root.
      if (norm(step) < 1e-13 * (1 + norm(t))) break
    }
    return t
  }

  private evaluate(coefficients: StaticArray<Complex>, degree: i32, t: Complex): void {
    const twice = add(t, t)
    const zero = complex(0)
    // Clenshaw's recurrence b, with d = b′/2 and e = b″/8.
    // prettier-ignore
    let b1 = zero, b2 = zero, d1 = zero, d2 = zero, e1 = zero, e2 = zero
    for (let j = degree; j > 0; j--) {
      const e0 = addMul(sub(d1, e2), twice, e1)
      const d0 = addMul(sub(b1, d2), twice, d1)
      const b0 = addMul(sub(coefficients[j], b2), twice, b1)
      e2 = e1
      d2 = d1
      b2 = b1
      e1 = e0
      d1 = d0
      b1 = b0
    }
    this.value = add(sub(coefficients[0], b2), mul(t, b1))
    this.slope = add(b1, scale(sub(mul(t, d1), d2), 2))
    this.curvature = add(scale(d1, 4), scale(sub(mul(t, e1), e2), 8))
  }
}

/** Divides by 2(t - root), in place: the quotient's coefficients are those of Clenshaw's recurrence. */
function deflate(coefficients: StaticArray<Complex>, degree: i32, root: Complex): void {
  const twice = add(root, root)
  let b1 = complex(0)
  let b2 = complex(0)
  for (let j = degree; j > 0; j--) {
    const b0 = addMul(sub(coefficients[j], b2), twice, b1)
    coefficients[j] = b1
    b2 = b1
    b1 = b0
  }
  coefficients[0] = scale(b1, 0.5)
}
