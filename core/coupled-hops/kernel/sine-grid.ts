import { Air, Waves } from '../../integral/kernel/air'
import { Complex, complex, exponential, im, mul, re, scale, sub } from '../../waveguide/kernel/complex'
import { Fourier } from './fourier'
import { PlaneWave } from './plane-wave'

/** Evenly spaced sines on a line beneath the real axis, and the evenly spaced distances that go with them. */
export class SineGrid {
  /** For the ground, whose steps need closer distances. Its further sines follow the coarse ones. */
  fine: Fourier
  waves: PlaneWave[] = []
  upAtGround: Waves[] = []
  downAtGround: Waves[] = []

  /** Steep waves are faded out by exp(-((1 - S)/width)^power). */
  constructor(
    public air: Air,
    public first: Complex,
    public step: f64,
    public size: i32,
    fineSize: i32,
    public width: f64,
    private power: i32,
  ) {
    this.fine = new Fourier(fineSize)
    for (let j = 0; j < size; j++) {
      const wave = this.waveAt(this.sineAt(j))
      this.waves.push(wave)
      this.upAtGround.push(wave.at(wave.up, 0))
      this.downAtGround.push(wave.at(wave.down, 0))
    }
  }

  get periodKm(): f64 {
    return (2 * Math.PI) / (this.air.wavenumberPerKm * this.step)
  }

  sineAt(index: i32): Complex {
    return complex(re(this.first) + index * this.step, im(this.first))
  }

  waveAt(sine: Complex): PlaneWave {
    return new PlaneWave(this.air, sine, Math.max(1.5 / (this.air.m * this.air.m), -4 * im(this.first)))
  }

  fadeAt(index: i32): Complex {
    return fadeOf(this.sineAt(index), this.width, this.power)
  }
}

/** It is an entire function, so a wave that it cuts short does not ring on to a great distance. */
export function fadeOf(sine: Complex, width: f64, power: i32): Complex {
  const ratio = scale(sub(complex(1), sine), 1 / width)
  let exponent = complex(-1)
  for (let j = 0; j < power; j++) exponent = mul(exponent, ratio)
  return exponential(exponent)
}
