// A step of the guide excites every mode, as a source does. The field is continuous there, so a jump in the sum of the
// modes shows how much of it lies beyond the mode limit.
import type { Piece } from '../propagation/pieces'
import { carryWithJumps, type Jump } from '../propagation/jump'
import type { WaveState } from '../propagation/wave'
import { isWeakComponent } from '../waveguide/field-components'
import { DEFAULT_NUMERICS, dbPerMmPerSine, profileKey, type Guide } from '../waveguide/guide'
import { RECORD_LENGTH } from '../waveguide/mode-table'
import type { Probe } from './error-control'
import { MOST_DOUBLINGS } from './mode-limit'

/** As shares of the field: a jump that calls for more modes, the same at a coast of a map or a day, and one that is reported. */
const MOST_JUMP = 0.06
const MOST_SHARED_GROUND_JUMP = 0.1
const REPORTED_JUMP = 0.15

/** Guides whose mode limit can be raised. */
export interface Raisable {
  doublingsOf(guide: Guide): number
  raise(guide: Guide, doublings: number): void
}

/** Carries a wave along some pieces, which are made again with more modes while it jumps at a step. */
export function carryAcrossSteps(
  makePieces: () => Piece[],
  start: WaveState | undefined,
  raisable: Raisable,
  probe: Probe,
): WaveState {
  for (;;) {
    const { grade } = probe.effort
    const allowed = (jump: Jump): number =>
      grade === 'shared' && isOfGround(jump) ? MOST_SHARED_GROUND_JUMP : MOST_JUMP
    if (grade === 'draft') return probe.wave.carry(makePieces(), start)
    const { end, jumps } = carryWithJumps(probe.wave, probe.guides, makePieces(), probe.listener, start)
    const tooLarge = jumps.filter((jump) => effectOf(jump, probe) > allowed(jump))
    const toRaise = new Map(tooLarge.map(({ guide }) => [guide, raisable.doublingsOf(guide) + 1]))
    for (const [guide, doublings] of toRaise) {
      if (doublings > MOST_DOUBLINGS) toRaise.delete(guide)
      else raisable.raise(guide, doublings)
    }
    if (toRaise.size > 0) continue
    for (const jump of jumps) reportJump(jump, probe)
    return end
  }
}

export function reportJump(jump: Jump, probe: Probe): void {
  if (jump.isGradual || jump.size <= REPORTED_JUMP || probe.effort.grade === 'draft') return
  probe.onDoubt({
    code: 'near-step',
    startKm: jump.distanceKm,
    endKm: jump.distanceKm + reachKm(jump, probe),
    error: jump.size,
  })
}

/**
 * What a step of the ground leaves out dies at least as fast as the mode limit. At a step of the ionosphere the series
 * converges so slowly that the steep modes within the limit are wrong too, and under a sharp boundary those hardly die.
 */
function reachKm(jump: Jump, { guides, listener }: Probe): number {
  const { size, guide } = jump
  const fallingKm = (toSize: number, dbPerMm: number): number => (20_000 * Math.log10(size / toSize)) / dbPerMm
  // In a weak component the error lasts longer than the jump suggests.
  const isWeak = listener.components.some(isWeakComponent)
  if (isOfGround(jump)) return fallingKm(isWeak ? REPORTED_JUMP / 2 : REPORTED_JUMP, guide.modeLimitDbPerMm)
  if (guide.profile.model === 'sharp' || jump.before.profile.model === 'sharp') return Infinity
  const { count, records } = guides.tableOf(guide)
  const middleSineIm = records[RECORD_LENGTH * (count >> 1) + 1] ?? Infinity
  const dbPerMm = Math.min(DEFAULT_NUMERICS.modeLimitDbPerMm, middleSineIm * dbPerMmPerSine(guide.frequencyKHz))
  return fallingKm(REPORTED_JUMP / 2, dbPerMm)
}

function isOfGround({ before, guide }: Jump): boolean {
  return profileKey(before.profile) === profileKey(guide.profile)
}

/** What is left of a jump at the first point that is wanted, or at the next step, which turns it into other modes. */
function effectOf({ distanceKm, size, guide, uniformKm }: Jump, { effort }: Probe): number {
  const gapKm = Math.min(uniformKm, Math.max(0, effort.nearestKm - distanceKm))
  return size * 10 ** ((-guide.modeLimitDbPerMm * gapKm) / 20_000)
}
