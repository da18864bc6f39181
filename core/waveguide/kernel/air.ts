// The passage through the air, equation (13). Both polarisations obey u′ = ik·v and v′ = ik(1 - S²a²/r²)·u,
// with (u, v) = (Gy, Fx) for the vertical one and (Fy, -Gx) for the horizontal one.
import { Complex, add, complex, dot, mul, scale, sub, timesI } from './complex'

export class Air {
  /** For each cell: k times its height, the mean of a²/r², and the commutator's factor. */
  private cells: StaticArray<f64>
  count: i32

  /** Cells end on the multiples of `gridKm`, which is at most 1/k, and the last one at `topKm`. */
  constructor(
    public wavenumberPerKm: f64,
    earthRadiusKm: f64,
    public gridKm: f64,
    public topKm: f64,
  ) {
    const count = <i32>Math.ceil(topKm / gridKm - 1e-9)
    const cells = new StaticArray<f64>(3 * count)
    for (let cell = 0; cell < count; cell++) {
      const lowerKm = earthRadiusKm + cell * gridKm
      const heightKm = Math.min(gridKm, topKm - cell * gridKm)
      const phase = wavenumberPerKm * heightKm
      const meanRho2 = (earthRadiusKm / lowerKm) * (earthRadiusKm / (lowerKm + heightKm))
      cells[3 * cell] = phase
      cells[3 * cell + 1] = meanRho2
      cells[3 * cell + 2] = (phase * phase * heightKm * meanRho2) / (6 * (lowerKm + 0.5 * heightKm))
    }
    this.cells = cells
    this.count = count
  }

  /** Writes the matrix that takes (u, v) from the ground to the top, by columns. */
  transfer(sine: Complex, out: StaticArray<Complex>, at: i32): void {
    out[at] = out[at + 3] = complex(1)
    out[at + 1] = out[at + 2] = complex(0)
    this.lift(sine, out, at, 0)
  }

  /**
   * Takes two solutions (u₁, v₁, u₂, v₂) at `state[at]` upwards by fourth-order Magnus steps. Each step is written
   * `stride` further on, so a stride of 0 keeps only the last.
   */
  lift(sine: Complex, state: StaticArray<Complex>, at: i32, stride: i32): void {
    const cells = this.cells
    const square = mul(sine, sine)
    const one = complex(1)
    let u1 = state[at]
    let v1 = state[at + 1]
    let u2 = state[at + 2]
    let v2 = state[at + 3]
    for (let cell = 0; cell < this.count; cell++) {
      const phase = cells[3 * cell]
      const cosineSquared = sub(one, scale(square, cells[3 * cell + 1]))
      const x = scale(cosineSquared, -phase * phase)
      const x2 = mul(x, x)
      const x3 = mul(x2, x)
      // cosh √x and sinh √x/√x
      const even = series(x, x2, x3, one, 1.0 / 2, 1.0 / 24, 1.0 / 720, 1.0 / 40320, 1.0 / 3628800, 1.0 / 479001600)
      const odd = series(x, x2, x3, one, 1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800, 1.0 / 6227020800)
      const slant = mul(scale(square, cells[3 * cell + 2]), odd)
      const uu = add(even, slant)
      const vv = sub(even, slant)
      const uv = timesI(scale(odd, phase))
      const vu = mul(cosineSquared, uv)
      const nextU1 = dot(uu, u1, uv, v1)
      const nextU2 = dot(uu, u2, uv, v2)
      v1 = dot(vu, u1, vv, v1)
      v2 = dot(vu, u2, vv, v2)
      u1 = nextU1
      u2 = nextU2
      at += stride
      state[at] = u1
      state[at + 1] = v1
      state[at + 2] = u2
      state[at + 3] = v2
    }
  }
}

// prettier-ignore
function series(x: Complex, x2: Complex, x3: Complex, c0: Complex, c1: f64, c2: f64, c3: f64, c4: f64, c5: f64, c6: f64): Complex {
  const low = add(add(c0, scale(x, c1)), add(scale(x2, c2), scale(x3, c3)))
  return add(low, mul(x3, add(add(scale(x, c4), scale(x2, c5)), scale(x3, c6))))
}
