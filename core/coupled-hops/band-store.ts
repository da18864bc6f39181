// The bands of one thread. All that a path keeps in the kernel hangs on a band, and so goes when the arena is emptied.
import type { Terrain } from '../integral/corridor'
import { impedancesOf } from './contrasts'
import { HopKernel } from './hop-kernel'
import type { MirrorLine } from './mirror-line'
import { SineBand, periodKmFor, type Fade } from './sine-band'

const ARENA_BYTES = 48 * 2 ** 20
/** An antenna on poor ground sends far more up steeply than along the guide, so the path's end needs more room from its start. */
const POOR_GROUND = { impedance: 0.15, stretch: 1.5 }

let kernel: HopKernel | undefined
const bands = new Map<string, SineBand>()

/** It holds until the next is asked for. */
export function bandFor({ medium, grounds }: Terrain, fade: Fade, line: MirrorLine): SineBand {
  kernel ??= new HopKernel()
  if (kernel.wasm.arenaBytes() > ARENA_BYTES) {
    kernel.wasm.reset()
    bands.clear()
  }
  const [re, im] = impedancesOf(grounds[0].value, medium.frequencyKHz)
  const stretch = Math.hypot(re, im) > POOR_GROUND.impedance ? POOR_GROUND.stretch : 1
  const periodKm = periodKmFor(stretch * line.lengthKm)
  const density = line.hasTwoLevels ? 2 : 1
  const key = `${medium.frequencyKHz} ${medium.refractivityN} ${fade.width} ${periodKm} ${density}`
  const band = bands.get(key) ?? new SineBand(kernel, medium, fade, periodKm, density)
  bands.set(key, band)
  return band
}
