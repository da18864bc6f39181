// How the signals of a folder join a project. Each edit returns a new project.
import { otherSiteKm, recordedTransmitter } from '../../../core/measurements/match'
import type { Project, RecordingEntry, SeriesSummary } from '../../../core/runtime/project/project'
import type { FileSettings } from '../../../core/runtime/project/recording-entry'
import type { SkippedFile } from '../../../core/runtime/read-campaign'
import type { FolderRecording } from '../../../electron/campaign-contract'
import { withNewPath } from '../project/edits'
import { isSeries, workOn } from '../recordings/entries'
import { placementOf, siteOf } from '../recordings/match-path'
import { timeOnFirstDay } from '../recordings/recording-dates'

/** What the user says of the signals that have one name and state one site. */
export interface SignalChoice {
  /** As the files give it. */
  stated: SeriesSummary
  isWanted: boolean
  station?: string
  site?: SeriesSummary['site']
  /** The path that already has recordings from this folder. */
  pathId?: string
}

export interface FolderPlan {
  settings: FileSettings
  choices: SignalChoice[]
}

export interface FolderOutcome {
  project: Project
  added: RecordingEntry[]
  skipped: SkippedFile[]
}

export const isSameSite = (a: SeriesSummary, b: SeriesSummary): boolean =>
  Boolean(siteOf(a)) === Boolean(siteOf(b)) && otherSiteKm(a.site, b.site) === undefined

/** The summary with the user's answers. A signal that the dialog did not show takes the site of those that it did. */
function answered(summary: SeriesSummary, { choices }: FolderPlan): { summary: SeriesSummary; choice?: SignalChoice } {
  const atSite = choices.filter(({ stated }) => isSameSite(stated, summary))
  const choice = atSite.find(({ stated }) => stated.name === summary.name)
  const isOther = choice?.station !== undefined && choice.station !== recordedTransmitter(summary)?.station
  const site = (choice ?? atSite.at(0))?.site ?? summary.site
  return { summary: { ...summary, site, ...(isOther && { station: choice.station }) }, choice }
}

function refusalOf(summary: SeriesSummary): string | undefined {
  if (!recordedTransmitter(summary))
    return `"${summary.name}" names no one station of the catalogue. Open the file as a recording.`
  return siteOf(summary) ? undefined : 'It does not say where it was recorded. Open it as a recording.'
}

/** `fileName` gives the name of a file that is already in the project. */
export function withFolderFiles(
  before: Project,
  files: FolderRecording[],
  plan: FolderPlan,
  fileName: (id: string) => string,
): FolderOutcome {
  let project = before
  const recordings = [...before.recordings]
  const outcome: Omit<FolderOutcome, 'project'> = { added: [], skipped: [] }

  function pathFor(summary: SeriesSummary, chosenId?: string): string {
    const { ends, match } = placementOf(project, summary)
    const id = (project.paths.find((path) => path.id === chosenId) ?? match)?.id
    if (id !== undefined) return id
    const made = crypto.randomUUID()
    project = { ...withNewPath(project, { ...ends, time: timeOnFirstDay(summary, ends) }, made), view: project.view }
    return made
  }

  for (const { id: fileId, name, paired, signals } of files) {
    for (const { seriesIndex, summary: stated } of signals) {
      const { summary, choice } = isSeries(stated) ? answered(stated, plan) : { summary: stated, choice: undefined }
      if (choice?.isWanted === false) continue
      if (recordings.some((entry) => entry.fileId === fileId && entry.seriesIndex === seriesIndex)) continue
      const reason = isSeries(summary) && choice?.pathId === undefined ? refusalOf(summary) : undefined
      if (reason) {
        outcome.skipped.push({ file: name, reason })
        continue
      }
      // An X-ray list serves every path, and is kept with the first of the folder's.
      const lead = plan.choices.find(({ isWanted }) => isWanted)
      const pathId = isSeries(summary)
        ? pathFor(summary, choice?.pathId)
        : pathFor(lead ? answered(lead.stated, plan).summary : summary, lead?.pathId)
      const isAlike = (entry: RecordingEntry): boolean => entry.pathId === pathId && entry.summary.name === summary.name
      // The file of the day that was still being logged has grown since, and takes the place of its earlier state.
      const grown = before.recordings.find(
        (entry) => isAlike(entry) && entry.summary.days[0] === summary.days[0] && fileName(entry.fileId) === name,
      )
      // A new day is compared as the latest one is, but for its masks.
      const latest =
        recordings.findLast(isAlike)?.settings.comparison ?? (summary.calibrated ? { offsetDb: 0 } : undefined)
      const work = grown ? workOn(grown) : latest && { comparison: { ...latest, masks: undefined } }
      const settings = { ...plan.settings, ...(paired && { paired }), ...work }
      const entry = { id: grown?.id ?? crypto.randomUUID(), pathId, fileId, seriesIndex, settings, summary }
      if (grown) recordings[recordings.findIndex(({ id }) => id === grown.id)] = entry
      else recordings.push(entry)
      outcome.added.push(entry)
    }
  }
  return { ...outcome, project: outcome.added.length > 0 ? { ...project, recordings } : before }
}
