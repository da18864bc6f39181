import { defineStore } from 'pinia'
import { computed, markRaw } from 'vue'
import type { EarthScenario } from '../../../core/path/scenario'
import type { JobControl } from '../../../core/runtime/engine-contract'
import { scenarioOf } from '../../../core/runtime/project/path-scenario'
import type { PathScenario } from '../../../core/runtime/project/project'
import { curveLevels, gridLevels, withoutPower } from '../../../core/studies/at-power'
import type { Radial } from '../../../core/studies/coverage/coverage'
import type { RadialDay } from '../../../core/studies/coverage-day/definition'
import { checkNoise, noiseWarnings } from '../../../core/studies/service/noise'
import { calendarSnrDb, receiverSnr, serviceOf } from '../../../core/studies/service/service'
import type { Params, Result } from '../../../electron/contract'
import { backend } from '../backend'
import { useClock } from '../clock-store'
import { useProject } from '../project/project-store'
import { atPathPower } from '../studies/at-path-power'
import { followAsked } from '../studies/follow-asked'
import { followStudy, KeptResults } from '../studies/follow-study'
import { physicsOf, wholeDayOf } from '../studies/requests'
import { allRound } from './all-round'
import { coverageLayer, radialAt, sketchedGrid } from './coverage-layer'
import { followParts } from './follow-parts'
import { coverageNoiseOf, noiseOf, planningOf } from './settings'

/** A result with the scenario that it answers, which may no longer be the path's. */
type Answered<Kind extends 'coverage' | 'spectrum' | 'calendar'> = Result<Kind> & { scenario: PathScenario }

export const onEarth = (path: PathScenario): EarthScenario => scenarioOf(path) as EarthScenario

/** Coverage, spectrum and calendar for the selected path. Power and noise are applied here, and compute no field. */
export const usePlanning = defineStore('planning', () => {
  const project = useProject()
  const isShown = (tab: string): boolean => project.content.view.tab === tab
  const settings = computed(() => planningOf(project.scenario))
  const noiseError = computed(() => {
    try {
      return void checkNoise(coverageNoiseOf(settings.value))
    } catch (error) {
      return (error as Error).message
    }
  })
  const noise = computed(() => (noiseError.value ? undefined : noiseOf(settings.value)))

  const field = computed(() => withoutPower(physicsOf(project.scenario)))

  const coverageRequest = computed(() => {
    const { radials, rangeKm } = settings.value
    return isShown('coverage') ? { scenario: allRound(field.value), radials, rangeKm } : undefined
  })
  const radials = followParts<Radial>(() => coverageRequest.value)
  async function computeCoverage(params: Params<'coverage'>, job: JobControl): Promise<Answered<'coverage'>> {
    const onPart = radials.begin()
    return { ...(await backend.call('coverage', params, { ...job, onPart })), scenario: params.scenario }
  }
  const coverage = atPathPower(
    followStudy(() => coverageRequest.value, computeCoverage, { kept: new KeptResults() }),
    gridLevels,
  )
  const mapNoise = computed(() => noise.value && coverageNoiseOf(settings.value))
  const service = computed(() => {
    const result = coverage.result.value
    return result && mapNoise.value && serviceOf(result.scenario, result, mapNoise.value, settings.value.requiredSnrDb)
  })

  // Playing the day computes its maps. Once they are kept, they also follow the slider until the exact map comes.
  const clock = useClock()
  const days = new KeptResults<RadialDay[]>()
  const dayRequest = computed(() => {
    const instant = coverageRequest.value
    const whole = instant && { ...instant, scenario: wholeDayOf(instant.scenario, instant.scenario.time.slice(0, 10)) }
    return whole && (clock.playing || days.find(whole)) ? whole : undefined
  })
  const dayRadials = followParts<RadialDay>(() => dayRequest.value)
  async function computeDay(params: Params<'coverageDay'>, job: JobControl): Promise<RadialDay[]> {
    const day = await backend.call('coverageDay', params, { ...job, onPart: dayRadials.begin() })
    return day.bearingDeg.map((bearingDeg, radial) => ({ ...day, bearingDeg, amplitudeDb: day.amplitudeDb[radial] }))
  }
  const coverageDay = followStudy(() => dayRequest.value, computeDay, { kept: days })

  /** What is drawn while the map of the path's own time is not ready. */
  const sketch = computed(() => {
    if (!coverage.stale.value) return undefined
    const ofDay = coverageDay.fresh.value ?? dayRadials.list.value
    const finished = ofDay.length > 0 ? ofDay.map((radial) => radialAt(radial, project.timeMs)) : radials.list.value
    if (finished.length === 0) return undefined
    const count = settings.value.radials
    const words =
      ofDay.length === count
        ? "A draft, between the day's half hours"
        : `A sketch: ${finished.length} of ${count} radials`
    return { grid: sketchedGrid(finished, count, project.scenario.transmitter.powerKW), words }
  })
  const layer = computed(() => {
    const result = coverage.result.value
    if (!sketch.value) return result && coverageLayer(result.scenario, result, settings.value, mapNoise.value)
    return {
      ...coverageLayer(project.scenario, sketch.value.grid, settings.value, mapNoise.value),
      sketch: sketch.value.words,
    }
  })

  const spectrum = atPathPower<Answered<'spectrum'>>(
    followStudy(
      () => (isShown('spectrum') ? { scenario: field.value, ...settings.value.spectrum } : undefined),
      async (params, job) => ({ ...(await backend.call('spectrum', params, job)), scenario: params.scenario }),
      { kept: new KeptResults() },
    ),
    curveLevels,
  )
  const spectrumSnr = computed(() => {
    const result = spectrum.result.value
    if (!result || !noise.value || result.scenario.guide) return undefined
    const snrOf = receiverSnr(onEarth(result.scenario), noise.value)
    return result.amplitudeDb.map((amplitudeDb, i) => snrOf(amplitudeDb, { frequencyKHz: result.frequencyKHz[i] }))
  })

  const year = followAsked(
    () => ({
      scenario: wholeDayOf(field.value, `${project.scenario.time.slice(0, 4)}-01-01`),
      stepDays: settings.value.stepDays,
    }),
    async (params, job): Promise<Answered<'calendar'>> => ({
      ...(await backend.call('calendar', params, job)),
      scenario: params.scenario,
    }),
  )
  const calendar = atPathPower(year.study, gridLevels)
  const calendarSnr = computed(() => {
    const result = calendar.result.value
    return result && noise.value && calendarSnrDb(onEarth(result.scenario), result, noise.value)
  })

  return {
    settings,
    noise,
    noiseError,
    coverage: markRaw(coverage),
    coverageDay: markRaw(coverageDay),
    radialsDone: computed(() => radials.list.value.length),
    /** A sketch is not dimmed, since it is already for the present inputs. */
    isDimmed: computed(() => coverage.dimmed.value && !sketch.value),
    /** For a result whose lowest frequency is that given. */
    noiseWarnings: (kHz = project.scenario.transmitter.frequencyKHz) =>
      project.scenario.guide ? [] : noiseWarnings(noiseOf(settings.value), kHz),
    service,
    layer,
    spectrum: markRaw(spectrum),
    spectrumSnr,
    calendar: markRaw(calendar),
    calendarSnr,
    askForCalendar: year.ask,
    dropCalendar: year.drop,
  }
})
