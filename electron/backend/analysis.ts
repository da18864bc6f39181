import type { Engine } from '../../core/runtime/engine-contract'
import type { AnalysisResults } from '../analysis-contract'
import type { OpenProject } from './open-project'
import { compareRecording, importRecording } from './recordings'
import type { Handlers } from './serve'

export function analysisHandlers(
  live: Engine,
  bulk: Engine,
  project: OpenProject,
): Pick<Handlers, keyof AnalysisResults> {
  return {
    importRecording: (file) => importRecording(project, file),
    compare: (params, job) => compareRecording(bulk, project, params, job),
  }
}
