// The flares that a fit knows of. It masks them on request, and otherwise says that it went through them.
import type { Warning } from '../../field/results'
import { knownFlares } from '../../measurements/flares'
import { masked } from '../../measurements/masks'
import { isoTimeText } from '../../numeric/iso-time'
import { firstAtLeast } from '../../numeric/rising'
import type { PlacedPath } from './paths'
import type { FitFlare, FitOptions, FittedPath } from './types'

const MOST_NAMED = 3

/** The path, with more masks if they were asked for, and the flares in its recording. */
export function withFlares(path: PlacedPath, { xray, maskFlares }: FitOptions): [PlacedPath, FitFlare[]] {
  const { scenario, series, options } = path
  const { timeMs } = series
  const known = knownFlares(scenario, { startMs: timeMs[0], endMs: timeMs[timeMs.length - 1] }, xray)
  if (known.length === 0) return [path, []]
  const masks = [
    ...(options?.masks ?? []),
    ...(maskFlares ? known : []).map(({ startMs, endMs }) => ({ startMs, endMs })),
  ]
  const left = masked(timeMs, series.amplitudeDb, masks)
  const flares = known.map((flare): FitFlare => {
    const during = left.subarray(firstAtLeast(timeMs, flare.startMs), firstAtLeast(timeMs, flare.endMs))
    return { ...flare, isMasked: !during.some(Number.isFinite) }
  })
  return [{ ...path, options: { ...options, masks } }, flares]
}

export function flareWarnings(paths: FittedPath[]): Warning[] {
  return paths.flatMap(({ name, flares }) => {
    const open = flares.filter(({ isMasked }) => !isMasked)
    if (open.length === 0) return []
    const clock = (ms: number): string => isoTimeText(ms).slice(11, 16)
    const named = open
      .slice(0, MOST_NAMED)
      .map(({ flareClass, startMs, endMs }) => `${flareClass} from ${clock(startMs)} to ${clock(endMs)} UTC`)
    const more = open.length > MOST_NAMED ? `, and ${open.length - MOST_NAMED} more` : ''
    const message =
      `"${name}" was fitted through ${open.length > 1 ? 'flares' : 'a flare'}: ${named.join(', ')}${more}. ` +
      'The daytime figures may not be the quiet ones. Mask the flares (--mask-flares), and fit again.'
    const time = open.map(({ startMs, endMs }): [string, string] => [isoTimeText(startMs), isoTimeText(endMs)])
    return { code: 'through-flare', message, time }
  })
}
