// The flares that the project knows of, which a fit of the quiet ionosphere should leave out.
import { joinedFlux } from '../../../core/measurements/flux'
import { knownFlares } from '../../../core/measurements/flares'
import type { Span } from '../../../core/measurements/masks'
import type { XRayFlux } from '../../../core/measurements/recording'
import { MS_PER_DAY } from '../../../core/numeric/time'
import type { PathScenario, RecordingEntry } from '../../../core/runtime/project/project'
import type { Result } from '../../../electron/contract'
import { instantLabel } from '../../ui/numbers/format'

export interface KnownFlare extends Span {
  peakMs: number
  /** Such as "the M2.4 flare of 2014-10-22 14:28 UTC". */
  label: string
}

const holds = ({ startMs, endMs }: Span, timeMs: number): boolean => startMs <= timeMs && timeMs <= endMs

/** Those of the X-ray lists and of the path's events, and the one marked in the Flare view, unless they are masked. */
export function unmaskedFlares(
  { settings, summary }: RecordingEntry,
  scenario: PathScenario,
  lists: XRayFlux[],
): KnownFlare[] {
  const { flare: { startMs, endMs } = {}, comparison: { masks = [] } = {} } = settings
  const recorded = {
    startMs: Date.parse(summary.days[0]),
    endMs: Date.parse(summary.days[summary.days.length - 1]) + MS_PER_DAY,
  }
  const listed = knownFlares(scenario, recorded, joinedFlux(lists)).map(({ flareClass, ...flare }) => ({
    ...flare,
    label: `the ${flareClass} flare of ${instantLabel(flare.peakMs)}`,
  }))
  const marked =
    startMs === undefined || endMs === undefined || listed.some(({ peakMs }) => holds({ startMs, endMs }, peakMs))
      ? []
      : [{ startMs, endMs, peakMs: (startMs + endMs) / 2, label: `the flare marked from ${instantLabel(startMs)}` }]
  // A flare may peak before the sun reaches the path.
  const strongestMs = (flare: KnownFlare): number => Math.min(flare.endMs, Math.max(flare.startMs, flare.peakMs))
  return [...listed, ...marked].filter((flare) => !masks.some((span) => holds(span, strongestMs(flare))))
}

export function flaresInWords(flares: KnownFlare[]): string {
  const named = flares.slice(0, 2).map(({ label }) => label)
  return flares.length > 2 ? `${named.join(', ')} and ${flares.length - 2} more` : named.join(' and ')
}

/** It takes the place of the engine's own warning, which knows of the path's events alone and names a flag. */
export function withFlareWarning(result: Result<'fit'>, flares: KnownFlare[]): Result<'fit'> {
  const code = 'through-flare'
  const message = `The fit ran through ${flaresInWords(flares)}, so its daytime figures may not be the quiet ones.`
  const others = result.warnings.filter((warning) => warning.code !== code)
  return { ...result, warnings: flares.length > 0 ? [...others, { code, message }] : others }
}
