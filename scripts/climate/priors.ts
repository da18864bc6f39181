// What is believed before any recording is seen. docs/reference/ionosphere.md gives the published figures behind the means.
import { KNOTS_DEG, type Factor, type Quantity } from '../../core/medium/ionosphere/climate-terms'

/** A normal prior on one curve, by knot. */
export interface CurvePrior {
  quantity: Quantity
  factor: Factor
  mean: number[]
  spread: number[]
}

/** Between the departures of neighbouring knots from their means. */
export const KNOT_CORRELATION = 0.7
export const RESIDUAL_PRIOR = { db: 1, deg: 15, logSpread: 0.5 }

const all = (value: number): number[] => KNOTS_DEG.map(() => value)
const logs = (values: number[]): number[] => values.map(Math.log)
const on = (quantity: Quantity, factor: Factor, mean: number[], spread: number[]): CurvePrior => ({
  quantity,
  factor,
  mean,
  spread,
})

// The knots are at 0°, 50°, 70°, 82°, 90°, 95°, 100°, 108° and 130°.
const MEAN_PRIORS = [
  // The tropical noon of Thomson (2012), McRae and Thomson's (2000) day, and the night of Thomson (2007).
  on('hPrimeKm', 'base', [70.3, 72.5, 76, 79.3, 81, 83, 84.8, 85.1, 85.1], [0.7, 1, 1.5, 2, 2.5, 2.5, 1.5, 1, 1]),
  on(
    'logBeta',
    'base',
    logs([0.46, 0.41, 0.34, 0.28, 0.27, 0.33, 0.5, 0.6, 0.6]),
    [0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.2, 0.12, 0.12],
  ),
  // The evening's lag behind the sun.
  on('hPrimeKm', 'evening', all(0), [0.1, 0.5, 0.8, 1.2, 1.5, 1.5, 1, 0.8, 0.6]),
  on('logBeta', 'evening', all(0), [0.01, 0.04, 0.06, 0.1, 0.12, 0.15, 0.15, 0.1, 0.08]),
  // The summer noons of Thomson (2011, 2017) at middle latitudes.
  on('hPrimeKm', 'poleward', [1.5, 1, 0, 0, 0, 0, 0, 0, 0], all(1)),
  on('logBeta', 'poleward', [-0.27, -0.2, -0.12, -0.05, 0, 0, 0, 0, 0], all(0.1)),
  on('hPrimeKm', 'winter', all(0), all(1)),
  on('logBeta', 'winter', all(0), all(0.1)),
  // The Arctic day and night of Thomson et al. (2018, 2021).
  on('hPrimeKm', 'polar', [0, 0, -1.5, -4, -5, -5.5, -6, -6, -6], all(1.5)),
  on('logBeta', 'polar', [0, 0, 0.05, 0.1, 0.1, 0, 0, 0, 0], all(0.15)),
  // Thomson's (2012) noons at sunspot numbers of 5 and 60.
  on('hPrimeKm', 'solar', [-0.4, -0.4, -0.4, -0.3, -0.2, 0, 0, 0, 0], all(0.4)),
  on('logBeta', 'solar', [0.02, 0.02, 0.02, 0.01, 0, 0, 0, 0, 0], all(0.04)),
]

// Han and Cummer (2010) give 1.1 km for hourly means at night. The rest are estimates.
const SPREAD_PRIORS = [
  on('broadHPrime', 'base', logs([1, 1, 1.1, 1.3, 1.5, 1.5, 1.4, 1.3, 1.3]), all(0.4)),
  on('broadLogBeta', 'base', logs([0.08, 0.08, 0.09, 0.1, 0.13, 0.18, 0.2, 0.2, 0.2]), all(0.4)),
  on('rippleHPrime', 'base', logs([0.5, 0.5, 0.6, 0.7, 0.9, 1, 1, 1, 1]), all(0.4)),
  on('rippleLogBeta', 'base', logs([0.04, 0.04, 0.04, 0.05, 0.06, 0.08, 0.1, 0.1, 0.1]), all(0.4)),
]

export const PRIORS = [...MEAN_PRIORS, ...SPREAD_PRIORS]
