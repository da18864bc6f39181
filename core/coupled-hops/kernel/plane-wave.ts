import { Air, Waves, mirrored } from '../../integral/kernel/air'
import { Complex, add, addScaled, complex, conjugate, divide, mul, scale } from '../../waveguide/kernel/complex'
import { im, modulus, neg, re, squareRoot, sub } from '../../waveguide/kernel/complex'
import { plusScaled } from '../../waveguide/kernel/lanes'

/** The phase of every wave is counted from this height. */
const DATUM_KM = 80.0
/** The cosine is a polynomial in the height, through its values at these distances from the datum. */
const REACH_KM = 32.0
const INNER_SHARE = 0.5
const USUAL_COSINE = 0.11
const RISE_TERMS = memory.data(56, 16)

/** The waves of one sine that go up and come down through the air, each with unit flux. */
export class PlaneWave {
  up: Waves
  down: Waves
  private cosineTerms: StaticArray<Complex> = new StaticArray<Complex>(5)
  /** What a unit of the layer's thickness adds to ∫C dz, since a steeper wave goes deeper. */
  private depth: Complex = complex(0)

  /** The cosine is rounded off where its square is under `softness`, so that it has no branch point near the sine. */
  constructor(
    private air: Air,
    public sine: Complex,
    softness: f64,
  ) {
    const up = air.upgoing(sine, DATUM_KM)
    const down = mirrored(air.upgoing(conjugate(sine), DATUM_KM))
    const tm = squareRoot(divide(complex(2), sub(divide(up.vTm, up.uTm), divide(down.vTm, down.uTm))))
    const te = squareRoot(divide(complex(2), sub(divide(up.vTe, up.uTe), divide(down.vTe, down.uTe))))
    this.up = up.times(divide(tm, up.uTm), divide(te, up.uTe))
    this.down = down.times(divide(tm, down.uTm), divide(te, down.uTe))

    const terms = this.cosineTerms
    terms[0] = cosineAt(air, sine, 0, softness)
    const logarithm = complex(Math.log(modulus(terms[0]) / USUAL_COSINE) - 1, Math.atan2(im(terms[0]), re(terms[0])))
    this.depth = scale(mul(terms[0], logarithm), 2)
    for (let power = 1; power <= 2; power++) {
      const sign = power === 1 ? -1.0 : 1.0
      const inner = partAt(air, sine, INNER_SHARE, sign, softness)
      const outer = partAt(air, sine, 1, sign, softness)
      terms[power + 2] = scale(sub(outer, inner), 1 / (1 - INNER_SHARE * INNER_SHARE))
      terms[power] = sub(outer, terms[power + 2])
    }
  }

  /** About k∫C dz from the datum. It need not be exact, since what it misses is left in the reflection coefficient. */
  phaseTo(heightKm: f64, thicknessKm: f64): Complex {
    const t = (heightKm - DATUM_KM) / REACH_KM
    let sum = complex(0)
    for (let power = 4; power >= 0; power--) sum = scale(addScaled(sum, this.cosineTerms[power], 1.0 / (power + 1)), t)
    return scale(addScaled(scale(sum, REACH_KM), this.depth, thicknessKm), this.air.wavenumberPerKm)
  }

  /** Readies `writeRise` to count from a height. */
  prepareRise(fromKm: f64): void {
    const k = this.air.wavenumberPerKm
    for (let power = 0; power <= 4; power++)
      setRiseTerm(power + 1, scale(this.cosineTerms[power], (k * REACH_KM) / (power + 1)))
    setRiseTerm(0, neg(this.phaseTo(fromKm, 0)))
    setRiseTerm(6, scale(this.depth, k))
  }

  /** 2i times the phase up to four mirrors, whose heights and thicknesses are in single precision. */
  // @inline
  writeRise(to: usize, heightsKm: usize, thicknessesKm: usize): void {
    const t = f32x4.mul(f32x4.sub(v128.load(heightsKm), f32x4.splat(<f32>DATUM_KM)), f32x4.splat(<f32>(1 / REACH_KM)))
    for (let part: usize = 0; part < 2; part++) {
      let sum = v128.load32_splat(RISE_TERMS + 4 * part, 40)
      for (let power = 4; power >= 0; power--)
        sum = plusScaled<f32>(v128.load32_splat(RISE_TERMS + 4 * part + 8 * power), sum, t)
      v128.store(
        to + 16 * part,
        plusScaled<f32>(sum, v128.load32_splat(RISE_TERMS + 4 * part, 48), v128.load(thicknessesKm)),
      )
    }
  }

  at(waves: Waves, heightKm: f64): Waves {
    return this.air.carryWhole(this.sine, waves, DATUM_KM, heightKm)
  }
}

function setRiseTerm(index: i32, phase: Complex): void {
  store<f32>(RISE_TERMS + 8 * index, <f32>(-2 * im(phase)))
  store<f32>(RISE_TERMS + 8 * index, <f32>(2 * re(phase)), 4)
}

/** The odd part of the cosine over t, or its even part's rise over t², at t times the reach. */
function partAt(air: Air, sine: Complex, t: f64, sign: f64, softness: f64): Complex {
  const part = scale(addScaled(cosineAt(air, sine, t, softness), cosineAt(air, sine, -t, softness), sign), 0.5)
  return sign < 0 ? scale(part, 1 / t) : scale(sub(part, cosineAt(air, sine, 0, softness)), 1 / (t * t))
}

function cosineAt(air: Air, sine: Complex, t: f64, softness: f64): Complex {
  const local = mul(sine, air.rhoAt(complex(DATUM_KM + t * REACH_KM)))
  const squared = sub(complex(1), mul(local, local))
  const size = squareRoot(add(mul(squared, squared), complex(softness * softness)))
  return squareRoot(scale(add(squared, size), 0.5))
}
