import { defineStore } from 'pinia'
import { computed, markRaw, watch } from 'vue'
import type { StudyReport, Warning } from '../../../core/field/results'
import { isoDate } from '../../../core/numeric/time'
import {
  couplingLevels,
  curveLevels,
  distanceLevels,
  fadeLevels,
  sectionLevels,
  withoutPower,
} from '../../../core/studies/at-power'
import { forecastLevels } from '../../../core/studies/forecast/levels'
import type { Params } from '../../../electron/contract'
import { pathLabel } from '../../ui/path/labels'
import { backend } from '../backend'
import { useCampaign } from '../campaign/campaign-store'
import { useCursor } from '../cursor-store'
import { useAvailability } from '../planning/availability-store'
import { usePlanning } from '../planning/planning-store'
import { useStations } from '../planning/stations-store'
import { useProject } from '../project/project-store'
import { useFit } from '../recordings/fit-store'
import { useLearn } from '../recordings/learn-store'
import { useSweep } from '../sweep/sweep-store'
import { atPathPower } from './at-path-power'
import { blindSignal, learnedSignal } from './at-receiver'
import { couplingView } from './coupling-view'
import { followStudy, type Study } from './follow-study'
import { hasForecast, learnedOn } from './forecast-choice'
import { followLeading } from './leading'
import { followOtherPaths, type OtherResults } from './other-paths'
import { followRecordings } from './recording-studies'
import { physicsOf, wholeDayOf } from './requests'
import { followWaves } from './wave-studies'

interface Listed {
  /** Completes "Computing …" in the status bar. */
  label: string
  study: Study<object>
  /** The views that draw its result, and so show its warnings and its progress. */
  views: string[]
  /** By default they are those of its result. */
  warnings?: () => Warning[]
}

const isReport = (result?: object): result is StudyReport => result !== undefined && 'modeTables' in result

