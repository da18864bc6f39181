// SuperSID writes a missed sample as 0, and then filters: a running minimum, and a running mean of the same width.
// The zero becomes a V whose sides are straight lines in power, falling by equal steps to one step above nothing.
import type { ReadingLog } from '../reading-log'

/** The filter's width is the user's to set, and is 13 samples by default. */
const FEWEST_STEPS = 4
const MOST_STEPS = 60

/** Puts a gap in place of every sample that a missed one has pulled down. */
export function withoutFilterDips(power: Float64Array, log: ReadingLog): Float64Array {
  const pulled: number[] = []
  for (let bottom = 0; bottom < power.length; bottom++) {
    let dips = false
    for (const way of [-1, 1]) {
      const steps = rampFrom(power, bottom, way)
      // Beyond the bottom lies the other side of the V, or the zeros of a longer outage.
      const other = bottom - way
      if (steps === 0 || !(power[other] === 0 || rampFrom(power, other, -way) > 0 || rampFrom(power, bottom, -way) > 0))
        continue
      for (let step = 0; step < steps; step++) pulled.push(bottom + way * step)
      dips ||= way < 0
    }
    if (dips) log.tally("Dips that SuperSID's filter made of missed samples, read as gaps")
  }
  for (const row of pulled) power[row] = NaN
  return power
}

/** How many samples from `bottom` on rise by steps of its own size, if that is the side of such a V; otherwise 0. */
function rampFrom(power: Float64Array, bottom: number, way: number): number {
  let steps = 0
  for (let size = power[bottom]; size > 0 && steps <= MOST_STEPS; steps++) {
    const rise = power[bottom + way * (steps + 1)] - power[bottom + way * steps]
    if (!(rise > 0.7 * size && rise < 1.4 * size)) break
    size = power[bottom + way * (steps + 1)] / (steps + 2)
  }
  return steps >= FEWEST_STEPS && steps <= MOST_STEPS ? steps : 0
}
