import { bandStudy } from '../study/band'
import { couplingStudy } from '../study/coupling/coupling'
import { coverageRadial } from '../study/coverage'
import { dayPart } from '../study/day'
import { distanceStudy } from '../study/distance'
import { fitStudy } from '../study/fit/fit'
import { flareStudy } from '../study/flare/flare'
import { modesStudy } from '../study/modes'
import { sectionStudy } from '../study/section'

/** The units of work that a thread can be given. Each takes a scenario first and a context last. */
export const TASKS = {
  distanceStudy,
  modesStudy,
  sectionStudy,
  couplingStudy,
  dayPart,
  coverageRadial,
  bandStudy,
  fitStudy,
  flareStudy,
}

export type TaskName = keyof typeof TASKS
export type TaskArguments<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [...infer Given, unknown] ? Given : never
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>

export interface Task {
  name: TaskName
  args: unknown[]
}
