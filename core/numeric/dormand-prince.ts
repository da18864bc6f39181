// One Runge-Kutta step of order 5, with an error estimate of order 4: Dormand and Prince (1980).
import { Complex } from 'complex.js'

/** Where the slope is taken, as shares of the step. */
export const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1]

const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
]
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40]

/** `atNodes` holds the equation's coefficients at each of the `NODES`. */
export function rungeKuttaStep<Coefficients>(
  slopeOf: (coefficients: Coefficients, state: Complex[]) => Complex[],
  atNodes: Coefficients[],
  start: Complex[],
  step: number,
): { end: Complex[]; error: Complex[] } {
  const slopes = [slopeOf(atNodes[0], start)]
  let end = start
  for (let stage = 0; stage < STAGES.length; stage++) {
    end = advanced(start, slopes, STAGES[stage], step)
    slopes.push(slopeOf(atNodes[Math.min(stage + 1, NODES.length - 1)], end))
  }
  const zeros = start.map(() => Complex.ZERO)
  return { end, error: advanced(zeros, slopes, ERROR, step) }
}

function advanced(start: Complex[], slopes: Complex[][], weights: number[], step: number): Complex[] {
  return start.map(({ re, im }, part) => {
    for (let stage = 0; stage < weights.length; stage++) {
      re += step * weights[stage] * slopes[stage][part].re
      im += step * weights[stage] * slopes[stage][part].im
    }
    return new Complex(re, im)
  })
}
