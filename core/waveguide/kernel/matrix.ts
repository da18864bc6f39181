import { Complex, add, complex, cross, dot, mul, neg, reciprocal, sub } from './complex'

/** The complex matrix [[a, b], [c, d]]. Each operation allocates, so it stays out of the inner loops. */
export class Matrix {
  constructor(
    public a: Complex,
    public b: Complex,
    public c: Complex,
    public d: Complex,
  ) {}

  plus(m: Matrix): Matrix {
    return new Matrix(add(this.a, m.a), add(this.b, m.b), add(this.c, m.c), add(this.d, m.d))
  }

  minus(m: Matrix): Matrix {
    return new Matrix(sub(this.a, m.a), sub(this.b, m.b), sub(this.c, m.c), sub(this.d, m.d))
  }

  /** This plus z times the identity. */
  shifted(z: Complex): Matrix {
    return new Matrix(add(this.a, z), this.b, this.c, add(this.d, z))
  }

  scaled(z: Complex): Matrix {
    return new Matrix(mul(z, this.a), mul(z, this.b), mul(z, this.c), mul(z, this.d))
  }

  times(m: Matrix): Matrix {
    return new Matrix(
      dot(this.a, m.a, this.b, m.c),
      dot(this.a, m.b, this.b, m.d),
      dot(this.c, m.a, this.d, m.c),
      dot(this.c, m.b, this.d, m.d),
    )
  }

  determinant(): Complex {
    return cross(this.a, this.d, this.b, this.c)
  }

  inverse(): Matrix {
    return new Matrix(this.d, neg(this.b), neg(this.c), this.a).scaled(reciprocal(this.determinant()))
  }

  static identity(): Matrix {
    return new Matrix(complex(1), complex(0), complex(0), complex(1))
  }
}
