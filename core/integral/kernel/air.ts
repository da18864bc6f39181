// The radial equations in the air, at any complex sine and along any straight line of complex heights.
import { Complex, add, addScaled, complex, cross, divide, dot, exponential, im } from '../../waveguide/kernel/complex'
import {
  conjugate,
  modulus,
  mul,
  neg,
  re,
  reciprocal,
  scale,
  squareRoot,
  sub,
  timesI,
} from '../../waveguide/kernel/complex'

/** What one step may span: radians of the wave, Airy's height scale, and the atmosphere's. */
const PHASE_PER_STEP = 1.5
const AIRY_PER_STEP = 0.25
const ATMOSPHERE_PER_STEP = 0.4
/** A solution that has grown by this many nepers has forgotten where it started. */
const MOST_GROWTH = 30.0
/** Farther than this from its turning point, in Airy's scale, a wave is nearly of the WKB form. */
const WKB_FROM = 6.0
const WKB_DECAY = 3.5
export const GAUSS_OFFSET = 0.28867513459481287

/** One solution for each polarisation: (u, v) is (Gy, Fx) for the vertical one and (Fy, -Gx) for the horizontal one. */
export class Waves {
  constructor(
    public uTm: Complex,
    public vTm: Complex,
    public uTe: Complex,
    public vTe: Complex,
  ) {}

  /** The Wronskians with another pair at the same height: 2C for a plane wave going up and one coming down. */
  againstTm(other: Waves): Complex {
    return cross(this.vTm, other.uTm, this.uTm, other.vTm)
  }

  againstTe(other: Waves): Complex {
    return cross(this.vTe, other.uTe, this.uTe, other.vTe)
  }

  times(tm: Complex, te: Complex): Waves {
    return new Waves(mul(this.uTm, tm), mul(this.vTm, tm), mul(this.uTe, te), mul(this.vTe, te))
  }

  /** The multiple of each whose Wronskian with `up` is 1. */
  normalisedBy(up: Waves): Waves {
    return this.times(reciprocal(up.againstTm(this)), reciprocal(up.againstTe(this)))
  }
}

/** The air is lossless, so the conjugate of a wave that goes up, at the conjugate sine, is one that comes down. */
export function mirrored(up: Waves): Waves {
  return new Waves(conjugate(up.uTm), neg(conjugate(up.vTm)), conjugate(up.uTe), neg(conjugate(up.vTe)))
}

/** u′ = ik·ε·v and v′ = ik(1 - S²ρ²/ε)·u for the vertical polarisation; u′ = ik·v and v′ = ik(ε - S²ρ²)·u for the other. */
export class Air {
  /** Fock's large parameter, ∛(ka/2). */
  m: f64
  /** The height scale of Airy's function, m/k. */
  airyKm: f64

  /** `excess` is ε - 1 at the ground. */
  constructor(
    public wavenumberPerKm: f64,
    public earthRadiusKm: f64,
    public excess: f64,
    public scaleHeightKm: f64,
  ) {
    const m = Math.cbrt(0.5 * wavenumberPerKm * earthRadiusKm)
    this.m = m
    this.airyKm = m / wavenumberPerKm
  }

  permittivityAt(heightKm: Complex): Complex {
    if (this.excess === 0) return complex(1)
    return addScaled(complex(1), exponential(scale(heightKm, -1 / this.scaleHeightKm)), this.excess)
  }

  /** a/r */
  rhoAt(heightKm: Complex): Complex {
    return reciprocal(addScaled(complex(1), heightKm, 1 / this.earthRadiusKm))
  }

  /** Takes both solutions from one real height to another. Where they grow on the way, their size is not kept. */
  carry(sine: Complex, waves: Waves, fromKm: f64, toKm: f64): Waves {
    const growthPerKm = this.wavenumberPerKm * Math.abs(im(squareRoot(this.cosineSquared(sine, complex(toKm)))))
    const mostKm = MOST_GROWTH / growthPerKm
    const startKm = Math.abs(toKm - fromKm) > mostKm ? toKm + copysign<f64>(mostKm, fromKm - toKm) : fromKm
    return this.along(sine, waves, complex(startKm), complex(toKm))
  }

  /** The same, with their size kept. */
  carryWhole(sine: Complex, waves: Waves, fromKm: f64, toKm: f64): Waves {
    return this.along(sine, waves, complex(fromKm), complex(toKm))
  }

