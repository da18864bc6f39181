// Which modes a guide further on must have, from what the wave carries now.
import { wavenumberPerKm } from '../medium/constants'
import { normAt } from '../numeric/complex-array'
import { modeWeights } from '../propagation/mode-weights'
import type { SolvedGuides } from '../propagation/solved-guides'
import type { Listener, WaveState } from '../propagation/wave'
import { DEFAULT_NUMERICS, dbPerMmPerSine } from '../waveguide/guide'
import { RECORD_LENGTH } from '../waveguide/mode-table'
import { LEAST_SINE_NEARBY, MOST_DOUBLINGS, type CarriedModes } from './mode-limit'

/** Steep modes are dropped while together they have under this share of the power, but for some spare ones. */
const DROPPED_SHARE = 1e-4
const SPARE_MODES = 3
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
  const shares = modeWeights(guides, state, listener, aheadKm).weights
  for (let mode = 0; mode < shares.length; mode++) shares[mode] *= normAt(state.amplitudes, mode)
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
