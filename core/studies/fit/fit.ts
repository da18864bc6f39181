import { mergeReports } from '../../field/report'
import type { StudyReport, Warning } from '../../field/results'
import { InputError } from '../../input-error'
import { compareSeries, daysOf, type Comparison } from '../../measurements/compare'
import { parametersOf } from '../../medium/ionosphere/default-parameters'
import { TUNABLE, tunableSpec } from '../../medium/ionosphere/models'
import { requireEarth, type EarthScenario } from '../../path/scenario'
import { day } from '../day/definition'
import { inParallel, onEachDate, stageOf } from '../parallel'
import type { Job } from '../study'
import { flareWarnings, withFlares } from './flares'
import { midpointOf } from './midpoint'
import { observationsOf } from './observations'
import { checkedPaths, withIonosphere, type PlacedPath } from './paths'
import { searchFor } from './search'
import type { FitOptions, FitPath, FitResult, FittedPath } from './types'
import { freeParametersOf, Unknowns } from './unknowns'

/** Where the search starts and ends, as shares of the work. */
const SEARCH = { from: 0.05, to: 0.95 }
/** Quiet days fit to about half of this. */
const POOR_FIT_DB = 3

/** Fits one ionosphere to the recordings of all the paths. The first path's scenario gives the starting values. */
export async function fitStudy(given: FitPath[], options: FitOptions, job: Job): Promise<FitResult> {
  if (given.length === 0) throw new InputError('A fit needs at least one recording.')
  const { method, fineness, use = 'both' } = options
  const names = freeParametersOf(options.free)
  const { ionosphere: own } = requireEarth(given[0].scenario, 'A fit')
  const startSpec: FitResult['ionosphere'] = startOf(own)
  const { model } = tunableSpec(own) ?? { model: 'climate' as const }
  const { usual, tuned } = TUNABLE[model]
  const flared = checkedPaths(given[0].scenario, given).map((path) =>
    withFlares(withIonosphere(path, startSpec), options),
  )
  const starts = flared.map(([path]) => path)

  const before = await comparePaths(starts, options, stageOf(job, 0, SEARCH.from))
  const targets = starts.map((path, index) => ({
    setting: { scenario: path.scenario, model, method, fineness },
    observations: observationsOf(path, before[index].comparison, use),
    fixedOffset: path.options?.offsetDb !== undefined,
    fixedDrift: path.options?.driftDegPerHour !== undefined,
  }))
  const unknowns = new Unknowns(names, parametersOf(startSpec, usual))
  const { parameters, warnings, solved } = await searchFor(unknowns, targets, stageOf(job, SEARCH.from, SEARCH.to))

  const ionosphere = { ...startSpec, ...Object.fromEntries(parameters.map(({ name, value }) => [name, value])) }
  const paths = starts.map((path) => withIonosphere(path, ionosphere))
  const after = await comparePaths(paths, options, stageOf(job, SEARCH.to, 1))
  const fitted = paths.map(({ series, scenario }, index): FittedPath => ({
    name: series.name,
    scenario,
    startRmsDb: before[index].comparison.rmsDb,
    comparison: after[index].comparison,
    midpoint: midpointOf(scenario, tuned(parametersOf(ionosphere, usual))),
    flares: flared[index][1],
  }))
  const [startReport, report] = [before, after].map(mergeReports)
  const rmsOf = (values: number[]): number => Math.hypot(...values) / Math.sqrt(values.length)
  return {
    rmsDb: rmsOf(fitted.map(({ comparison }) => comparison.rmsDb)),
    startRmsDb: rmsOf(fitted.map(({ startRmsDb }) => startRmsDb)),
    offsetDb: fitted[0].comparison.offsetDb,
    samples: fitted.reduce((sum, { comparison }) => sum + comparison.samples, 0),
    use: targets.some(({ observations }) => observations.phaseDeg) ? use : 'amplitude',
    parameters,
    ionosphere,
    scenario: fitted[0].scenario,
    paths: fitted,
    powerKW: report.powerKW,
    warnings: [...report.warnings, ...fitWarnings(own, fitted), ...flareWarnings(fitted), ...warnings],
    modeTables: { ...report.modeTables, solved: startReport.modeTables.solved + solved + report.modeTables.solved },
  }
}

function comparePaths(
  paths: PlacedPath[],
  { method, fineness }: FitOptions,
  job: Job,
): Promise<(StudyReport & { comparison: Comparison })[]> {
  return inParallel(paths, job.threads, job, async ({ scenario, series, options }, pathControl) => {
    const days = await onEachDate(scenario, daysOf(series), pathControl, (dated, control) =>
      job.study(day, { scenario: dated, method, fineness }, control),
    )
    return { ...mergeReports(days), comparison: compareSeries(series, days, options) }
  })
}

/** `default` with parameters keeps its name, as programs expect. What was learned does not hold for a fitted model. */
export function startOf(own: EarthScenario['ionosphere']): FitResult['ionosphere'] {
  const spec = tunableSpec(own) ?? { model: 'climate' }
  if (spec.model === 'smooth') return own?.model === 'default' ? own : spec
  const start = { ...spec }
  delete start.learned
  return start
}

export function* fitWarnings(
  own: EarthScenario['ionosphere'],
  paths: { name: string; comparison: { rmsDb: number } }[],
): Generator<Warning> {
  if (own && !tunableSpec(own)) {
    yield { code: 'model-replaced', message: `A fit adjusts the "climate" model, which replaces "${own.model}" here.` }
  }
  if (own?.model === 'climate' && own.learned) {
    yield {
      code: 'learned-dropped',
      message: 'What was learned does not hold for a fitted ionosphere, and is left out.',
    }
  }
  for (const { name, comparison } of paths.filter(({ comparison }) => comparison.rmsDb > POOR_FIT_DB)) {
    const message =
      `"${name}" is still ${comparison.rmsDb.toFixed(1)} dB off. ` +
      'Check the path, the date and the unit, and mask flares and interference.'
    yield { code: 'poor-fit', message }
  }
}
