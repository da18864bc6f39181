import { Air } from './air'
import { FourSeries, Span, leastLength, lengthOfFour, node } from './chebyshev'
import { Complex, add, complex, cross, exponential, mul, scale, timesI } from './complex'
import { Strata } from './strata'
import { PAIR_BYTES, startPair, sweep, tabulate } from './sweep'
import { topAdmittance } from './top'

const PAIR = memory.data(PAIR_BYTES, 16)
const MOST_NODES = 256

/** The part of the mode equation that is the same over every ground. */
export class Ionosphere {
  air: Air
  top: FourSeries
  private table: usize
  private traceExponent: Complex = complex(0)
  private interpolant: FourSeries | null = null
  private scratch: StaticArray<Complex> = new StaticArray<Complex>(4)

  /** `span` covers the real parts of the sines that will be asked for. */
  constructor(
    public strata: Strata,
    span: Span,
  ) {
    const plasma = strata.plasma
    this.air = new Air(plasma.wavenumberPerKm, plasma.earthRadiusKm, strata.gridKm, strata.baseKm)
    this.top = topAdmittance(strata, span)
    this.table = tabulate<f64>(strata)
    const levels = strata.levels
    for (let j = 1; j < levels.length; j += 2) {
      const phase = 0.5 * plasma.wavenumberPerKm * (levels[j - 1].heightKm - levels[j + 1].heightKm)
      this.traceExponent = add(this.traceExponent, timesI(scale(add(levels[j].a11, levels[j].a44), phase)))
    }
  }

  /** Most of the search can use a polynomial in place of the sweep, since the air holds most of the phase. */
  interpolate(tolerance: f64): void {
    const strata = this.strata
    const span = this.top.span
    const phase = 2 * strata.plasma.wavenumberPerKm * (strata.reflectionKm - strata.baseKm)
    for (let nodes = 2 * <i32>(8 + 0.36 * phase); nodes <= MOST_NODES; nodes = 2 * <i32>(0.75 * nodes)) {
      const values = new StaticArray<Complex>(4 * nodes)
      for (let j = 0; j < nodes; j++) this.sweepMinors(span.at(complex(node(j, nodes))), values, 4 * j)
      const interpolant = new FourSeries(span, values, nodes)
      if (interpolant.errorAt(span.centre) < tolerance * leastLength(values, nodes)) {
        this.interpolant = interpolant
        return
      }
    }
  }

  /** Whether the polynomial gives the minors at `sine` to within `tolerance`. */
  canInterpolate(sine: Complex, tolerance: f64): bool {
    const interpolant = this.interpolant
    if (interpolant === null) return false
    interpolant.evaluate(sine, this.scratch, 0)
    return interpolant.errorAt(sine) < tolerance * lengthOfFour(this.scratch, 0)
  }

  /** Writes the pair's minors at the base: (Fx, Gx), (Fx, Fy), (Gy, Gx) and (Gy, Fy). They stand for (11) and (12). */
  minors(sine: Complex, interpolated: bool, out: StaticArray<Complex>, at: i32): void {
    const interpolant = this.interpolant
    if (interpolated && interpolant !== null) interpolant.evaluate(sine, out, at)
    else this.sweepMinors(sine, out, at)
  }

  private sweepMinors(sine: Complex, out: StaticArray<Complex>, at: i32): void {
    this.top.evaluate(sine, this.scratch, 0)
    startPair<f64>(PAIR, this.scratch)
    sweep<f64>(this.table, this.strata.steps, sine, PAIR)
    // The trace of T makes the minors range over many decades near the magnetic equator; this undoes it.
    const factor = exponential(mul(this.traceExponent, sine))
    out[at] = mul(factor, minor(0, 2))
    out[at + 1] = mul(factor, minor(0, 1))
    out[at + 2] = mul(factor, minor(3, 2))
    out[at + 3] = mul(factor, minor(3, 1))
  }
}

function minor(first: usize, second: usize): Complex {
  const a = PAIR + 16 * first
  const b = PAIR + 16 * second
  return cross(v128.load(a), v128.load(b, 64), v128.load(a, 64), v128.load(b))
}
