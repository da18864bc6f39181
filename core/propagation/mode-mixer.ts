import { multiply } from '../numeric/complex-array'

/** Modes this far, in rank, past the last that carries this share of the power are left out of the mixing. */
const SPARE_MODES = 4
const FAINT_SHARE = 3e-5

/** Applies exp(Σ weight·coupling) to the amplitudes of the modes that carry anything. */
export class ModeMixer {
  private active = 0
  private count = 0
  private isEmpty = true
  private matrix = new Float64Array(0)
  private term = new Float64Array(0)
  private product = new Float64Array(0)

  /** Starts a new sum, and returns how many modes take part. */
  begin(amplitudes: Float64Array, count: number, fineness: number): number {
    if (this.term.length < 2 * count) {
      this.term = new Float64Array(2 * count)
      this.product = new Float64Array(2 * count)
      this.matrix = new Float64Array(2 * count * count)
    }
    let whole = 0
    for (let at = 0; at < 2 * count; at++) whole += amplitudes[at] * amplitudes[at]
    const faint = (FAINT_SHARE * whole) / (fineness * fineness * fineness * fineness)
    let last = count - 1
    while (last > 0 && amplitudes[2 * last] ** 2 + amplitudes[2 * last + 1] ** 2 < faint) last--
    this.count = count
    this.isEmpty = true
    return (this.active = Math.min(count, last + 1 + Math.ceil(SPARE_MODES * fineness)))
  }

  add(weight: number, coupling: Float32Array): void {
    const { matrix, active, count } = this
    if (this.isEmpty) matrix.fill(0, 0, 2 * active * active)
    this.isEmpty = false
    for (let row = 0, at = 0; row < active; row++) {
      for (let from = 2 * row * count, end = from + 2 * active; from < end; from++)
        matrix[at++] += weight * coupling[from]
    }
  }

  /** Two modes whose phases drift apart by 2φ during a change exchange sin φ/φ of what they would at a sudden one. */
  average(halfPhases: Float64Array): void {
    const { matrix, active, term: turns } = this
    for (let mode = 0; mode < active; mode++) {
      turns[2 * mode] = Math.cos(halfPhases[mode])
      turns[2 * mode + 1] = Math.sin(halfPhases[mode])
    }
    for (let n = 1; n < active; n++) {
      for (let m = 0; m < n; m++) {
        const drift = halfPhases[n] - halfPhases[m]
        const weight =
          drift * drift < 1e-12 ? 1 : (turns[2 * n + 1] * turns[2 * m] - turns[2 * n] * turns[2 * m + 1]) / drift
        const below = 2 * (n * active + m)
        const above = 2 * (m * active + n)
        matrix[below] *= weight
        matrix[below + 1] *= weight
        matrix[above] *= weight
        matrix[above + 1] *= weight
      }
    }
  }

  /** The exponential's series, until the next term would be under about 1e-5 of the wave. */
  apply(amplitudes: Float64Array): void {
    if (this.isEmpty) return
    const { matrix, active, term, product } = this
    let whole = 0
    for (let at = 0; at < 2 * active; at++) whole += (term[at] = amplitudes[at]) ** 2
    for (let order = 1, size = whole; size > 1e-5 * whole && order < 30; order++) {
      multiply(matrix, active, active, term, product)
      size = 0
      for (let at = 0; at < 2 * active; at++) {
        amplitudes[at] += term[at] = product[at] / order
        size += term[at] * term[at]
      }
    }
  }
}
