import { scaleAt } from '../numeric/complex-array'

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
  const candidates: { nearMode: number; farMode: number; weight: number }[] = []
  for (let nearMode = 0; nearMode < near; nearMode++) {
    for (let farMode = 0; farMode < far; farMode++) {
      const [f, b] = [2 * (farMode * near + nearMode), 2 * (nearMode * far + farMode)]
      const weight = (forth[f] ** 2 + forth[f + 1] ** 2) * (back[b] ** 2 + back[b + 1] ** 2)
      if (weight > 1e-3) candidates.push({ nearMode, farMode, weight })
    }
  }
  candidates.sort((a, b) => b.weight - a.weight)
  const partner = new Int32Array(near).fill(-1)
  const taken = new Uint8Array(far)
  for (const { nearMode, farMode } of candidates) {
    if (partner[nearMode] >= 0 || taken[farMode]) continue
    partner[nearMode] = farMode
    taken[farMode] = 1
  }
  return partner
}
