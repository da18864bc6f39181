import { focusing } from '../../integral/kernel/spectrum'
import { productIm, productRe, put } from '../../waveguide/kernel/bundle'
import { Complex, addMul, complex, exponential, im, mul, phasor, re, scale } from '../../waveguide/kernel/complex'
import { sub, timesI } from '../../waveguide/kernel/complex'
import { Ceiling } from './ceiling'
import { Floor } from './floor'
import { QUAD_BYTES, newQuads } from './quad'
import { SineGrid } from './sine-grid'

/** The hops are watched in this many stretches. */
const STRETCHES = 8
/** As shares of the power of all waves so far: the most that the last hop may have, and the next if it falls as fast. */
const WEAK_SHARE = 4e-4
const NEGLIGIBLE_SHARE = 1.6e-5
const MOST_HOPS = 80

/** Sends a wave back and forth between the ground and the ionosphere, and adds up all that comes down. */
export class HopSum {
  private rising: usize
  private falling: usize
  private sum: usize
  private totals: StaticArray<f64> = new StaticArray<f64>(STRETCHES)
  private lasts: StaticArray<f64> = new StaticArray<f64>(STRETCHES)

  constructor(
    public grid: SineGrid,
    public ceiling: Ceiling,
  ) {
    this.rising = newQuads(grid.size)
    this.falling = newQuads(grid.size)
    this.sum = newQuads(grid.size)
  }

  /** How many hops it took for the field between two distances to settle, or 0 if it did not. */
  add(floor: Floor, contrasts: StaticArray<Complex>, fromKm: f64, toKm: f64): i32 {
    const bytes = <usize>(this.grid.size * QUAD_BYTES)
    memory.fill(this.sum, 0, bytes)
    this.totals.fill(0)
    this.lasts.fill(0)
    floor.launch(contrasts, this.rising)
    this.hasSettled(floor, fromKm, toKm)
    for (let hops = 1; hops <= MOST_HOPS; hops++) {
      this.ceiling.reflect(this.rising, this.falling)
      for (let at: usize = 0; at < bytes; at += 16)
        v128.store(this.sum + at, f32x4.add(v128.load(this.sum + at), v128.load(this.falling + at)))
      floor.reflect(contrasts, this.falling, this.rising)
      if (this.hasSettled(floor, fromKm, toKm) && hops > 1) return hops
    }
    return 0
  }

  /** Readies `fieldAt` for the level Z₀H of one polarisation, or for that times the sine. */
  receive(floor: Floor, contrasts: StaticArray<Complex>, lane: i32, timesSine: bool): void {
    for (let j = 0, at: usize = 0; j < this.grid.size; j++, at += QUAD_BYTES) {
      const factor = timesSine ? this.grid.sineAt(j) : complex(1)
      const factorRe = f32x4.splat(<f32>re(factor))
      const factorIm = f32x4.splat(<f32>im(factor))
      const from = this.sum + at
      put(this.falling + at, productRe<f32>(from, factorRe, factorIm), productIm<f32>(from, factorRe, factorIm))
    }
    floor.receive(contrasts, this.falling, lane)
  }

  /** For a moment of 1, without the phase of a wave at the speed of light. J₀ is taken in its far form. */
  fieldAt(floor: Floor, distanceKm: f64): Complex {
    const grid = this.grid
    const phase = grid.air.wavenumberPerKm * distanceKm
    const turn = phasor(phase * grid.step)
    const twoTurns = mul(turn, turn)
    const spectrum = floor.received
    let even = complex(0)
    let odd = complex(0)
    for (let j = spectrum.length - 2; j >= 0; j -= 2) {
      even = addMul(spectrum[j], twoTurns, even)
      odd = addMul(spectrum[j + 1], twoTurns, odd)
    }
    const carrier = exponential(timesI(scale(sub(grid.sineAt(floor.lowest), complex(1)), phase)))
    const spreading = focusing(distanceKm / grid.air.earthRadiusKm) / Math.sqrt(2 * Math.PI * phase)
    const factor = scale(phasor(Math.PI / 4), grid.air.wavenumberPerKm * grid.step * spreading)
    return mul(mul(factor, carrier), addMul(even, turn, odd))
  }

  /** A hop that is stronger than the last was in its shadow, and says nothing of the next. */
  private hasSettled(floor: Floor, fromKm: f64, toKm: f64): bool {
    const pointsPerKm = floor.powers.length / this.grid.periodKm
    let isSettled = true
    for (let stretch = 0; stretch < STRETCHES; stretch++) {
      const first = <i32>(pointsPerKm * (fromKm + ((toKm - fromKm) * stretch) / STRETCHES))
      const last = <i32>(pointsPerKm * (fromKm + ((toKm - fromKm) * (stretch + 1)) / STRETCHES))
      let power = 0.0
      for (let point = first; point <= last; point++) power += floor.powers[point]
      const total = (this.totals[stretch] += power)
      const next = (power * power) / this.lasts[stretch]
      if (!(power < WEAK_SHARE * total && next < NEGLIGIBLE_SHARE * total)) isSettled = false
      this.lasts[stretch] = power
    }
    return isSettled
  }
}
