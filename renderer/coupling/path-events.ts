import type { CouplingResult } from '../../core/study/coupling/coupling'
import type { PathSegment } from '../../core/study/results'

/** Ground that conducts better than this is sea. */
const SEA_FROM_S_PER_M = 1

export interface PathEvent {
  atKm: number
  name: string
  hint: string
  convertedDb?: number
  reflectedDb?: number
}

function groundStep(segments: PathSegment[], atKm: number): Pick<PathEvent, 'name' | 'hint'> {
  const sides = [segments.findLast(({ startKm }) => startKm < atKm), segments.find(({ endKm }) => endKm > atKm)]
  const [before, after] = sides.map((segment) => segment?.ground.conductivitySPerM ?? NaN)
  const [fromSea, toSea] = [before, after].map((sPerM) => sPerM >= SEA_FROM_S_PER_M)
  const name = fromSea === toSea ? 'Ground' : toSea ? 'Land to sea' : 'Sea to land'
  return { name, hint: `From ${Number(before.toPrecision(2))} to ${Number(after.toPrecision(2))} S/m` }
}

/** The steps of the guide, the terminators and the resonances, in the order that the wave meets them. */
export function pathEvents({
  changes,
  resonances,
  segments,
}: Pick<CouplingResult, 'changes' | 'resonances' | 'segments'>): PathEvent[] {
  const steps = changes.map(({ kind, startKm, endKm, convertedDb, reflectedDb }) => {
    const words = {
      ground: () => groundStep(segments, startKm),
      ionosphere: () => ({ name: 'Ionosphere', hint: 'A step of the ionosphere or the geomagnetic field' }),
      terminator: () => ({ name: 'Terminator', hint: `From ${startKm.toFixed(0)} to ${endKm.toFixed(0)} km` }),
    }
    return { atKm: (startKm + endKm) / 2, ...words[kind](), convertedDb, reflectedDb }
  })
  const meetings = resonances.map(({ distanceKm, modes: [first, second], sineGap }) => ({
    atKm: distanceKm,
    name: `◆ Resonance ${first}, ${second}`,
    hint: `The wave numbers of modes ${first} and ${second} come within ${sineGap.toPrecision(2)} in S₀`,
  }))
  return [...steps, ...meetings].sort((a, b) => a.atKm - b.atKm)
}
