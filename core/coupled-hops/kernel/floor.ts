// One reflection from mixed ground. It is that of the transmitter's ground, and the waves of the currents by which each
// other ground differs from that one: the compensation theorem.
import { imaginary, plusProductIm, plusProductRe, productIm, productRe, put, real } from '../../waveguide/kernel/bundle'
import { Complex, add, addMul, complex, divide, mul, neg, norm, re, reciprocal } from '../../waveguide/kernel/complex'
import { scale, squareRoot } from '../../waveguide/kernel/complex'
import { Ground } from '../../waveguide/kernel/ground'
import { Creep } from './creep'
import { QUAD_BYTES, laneOf, newQuads, setQuad } from './quad'
import { SineGrid, fadeOf } from './sine-grid'

/** For each sine: the field at the surface from a wave that comes down, its reflection, and what a current launches. */
const HEARD = 0
const BOUNCE = 32
const LAUNCH = 64
const SINE_BYTES = 3 * QUAD_BYTES
/** Without this much, a filter that is left to itself would decay into numbers that the processor is slow with. */
const FAINTEST_CURRENT = 1e-20
const LEAST_SINE = 0.02

export class Floor {
  /** By fine point: |Z₀H|² at the surface, from the last march. */
  powers: StaticArray<f64>
  /** The received field's spectrum, from the sine that has the index `lowest`. */
  received: StaticArray<Complex>
  lowest: i32
  private factors: usize
  private source: StaticArray<Complex>
  /** Z₀H at the surface from a current of each sine, from `lowest` on, for each polarisation in turn. */
  private responses: StaticArray<Complex>
  private creep: Creep

  constructor(
    private grid: SineGrid,
    ground: Ground,
    roots: StaticArray<Complex>,
  ) {
    const fineSize = grid.fine.size
    this.powers = new StaticArray<f64>(fineSize)
    this.received = new StaticArray<Complex>(fineSize)
    this.lowest = min(0, <i32>((1 - re(grid.first)) / grid.step) - fineSize / 2)
    this.factors = newQuads(3 * grid.size)
    this.source = new StaticArray<Complex>(grid.size)
    this.responses = new StaticArray<Complex>(2 * fineSize)
    this.creep = new Creep(grid, roots)
    for (let j = 0; j < grid.size; j++) this.describe(j, ground)
    for (let j = 0; j < fineSize; j++) {
      const sine = grid.sineAt(this.lowest + j)
      if (re(sine) < LEAST_SINE) continue
      ground.matchAt(sine)
      const up = grid.air.upgoing(sine, 0)
      const fade = scale(fadeOf(sine, 0.375 * fineSize * grid.step, 8), 1.0 / fineSize)
      this.responses[2 * j] = divide(fade, add(divide(up.vTm, up.uTm), ground.tm))
      this.responses[2 * j + 1] = divide(fade, add(divide(up.uTe, up.vTe), ground.te))
    }
  }

  /** The wave that an upright antenna sends up. `contrasts` has, by fine point, the change of both impedances. */
  launch(contrasts: StaticArray<Complex>, rising: usize): void {
    const fine = this.grid.fine
    memory.fill(fine.work, 0, fine.size * QUAD_BYTES)
    this.march(contrasts, fine.size)
    for (let j = 0; j < this.grid.size; j++) {
      const current = add(laneOf(fine.places[j], 0), this.source[j])
      const tm = mul(laneOf(this.factors + SINE_BYTES * j + LAUNCH, 0), current)
      setQuad(rising + QUAD_BYTES * j, tm, complex(0), tm, complex(0))
    }
  }

  reflect(contrasts: StaticArray<Complex>, falling: usize, rising: usize): void {
    const places = this.grid.fine.places
    this.illuminate(falling)
    this.march(contrasts, 0)
    for (let j = 0, at = this.factors; j < this.grid.size; j++, at += SINE_BYTES) {
      const from = falling + QUAD_BYTES * j
      const bouncedRe = productRe<f32>(at + BOUNCE, real(from), imaginary(from))
      const bouncedIm = productIm<f32>(at + BOUNCE, real(from), imaginary(from))
      put(
        rising + QUAD_BYTES * j,
        plusProductRe<f32>(bouncedRe, at + LAUNCH, real(places[j]), imaginary(places[j])),
        plusProductIm<f32>(bouncedIm, at + LAUNCH, real(places[j]), imaginary(places[j])),
      )
    }
  }