  /**
   * The solutions that only go up, as if there were no ionosphere. They die away along a line into the complex plane of
   * heights, so whatever starts far out on it has become them on its way back.
   */
  upgoing(sine: Complex, heightKm: f64): Waves {
    const start = complex(heightKm)
    const squared = this.cosineSquared(sine, start)
    const fromTurning = this.m * this.m * modulus(squared)
    const beyond = sub(mul(sine, this.rhoAt(start)), complex(1))
    const isEvanescent = fromTurning > WKB_FROM && im(beyond) < 1.4 * re(beyond) && re(beyond) > 0
    const direction = isEvanescent ? complex(1) : complex(0.5, 0.5 * Math.sqrt(3))
    const decayPerKm = this.wavenumberPerKm * im(mul(dyingRoot(squared, direction), direction))
    // Along the line of Fock's poles nothing dies away before the turning point.
    const pastTurningKm = (fromTurning + 4.5) * this.airyKm
    const lengthKm = fromTurning > WKB_FROM ? Math.min(WKB_DECAY / decayPerKm, pastTurningKm) : pastTurningKm

    const end = addScaled(start, direction, lengthKm)
    const atEnd = this.cosineSquared(sine, end)
    const localSine = mul(sine, this.rhoAt(end))
    // v/u = C + iC′/(2kC)
    const bend = scale(divide(mul(localSine, localSine), atEnd), 0.5 / (this.wavenumberPerKm * this.earthRadiusKm))
    const ratio = add(dyingRoot(atEnd, direction), timesI(bend))
    return this.along(sine, new Waves(complex(1), ratio, complex(1), ratio), end, start)
  }

  private cosineSquared(sine: Complex, heightKm: Complex): Complex {
    const local = mul(sine, this.rhoAt(heightKm))
    return sub(complex(1), mul(local, local))
  }

  /** Fourth-order Magnus steps. */
  private along(sine: Complex, start: Waves, from: Complex, to: Complex): Waves {
    const waves = new Waves(start.uTm, start.vTm, start.uTe, start.vTe)
    let leftKm = modulus(sub(to, from))
    const direction = scale(sub(to, from), 1 / leftKm)
    for (let at = from; leftKm > 1e-12;) {
      const rate = this.wavenumberPerKm * Math.sqrt(modulus(this.cosineSquared(sine, at)))
      let stepKm = Math.min(leftKm, Math.min(PHASE_PER_STEP / rate, AIRY_PER_STEP * this.airyKm))
      if (this.excess !== 0) stepKm = Math.min(stepKm, ATMOSPHERE_PER_STEP * (this.scaleHeightKm + 0.5 * re(at)))
      const step = scale(direction, stepKm)
      this.advance(sine, waves, at, step)
      at = add(at, step)
      leftKm -= stepKm
    }
    return waves
  }

  private advance(sine: Complex, waves: Waves, at: Complex, step: Complex): void {
    const first = addScaled(at, step, 0.5 - GAUSS_OFFSET)
    const second = addScaled(at, step, 0.5 + GAUSS_OFFSET)
    const epsilon1 = this.permittivityAt(first)
    const epsilon2 = this.permittivityAt(second)
    const te1 = add(this.cosineSquared(sine, first), sub(epsilon1, complex(1)))
    const te2 = add(this.cosineSquared(sine, second), sub(epsilon2, complex(1)))
    const phase = timesI(scale(step, this.wavenumberPerKm))
    writeMagnus(phase, complex(1), complex(1), te1, te2)
    const uTe = dot(entry(0), waves.uTe, entry(1), waves.vTe)
    waves.vTe = dot(entry(2), waves.uTe, entry(3), waves.vTe)
    waves.uTe = uTe
    if (this.excess !== 0) writeMagnus(phase, epsilon1, epsilon2, divide(te1, epsilon1), divide(te2, epsilon2))
    const uTm = dot(entry(0), waves.uTm, entry(1), waves.vTm)
    waves.vTm = dot(entry(2), waves.uTm, entry(3), waves.vTm)
    waves.uTm = uTm
  }
}

/** The root C for which exp(ikCz) dies away in this direction of z. */
function dyingRoot(squared: Complex, direction: Complex): Complex {
  const root = squareRoot(squared)
  return im(mul(root, direction)) < 0 ? neg(root) : root
}

const STEP_MATRIX = memory.data(64, 16)

function entry(index: usize): Complex {
  return v128.load(STEP_MATRIX + 16 * index)
}

/** The matrix, by rows, of a step of u′ = p·v and v′ = r·u, from p and r at its two Gauss points. */
function writeMagnus(length: Complex, p1: Complex, p2: Complex, r1: Complex, r2: Complex): void {
  const slant = scale(mul(mul(length, length), cross(p2, r1, p1, r2)), 0.5 * GAUSS_OFFSET)
  const upper = scale(mul(length, add(p1, p2)), 0.5)
  const lower = scale(mul(length, add(r1, r2)), 0.5)
  const x = dot(slant, slant, upper, lower)
  // cosh √x and sinh √x/√x
  let even = complex(1)
  let odd = complex(1)
  for (let n = 14.0; n > 0; n -= 2) {
    even = addScaled(complex(1), mul(x, even), 1 / (n * (n - 1)))
    odd = addScaled(complex(1), mul(x, odd), 1 / (n * (n + 1)))
  }
  v128.store(STEP_MATRIX, add(even, mul(odd, slant)))
  v128.store(STEP_MATRIX, mul(odd, upper), 16)
  v128.store(STEP_MATRIX, mul(odd, lower), 32)
  v128.store(STEP_MATRIX, sub(even, mul(odd, slant)), 48)
}
