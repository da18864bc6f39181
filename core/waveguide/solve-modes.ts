import { wavenumberPerKm } from '../medium/constants'
import { fromSlab } from '../numeric/slab'
import { MOST_MISMATCH, falseModes, mayHaveFalseModes } from './false-modes'
import { dbPerMmPerSine, squaredIndex, type Guide } from './guide'
import type { Kernel, ModeFields, SearchWindow } from './kernel-host'
import { RECORD, RECORD_LENGTH, type ModeTable } from './mode-table'

export function searchWindow(guide: Guide): SearchWindow {
  const { frequencyKHz, modeLimitDbPerMm, ground } = guide
  // No mode is much slower than the one that grazes the reflection height, except at the lowest frequencies, and near the
  // magnetic equator, where one can cling to the ionosphere. Past this margin it no longer reaches the ground.
  const clinging = frequencyKHz < 12 || Math.abs(guide.dipDeg) < 12 ? 0.005 / wavenumberPerKm(frequencyKHz) : 0
  // A layered ground can be inductive, and trap a slow wave of its own.
  const indices = (ground.layers ?? []).map((layer) => Math.hypot(...squaredIndex(layer, frequencyKHz)))
  const trapped = indices.length > 0 ? Math.min(0.5, 2 / Math.min(...indices)) : 0
  return {
    leastSine: guide.leastSine,
    slowness: 0.002 + clinging + trapped,
    mostSineIm: modeLimitDbPerMm / dbPerMmPerSine(frequencyKHz),
  }
}

/** Every mode of a guide within its limit, with the height gains. */
export function solveModes(
  kernel: Kernel,
  guide: Guide,
  take?: (bytes: number) => Uint8Array,
): { table: ModeTable; fields: ModeFields } {
  const window = searchWindow(guide)
  const { sines, doubtfulFromIm } = kernel.findSines(guide, window)
  const solve = (order: number[]): { records: Float64Array; fields: ModeFields } => {
    const records = fromSlab(Float64Array, order.length * RECORD_LENGTH)
    order.forEach((at, mode) => {
      records[mode * RECORD_LENGTH] = sines[at]
      records[mode * RECORD_LENGTH + 1] = sines[at + 1]
    })
    const fields = kernel.solveFields(guide, window, records, take)
    records.set(new Float64Array(fields.bytes.buffer, fields.bytes.byteOffset, records.length))
    return { records, fields }
  }
  const order = Array.from({ length: sines.length / 2 }, (_, index) => 2 * index).sort((a, b) => sines[b] - sines[a])
  const all = solve(order)
  const dropped = mayHaveFalseModes(guide)
    ? falseModes(all.records, kernel.overlaps(guide, all.fields, all.fields))
    : undefined
  const { records, fields } = dropped?.size ? solve(order.filter((_, mode) => !dropped.has(mode))) : all

  let doubtfulIm = doubtfulFromIm
  for (let mode = 0, at = 0; mode < order.length; mode++, at += RECORD_LENGTH) {
    const meetsEquation = all.records[at + RECORD.mismatch] < MOST_MISMATCH
    const isDoubtful = dropped?.has(mode) ? meetsEquation && reachesGround(all.records, at) : !meetsEquation
    if (isDoubtful) doubtfulIm = Math.min(doubtfulIm, all.records[at + 1])
  }
  const { baseKm, topKm, topError } = kernel.factsOf(guide, window)
  const doubtfulFromDbPerMm = doubtfulIm * dbPerMmPerSine(guide.frequencyKHz)
  const falseRoots = dropped?.size ?? 0
  return { table: { count: fields.count, records, baseKm, topKm, topError, doubtfulFromDbPerMm, falseRoots }, fields }
}

/** Whether a vertical antenna would excite the mode by more than a hundredth of what it does a strong one. */
function reachesGround(records: Float64Array, at: number): boolean {
  const size = (entry: number): number => Math.hypot(records[at + entry], records[at + entry + 1])
  return size(RECORD.sine) ** 2.5 * size(RECORD.gy) * size(RECORD.adjointGy) > 1e-4
}
