import type { XRayFlux } from './recording'

/** With each mean at the middle of its interval. At its start, a list of five minutes puts a flare 2.5 minutes early. */
export function centredFlux({ meanOverMs, ...flux }: XRayFlux): XRayFlux {
  return meanOverMs ? { ...flux, timeMs: flux.timeMs.map((ms) => ms + meanOverMs / 2) } : flux
}

/** One centred list in order of time. Where lists overlap, the first sample of a time stays. */
export function joinedFlux(given: XRayFlux[]): XRayFlux | undefined {
  const lists = given.map(centredFlux)
  if (lists.length <= 1) return lists[0]
  const rows = lists
    .flatMap((list) => Array.from(list.timeMs, (timeMs, row) => ({ timeMs, list, row })))
    .sort((a, b) => a.timeMs - b.timeMs)
    .filter(({ timeMs }, index, sorted) => timeMs !== sorted[index - 1]?.timeMs)
  const column = (key: Exclude<keyof XRayFlux, 'meanOverMs'>): Float64Array =>
    Float64Array.from(rows, ({ list, row }) => list[key][row])
  return { timeMs: column('timeMs'), longWPerM2: column('longWPerM2'), shortWPerM2: column('shortWPerM2') }
}
