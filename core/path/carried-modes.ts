// Which modes a guide further on must have, from what the wave carries now.
import { wavenumberPerKm } from '../medium/constants'
import { normAt } from '../numeric/complex-array'
import { modeWeights } from '../propagation/mode-weights'
import type { SolvedGuides } from '../propagation/solved-guides'
import type { Listener, Narrowing, WaveState } from '../propagation/wave'
import { DEFAULT_NUMERICS, dbPerMmPerSine } from '../waveguide/guide'
import { RECORD_LENGTH } from '../waveguide/mode-table'
import { LEAST_SINE_NEARBY, MOST_DOUBLINGS, type CarriedModes, type Effort } from './mode-limit'

/** Steep modes are dropped while together they have under this share of the power, but for some spare ones. */
const DROPPED_SHARE = 1e-4
const SPARE_MODES = 3
/** They are missed when they would have this share. */
const MISSED_SHARE = 4e-4
/** A steep mode may be converted this far on, however distant the receiver is. */
export const CONVERSION_KM = 500
const COSINE_STEP = 0.05
/** Four modes of each polarisation under this ceiling are always kept. */
const LOW_CEILING_KM = 75
/** Modes that lose this share of the limit may pass it by the next guide. Together they may have this share of the power. */
const NEAR_LIMIT = 0.8
const LOSSY_SHARE = 4e-4

/** What a wave will still carry after `aheadKm` more of its guide. Only with `dropsSteep` is the least sine raised. */
export function carriedModes(
  guides: SolvedGuides,
  state: WaveState,
  listener: Listener,
  aheadKm: number,
  dropsSteep: boolean,
): CarriedModes {
  const { records } = guides.tableOf(state.guide)
  const shares = sharesOf(guides, state, listener, aheadKm)
  const { frequencyKHz, fineness } = state.guide
  const shareOf = (isCounted: (sineRe: number, sineIm: number) => boolean): number => {
    let sum = 0
    for (let mode = 0, at = 0; mode < shares.length; mode++, at += RECORD_LENGTH)
      if (isCounted(records[at], records[at + 1])) sum += shares[mode]
    return sum
  }

  // Where every mode is lossy, as at the magnetic equator or under a falling ceiling, one past the usual limit still counts.
  const nearLimitIm = (NEAR_LIMIT * fineness * DEFAULT_NUMERICS.modeLimitDbPerMm) / dbPerMmPerSine(frequencyKHz)
  let lossDoublings = 0
  while (lossDoublings < MOST_DOUBLINGS && shareOf((_, im) => im > nearLimitIm * 2 ** lossDoublings) > LOSSY_SHARE)
    lossDoublings++
  // Under a sharp, dense boundary even a mode next to its cut-off travels far.
  if (shareOf((re) => re < DEFAULT_NUMERICS.leastSine / NEAR_LIMIT) > LOSSY_SHARE)
    return { lossDoublings, leastSine: LEAST_SINE_NEARBY }
  return {
    lossDoublings,
    leastSine: dropsSteep ? leastSine(shares, records, frequencyKHz) : DEFAULT_NUMERICS.leastSine,
  }
}

/**
 * Whether a wave misses the steep modes that were dropped for another ionosphere. Those dropped at the source are not
 * known, so the steepest that are kept stand for them.
 */
export function missesSteepModes(
  guides: SolvedGuides,
  source: WaveState,
  narrowings: readonly Narrowing[],
  listener: Listener,
  effort: Effort,
): boolean {
  const isMissed = ({ distanceKm, before, leastSine }: Narrowing, standIns = 0): boolean => {
    if (leastSine <= DEFAULT_NUMERICS.leastSine) return false
    const { records } = guides.tableOf(before.guide)
    const shares = sharesOf(guides, before, listener, conversionKm(distanceKm, effort))
    const isDropped = (mode: number): boolean =>
      records[mode * RECORD_LENGTH] < leastSine || mode >= shares.length - standIns
    return shares.reduce((sum, share, mode) => (isDropped(mode) ? sum + share : sum), 0) > MISSED_SHARE
  }
  return (
    isMissed({ distanceKm: 0, before: source, leastSine: source.guide.leastSine }, SPARE_MODES - 1) ||
    narrowings.some((narrowing) => isMissed(narrowing))
  )
}

/** How far a mode that is dropped here must have lasted to matter. */
export function conversionKm(atKm: number, { nearestKm, steadyKm = Infinity }: Effort): number {
  return Math.max(0, Math.min(CONVERSION_KM, steadyKm, nearestKm - atKm))
}

function sharesOf(guides: SolvedGuides, state: WaveState, listener: Listener, aheadKm: number): Float64Array {
  const shares = modeWeights(guides, state, listener, aheadKm).weights
  for (let mode = 0; mode < shares.length; mode++) shares[mode] *= normAt(state.amplitudes, mode)
  return shares
}

function leastSine(shares: Float64Array, records: Float64Array, frequencyKHz: number): number {
  let last = shares.length - 1
  for (let dropped = 0; last > 0; last--) {
    dropped += shares[last]
    if (dropped > DROPPED_SHARE) break
  }
  const cosineOf = (sine: number): number => Math.sqrt(Math.max(0, 1 - sine * sine))
  const modeSpacing = Math.PI / (LOW_CEILING_KM * wavenumberPerKm(frequencyKHz))
  const needed = Math.max(
    4 * modeSpacing,
    cosineOf(records[last * RECORD_LENGTH] ?? 0) + 0.5 * SPARE_MODES * modeSpacing,
  )
  return Math.max(
    DEFAULT_NUMERICS.leastSine,
    Math.round(1000 * cosineOf(COSINE_STEP * Math.ceil(needed / COSINE_STEP))) / 1000,
  )
}
