// The search of a fit. It runs on the caller's thread, and hands its trials to the others.
import type { Signal, Warning } from '../../field/results'
import { answered, together } from '../../numeric/asking'
import {
  cheapestFirst,
  neighbourCost,
  neighbours,
  rescatter,
  rescatterCost,
  searchCost,
  searchGlobally,
  type SearchPlan,
} from '../../numeric/global-search'
import { descentCost, refine, trialAt, type Search } from '../../numeric/least-squares'
import type { Grade } from '../../path/mode-limit'
import { inParallel } from '../parallel'
import type { Job } from '../study'
import { thinned } from './observations'
import { problemOf, type FitProblem, type Target } from './residuals'
import { trialSignals, type TrialSetting } from './trial-path'
import type { FittedParameter } from './types'
import { assess } from './uncertainty'
import type { Unknowns } from './unknowns'

export interface Found {
  parameters: FittedParameter[]
  warnings: Warning[]
}

/** How many points of each path the global search uses, and how many the refinement uses. */
const SEARCH_POINTS = 48
const REFINE_POINTS = 288
const PLAN: SearchPlan = { scattered: 70, rounds: [8, 5, 3, 2] }
/** Many modes beat by night, so the cost has narrow minima in these, which may lie only 1.5 km apart. */
const NIGHT = ['nightHPrimeKm', 'nightBetaPerKm'] as const
/** In units of the prior. */
const OTHER_NIGHT = 0.3
const NIGHTS_SETTLED = 3
const REFINE_SPANS = [0.1, -0.1, 0.04]
/** Twilight costs more than noon, so threads finish together only with several parts each. */
const PARTS_PER_THREAD = 2
const LEAST_INSTANTS_PER_PART = 3

/** The result does not depend on the number of threads. */
export async function searchFor(
  unknowns: Unknowns,
  targets: (Target & { setting: Omit<TrialSetting, 'grade' | 'centre'> })[],
  job: Job,
): Promise<Found & { solved: number }> {
  const [coarse, fine] = [SEARCH_POINTS, REFINE_POINTS].map((count) =>
    problemOf(
      targets.map((target) => ({ ...target, observations: thinned(target.observations, count) })),
      unknowns,
    ),
  )
  const night = NIGHT.map((name) => unknowns.names.indexOf(name)).filter((i) => i >= 0)
  const fineTrials =
    PLAN.rounds[0] +
    neighbourCost(fine) +
    (night.length > 0 ? NIGHTS_SETTLED : 1) * REFINE_SPANS.length * descentCost(fine) +
    2 * unknowns.names.length
  const coarseTrials = searchCost(coarse, PLAN) + (night.length > 0 ? rescatterCost(coarse) : 0)
  const work = coarseTrials * coarse.timesMs.flat().length + fineTrials * fine.timesMs.flat().length
  let [done, solved] = [0, 0]

  const run = <Result>(problem: FitProblem, grade: Grade, centreX: number[], search: Search<Result>): Promise<Result> =>
    answered(search, async (points) => {
      const trials = points.map((x) => unknowns.parametersAt(x))
      const centre = unknowns.parametersAt(centreX)
      const parts = problem.timesMs.flatMap((all, path) =>
        partsOf(all, job.threads).map((timesMs) => ({ path, timesMs })),
      )
      const cost = trials.length * problem.timesMs.flat().length
      const onProgress = (share: number): void => job.onProgress?.(Math.min(1, (done + share * cost) / work))
      const results = await inParallel(parts, job.threads, { ...job, onProgress }, ({ path, timesMs }, control) =>
        job.compute(trialSignals, { ...targets[path].setting, grade, centre, trials, timesMs }, control),
      )
      done += cost
      const byPath = targets.map((): Signal[][] => [])
      results.forEach(({ signals, modeTables }, part) => {
        byPath[parts[part].path].push(...signals)
        solved += modeTables.solved
      })
      return trials.map((_, trial) => problem.residualsOf(byPath.map((rows) => rows.map((row) => row[trial]))))
    })

  // The global search roams over many ionospheres, and has only to tell their basins apart, so drafts serve it.
  const start = unknowns.names.map(() => 0)
  const found = await run(coarse, 'draft', start, searchGlobally(coarse, PLAN))
  const nights = night.length > 0 ? await run(coarse, 'draft', start, rescatter(coarse, found[0], night)) : []
  const minima = cheapestFirst([...found, ...nights])
  return {
    ...(await run(fine, 'shared', minima[0].x, settle(fine, unknowns, [...minima.map(({ x }) => x), start], night))),
    solved,
  }
}

function* settle(problem: FitProblem, unknowns: Unknowns, starts: number[][], night: number[]): Search<Found> {
  const [leader, ...others] = cheapestFirst(yield* together(starts.map((x) => trialAt(problem, x))))
  // The best other nights are settled too, so that they are judged as fairly as the leader.
  const nights = [leader]
  for (const trial of others) {
    const isOther = nights.every(({ x }) => Math.hypot(...night.map((i) => x[i] - trial.x[i])) > OTHER_NIGHT)
    if (isOther && nights.length < NIGHTS_SETTLED) nights.push(trial)
  }
  const [settled, ...second] = cheapestFirst(
    yield* together(nights.map((trial) => refine(problem, trial, REFINE_SPANS))),
  )
  const [best, ...nearby] = cheapestFirst([settled, ...second, ...(yield* neighbours(problem, settled))])
  const last = best === settled ? best : yield* refine(problem, best, REFINE_SPANS.slice(1))
  return yield* assess(problem, unknowns, last, [...nearby, ...others])
}

/** Neighbouring instants stay together, since they need the same guides. */
function partsOf(timesMs: number[], threads: number): number[][] {
  if (threads === 1) return [timesMs]
  const size = Math.max(LEAST_INSTANTS_PER_PART, Math.ceil(timesMs.length / (PARTS_PER_THREAD * threads)))
  return Array.from({ length: Math.ceil(timesMs.length / size) }, (_, part) =>
    timesMs.slice(part * size, (part + 1) * size),
  )
}
