// Mixed ground as the hops see it: how far its surface impedances are from those under the transmitter.
import { Complex } from 'complex.js'
import { wavenumberPerKm } from '../medium/constants'
import type { Ground } from '../medium/ground'
import type { Stretch } from '../path/stretches'
import { squaredIndex } from '../waveguide/guide'

/** At grazing incidence, for the vertical polarisation and then the horizontal one. */
export function impedancesOf(ground: Ground, frequencyKHz: number): number[] {
  const index2 = new Complex(...squaredIndex(ground, frequencyKHz))
  const cosine = index2.sub(1).sqrt()
  return [...cosine.div(index2).toVector(), ...cosine.inverse().toVector()]
}

/** Up to `x`, the integral of a triangle about `point` that is weighted by 1/√x, as the transmitter's own field is. */
function weightUpTo(point: number, x: number): number {
  const side = (zero: number, to: number): number => 2 * Math.sqrt(to) * (to / 3 - zero)
  const rising = point > 0 ? side(point - 1, Math.max(point - 1, Math.min(point, x))) - side(point - 1, point - 1) : 0
  return rising + side(point + 1, point) - side(point + 1, Math.max(point, Math.min(point + 1, x)))
}

/** Four reals at each of `count` points, which are means over the ground about it. */
export function contrastsOf(
  grounds: readonly Stretch<Ground>[],
  frequencyKHz: number,
  stepKm: number,
  count: number,
): Float64Array {
  const contrasts = new Float64Array(4 * count)
  const own = impedancesOf(grounds[0].value, frequencyKHz)
  grounds.forEach(({ startKm, value }, index) => {
    const [from, to] = [startKm / stepKm, (grounds[index + 1]?.startKm ?? Infinity) / stepKm]
    const contrast = impedancesOf(value, frequencyKHz).map((part, at) => part - own[at])
    for (let point = Math.floor(from); point < Math.min(count, to + 1); point++) {
      const isInside = point - 1 >= from && point + 1 <= to
      const share = isInside ? 1 : (weightUpTo(point, to) - weightUpTo(point, from)) / weightUpTo(point, Infinity)
      for (let part = 0; part < 4; part++) contrasts[4 * point + part] += share * contrast[part]
    }
  })
  return contrasts
}

/** The points of the ground are too far apart to follow the field within this phase of light from so large a step. */
const SHARP_STEP = { contrast: 0.2, reachRad: 4 }

/** Where the ground changes so much that the field beside the change is blurred, and by what share of itself. */
export function sharpStepsOf(
  grounds: readonly Stretch<Ground>[],
  frequencyKHz: number,
): { atKm: number; reachKm: number; error: number }[] {
  const impedances = grounds.map(({ value }) => impedancesOf(value, frequencyKHz))
  return grounds.flatMap(({ startKm: atKm }, index) => {
    const [own, before] = [impedances[index], impedances[Math.max(0, index - 1)]]
    const contrast = Math.hypot(own[0] - before[0], own[1] - before[1])
    const reachKm = SHARP_STEP.reachRad / wavenumberPerKm(frequencyKHz)
    return contrast > SHARP_STEP.contrast ? [{ atKm, reachKm, error: contrast / 2 }] : []
  })
}