/** The results for the selected path. A new kind of study is one more `followStudy` and a line in `all`. */
export const useStudies = defineStore('studies', () => {
  const project = useProject()
  const cursor = useCursor()
  const isShown = (...tabs: string[]): boolean => tabs.includes(project.content.view.tab ?? '')
  /** It is undefined at the receiver, so that the engine uses its own exact length of the path. */
  const sectionKm = (): number | undefined =>
    Math.abs(cursor.pointKm - cursor.lengthKm) < 1 ? undefined : Math.max(1, Math.floor(cursor.pointKm))

  const field = computed(() => withoutPower(physicsOf(project.scenario)))
  const wholeDay = (): Params<'day'> => ({ scenario: wholeDayOf(field.value, isoDate(project.timeMs)) })

  const [planning, availability, stations] = [usePlanning(), useAvailability(), useStations()]
  // These two views do not draw the day, which would hold up their first picture. The slider's colours need it.
  const day = followStudy(wholeDay, (params, job) => backend.call('day', params, job), {
    waitFor: () => availability.isAwaitingSketch || stations.study.busy.value,
  })
  const distance = followStudy(
    () => ({ scenario: field.value }),
    (params, job) => backend.call('distance', params, job),
    {
      live: true,
      draft(params, job, isRapid) {
        // While the day is fresh, only the time can have changed, and the day's tables exist.
        const draft = day.fresh.value ? 'shared' : isRapid ? 'coarse' : undefined
        return draft && backend.call('distance', { ...params, draft }, job)
      },
    },
  )
  const forecastDistance = followStudy(
    () => (hasForecast(project.scenario) ? { scenario: field.value } : undefined),
    (params, job) => backend.call('forecastDistance', params, job),
    { waitFor: () => distance.busy.value || availability.isAwaitingSketch },
  )
  const forecast = followStudy(
    () => (hasForecast(project.scenario) && (isShown('day') || learnedOn(project.scenario)) ? wholeDay() : undefined),
    (params, job) => backend.call('forecast', params, job),
    { waitFor: () => day.busy.value },
  )
  const section = followStudy(
    () => (isShown('modes') ? { scenario: field.value, atKm: sectionKm() } : undefined),
    (params, job) => backend.call('section', params, job),
    { live: true },
  )
  const coupling = followStudy(
    () => (isShown('coupling') ? { scenario: field.value } : undefined),
    (params, job) => backend.call('coupling', params, job),
    { live: true },
  )
  const fade = followStudy(
    () => (isShown('coupling') && couplingView.value === 'day' && !project.scenario.guide ? wholeDay() : undefined),
    (params, job) => backend.call('fade', params, job),
    { waitFor: () => day.busy.value },
  )
  const shown = {
    distance: atPathPower(distance, distanceLevels),
    day: atPathPower(day, curveLevels),
    forecast: atPathPower(forecast, forecastLevels),
    forecastDistance: atPathPower(forecastDistance, (result, gainDb) => ({
      ...forecastLevels(result, gainDb),
      receiver: forecastLevels(result.receiver, gainDb),
    })),
    section: atPathPower(section, sectionLevels),
    coupling: atPathPower(coupling, couplingLevels),
    fade: atPathPower(fade, fadeLevels),
  }
  const leading = {
    distance: followLeading(shown.distance, shown.forecastDistance),
    day: followLeading(shown.day, shown.forecast),
  }
  const atReceiver = computed(() =>
    learnedOn(project.scenario)
      ? learnedSignal(shown.forecast.fresh.value, project.timeMs)
      : blindSignal(shown.forecastDistance.fresh.value),
  )
  // The studies of a recording wait for the day, whose mode tables they reuse.
  const measured = followRecordings(isShown, () => day.busy.value)
  const fit = useFit().study
  const learn = useLearn()
  const campaign = useCampaign()
  const waves = followWaves(isShown)
  const others = followOtherPaths()

  function othersWarnings({ result }: Study<OtherResults<'distance' | 'day'>>): Warning[] {
    return others.paths.value.flatMap(({ id, scenario }) => {
      const outcome = result.value?.[id]
      const own = isReport(outcome) ? outcome.warnings : []
      return own.map(({ code, message }) => ({ code, message: `${pathLabel(scenario)}: ${message}` }))
    })
  }
  const warningsIn = ({ result: { value } }: Study<object>): Warning[] => (isReport(value) ? value.warnings : [])
  /** The fitted curve is the kept fit's, whose warnings also cover its parameters. */
  const keptFitWarnings = (): Warning[] =>
    project.recording?.settings.fit?.warnings.map((message) => ({ code: 'fit', message })) ?? []

  const all: Listed[] = [
    { label: 'the field along the path', study: leading.distance, views: ['distance'] },
    { label: 'the day', study: leading.day, views: ['day'] },
    { label: 'the fit', study: fit, views: [] },
    {
      label: 'what the path can learn',
      study: learn.study,
      views: ['learn'],
      warnings: () => learn.result?.warnings ?? [],
    },
    {
      label: 'the coverage',
      study: planning.coverage,
      views: ['coverage'],
      warnings: () => [...warningsIn(planning.coverage), ...(planning.service?.warnings ?? [])],
    },
    { label: "the day's maps", study: planning.coverageDay, views: ['coverage'] },
    {
      label: 'the availability',
      study: availability.plan,
      views: ['availability'],
      warnings: () => availability.warnings,
    },
    { label: 'the availability at the receiver', study: availability.receiver, views: ['availability'] },
    { label: 'the stations', study: stations.study, views: ['stations'], warnings: () => stations.warnings },
    {
      label: 'the spectrum',
      study: planning.spectrum,
      views: ['spectrum'],
      warnings: () => [
        ...warningsIn(planning.spectrum),
        ...planning.noiseWarnings(planning.spectrum.result.value?.frequencyKHz[0]),
      ],
    },
    {
      label: 'the calendar',
      study: planning.calendar,
      views: ['calendar'],
      warnings: () => [...warningsIn(planning.calendar), ...planning.noiseWarnings()],
    },
    {
      label: 'the other paths',
      study: others.distance,
      views: ['distance'],
      warnings: () => othersWarnings(others.distance),
    },
    { label: 'the other paths', study: others.day, views: ['day'], warnings: () => othersWarnings(others.day) },
    { label: 'the modes', study: shown.section, views: ['modes'] },
    { label: 'the coupling', study: shown.coupling, views: ['coupling'] },
    { label: 'the modes through the day', study: shown.fade, views: ['coupling'] },
    { label: 'the hops', study: waves.hops, views: ['sky-wave'] },
    { label: 'the hops through the day', study: waves.hopsDay, views: ['sky-wave'] },
    { label: 'the pulse', study: waves.pulse, views: ['pulse'] },
    { label: 'the sweep', study: useSweep().study, views: ['sweep'] },
    { label: 'the recording', study: measured.samples, views: ['compare', 'flare'] },
    { label: 'the X-ray flux', study: measured.xray, views: ['compare', 'flare'] },
    { label: 'the comparison', study: measured.leading, views: ['compare'] },
    { label: 'the comparison', study: measured.compare, views: ['compare', 'fit'] },
    { label: 'the comparison', study: measured.track, views: ['compare', 'survey', 'fit'] },
    {
      label: 'the campaign',
      study: campaign.study,
      views: ['campaign'],
      // The view shows the checks of the receiver itself, with their offers.
      warnings: () => campaign.result?.warnings.filter(({ code }) => !code.startsWith('receiver-')) ?? [],
    },
    { label: 'the fits of the days', study: campaign.fitting, views: ['campaign'] },
    { label: 'the overlay', study: measured.overlay, views: ['overlay'] },
    { label: 'the fitted day', study: measured.fitted, views: ['fit'], warnings: keptFitWarnings },
    { label: 'the flare', study: measured.flare, views: ['flare'] },
    { label: 'the forecast', study: shown.forecastDistance, views: ['distance'], warnings: () => [] },
    { label: 'the forecast', study: shown.forecast, views: ['day'], warnings: () => [] },
  ]
  const reports = computed(() => all.map(({ study }) => study.result.value).filter(isReport))
  const total = (key: 'solved' | 'cached'): number =>
    reports.value.reduce((sum, report) => sum + report.modeTables[key], 0)

  /** One code may come with several messages, so only a repeated message is left out. */
  function warningsOf(...views: string[]): Warning[] {
    const listed = all.filter((one) => one.views.some((view) => views.includes(view)))
    const warnings = listed.flatMap(({ study, warnings: own }) => own?.() ?? warningsIn(study))
    return [...new Map(warnings.map((one) => [one.message, one])).values()]
  }

  const awaitedIn = (view: string): Listed | undefined =>
    all.find(({ study, views }) => views.includes(view) && study.slow.value)

  const retry = (): void => all.forEach(({ study }) => study.retry())
  watch(backend.state, (_state, before) => before === 'down' && retry())

  return {
    distance: markRaw(shown.distance),
    day: markRaw(shown.day),
    leading: markRaw(leading),
    /** Undefined while the figure at the receiver is the single ionosphere's. */
    expected: atReceiver,
    section: markRaw(shown.section),
    coupling: markRaw(shown.coupling),
    fade: markRaw(shown.fade),
    measured: markRaw(measured),
    waves: markRaw(waves),
    others: markRaw(others),
    busy: computed(() => all.some(({ study }) => study.busy.value)),
    /** A study that has kept the user waiting, with preference for those of the view on show. */
    awaited: computed(
      () => awaitedIn(project.content.view.tab ?? 'distance') ?? all.find(({ study }) => study.slow.value),
    ),
    awaitedIn,
    cancelled: computed(() => all.some(({ study }) => study.cancelled.value)),
    warningsOf,
    /** Those of the figure at the receiver, which is on show beside every view. */
    receiverWarnings: computed(() => [
      ...warningsIn(shown.distance),
      ...warningsIn(shown.forecast).filter(({ code }) => code === 'learned-elsewhere'),
    ]),
    modeTables: computed(() => ({ solved: total('solved'), cached: total('cached') })),
    cancel: () => all.forEach(({ study }) => study.cancel()),
    retry,
  }
})
