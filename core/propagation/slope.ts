import { fromSlab } from '../numeric/slab'
import { RECORD_LENGTH, type ModeTable } from '../waveguide/mode-table'
import { pairModes, sharedPart, type Overlaps } from './pairing'

/** A mode is followed from one guide to the next if their shared part is this near to 1. */
const MOST_MIXING = 0.7

/** How the modes of one guide change on the way to a neighbouring one. Changes are for the whole way. */
export interface Slope {
  /** The far mode that each mode becomes, or -1. */
  partner: Int32Array
  /** 0 for a mode that mixes too much to be followed, or leaves the table. It changes at the step between the guides. */
  followed: Uint8Array
  /** The factor on the partner that continues the mode: the diagonal of S_ji, integrated. */
  gauge: Float64Array
  sineChange: Float64Array
  /** The terms -S_ji of (7), integrated: da = coupling·a for the whole way, if it were sudden and small. */
  coupling: Float32Array
  /** The largest of them among the modes that travel far. */
  strength: number
  /** What a sudden change would lose to the modes beyond the limit, as a factor that a gradual one keeps. */
  restoration: Float64Array
}

export function slopeBetween(table: ModeTable, farTable: ModeTable, overlaps: Overlaps): Slope {
  const { near, far, forth, back } = overlaps
  const partner = pairModes(overlaps)
  const followed = fromSlab(Uint8Array, near)
  const gauge = fromSlab(Float64Array, 2 * near)
  const sineChange = fromSlab(Float64Array, 2 * near)
  const restoration = fromSlab(Float64Array, 2 * near)
  const shared = new Float64Array(2)
  for (let mode = 0; mode < near; mode++) {
    const other = partner[mode]
    restoration[2 * mode] = 1
    if (other < 0) continue
    const at = 2 * (other * near + mode)
    gauge[2 * mode] = forth[at]
    gauge[2 * mode + 1] = forth[at + 1]
    sharedPart(overlaps, mode, other, shared)
    if ((shared[0] - 1) ** 2 + shared[1] ** 2 > MOST_MIXING ** 2) continue
    followed[mode] = 1
    divideByRoot(gauge, 2 * mode, shared[0], shared[1])
    sineChange[2 * mode] = farTable.records[other * RECORD_LENGTH] - table.records[mode * RECORD_LENGTH]
    sineChange[2 * mode + 1] = farTable.records[other * RECORD_LENGTH + 1] - table.records[mode * RECORD_LENGTH + 1]
    let keptRe = 0
    let keptIm = 0
    for (let farMode = 0; farMode < far; farMode++) {
      sharedPart(overlaps, mode, farMode, shared)
      keptRe += shared[0]
      keptIm += shared[1]
    }
    if ((keptRe - 1) ** 2 + keptIm ** 2 < 0.04) divideByRoot(restoration, 2 * mode, keptRe, keptIm)
  }

  // In this gauge forth = exp(coupling) and back = exp(-coupling), so half their difference is right to third order.
  const coupling = fromSlab(Float32Array, 2 * near * near)
  let strongest = 0
  for (let n = 0; n < near; n++) {
    if (!followed[n]) continue
    const size = gauge[2 * n] ** 2 + gauge[2 * n + 1] ** 2
    const perRe = gauge[2 * n] / size
    const perIm = -gauge[2 * n + 1] / size
    for (let m = 0; m < near; m++) {
      if (!followed[m] || m === n) continue
      const f = 2 * (partner[n] * near + m)
      const b = 2 * (n * far + partner[m])
      const re = forth[f] * perRe - forth[f + 1] * perIm - back[b] * gauge[2 * m] + back[b + 1] * gauge[2 * m + 1]
      const im = forth[f] * perIm + forth[f + 1] * perRe - back[b] * gauge[2 * m + 1] - back[b + 1] * gauge[2 * m]
      coupling[2 * (n * near + m)] = 0.5 * re
      coupling[2 * (n * near + m) + 1] = 0.5 * im
      if (table.records[m * RECORD_LENGTH] > 0.9) strongest = Math.max(strongest, re * re + im * im)
    }
  }
  return { partner, followed, gauge, sineChange, coupling, strength: 0.5 * Math.sqrt(strongest), restoration }
}

/** values[at] /= √(re + i·im), for re > 0. */
function divideByRoot(values: Float64Array, at: number, re: number, im: number): void {
  const size = Math.sqrt(re * re + im * im)
  const rootRe = Math.sqrt(0.5 * (size + re))
  const rootIm = (0.5 * im) / rootRe
  const real = (values[at] * rootRe + values[at + 1] * rootIm) / size
  values[at + 1] = (values[at + 1] * rootRe - values[at] * rootIm) / size
  values[at] = real
}

/** The change, for the whole way, of a quantity with `length` numbers for each mode, which scales as the mode does. */
export function changeAlong(
  slope: Slope,
  values: Float64Array,
  farValues: Float64Array,
  length: number,
  power: 1 | -1,
): Float64Array {
  const change = fromSlab(Float64Array, values.length)
  for (let mode = 0; mode < slope.partner.length; mode++) {
    if (!slope.followed[mode]) continue
    const size = power > 0 ? 1 : slope.gauge[2 * mode] ** 2 + slope.gauge[2 * mode + 1] ** 2
    const re = slope.gauge[2 * mode] / size
    const im = (power * slope.gauge[2 * mode + 1]) / size
    for (let j = 0; j < length; j += 2) {
      const at = mode * length + j
      const far = slope.partner[mode] * length + j
      change[at] = farValues[far] * re - farValues[far + 1] * im - values[at]
      change[at + 1] = farValues[far] * im + farValues[far + 1] * re - values[at + 1]
    }
  }
  return change
}
