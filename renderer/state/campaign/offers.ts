// The edits that a campaign offers. Each returns a new project.
import {
  correctionWithin,
  joinedCorrection,
  shownTimeMs,
  trueTimeMs,
  type Correction,
} from '../../../core/measurements/correction'
import type { Span } from '../../../core/measurements/masks'
import { MS_PER_DAY } from '../../../core/numeric/time'
import type { Project, RecordingEntry } from '../../../core/runtime/project/project'
import type { ReceiverCheck } from '../../../core/studies/campaign/types'
import { withScenario } from '../project/edits'
import { isSeries } from '../recordings/entries'
import { withSpan } from '../recordings/recording-edits'

function spanOf({ summary: { days } }: RecordingEntry): Span {
  return { startMs: Date.parse(days[0]), endMs: Date.parse(days[days.length - 1]) + MS_PER_DAY }
}

function withEach(project: Project, pathIds: string[], change: (entry: RecordingEntry) => RecordingEntry): Project {
  const isOwn = ({ pathId, summary }: RecordingEntry): boolean => pathIds.includes(pathId) && isSeries(summary)
  return { ...project, recordings: project.recordings.map((entry) => (isOwn(entry) ? change(entry) : entry)) }
}

/** Masks and a marked flare are in corrected time, so they move with the samples that they cover. */
function withCorrection(entry: RecordingEntry, correction: Correction | undefined): RecordingEntry {
  const { comparison, flare, correction: before } = entry.settings
  const moved = (ms: number): number => trueTimeMs(correction?.clock ?? [], shownTimeMs(before?.clock ?? [], ms))
  const masks = comparison?.masks?.map((mask) => ({ ...mask, startMs: moved(mask.startMs), endMs: moved(mask.endMs) }))
  const settings = { ...entry.settings, correction, ...(masks && { comparison: { ...comparison, masks } }) }
  if (flare?.startMs !== undefined && flare.endMs !== undefined)
    settings.flare = { ...flare, startMs: moved(flare.startMs), endMs: moved(flare.endMs) }
  return { ...entry, settings }
}

export function withOffer(
  project: Project,
  pathIds: string[],
  { receiver, correction, noiseFloorDb }: ReceiverCheck,
): Project {
  const moved = project.paths
    .filter(({ id }) => receiver && pathIds.includes(id))
    .reduce(
      (edited, { id, scenario }) => withScenario(edited, id, { receiver: { ...scenario.receiver, ...receiver } }),
      project,
    )
  return withEach(moved, pathIds, (entry) => {
    const { settings, summary } = entry
    if (receiver) return { ...entry, summary: { ...summary, site: { ...summary.site, ...receiver } } }
    if (noiseFloorDb !== undefined)
      return { ...entry, settings: { ...settings, comparison: { ...settings.comparison, noiseFloorDb } } }
    const joined =
      correction && correctionWithin(joinedCorrection(settings.correction ?? {}, correction), spanOf(entry))
    return joined ? withCorrection(entry, joined) : entry
  })
}

export function withoutCorrections(project: Project, pathIds: string[]): Project {
  return withEach(project, pathIds, (entry) => (entry.settings.correction ? withCorrection(entry, undefined) : entry))
}

/** A flare acts on every sunlit path, whether or not it was found there, so all of the site's are masked. */
export function withEventsMasked(project: Project, pathIds: string[], events: Span[]): Project {
  return withEach(project, pathIds, (entry) => {
    const { startMs, endMs } = spanOf(entry)
    const own = events.filter((event) => event.startMs < endMs && event.endMs > startMs)
    if (own.length === 0) return entry
    const { comparison } = entry.settings
    const masks = own.reduce(withSpan, comparison?.masks ?? [])
    return { ...entry, settings: { ...entry.settings, comparison: { ...comparison, masks } } }
  })
}
