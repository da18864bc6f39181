import { COMPONENT, FIELD_LENGTH } from '../waveguide/field-components'
import { dbPerMmPerSine, type Guide } from '../waveguide/guide'
import { RECORD_LENGTH } from '../waveguide/mode-table'
import type { Pieces } from './pieces'
import type { SolvedGuides } from './solved-guides'
import type { Listener, Step, Wave, WaveState } from './wave'

/** How much of the field past a step lies beyond the mode limit. */
export interface Jump {
  distanceKm: number
  /** As a share of the rms field before the step. */
  size: number
  /** The guides before and after the step, and how far it is to the next step. */
  before: Guide
  guide: Guide
  uniformKm: number
  /** Only the mode limit steps down, so raising it removes the jump. */
  isGradual: boolean
}

/** Near the ground these follow its impedance, and do jump at a coast. The field that drives each stands for it. */
const DRIVING_COMPONENT: Record<number, number> = {
  [COMPONENT.ex]: COMPONENT.hy,
  [COMPONENT.ey]: COMPONENT.hx,
  [COMPONENT.hz]: COMPONENT.hx,
}
const NEAR_GROUND_KM = 0.1
/** The modes beyond the limit are taken to be as strong as those in its upper half, and to peak at twice their rms. */
const PEAK_FACTOR = 2

/** Carries a wave along some pieces, and measures its jump at each step, and wherever the mode limit falls. */
export function carryWithJumps(
  wave: Wave,
  guides: SolvedGuides,
  pieces: Pieces,
  listener: Listener,
  start?: WaveState,
): { end: WaveState; jumps: Jump[] } {
  const steps: Step[] = []
  const end = wave.carry(pieces, start, { onStep: (step) => steps.push(step) })
  const jumps = steps.map(({ before, after, distanceKm, isGradual }) => ({
    distanceKm,
    isGradual,
    size: jumpSize(guides, before, after, listener),
    before: before.guide,
    guide: after.guide,
    uniformKm: 0,
  }))
  let nextStepKm = pieces[pieces.length - 1].endKm
  for (const jump of jumps.toReversed()) {
    jump.uniformKm = nextStepKm - jump.distanceKm
    if (!jump.isGradual) nextStepKm = jump.distanceKm
  }
  return { end, jumps }
}

/**
 * The field is continuous, so a jump of the sum shows what is missing at the step. An edge of the ionosphere also sends
 * steep waves that reach the ground later. Those show in what the modes next to the limit have gained, and those
 * that a lower limit cuts off show in what they have lost.
 */
function jumpSize(guides: SolvedGuides, before: WaveState, after: WaveState, listener: Listener): number {
  const { altitudeKm } = listener
  const components = listener.components.map((one) =>
    altitudeKm < NEAR_GROUND_KM ? (DRIVING_COMPONENT[one] ?? one) : one,
  )
  const lossySineIm = after.guide.modeLimitDbPerMm / 2 / dbPerMmPerSine(after.guide.frequencyKHz)
  let difference = 0
  let gained = 0
  let power = Number.MIN_VALUE
  for (const component of components) {
    const [a, b] = [before, after].map((state) => sumOf(guides, state, altitudeKm, component, lossySineIm))
    difference += (a.re - b.re) ** 2 + (a.im - b.im) ** 2
    gained += b.lossyPowers - a.lossyPowers
    power += Math.max(a.powers, a.re ** 2 + a.im ** 2)
  }
  return Math.sqrt(Math.max(difference, PEAK_FACTOR ** 2 * Math.abs(gained)) / power)
}

/** One component of the field, the sum of the modes' own powers in it, and that of the modes above an Im S₀. */
function sumOf(
  guides: SolvedGuides,
  { guide, amplitudes }: WaveState,
  altitudeKm: number,
  component: number,
  lossySineIm: number,
): { re: number; im: number; powers: number; lossyPowers: number } {
  const { records } = guides.tableOf(guide)
  const fields = guides.loaded.viewOfFields(guide, altitudeKm)
  const sum = { re: 0, im: 0, powers: 0, lossyPowers: 0 }
  for (let mode = 0; 2 * mode < amplitudes.length; mode++) {
    const at = mode * FIELD_LENGTH + 2 * component
    const re = amplitudes[2 * mode] * fields[at] - amplitudes[2 * mode + 1] * fields[at + 1]
    const im = amplitudes[2 * mode] * fields[at + 1] + amplitudes[2 * mode + 1] * fields[at]
    sum.re += re
    sum.im += im
    sum.powers += re * re + im * im
    if (records[mode * RECORD_LENGTH + 1] > lossySineIm) sum.lossyPowers += re * re + im * im
  }
  return sum
}
