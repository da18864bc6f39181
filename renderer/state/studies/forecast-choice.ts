// Which paths are shown as a forecast, and which as the curve of a single ionosphere.
import { hasParameters } from '../../../core/medium/ionosphere/default-parameters'
import type { Learned } from '../../../core/medium/ionosphere/learned'
import { resolvedSpec } from '../../../core/medium/ionosphere/models'
import type { PathScenario } from '../../../core/runtime/project/project'
import { remembered } from '../../ui/controls/remembered'

/** Whether an ionosphere that the user has specified is shown under the climate's weather too. */
export const showsBand = remembered<boolean>('showsBand', false)

/** Whether the climate's forecast comes with the curve of its single, mean ionosphere. */
export const showsSingle = remembered<boolean>('showsSingle', false)

/** A climate with figures of its own, as from a fit, stands for one day's ionosphere, unless it has learned since. */
export function isClimate({ guide, ionosphere }: PathScenario): boolean {
  const spec = resolvedSpec(ionosphere)
  return !guide && spec.model === 'climate' && (!hasParameters(spec) || spec.learned !== undefined)
}

export const hasForecast = (scenario: PathScenario): boolean =>
  isClimate(scenario) || (showsBand.value && !scenario.guide)

/** Whether the single ionosphere's curve is drawn beside a forecast. */
export const hasBothCurves = (scenario: PathScenario): boolean =>
  isClimate(scenario) ? showsSingle.value : hasForecast(scenario)

/** For a view of the single ionosphere, when Day and Distance show the forecast. */
export function singleNote(scenario: PathScenario): string | undefined {
  const which = isClimate(scenario) ? 'climate’s single, mean' : 'path’s single'
  return hasForecast(scenario) ? `For the ${which} ionosphere, not the forecast.` : undefined
}

export const learnedOn = ({ ionosphere }: PathScenario): Learned | undefined =>
  ionosphere?.model === 'climate' ? ionosphere.learned : undefined