  /** Fills `received` for a wave that comes down. Lane 0 is its vertical polarisation, and 1 the other. */
  receive(contrasts: StaticArray<Complex>, falling: usize, lane: i32): void {
    const fine = this.grid.fine
    this.illuminate(falling)
    this.march(contrasts, 0)
    for (let j = 0; j < fine.size; j++)
      this.received[j] = mul(
        this.responses[2 * j + lane],
        laneOf(fine.places[(this.lowest + j) & (fine.size - 1)], lane),
      )
    for (let j = 0; j < this.grid.size; j++) {
      const heard = mul(laneOf(this.factors + SINE_BYTES * j + HEARD, lane), laneOf(falling + QUAD_BYTES * j, lane))
      this.received[j - this.lowest] = add(this.received[j - this.lowest], heard)
    }
  }

  private describe(index: i32, ground: Ground): void {
    const grid = this.grid
    const sine = grid.sineAt(index)
    const up = grid.upAtGround[index]
    const down = grid.downAtGround[index]
    ground.matchAt(sine)
    // The ground holds v = -Δ·u for the vertical polarisation, and u = -Δ·v for the other.
    const tm = reciprocal(addMul(up.vTm, ground.tm, up.uTm))
    const te = reciprocal(addMul(up.uTe, ground.te, up.vTe))
    const tmFaded = mul(tm, grid.fadeAt(index))
    const teFaded = mul(te, grid.fadeAt(index))
    const at = this.factors + SINE_BYTES * index
    setBoth(at + HEARD, scale(tm, 2), scale(te, -2))
    setBoth(
      at + BOUNCE,
      neg(mul(tmFaded, addMul(down.vTm, ground.tm, down.uTm))),
      neg(mul(teFaded, addMul(down.uTe, ground.te, down.vTe))),
    )
    setBoth(at + LAUNCH, scale(tmFaded, 1.0 / grid.fine.size), scale(teFaded, 1.0 / grid.fine.size))
    this.source[index] = scale(mul(sine, squareRoot(sine)), grid.fine.size)
  }

  private illuminate(falling: usize): void {
    const fine = this.grid.fine
    memory.fill(fine.work, 0, fine.size * QUAD_BYTES)
    for (let j = 0, at = this.factors + HEARD; j < this.grid.size; j++, at += SINE_BYTES, falling += QUAD_BYTES) {
      const re = real(falling)
      const im = imaginary(falling)
      put(fine.places[j], productRe<f32>(at, re, im), productIm<f32>(at, re, im))
    }
    fine.toDistances()
  }

  /** From the field that the transmitter's ground would have, by distance, to the spectrum of the currents. */
  private march(contrasts: StaticArray<Complex>, sourceCurrent: f64): void {
    const fine = this.grid.fine
    const creep = this.creep
    let driven = complex(sourceCurrent)
    let earlier = mul(creep.own, driven)
    creep.begin()
    for (let point = 0, at = fine.work; point < fine.size; point++, at += QUAD_BYTES) {
      const contrast = contrasts[2 * point]
      const field = mul(add(laneOf(at, 0), earlier), reciprocal(addMul(complex(1), creep.own, contrast)))
      const current = neg(mul(contrast, field))
      // The horizontal polarisation is nearly shorted by any ground, so its currents do not act on one another.
      const across = neg(mul(contrasts[2 * point + 1], laneOf(at, 1)))
      setBoth(at, current, across)
      this.powers[point] = norm(field)
      earlier = creep.advance(add(current, driven))
      driven = complex(FAINTEST_CURRENT)
    }
    fine.toSines()
  }
}

function setBoth(at: usize, tm: Complex, te: Complex): void {
  setQuad(at, tm, te, tm, te)
}
