// The events of a day, as marks over the slider.
import type { Warning } from '../../../core/field/results'
import { knownFlares } from '../../../core/measurements/flares'
import type { Span } from '../../../core/measurements/masks'
import { MS_PER_DAY, MS_PER_MINUTE, startOfDayMs } from '../../../core/numeric/time'
import type { EarthScenario } from '../../../core/path/scenario'
import { clockOf } from '../../ui/numbers/utc'

export interface EventMark extends Span {
  kind: 'eclipse' | 'flare' | 'patch'
  label: string
}

/** A patch is marked until it has fallen to about a tenth. */
const PATCH_DECAYS = 2.3

/** `warnings` are those of the scenario's day, which tell of an eclipse. */
export function eventMarks(scenario: EarthScenario, warnings: Warning[]): EventMark[] {
  const startMs = startOfDayMs(Date.parse(scenario.time))
  const day = { startMs, endMs: startMs + MS_PER_DAY }
  const eclipses = (warnings.find(({ code }) => code === 'eclipse')?.time ?? []).map(([from, to]): EventMark => ({
    kind: 'eclipse',
    label: 'Eclipse',
    startMs: Date.parse(from),
    endMs: Date.parse(to),
  }))
  const flares = knownFlares(scenario, day).map(({ startMs, endMs, flareClass }): EventMark => ({
    kind: 'flare',
    label: `${flareClass} flare`,
    startMs,
    endMs,
  }))
  const patches = (scenario.events ?? []).flatMap((event): EventMark[] => {
    if (event.kind !== 'patch') return []
    const [startMs, minutes] = [Date.parse(event.start), (event.riseMin ?? 0) + (event.holdMin ?? 0)]
    return [
      {
        kind: 'patch',
        label: 'Patch',
        startMs,
        endMs: startMs + (minutes + PATCH_DECAYS * event.decayMin) * MS_PER_MINUTE,
      },
    ]
  })
  return [...eclipses, ...patches, ...flares]
    .filter((mark) => mark.startMs < day.endMs && mark.endMs > day.startMs)
    .map((mark) => ({
      kind: mark.kind,
      label: `${mark.label}, ${clockOf(mark.startMs)} to ${clockOf(mark.endMs)} UTC`,
      startMs: Math.max(day.startMs, mark.startMs),
      endMs: Math.min(day.endMs, mark.endMs),
    }))
}
