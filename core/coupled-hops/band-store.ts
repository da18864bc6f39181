// The bands of one thread. All that a path keeps in the kernel hangs on a band, and so goes when the arena is emptied.
import type { AirMedium } from '../integral/integral-kernel'
import { HopKernel } from './hop-kernel'
import type { MirrorLine } from './mirror-line'
import { SineBand, periodKmFor, type Fade } from './sine-band'

const ARENA_BYTES = 48 * 2 ** 20

let kernel: HopKernel | undefined
const bands = new Map<string, SineBand>()

/** It holds until the next is asked for. */
export function bandFor(medium: AirMedium, fade: Fade, line: MirrorLine): SineBand {
  kernel ??= new HopKernel()
  if (kernel.wasm.arenaBytes() > ARENA_BYTES) {
    kernel.wasm.reset()
    bands.clear()
  }
  const periodKm = periodKmFor(line.lengthKm)
  const density = line.hasTwoLevels ? 2 : 1
  const key = `${medium.frequencyKHz} ${medium.refractivityN} ${fade.width} ${periodKm} ${density}`
  const band = bands.get(key) ?? new SineBand(kernel, medium, fade, periodKm, density)
  bands.set(key, band)
  return band
}
