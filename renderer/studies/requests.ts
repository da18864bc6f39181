import type { PathScenario } from '../../core/runtime/project/project'

/** Names are left out, so that renaming computes nothing. */
export function physicsOf(scenario: PathScenario, time = scenario.time): PathScenario {
  return { ...scenario, name: undefined, receiver: { ...scenario.receiver, name: undefined }, time }
}

/** For studies of whole days, which the time of day does not change. */
export function wholeDayOf(scenario: PathScenario, date: string): PathScenario {
  return physicsOf(scenario, `${date}T00:00:00Z`)
}
