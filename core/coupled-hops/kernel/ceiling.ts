// One reflection from an ionosphere that changes along the path. One sine feeds another by the Fourier coefficient of
// R(S, x) over x, at the mean of their angles. That is exact for a layer which is only tilted. See docs/maintainers/coupled-hops.md.
import { imaginary, put, real } from '../../waveguide/kernel/bundle'
import { exponential, timesI } from '../../waveguide/kernel/complex'
import { plusScaled } from '../../waveguide/kernel/lanes'
import { QUAD_BYTES, multiply, newQuads, setQuad, sumOfWaves } from './quad'
import { Resampler } from './resampler'
import { SineGrid } from './sine-grid'
import { Symbol } from './symbol'

export class Ceiling {
  /** A sine is coupled to this many on either side. */
  private reach: i32 = 0
  private room: i32 = -1
  private harmonics: usize = 0
  /** A row of matrices for each sine. */
  private entries: usize = 0
  /** By sine: the turn on the way up to the plane of reference, and the wave there, with zeros on both sides. */
  private climbs: usize
  private incident: usize
  /** By the gap between two sines, and then by the lesser of them. */
  private atMeans: Resampler[] = []

  /** The angles are those of the symbol's sines, and then those of the grid's. `shares` has a factor on each of the last. */
  constructor(
    private grid: SineGrid,
    public symbol: Symbol,
    private nodesRad: StaticArray<f64>,
    private anglesRad: StaticArray<f64>,
    private shares: StaticArray<f64>,
  ) {
    this.climbs = newQuads(grid.size)
    this.incident = newQuads(3 * grid.size) + QUAD_BYTES * grid.size
  }

  /** The phase is counted from the plane at `datumKm`, which should lie amid the mirror's heights. */
  prepare(points: i32, datumKm: f64, reach: i32): void {
    const size = this.grid.size
    const listBytes = this.symbol.count * QUAD_BYTES
    reach = this.reach = min(reach, size / 2)
    while (this.atMeans.length <= reach) this.atMeans.push(this.meansAcross(this.atMeans.length))
    if (reach > this.room) {
      this.room = reach + reach / 2
      this.harmonics = heap.alloc((2 * this.room + 1) * listBytes)
      this.entries = heap.alloc((2 * this.room + 1) * size * QUAD_BYTES)
    }
    this.symbol.writeHarmonics(points, datumKm, reach, this.harmonics)
    for (let to = 0, at = this.entries; to < size; to++) {
      const climb = exponential(timesI(this.grid.waves[to].phaseTo(datumKm, 0)))
      setQuad(this.climbs + QUAD_BYTES * to, climb, climb, climb, climb)
      for (
        let from = to - reach, list = this.harmonics;
        from <= to + reach;
        from++, list += listBytes, at += QUAD_BYTES
      )
        this.atMeans[abs(to - from)].write(max(0, min(from, to)), list, at)
    }
  }

  /** From the spectrum of the wave that goes up to that of the wave that comes down. */
  reflect(rising: usize, falling: usize): void {
    const bytes = <usize>(this.grid.size * QUAD_BYTES)
    for (let offset: usize = 0; offset < bytes; offset += QUAD_BYTES) {
      const at = this.incident + offset
      multiply(at, this.climbs + offset, rising + offset)
      put(at, forEntries(real(at)), forEntries(imaginary(at)))
    }
    const rowBytes = <usize>((2 * this.reach + 1) * QUAD_BYTES)
    for (let offset: usize = 0, at = this.entries; offset < bytes; offset += QUAD_BYTES) {
      const zero = f32x4.splat(0)
      // prettier-ignore
      let reRe = zero, reIm = zero, imRe = zero, imIm = zero
      for (
        let from = this.incident + offset - QUAD_BYTES * this.reach, end = at + rowBytes;
        at < end;
        at += QUAD_BYTES
      ) {
        reRe = plusScaled<f32>(reRe, real(at), real(from))
        reIm = plusScaled<f32>(reIm, real(at), imaginary(from))
        imRe = plusScaled<f32>(imRe, imaginary(at), real(from))
        imIm = plusScaled<f32>(imIm, imaginary(at), imaginary(from))
        from += QUAD_BYTES
      }
      put(falling + offset, sumOfWaves(f32x4.sub(reRe, imIm)), sumOfWaves(f32x4.add(reIm, imRe)))
      multiply(falling + offset, falling + offset, this.climbs + offset)
    }
  }

  private meansAcross(gap: i32): Resampler {
    const size = this.grid.size
    const means = new Resampler(size, 6)
    for (let j = 0; j + gap < size; j++) {
      const share = Math.sqrt(this.shares[j] * this.shares[j + gap])
      means.setPlace(j, this.nodesRad, this.symbol.count, 0.5 * (this.anglesRad[j] + this.anglesRad[j + gap]), share)
    }
    return means
  }
}

/** The polarisation that each entry of a matrix takes. */
function forEntries(wave: v128): v128 {
  return v128.shuffle<f32>(wave, wave, 0, 1, 1, 0)
}
