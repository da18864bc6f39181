import type { Engine } from '../../core/runtime/engine-contract'
import type { AnalysisResults } from '../analysis-contract'
import { Comparisons } from './comparisons'
import { fitRecordings, followFlare } from './inversions'
import type { OpenProject } from './open-project'
import { Recordings } from './recordings'
import type { Handlers } from './serve'

export function analysisHandlers(
  live: Engine,
  bulk: Engine,
  project: OpenProject,
): Pick<Handlers, keyof AnalysisResults> {
  const recordings = new Recordings(project)
  const comparisons = new Comparisons(bulk, project, recordings)
  return {
    section: ({ scenario, atKm }, job) => live.section(project.scenarioOrGuideFor(scenario), { atKm }, job),
    coupling: ({ scenario }, job) => live.coupling(project.scenarioOrGuideFor(scenario), {}, job),
    previewRecording: (params) => recordings.preview(params),
    importRecording: (params) => recordings.add(params),
    samples: (signal) => recordings.series(signal).then(({ timeMs, amplitudeDb }) => ({ timeMs, amplitudeDb })),
    xray: (lists) => Promise.all(lists.map((list) => recordings.xray(list))),
    compare: (params, job) => comparisons.series(params, job),
    compareTrack: (params, job) => comparisons.track(params, job),
    overlay: (signals) => comparisons.overlay(signals),
    band: ({ scenario }, job) => comparisons.band(project.scenarioFor(scenario), job),
    compareBand: (params, job) => comparisons.seriesInBand(params, job),
    fit: (params, job) => fitRecordings(bulk, project, recordings, params, job),
    flare: (params, job) => followFlare(bulk, project, recordings, params, job),
  }
}
