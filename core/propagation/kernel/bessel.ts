import { Complex, add, complex, im, mul, norm, re, scale, sub } from '../../waveguide/kernel/complex'

const EULER_GAMMA = 0.5772156649015329

/** J₀ + i·sign·Q, where Q is Y₀ by the share `singular` and J₁ by the rest. */
export function besselWave(z: Complex, sign: f64, singular: f64): Complex {
  // The power series hold ten digits up to |z| = 16 (Abramowitz and Stegun 9.1.10, 9.1.13).
  const x = scale(mul(z, z), -0.25)
  let term = complex(1)
  let j0 = term
  let j1 = term
  let rest = complex(0)
  for (let n = 1.0, harmonic = 0.0; norm(term) > 1e-30; n++) {
    term = scale(mul(term, x), 1 / (n * n))
    harmonic += 1 / n
    j0 = add(j0, term)
    j1 = add(j1, scale(term, 1 / (n + 1)))
    rest = add(rest, scale(term, harmonic))
  }
  const half = scale(z, 0.5)
  const logarithm = complex(0.5 * Math.log(norm(half)) + EULER_GAMMA, Math.atan2(im(half), re(half)))
  const y0 = scale(sub(mul(logarithm, j0), rest), 2 / Math.PI)
  return add(j0, mul(complex(0, sign), add(scale(y0, singular), scale(mul(half, j1), 1 - singular))))
}
