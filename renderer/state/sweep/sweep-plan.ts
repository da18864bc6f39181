// From a path's ranges to the request of its sweep.
import type { PathScenario } from '../../../core/runtime/project/project'
import type { SweepRange } from '../../../core/runtime/project/sweep-settings'
import { stepsOf } from '../../../core/studies/sweep/steps'
import { DAY_PROFILE } from '../path/media'
import { physicsOf, wholeDayOf } from '../studies/requests'
import { isWaitKey, usualRange, variablesOf, type Variable } from './variables'

/** More cells than these would be smaller than a pixel or two. */
const MOST_POINTS = 20_000

export interface SweepPlan {
  axes: (Variable & { values: number[] })[]
  request: { scenario: PathScenario; vary: { key: string; values: number[] }[] }
  pointCount: number
  /** The ionosphere of the sweep, in a sentence, if it is not the path's own. */
  standIn?: string
}

/** The ranges that the user chose, less any whose number the path no longer has, or else the usual ones. */
export function rangesOf(path: PathScenario, variables = variablesOf(path)): SweepRange[] {
  const kept = path.planning?.sweep?.ranges?.filter(({ key }) => variables.some((one) => one.key === key)) ?? []
  return kept.length > 0 ? kept : variables.slice(0, 2).map(usualRange)
}

/** Throws an error that says what is wrong with the ranges. */
export function sweepPlan(path: PathScenario): SweepPlan {
  const variables = variablesOf(path)
  const axes = rangesOf(path, variables).flatMap(({ key, from, to, step }) =>
    variables
      .filter((one) => one.key === key)
      .map((one) => ({ ...one, values: stepsOf(Math.min(from, to), Math.max(from, to), step) })),
  )
  const pointCount = axes.reduce((count, { values }) => count * values.length, 1)
  if (pointCount > MOST_POINTS) {
    throw new Error(`The sweep has ${pointCount} points, and the window draws ${MOST_POINTS}. Take longer steps.`)
  }
  const varies = (key: string): boolean => axes.some((axis) => axis.key === key)
  const own = varies('time') ? wholeDayOf(path, path.time.slice(0, 10)) : physicsOf(path)
  const vary = axes.map(({ key, values }) => ({ key, values }))
  if (!axes.some(({ key }) => isWaitKey(key)) || path.ionosphere?.model === 'uniform') {
    return { axes, pointCount, request: { scenario: own, vary } }
  }
  const held = variables.find(({ key }) => isWaitKey(key) && !varies(key))
  const words = held ? `, with ${held.name} ${held.value} ${held.quantity.unit},` : ''
  const ionosphere = {
    ...DAY_PROFILE,
    ...(path.ionosphere?.disturbances && { disturbances: path.ionosphere.disturbances }),
  }
  return {
    axes,
    pointCount,
    request: { scenario: { ...own, ionosphere }, vary },
    standIn: `A uniform ionosphere${words} takes the place of the path’s own.`,
  }
}
