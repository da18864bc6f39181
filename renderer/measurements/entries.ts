// Questions about a project's recordings, and edits of them, which leave the project as it was.
import type { Project, RecordingEntry, SeriesSummary } from '../../core/runtime/project/project'
import type { ComparisonSettings, RecordingWork } from '../../core/runtime/project/recording-entry'
import type { Span } from '../../core/study/compare/masks'
import { MS_PER_DAY } from '../../core/study/recording'
import type { MeasuredRef, SignalRef } from '../../electron/analysis-contract'

const QUIET_WITHIN_DAYS = 15

type Settings = RecordingEntry['settings']

/** What the user has done with a recording, as against how its file is read. */
export function workOn({ settings: { comparison, fit, flare, ionospheres } }: RecordingEntry): RecordingWork {
  return { comparison, fit, flare, ionospheres }
}

export function signalRef(entry: RecordingEntry): SignalRef {
  const work = workOn(entry)
  const settings = Object.fromEntries(Object.entries(entry.settings).filter(([key]) => !(key in work)))
  return { fileId: entry.fileId, seriesIndex: entry.seriesIndex, settings }
}

export function measuredRef(entry: RecordingEntry): MeasuredRef {
  return { ...signalRef(entry), comparison: entry.settings.comparison ?? {} }
}

export function isOf(
  result: Omit<SignalRef, 'settings'> | undefined,
  { fileId, seriesIndex }: RecordingEntry,
): boolean {
  return result?.fileId === fileId && result.seriesIndex === seriesIndex
}

export function sharesADay(a: SeriesSummary, b: SeriesSummary): boolean {
  return a.days.some((day) => b.days.includes(day))
}

/** The sun is the same for every path, so a list serves them all. */
export function xrayListsFor({ recordings }: Project, entry: RecordingEntry): RecordingEntry[] {
  if (entry.summary.kind === 'xray') return [entry]
  return recordings.filter(({ summary }) => summary.kind === 'xray' && sharesADay(summary, entry.summary))
}

/** The recordings of the same signal by the same kind of receiver on the same path, whose levels can be compared. */
export function daysLike({ recordings }: Project, entry: RecordingEntry): RecordingEntry[] {
  const keyOf = ({ pathId, summary: { kind, name, format } }: RecordingEntry): string =>
    JSON.stringify([pathId, kind, name, format])
  return recordings.filter((other) => keyOf(other) === keyOf(entry))
}

/** The days near enough to have the same quiet curve. A long recording is its own, since a median ignores one flare. */
export function quietDaysFor(project: Project, entry: RecordingEntry): RecordingEntry[] {
  const firstMs = ({ summary }: RecordingEntry): number => Date.parse(summary.days[0])
  return daysLike(project, entry).filter((other) =>
    other.id === entry.id
      ? entry.summary.days.length >= 3
      : Math.abs(firstMs(other) - firstMs(entry)) <= QUIET_WITHIN_DAYS * MS_PER_DAY &&
        !sharesADay(other.summary, entry.summary),
  )
}

export function withSettings(project: Project, id: string, change: (settings: Settings) => Partial<Settings>): Project {
  const recordings = project.recordings.map((entry) =>
    entry.id === id ? { ...entry, settings: { ...entry.settings, ...change(entry.settings) } } : entry,
  )
  return { ...project, recordings }
}

export function withComparison(project: Project, id: string, change: ComparisonSettings): Project {
  return withSettings(project, id, ({ comparison }) => ({ comparison: { ...comparison, ...change } }))
}

/** In order of time, with those that the new one touches joined to it. */
export function withSpan(spans: Span[], added: Span): Span[] {
  const touched = [added, ...spans.filter(({ startMs, endMs }) => startMs <= added.endMs && endMs >= added.startMs)]
  const joined = {
    startMs: Math.min(...touched.map(({ startMs }) => startMs)),
    endMs: Math.max(...touched.map(({ endMs }) => endMs)),
  }
  return [...spans.filter((span) => !touched.includes(span)), joined].sort((a, b) => a.startMs - b.startMs)
}
