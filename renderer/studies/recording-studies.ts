import type { RecordingEntry } from '../../core/runtime/project/project'
import type { Result } from '../../electron/contract'
import { backend } from '../backend'
import { daysLike, measuredRef, signalRef, xrayListsFor } from '../measurements/entries'
import { useProject } from '../project/project-store'
import { followStudy, type Study } from './follow-study'
import { physicsOf, wholeDayOf } from './requests'

export interface RecordingStudies {
  samples: Study<Result<'samples'>>
  xray: Study<Result<'xray'>>
  compare: Study<Result<'compare'>>
  track: Study<Result<'compareTrack'>>
  overlay: Study<Result<'overlay'>>
}

/** The studies of the selected recording. Each runs only while a tab that needs it is on show. */
export function followRecordings(isShown: (...tabs: string[]) => boolean, waitFor: () => boolean): RecordingStudies {
  const project = useProject()

  /** The request that `make` makes of the selected recording, if it is of this kind and one of the tabs is on show. */
  function of<Request>(
    kind: RecordingEntry['summary']['kind'],
    tabs: string[],
    make: (entry: RecordingEntry) => Request,
  ) {
    return (): Request | undefined => {
      const entry = project.recording
      return entry && entry.summary.kind === kind && isShown(...tabs) ? make(entry) : undefined
    }
  }

  return {
    samples: followStudy(of(undefined, ['compare'], signalRef), (params, job) => backend.call('samples', params, job), {
      live: true,
    }),
    xray: followStudy(
      () =>
        project.recording && isShown('compare', 'flare')
          ? xrayListsFor(project.content, project.recording).map(signalRef)
          : undefined,
      (params, job) => backend.call('xray', params, job),
      { live: true },
    ),
    compare: followStudy(
      of(undefined, ['compare', 'fit'], (entry) => ({
        ...measuredRef(entry),
        scenario: wholeDayOf(project.scenario, entry.summary.days[0]),
      })),
      (params, job) => backend.call('compare', params, job),
      { waitFor },
    ),
    track: followStudy(
      of('track', ['compare'], (entry) => ({ ...measuredRef(entry), scenario: physicsOf(project.scenario) })),
      (params, job) => backend.call('compareTrack', params, job),
    ),
    overlay: followStudy(
      of(undefined, ['overlay'], (entry) => daysLike(project.content, entry).map(measuredRef)),
      (params, job) => backend.call('overlay', params, job),
    ),
  }
}
