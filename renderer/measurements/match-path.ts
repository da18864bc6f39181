import type { Place } from '../../core/medium/place'
import { findStation, STATIONS, type Station } from '../../core/medium/stations'
import { inverse } from '../../core/path/geodesic'
import type { PathScenario, Project, RecordingEntry, SeriesSummary } from '../../core/runtime/project/project'
import { transmitterAt, type End } from '../path/ends'
import { withNewPath, withScenario } from '../project/edits'

/** A click on the globe is about this near to the place that was meant. */
const SAME_SITE_KM = 100
const SAME_FREQUENCY_KHZ = 0.15

export function stationOf({ station, frequencyKHz }: SeriesSummary): Station | undefined {
  if (station !== undefined) return findStation(station, frequencyKHz)
  const tuned = STATIONS.filter((each) => each.frequencyKHz === frequencyKHz)
  return tuned.length === 1 ? tuned[0] : undefined
}

export function siteOf({ site }: SeriesSummary): (Place & { name?: string }) | undefined {
  const { name, latDeg, lonDeg } = site ?? {}
  return latDeg === undefined || lonDeg === undefined ? undefined : { name: name || undefined, latDeg, lonDeg }
}

/** The recorded frequency wins where it is another of the station's own. */
export function transmitterOf(summary: SeriesSummary): PathScenario['transmitter'] | undefined {
  const station = stationOf(summary)
  if (!station) return undefined
  const { frequencyKHz = station.frequencyKHz } = summary
  return { ...transmitterAt(station), ...(isOffTune(summary, station) && { frequencyKHz }) }
}

export function isOffTune({ frequencyKHz }: { frequencyKHz?: number }, transmitter: { frequencyKHz: number }): boolean {
  return frequencyKHz !== undefined && Math.abs(frequencyKHz - transmitter.frequencyKHz) >= SAME_FREQUENCY_KHZ
}

/** The ends of its path that a recording does not give, such as "transmitter or site"; empty if it gives both. */
export function unsaidEnds(summary: SeriesSummary): string {
  return [stationOf(summary) ? [] : 'transmitter', siteOf(summary) ? [] : 'site'].flat().join(' or ')
}

function hasEnds(path: PathScenario, { transmitter, receiver }: Pick<PathScenario, End>): boolean {
  return (
    !isOffTune(transmitter, path.transmitter) &&
    inverse(transmitter, path.transmitter).distanceKm <= SAME_SITE_KM &&
    inverse(receiver, path.receiver).distanceKm <= SAME_SITE_KM
  )
}

/**
 * Puts a recording on a path that matches it, the selected one first, or else on a new path; what the file does not
 * say is taken from the selected path. That path turns to the recording's date and is shown with it.
 */
export function withRecording(project: Project, recording: Omit<RecordingEntry, 'id' | 'pathId'>): Project {
  const { summary, fileId, seriesIndex } = recording
  const selected = project.paths.find(({ id }) => id === project.view.pathId) ?? project.paths[0]
  const transmitter = transmitterOf(summary) ?? selected.scenario.transmitter
  const receiver = siteOf(summary) ?? selected.scenario.receiver
  const match = [selected, ...project.paths].find(({ scenario }) => hasEnds(scenario, { transmitter, receiver }))
  const pathId = match?.id ?? crypto.randomUUID()
  const time = summary.days[0] + (match ?? selected).scenario.time.slice('YYYY-MM-DD'.length)
  const placed = match
    ? withScenario(project, pathId, { time })
    : withNewPath(project, { transmitter, receiver, time }, pathId)

  const known = project.recordings.find(
    (entry) => entry.pathId === pathId && entry.fileId === fileId && entry.seriesIndex === seriesIndex,
  )
  const id = known?.id ?? crypto.randomUUID()
  return {
    paths: placed.paths,
    recordings: [...project.recordings.filter((entry) => entry !== known), { ...recording, id, pathId }],
    view: { pathId, recordingId: id, tab: 'compare' },
  }
}
