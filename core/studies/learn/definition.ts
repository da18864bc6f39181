import { mergeReports } from '../../field/report'
import type { StudyReport, Warning } from '../../field/results'
import { InputError } from '../../input-error'
import type { CompareOptions } from '../../measurements/compare'
import { knownFlares } from '../../measurements/flares'
import type { Learned } from '../../medium/ionosphere/learned'
import { resolvedSpec, type ClimateSpec, type IonosphereSpec } from '../../medium/ionosphere/models'
import { toDecimals } from '../../numeric/rounding'
import { mean } from '../../numeric/statistics'
import { requireEarth, type EarthScenario } from '../../path/scenario'
import { withoutEvents } from '../../path/scenario-model'
import { forecast } from '../forecast/definition'
import { compareKeys, list, objectOf, optional, scenarioKeys, seriesKey } from '../input'
import { inParallel, stageOf } from '../parallel'
import type { Study, Task, WithScenario } from '../study'
import { identityOf } from './apply'
import { basisOf } from './basis'
import { errorDay, recordedDays, standInDates, type ErrorDay } from './days'
import { correctionOf, type Correction } from './learn'
import type { LearnOptions, LearnRecording, LearnResult } from './types'

/** The share of the work that the blind forecasts take. */
const FORECASTS = 0.8

const regression: Task<WithScenario<{ days: ErrorDay[]; report: StudyReport }>, Correction & StudyReport> = {
  name: 'learn',
  compute: ({ scenario, days, report }, context) => ({
    ...report,
    ...correctionOf(requireEarth(scenario, 'Learning'), days, context),
  }),
}

export const learn: Study<WithScenario<LearnOptions>, LearnResult> = {
  input: () => ({
    ...scenarioKeys(),
    recordings: list(
      objectOf<LearnRecording>({ series: seriesKey(), options: optional(objectOf<CompareOptions>(compareKeys())) }),
    ),
  }),
  tasks: [regression],
  threads: () => Infinity,
  async run({ scenario: given, recordings, ...numerics }, job) {
    const own = requireEarth(given, 'Learning')
    const path = identityOf(own)
    if (!path) throw new InputError('Learning needs a receiver with a position.')
    const read = recordings.map((recording) => recordedDays(withoutFlares(own, recording)))
    const recorded = read.flatMap(({ days }) => days).sort((a, b) => a.date.localeCompare(b.date))
    if (recorded.length === 0) throw new InputError('Learning needs a day with at least two hours of unmasked signal.')

    const ionosphere = blindIonosphere(own)
    // One forecast stands for several dates, so it must be that of a usual day.
    const scenario = withoutEvents({ ...own, ionosphere })
    const standIns = standInDates(recorded.map(({ date }) => date))
    const dates = [...new Set(standIns.values())]
    const forecasts = await inParallel(dates, job.threads, stageOf(job, 0, FORECASTS), (date, control) =>
      job.study(
        forecast,
        { ...numerics, scenario: { ...scenario, time: `${date}T00:00:00Z` }, percentiles: [50] },
        control,
      ),
    )
    const errors = recorded.map((day) => errorDay(day, forecasts[dates.indexOf(standIns.get(day.date) ?? '')]))
    const args = { scenario, days: errors, report: mergeReports(forecasts) }
    const { days, powerKW, warnings, modeTables, ...weights } = await job.compute(
      regression,
      args,
      stageOf(job, FORECASTS, 1),
    )

    const leftOutDb = days.flatMap(({ leftOutRmsDb }) => leftOutRmsDb ?? [])
    const blindRmsDb = toDecimals(mean(days.map((day) => day.blindRmsDb)), 3)
    const figures = leftOutDb.length > 0 ? { leftOutRmsDb: toDecimals(mean(leftOutDb), 3), blindRmsDb } : {}
    const span = { days: standIns.size, firstDate: days[0].date, lastDate: days[days.length - 1].date }
    const learned: Learned = {
      version: 1,
      ...path,
      basis: basisOf({ ...own, ionosphere }),
      ...span,
      ...figures,
      ...weights,
    }
    const short = read.reduce((count, { short }) => count + short, 0)
    return {
      scenario: { ...own, ionosphere: { ...ionosphere, learned } },
      learned,
      blindRmsDb,
      ...figures,
      days,
      powerKW,
      warnings: [...warnings, ...learnWarnings(own, learned, short)],
      modeTables,
    }
  },
  columns: ({ days }) => [
    { heading: 'Date', values: days.map(({ date }) => date) },
    { heading: 'Points', values: days.map(({ points }) => points), digits: 0 },
    { heading: 'Blind RMS (dB)', values: days.map(({ blindRmsDb }) => blindRmsDb) },
    { heading: 'Left-out RMS (dB)', values: days.map(({ leftOutRmsDb }) => leftOutRmsDb ?? null) },
  ],
  caption: ({ learned: { days, firstDate, lastDate }, blindRmsDb, leftOutRmsDb }) => [
    days === 1 ? `Learned from ${firstDate}` : `Learned from ${days} days, ${firstDate} to ${lastDate}`,
    leftOutRmsDb === undefined
      ? `RMS error ${blindRmsDb.toFixed(2)} dB blind`
      : `RMS error ${leftOutRmsDb.toFixed(2)} dB on days left out, and ${blindRmsDb.toFixed(2)} dB blind`,
  ],
}

function withoutFlares(scenario: EarthScenario, { series, options }: LearnRecording): LearnRecording {
  const flares = knownFlares(scenario, { startMs: series.timeMs[0], endMs: series.timeMs[series.timeMs.length - 1] })
  return { series, options: { ...options, masks: [...(options?.masks ?? []), ...flares] } }
}

/** The scenario's climate, with its parameters and disturbances, but nothing that was learned before. */
function blindIonosphere({ ionosphere }: EarthScenario): IonosphereSpec & ClimateSpec {
  const spec = resolvedSpec(ionosphere)
  if (spec.model !== 'climate')
    return { model: 'climate', ...(spec.disturbances && { disturbances: spec.disturbances }) }
  const blind = { ...spec }
  delete blind.learned
  return blind
}

function* learnWarnings({ ionosphere }: EarthScenario, learned: Learned, short: number): Generator<Warning> {
  const { model } = resolvedSpec(ionosphere)
  if (model !== 'climate') {
    yield { code: 'model-replaced', message: `Learning adapts the "climate" model, which replaces "${model}" here.` }
  }
  if (short > 0) {
    const message = `Parts of recordings with under two hours of unmasked signal in their UTC day were not used: ${short}.`
    yield { code: 'days-left-out', message }
  }
  const { leftOutRmsDb, blindRmsDb = Infinity } = learned
  if (leftOutRmsDb === undefined) {
    yield { code: 'untested', message: 'With a single day none can be left out, so what was learned is untested.' }
  } else if (leftOutRmsDb > blindRmsDb) {
    const message =
      'On days left out, learning did worse than the blind forecast. Add days, and mask flares and faults.'
    yield { code: 'no-gain', message }
  }
}
