import { fromSlab } from '../numeric/slab'
import { scaleAt } from '../numeric/complex-array'

/** Modes whose shared part is under the root of this have nothing to do with each other. */
const LEAST_WEIGHT = 1e-3

/** The overlaps of two guides, both ways: `forth` has a row for each far mode, and `back` one for each near mode. */
export interface Overlaps {
  near: number
  far: number
  forth: Float32Array
  back: Float32Array
}

/** forth·back for one pair of modes: the share of either that is the other, whatever their scales. */
export function sharedPart(
  { near, far, forth, back }: Overlaps,
  nearMode: number,
  farMode: number,
  out: Float64Array,
): void {
  out[0] = forth[2 * (farMode * near + nearMode)]
  out[1] = forth[2 * (farMode * near + nearMode) + 1]
  scaleAt(out, 0, back[2 * (nearMode * far + farMode)], back[2 * (nearMode * far + farMode) + 1])
}

/** For each near mode, the far mode that it overlaps most, or -1. No far mode is taken twice. */
export function pairModes(overlaps: Overlaps): Int32Array {
  const { near, far, forth, back } = overlaps
  const partner = fromSlab(Int32Array, near).fill(-1)
  const taken = fromSlab(Uint8Array, far)
  const weights = new Array<number>(near).fill(0)
  const favourite = new Array<number>(near).fill(-1)
  const choose = (nearMode: number): void => {
    weights[nearMode] = LEAST_WEIGHT
    favourite[nearMode] = -1
    for (let farMode = 0; farMode < far; farMode++) {
      const f = 2 * (farMode * near + nearMode)
      const b = 2 * (nearMode * far + farMode)
      const weight =
        (forth[f] * forth[f] + forth[f + 1] * forth[f + 1]) * (back[b] * back[b] + back[b + 1] * back[b + 1])
      if (weight <= weights[nearMode] || taken[farMode]) continue
      weights[nearMode] = weight
      favourite[nearMode] = farMode
    }
  }
  for (let nearMode = 0; nearMode < near; nearMode++) choose(nearMode)
  // The strongest claim is settled first. One that finds its favourite taken chooses again.
  for (;;) {
    let next = -1
    for (let nearMode = 0; nearMode < near; nearMode++) {
      if (favourite[nearMode] >= 0 && partner[nearMode] < 0 && (next < 0 || weights[nearMode] > weights[next]))
        next = nearMode
    }
    if (next < 0) return partner
    if (taken[favourite[next]]) choose(next)
    else taken[(partner[next] = favourite[next])] = 1
  }
}
