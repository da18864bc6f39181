import { Complex } from 'complex.js'

const EULER_GAMMA = 0.5772156649015329

/** J₀, J₁ and Y₀ by their power series, which hold ten digits up to |z| = 16 (Abramowitz and Stegun 9.1.10, 9.1.13). */
export function besselSeries(z: Complex): { j0: Complex; j1: Complex; y0: Complex } {
  const xRe = -0.25 * (z.re * z.re - z.im * z.im)
  const xIm = -0.5 * z.re * z.im
  let [re, im, harmonic] = [1, 0, 0]
  let [j0Re, j0Im, j1Re, j1Im, restRe, restIm] = [1, 0, 1, 0, 0, 0]
  for (let n = 1; re * re + im * im > 1e-30; n++) {
    ;[re, im] = [(re * xRe - im * xIm) / (n * n), (re * xIm + im * xRe) / (n * n)]
    harmonic += 1 / n
    j0Re += re
    j0Im += im
    j1Re += re / (n + 1)
    j1Im += im / (n + 1)
    restRe += harmonic * re
    restIm += harmonic * im
  }
  const j0 = new Complex(j0Re, j0Im)
  const half = z.mul(0.5)
  const y0 = half
    .log()
    .add(EULER_GAMMA)
    .mul(j0)
    .sub(restRe, restIm)
    .mul(2 / Math.PI)
  return { j0, j1: half.mul(j1Re, j1Im), y0 }
}
