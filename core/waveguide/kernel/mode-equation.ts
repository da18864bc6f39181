import { FourSeries, lengthOfFour } from './chebyshev'
import { Complex, cross, dot, mul, norm, sub } from './complex'
import { Ground } from './ground'
import { Ionosphere } from './ionosphere'

/** A sample holds four minors and the air's transfer matrix, by columns: all that does not depend on the ground. */
export const SAMPLE_SIZE = 8

/** Equations (8) and (14), cleared of denominators: a function of the sine with the modes as zeros and no poles. */
export class ModeEquation {
  /** The size of the terms that made the last value. It does not vanish at a mode. */
  envelope: f64 = 0
  private sample: StaticArray<Complex> = new StaticArray<Complex>(SAMPLE_SIZE)

  constructor(
    public ionosphere: Ionosphere,
    private ground: Ground,
  ) {}

  at(sine: Complex, interpolant: FourSeries | null): Complex {
    this.ionosphere.minors(sine, interpolant, this.sample)
    this.ionosphere.air.transfer(sine, this.sample, 4)
    return this.fromSample(sine, this.sample, 0)
  }

  fromSample(sine: Complex, samples: StaticArray<Complex>, at: i32): Complex {
    const ground = this.ground
    ground.matchAt(sine)
    const gy = sub(samples[at + 4], mul(ground.tm, samples[at + 6]))
    const fx = sub(samples[at + 5], mul(ground.tm, samples[at + 7]))
    const fy = sub(mul(ground.te, samples[at + 4]), samples[at + 6])
    const minusGx = sub(mul(ground.te, samples[at + 5]), samples[at + 7])
    const squares = norm(ground.denominator) * (norm(gy) + norm(fx)) * (norm(fy) + norm(minusGx))
    this.envelope = lengthOfFour(samples, at) * Math.sqrt(squares)
    const withFx = dot(fy, samples[at], minusGx, samples[at + 1])
    const withGy = dot(fy, samples[at + 2], minusGx, samples[at + 3])
    return mul(ground.denominator, cross(gy, withFx, fx, withGy))
  }
}
