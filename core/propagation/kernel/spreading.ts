// How a normal wave spreads over the sphere: the metric's share of S_ji, carried exactly by a factor on each mode.
import { Complex, add, complex, divide, exponential, im, modulus, mul, norm } from '../../waveguide/kernel/complex'
import { phasor, scale, squareRoot, sub } from '../../waveguide/kernel/complex'
import { besselWave } from './bessel'

/** Below this argument the Hankel function's asymptotic series has fewer than four digits. */
const SERIES_BELOW = 7.0

/** A distance, seen from the nearest of the points where the rays meet: the transmitter and its antipode. */
export class Focus {
  /** To that point. */
  distanceKm: f64 = 0
  /** 1/(i√(a·sin θ)), with a quarter cycle for each focus passed. */
  farFactor: Complex = complex(0)
  /** 1 if the wave is leaving it, -1 if it is closing on it. */
  private direction: f64 = 1
  private isSource: bool = true

  moveTo(distanceKm: f64, earthRadiusKm: f64): void {
    const antipodeKm = Math.PI * earthRadiusKm
    const foci = Math.round(distanceKm / antipodeKm)
    const offsetKm = distanceKm - foci * antipodeKm
    this.direction = offsetKm > 0 ? 1 : -1
    this.isSource = foci === 0
    this.distanceKm = Math.max(Math.abs(offsetKm), 1e-6)
    const size = 1 / Math.sqrt(earthRadiusKm * im(phasor(this.distanceKm / earthRadiusKm)))
    this.farFactor = scale(phasor((-Math.PI / 2) * (offsetKm > 0 ? foci + 1 : foci)), size)
  }

  /** The ratio of a mode's Bessel form to its far-field form, for z = kS times the distance to the focus. */
  nearFactor(z: Complex): Complex {
    if (norm(z) < (this.isSource ? 1 : 4) * SERIES_BELOW * SERIES_BELOW) return this.besselFactor(z)
    // 1 + w + 9w²/2 + 75w³/2, with w = ∓i/(8z)
    const w = divide(complex(0, -0.125 * this.direction), z)
    return add(complex(1), mul(w, add(complex(1), mul(w, add(complex(4.5), scale(w, 37.5))))))
  }

  private besselFactor(z: Complex): Complex {
    // Nothing radiates at the antipode, so there the finite J₁ stands in for Y₀, which it equals farther out. The short
    // and the long wave still add up to J₀ when they are equal.
    const singular = this.isSource ? 1 : Math.max(0, modulus(z) / SERIES_BELOW - 1)
    const turn = exponential(mul(complex(0, this.direction), sub(z, complex(Math.PI / 4))))
    return divide(mul(besselWave(z, this.direction, singular), squareRoot(scale(z, Math.PI / 2))), turn)
  }
}
