// At a spatial resonance two modes turn into each other within a short way, and their sines bend sharply. The space that
// they span still changes slowly, so such modes are interpolated together. See docs/maintainers/interpolation.md.
import { Complex, norm, sub } from '../../waveguide/kernel/complex'
import { SharedParts } from './shared-parts'
import { distanceFromIdentity, inverseSquareRoot, product } from './small-matrix'
import { Transfer } from './transfer'

/** Two modes are grouped if each has this share of the other's partner, or the lesser share while their gap changes. */
const STRONG_SHARE = 0.03
const WEAK_SHARE = 1e-3
const LARGE_GAP_CHANGE = 0.3
/** They are also grouped if they drift apart by under a radian, or a neper, in this distance. */
const IN_STEP_KM = 1000.0
const MOST_MEMBERS = 6
/** A mode or a group is followed from one guide to the next if its round trip is this near to 1. */
export const MOST_MIXING = 0.7

export class ModeGroup {
  /** Γ, with a row for each member's partner: the combination of far modes that continues each member. */
  gauge: StaticArray<Complex> = []
  inverse: StaticArray<Complex> = []

  constructor(public members: i32[]) {}

  /** Γ = T/√(B·T), where T and B are the group's blocks of the two transfers. False if the group cannot be followed. */
  findGauge(forth: Transfer, back: Transfer, partner: StaticArray<i32>): bool {
    const members = this.members
    const size = members.length
    const there = new StaticArray<Complex>(size * size)
    const returning = new StaticArray<Complex>(size * size)
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        there[row * size + column] = forth.entry(partner[members[row]], members[column])
        returning[row * size + column] = back.entry(members[row], partner[members[column]])
      }
    }
    const roundTrip = product(returning, there, size)
    if (!(distanceFromIdentity(roundTrip, size) < MOST_MIXING)) return false
    const root = inverseSquareRoot(roundTrip, size)
    this.gauge = product(there, root, size)
    this.inverse = product(root, returning, size)
    return true
  }
}

/** The group of each mode that can be followed in one, or else null. */
export function groupsOf(shared: SharedParts, partner: StaticArray<i32>): StaticArray<ModeGroup | null> {
  const count = partner.length
  const groups = new StaticArray<ModeGroup | null>(count)
  // A group has little room, so the pairs that mix come first.
  joinPairs(groups, shared, partner, resonate)
  joinPairs(groups, shared, partner, keepInStep)
  for (let mode = 0; mode < count; mode++) {
    const group = groups[mode]
    if (group === null || group.gauge.length > 0 || group.findGauge(shared.forth, shared.back, partner)) continue
    for (let j = 0; j < group.members.length; j++) groups[group.members[j]] = null
  }
  return groups
}

/** How many ordered pairs of modes share a group. */
export function pairsWithin(groups: StaticArray<ModeGroup | null>): i32 {
  let pairs = 0
  for (let mode = 0; mode < groups.length; mode++) {
    const group = groups[mode]
    if (group !== null) pairs += group.members.length - 1
  }
  return pairs
}

function joinPairs(
  groups: StaticArray<ModeGroup | null>,
  shared: SharedParts,
  partner: StaticArray<i32>,
  belongTogether: (shared: SharedParts, partner: StaticArray<i32>, n: i32, m: i32) => bool,
): void {
  for (let n = 1; n < partner.length; n++) {
    if (partner[n] < 0) continue
    for (let m = max(0, n - 2 * MOST_MEMBERS); m < n; m++)
      if (partner[m] >= 0 && belongTogether(shared, partner, n, m)) join(groups, n, m)
  }
}

/**
 * Two modes with nearly one sine mix less as the guides come nearer, but the error of following them apart does not
 * fall as it should. So this test does not depend on how near the guides are.
 */
function keepInStep(shared: SharedParts, _partner: StaticArray<i32>, n: i32, m: i32): bool {
  const near = shared.forth.near
  const phase = near.wavenumberPerKm * IN_STEP_KM
  return norm(sub(near.sine(n), near.sine(m))) * phase * phase < 1
}

function resonate(shared: SharedParts, partner: StaticArray<i32>, n: i32, m: i32): bool {
  const share = <f64>max(shared.weightOf(n, partner[m]), shared.weightOf(m, partner[n]))
  if (!(share > WEAK_SHARE * WEAK_SHARE)) return false
  if (share > STRONG_SHARE * STRONG_SHARE) return true
  const forth = shared.forth
  const nearGap = sub(forth.near.sine(n), forth.near.sine(m))
  const farGap = sub(forth.far.sine(partner[n]), forth.far.sine(partner[m]))
  return norm(sub(farGap, nearGap)) > LARGE_GAP_CHANGE * LARGE_GAP_CHANGE * Math.min(norm(nearGap), norm(farGap))
}

function join(groups: StaticArray<ModeGroup | null>, n: i32, m: i32): void {
  const first = groups[n]
  const second = groups[m]
  if (first !== null && first === second) return
  const members = (second === null ? [m] : second.members).concat(first === null ? [n] : first.members)
  if (members.length > MOST_MEMBERS) return
  const group = new ModeGroup(members)
  for (let j = 0; j < members.length; j++) groups[members[j]] = group
}
