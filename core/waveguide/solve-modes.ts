import { wavenumberPerKm } from '../medium/constants'
import { DEFAULT_NUMERICS, dbPerMmPerSine, squaredIndex, type Guide } from './guide'
import type { Kernel, ModeFields, SearchWindow } from './kernel-host'
import { RECORD, RECORD_LENGTH, type ModeTable } from './mode-table'

/** Steeper modes matter only near the transmitter, where the mode limit is raised too. */
const LEAST_SINE = 0.15
const LEAST_SINE_NEARBY = -0.05
/** A mode whose polarisation is off by more than this, in a real sweep, is not trusted. */
const MOST_MISMATCH = 0.05

export function searchWindow(guide: Guide): SearchWindow {
  const { frequencyKHz, modeLimitDbPerMm, ground } = guide
  // An inductive ionosphere slows the lowest mode by about 1/(kh), and a layered ground can trap a slower wave still.
  const indices = (ground.layers ?? []).map((layer) => Math.hypot(...squaredIndex(layer, frequencyKHz)))
  const trapped = indices.length > 0 ? Math.min(0.5, 2 / Math.min(...indices)) : 0
  return {
    leastSine: modeLimitDbPerMm > 2 * DEFAULT_NUMERICS.modeLimitDbPerMm ? LEAST_SINE_NEARBY : LEAST_SINE,
    slowness: 0.002 + 0.004 / wavenumberPerKm(frequencyKHz) + trapped,
    mostSineIm: modeLimitDbPerMm / dbPerMmPerSine(frequencyKHz),
  }
}

/** Every mode of a guide within its limit, with the height gains. */
export function solveModes(kernel: Kernel, guide: Guide): { table: ModeTable; fields: ModeFields } {
  const window = searchWindow(guide)
  const { sines, doubtfulFromIm } = kernel.findSines(guide, window)
  const count = sines.length / 2
  const order = Array.from({ length: count }, (_, index) => 2 * index).sort((a, b) => sines[b] - sines[a])
  const seeds = new Float64Array(count * RECORD_LENGTH)
  order.forEach((at, mode) => {
    seeds[mode * RECORD_LENGTH] = sines[at]
    seeds[mode * RECORD_LENGTH + 1] = sines[at + 1]
  })
  const fields = kernel.solveFields(guide, window, seeds)
  const records = new Float64Array(fields.bytes.buffer, 0, seeds.length).slice()

  let doubtfulIm = doubtfulFromIm
  for (let at = 0; at < records.length; at += RECORD_LENGTH) {
    if (!(records[at + RECORD.mismatch] < MOST_MISMATCH)) doubtfulIm = Math.min(doubtfulIm, records[at + 1])
  }
  const { baseKm, topKm, topError } = kernel.factsOf(guide, window)
  const doubtfulFromDbPerMm = doubtfulIm * dbPerMmPerSine(guide.frequencyKHz)
  return { table: { count, records, baseKm, topKm, topError, doubtfulFromDbPerMm }, fields }
}
