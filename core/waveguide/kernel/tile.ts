import { transfersAt } from './air-memo'
import { FourSeries, Span } from './chebyshev'
import { Complex, complex, im, re } from './complex'
import { Ionosphere } from './ionosphere'
import { SAMPLE_SIZE } from './mode-equation'

export const TILE_NODES = 32

/** A rectangle of sines, small enough for one polynomial to stand for the mode equation in it. */
export class Tile {
  /** The line of its nodes: the real axis if the tile rests on it, since the modes that matter lie there. */
  span: Span
  /** What stands for the sweep here, if anything. */
  interpolant: FourSeries | null = null
  private samples: StaticArray<Complex> | null = null
  private halves: Tile[] | null = null
  private layers: Tile[] | null = null

  constructor(
    public left: f64,
    public right: f64,
    public bottom: f64,
    public top: f64,
  ) {
    this.span = new Span(complex(0.5 * (left + right), bottom === 0 ? 0 : 0.5 * (bottom + top)), 0.5 * (right - left))
  }

  holds(sine: Complex, margin: f64): bool {
    const across = re(sine) > this.left - margin && re(sine) < this.right + margin
    return across && im(sine) > this.bottom - margin && im(sine) < this.top + margin
  }

  /** Taken once, and kept for the next ground. */
  samplesOf(ionosphere: Ionosphere): StaticArray<Complex> {
    const kept = this.samples
    if (kept !== null) return kept
    this.interpolant = ionosphere.interpolantFor(this.left, this.right, this.top)
    const samples = new StaticArray<Complex>(SAMPLE_SIZE * TILE_NODES)
    const transfers = transfersAt(ionosphere.air, this.span, TILE_NODES)
    ionosphere.minorsAtNodes(this.span, TILE_NODES, this.interpolant, samples, SAMPLE_SIZE)
    for (let j = 0; j < TILE_NODES; j++) {
      for (let entry = 0; entry < 4; entry++) samples[SAMPLE_SIZE * j + 4 + entry] = transfers[4 * j + entry]
    }
    this.samples = samples
    return samples
  }

  sideBySide(): Tile[] {
    let halves = this.halves
    if (halves === null) {
      const middle = re(this.span.centre)
      halves = [new Tile(this.left, middle, this.bottom, this.top), new Tile(middle, this.right, this.bottom, this.top)]
      this.halves = halves
    }
    return halves
  }

  stacked(): Tile[] {
    let layers = this.layers
    if (layers === null) {
      const middle = 0.5 * (this.bottom + this.top)
      layers = [new Tile(this.left, this.right, this.bottom, middle), new Tile(this.left, this.right, middle, this.top)]
      if (this.bottom === 0) {
        layers[0].samples = this.samples
        layers[0].interpolant = this.interpolant
      }
      this.layers = layers
    }
    return layers
  }
}

/** The round-trip phase, with evanescent growth, that one tile may span. */
const TILE_PHASE = 26.0
/** The same for one polynomial of the ionosphere's minors. */
const INTERPOLANT_PHASE = 60.0

/** Covers the sines up to `top` with tiles of equal phase, in rows that double in height. */
export function coverWithTiles(ionosphere: Ionosphere, top: f64): Tile[] {
  const span = ionosphere.top.span
  const strata = ionosphere.strata
  const k = strata.plasma.wavenumberPerKm
  const rise = 1 + strata.nominalHeightKm / strata.plasma.earthRadiusKm
  const least = re(span.centre) - span.halfWidth
  const most = re(span.centre) + span.halfWidth
  let rowTop = top
  while (rowTop * k > 0.013) rowTop /= 2

  const tiles: Tile[] = []
  for (let bottom = 0.0; bottom < top; bottom = rowTop, rowTop *= 2) {
    const line = bottom === 0 ? 0 : 0.5 * (bottom + rowTop)
    let right = most
    let phase = 0.0
    for (let sine = most; sine > least;) {
      // |d/dS| of 2k∫√(1 - S²a²/r²)dz, from the cosines at the ground and at the reflection height.
      const cosines = cosineSize(sine, line) + cosineSize(sine / rise, line / rise)
      const rate = 8 + (4 * k * strata.nominalHeightKm * Math.abs(sine)) / Math.max(cosines, 0.1)
      const step = Math.min(0.02, 1 / rate)
      phase += rate * step
      sine -= step
      if (phase >= TILE_PHASE && sine > least + 0.02) {
        tiles.push(new Tile(sine, right, bottom, rowTop))
        right = sine
        phase = 0
      }
    }
    tiles.push(new Tile(least, right, bottom, rowTop))
    if (bottom === 0) interpolateUnder(ionosphere, tiles, rowTop < top)
  }
  return tiles
}

/** Makes the ionosphere's polynomials, each for a few tiles of the lowest row. */
function interpolateUnder(ionosphere: Ionosphere, row: Tile[], reachesFar: bool): void {
  const share = Math.sqrt(1 - Math.pow(Math.max(0, row[row.length - 1].left), 2))
  const groups = min(row.length, <i32>Math.ceil((share * ionosphere.phase) / INTERPOLANT_PHASE))
  for (let group = 0; group < groups; group++) {
    const first = (row.length * group) / groups
    const end = (row.length * (group + 1)) / groups
    // The tiles hold equal phases in the air, which is only roughly so in the plasma.
    const own = groups > 1 ? (1.35 * (end - first)) / row.length : 1.0
    ionosphere.interpolate(row[end - 1].left, row[first].right, share * own, reachesFar)
  }
}

function cosineSize(sineRe: f64, sineIm: f64): f64 {
  const real = 1 - sineRe * sineRe + sineIm * sineIm
  const imaginary = 2 * sineRe * sineIm
  return Math.sqrt(Math.sqrt(real * real + imaginary * imaginary))
}
