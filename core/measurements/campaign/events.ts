// The disturbances of several paths, joined into events and matched to the sun's X-rays.
import { nearestIndex } from '../../numeric/rising'
import { median } from '../../numeric/statistics'
import { MS_PER_MINUTE } from '../../numeric/time'
import type { Span } from '../masks'
import type { XRayFlux } from '../recording'
import type { XRayFlare } from '../flares'
import type { PathDisturbance } from './disturbances'

export interface SuddenEvent extends Span {
  /** The peak: the median over the paths that saw it. */
  timeMs: number
  /** Each by its index among the campaign's paths. */
  paths: (PathDisturbance & { path: number })[]
  /** `none` where an X-ray series covers the time and has no flare. It is absent where there is no series. */
  xray?: XRayFlare | 'none'
}

/** Paths peak at different times in one flare, but they start together. */
const SAME_PEAK_MS = 12 * MS_PER_MINUTE
const SAME_START_MS = 5 * MS_PER_MINUTE

/** Wide enough for a clock that is some minutes off. */
const MATCH_MS = 20 * MS_PER_MINUTE

export function joinedEvents(byPath: readonly PathDisturbance[][]): SuddenEvent[] {
  const all = byPath
    .flatMap((found, path) => found.map((one) => ({ ...one, path })))
    .sort((a, b) => a.peakMs - b.peakMs)
  const groups: SuddenEvent['paths'][] = []
  for (const one of all) {
    const isSame = ({ peakMs, startMs }: PathDisturbance): boolean =>
      one.peakMs - peakMs <= SAME_PEAK_MS || Math.abs(one.startMs - startMs) <= SAME_START_MS
    const group = groups.slice(-3).findLast((each) => each.some(isSame) && each.every(({ path }) => path !== one.path))
    if (group) group.push(one)
    else groups.push([one])
  }
  return groups.map((paths) => ({
    timeMs: median(paths.map(({ peakMs }) => peakMs)),
    startMs: Math.min(...paths.map(({ startMs }) => startMs)),
    endMs: Math.max(...paths.map(({ endMs }) => endMs)),
    paths: paths.sort((a, b) => a.path - b.path),
  }))
}

export const halfRiseMs = ({ paths }: SuddenEvent): number => median(paths.map(({ halfMs }) => halfMs))

/** The largest flare that rose when the event did, by a clock that is `fastMs` ahead. */
export function flareOf(event: SuddenEvent, flares: readonly XRayFlare[], fastMs = 0): XRayFlare | undefined {
  const offMs = ({ halfMs }: XRayFlare): number => Math.abs(halfRiseMs(event) - fastMs - halfMs)
  const weight = (flare: XRayFlare): number => flare.fluxWPerM2 / (1 + (offMs(flare) / SAME_START_MS) ** 2)
  return flares.filter((flare) => offMs(flare) <= MATCH_MS).sort((a, b) => weight(b) - weight(a))[0]
}

export function withXRays(event: SuddenEvent, flux: XRayFlux, flares: readonly XRayFlare[], fastMs = 0): SuddenEvent {
  const row = nearestIndex(flux.timeMs, event.timeMs)
  const isCovered = Math.abs(flux.timeMs[row] - event.timeMs) <= SAME_START_MS && flux.longWPerM2[row] > 0
  const xray = flareOf(event, flares, fastMs) ?? (isCovered ? 'none' : undefined)
  return xray ? { ...event, xray } : event
}
