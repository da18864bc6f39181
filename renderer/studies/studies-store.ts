import { defineStore } from 'pinia'
import { computed, markRaw, watch } from 'vue'
import type { PathScenario } from '../../core/runtime/project/project'
import type { StudyReport, Warning } from '../../core/study/results'
import { backend } from '../backend'
import { useProject } from '../project/project-store'
import { dateOf } from '../time/utc'
import { followStudy, type Study } from './follow-study'

/** Names are left out, so that renaming computes nothing. */
function physicsOf(scenario: PathScenario, time = scenario.time): PathScenario {
  return { ...scenario, name: undefined, receiver: { ...scenario.receiver, name: undefined }, time }
}

/** The results for the selected path. A new kind of study is one more `followStudy` and a line in `all`. */
export const useStudies = defineStore('studies', () => {
  const project = useProject()
  const wholeDay = (date: string): PathScenario => physicsOf(project.scenario, `${date}T00:00:00Z`)

  const distance = followStudy(
    () => ({ scenario: physicsOf(project.scenario) }),
    (params, job) => backend.call('distance', params, job),
    { live: true },
  )
  const day = followStudy(
    () => ({ scenario: wholeDay(dateOf(project.timeMs)) }),
    (params, job) => backend.call('day', params, job),
  )
  const compare = followStudy(
    () => {
      if (!project.recording) return undefined
      const { fileId, seriesIndex, settings, summary } = project.recording
      return { scenario: wholeDay(summary.days[0]), fileId, seriesIndex, settings }
    },
    (params, job) => backend.call('compare', params, job),
    // It needs the same mode tables as the day.
    { waitFor: () => day.busy.value },
  )

  const all: { label: string; study: Study<StudyReport> }[] = [
    { label: 'the field along the path', study: distance },
    { label: 'the day', study: day },
    { label: 'the comparison', study: compare },
  ]
  const reports = computed(() => all.flatMap(({ study }) => study.result.value ?? []))
  const total = (key: 'solved' | 'cached'): number =>
    reports.value.reduce((sum, report) => sum + report.modeTables[key], 0)

  const retry = (): void => all.forEach(({ study }) => study.retry())
  watch(backend.state, (_state, before) => before === 'down' && retry())

  return {
    distance: markRaw(distance),
    day: markRaw(day),
    compare: markRaw(compare),
    busy: computed(() => all.some(({ study }) => study.busy.value)),
    /** The first study that has kept the user waiting. */
    awaited: computed(() => all.find(({ study }) => study.busy.value && study.dimmed.value)),
    cancelled: computed(() => all.some(({ study }) => study.cancelled.value)),
    warnings: computed<Warning[]>(() => [
      ...new Map(reports.value.flatMap((report) => report.warnings).map((one) => [one.message, one])).values(),
    ]),
    modeTables: computed(() => ({ solved: total('solved'), cached: total('cached') })),
    cancel: () => all.forEach(({ study }) => study.cancel()),
    retry,
  }
})
