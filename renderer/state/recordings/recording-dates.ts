// Keeps a path's date and its selected recording together, so that all views show the same day.
import type { PathScenario, Project, RecordingEntry, SeriesSummary } from '../../../core/runtime/project/project'
import { withScenario } from '../project/edits'
import { selectedPath, selectedRecording } from '../project/selection'
import { daysLike, isSeries } from './entries'

const DATE_LENGTH = 'YYYY-MM-DD'.length
const dateOf = ({ time }: PathScenario): string => time.slice(0, DATE_LENGTH)

/** The same time of day, on the first day of a recording. */
export const timeOnFirstDay = ({ days }: SeriesSummary, { time }: PathScenario): string =>
  days.length > 0 ? days[0] + time.slice(DATE_LENGTH) : time

/** Selects another path, at the moment on show if it has a recording of that day. */
export function withPathAtSameTime(project: Project, pathId: string): Project {
  const { scenario } = selectedPath(project)
  const shown = { ...project, view: { ...project.view, pathId } }
  const isRecorded = project.recordings.some(
    (entry) => entry.pathId === pathId && isSeries(entry.summary) && entry.summary.days.includes(dateOf(scenario)),
  )
  return isRecorded ? withScenario(shown, pathId, { time: scenario.time }) : shown
}

/** Selects a recording, and turns its path to its first day unless the path is on one of its days. */
export function withRecordingShown(project: Project, { id, pathId, summary }: RecordingEntry): Project {
  const shown = { ...project, view: { ...project.view, pathId, recordingId: id } }
  const { scenario } = selectedPath(shown)
  // X-rays come from the sun, and say nothing of the day that the path is studied on.
  if (summary.kind === 'xray' || summary.days.length === 0 || summary.days.includes(dateOf(scenario))) return shown
  return withScenario(shown, pathId, { time: timeOnFirstDay(summary, scenario) })
}

/** Selects the recording of the same signal that has the path's date, if the selected one lacks it. */
export function withRecordingOfDate(project: Project): Project {
  const date = dateOf(selectedPath(project).scenario)
  const selected = selectedRecording(project)
  if (!selected || !isSeries(selected.summary) || selected.summary.days.includes(date)) return project
  const dated = daysLike(project, selected).find(({ summary }) => summary.days.includes(date))
  return dated ? { ...project, view: { ...project.view, recordingId: dated.id } } : project
}
