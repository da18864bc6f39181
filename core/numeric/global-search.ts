// A search for the lowest of many minima: scatter trials, descend from the best, and drop the laggards round by round.
import { together } from './asking'
import { descend, descentCost, trialAt, type Problem, type Search, type Trial } from './least-squares'

export interface SearchPlan {
  /** How many points are tried at first. */
  scattered: number
  /** How many starts take part in each round of descent. */
  rounds: readonly number[]
}

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]
/** Half the side of the box that is scattered over, in standard deviations of the prior. */
const REACH = 1.5
/** Trials nearer together than this are on their way to the same minimum. */
const SAME_BASIN = 0.35
const SPAN = 0.15
/** The trials are scattered in this many waves. */
const WAVES = 10
const RESCATTER = { points: 60, rounds: [5, 3], span: 0.05 }
const NEIGHBOURS = { count: 2, distance: 0.25, evenness: 0.5, span: 0.05 }

/** About how many times the search asks for the residuals. */
export function searchCost(problem: Problem, plan: SearchPlan): number {
  return plan.scattered + descentCost(problem) * plan.rounds.reduce((sum, count) => sum + count, 0)
}

/** The distinct minima that lasted longest, best first. The result is the same on every run. */
export function* searchGlobally(problem: Problem, plan: SearchPlan): Search<Trial[]> {
  const trials: Trial[] = []
  const scattered = (index: number): Search<Trial> => {
    // The later half keep some unknowns of a leader, since parts of a problem are often right one at a time.
    const leader = 2 * index < plan.scattered ? undefined : (distinctBest(trials, 4).at(-(index % 4)) ?? trials[0])
    const x = problem.least.map((_, i) => {
      const isKept = leader && halton(7 * index + 1, PRIMES[(i + 3) % PRIMES.length]) < 0.6
      return isKept ? leader.x[i] : index === 0 ? 0 : REACH * (2 * halton(index + 20, PRIMES[i]) - 1)
    })
    return trialAt(problem, x)
  }
  while (trials.length < plan.scattered) {
    const length = Math.min(Math.ceil(plan.scattered / WAVES), plan.scattered - trials.length)
    trials.push(...(yield* together(Array.from({ length }, (_, index) => scattered(trials.length + index)))))
  }
  let alive = trials
  for (const [round, count] of plan.rounds.entries()) {
    // The prior's own centre always gets a first round.
    const starts =
      round === 0 ? [...new Set([alive[0], ...distinctBest(alive, count - 1)])] : distinctBest(alive, count)
    const moved = yield* together(starts.map((start) => descend(problem, start, round % 2 ? -SPAN : SPAN)))
    alive = round === 0 ? moved : [...moved, ...alive.filter((trial) => !starts.includes(trial))]
  }
  return distinctBest(alive, Infinity)
}

export function rescatterCost(problem: Problem): number {
  return RESCATTER.points + RESCATTER.rounds.reduce((sum, count) => sum + count, 0) * descentCost(problem)
}

/**
 * Other minima in two unknowns whose basins are too narrow for a scatter in all of them to hit. The rest stay as in
 * `best` for the scatter, and are free in the descents.
 */
export function* rescatter(problem: Problem, best: Trial, pair: readonly number[]): Search<Trial[]> {
  let alive = yield* together(
    Array.from({ length: RESCATTER.points }, (_, index) => {
      const valueOf = (i: number): number => REACH * (2 * halton(index + 1, PRIMES[pair.indexOf(i)]) - 1)
      return trialAt(
        problem,
        best.x.map((value, i) => (pair.includes(i) ? valueOf(i) : value)),
      )
    }),
  )
  const isElsewhere = ({ x }: Trial): boolean => Math.hypot(...pair.map((i) => x[i] - best.x[i])) > SAME_BASIN
  for (const [round, count] of RESCATTER.rounds.entries()) {
    const starts = distinctBest(alive.filter(isElsewhere), count)
    alive = yield* together(
      starts.map((start) => descend(problem, start, round % 2 ? -RESCATTER.span : RESCATTER.span)),
    )
  }
  return cheapestFirst(alive.filter(isElsewhere))
}

export function neighbourCost(problem: Problem): number {
  return 2 * problem.least.length + NEIGHBOURS.count * descentCost(problem)
}

/**
 * Minima so near to `best` that the global search takes them for one. They arise where a residual has a turning point,
 * so they are sought along those unknowns in which the cost is the least like a parabola.
 */
export function* neighbours(problem: Problem, best: Trial): Search<Trial[]> {
  const { x, cost } = best
  const sides = [-NEIGHBOURS.distance, NEIGHBOURS.distance]
  const around = yield* together(
    x.flatMap((value, i) => sides.map((step) => trialAt(problem, x.with(i, value + step)))),
  )
  const lopsided = x
    .map((_, i) => cheapestFirst(around.slice(2 * i, 2 * i + 2)))
    .map(([low, high]) => ({ low, evenness: (Math.max(0, low.cost - cost) + 1) / (Math.max(0, high.cost - cost) + 1) }))
    .filter(({ low, evenness }) => evenness < NEIGHBOURS.evenness && low.x.some((value, i) => value !== x[i]))
    .sort((a, b) => a.evenness - b.evenness)
  return yield* together(lopsided.slice(0, NEIGHBOURS.count).map(({ low }) => descend(problem, low, NEIGHBOURS.span)))
}

export function cheapestFirst(trials: Trial[]): Trial[] {
  return trials.toSorted((a, b) => a.cost - b.cost)
}

function distinctBest(trials: Trial[], count: number): Trial[] {
  const kept: Trial[] = []
  for (const trial of cheapestFirst(trials)) {
    if (kept.length >= count) break
    if (kept.every(({ x }) => Math.hypot(...x.map((value, i) => value - trial.x[i])) > SAME_BASIN)) kept.push(trial)
  }
  return kept
}

/** Halton's sequence, which fills a box more evenly than random points do. */
function halton(index: number, base: number): number {
  let value = 0
  for (let rest = index, digit = 1 / base; rest > 0; rest = Math.floor(rest / base), digit /= base) {
    value += digit * (rest % base)
  }
  return value
}
