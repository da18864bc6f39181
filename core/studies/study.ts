// What a study is. docs/maintainers/architecture.md shows how to add one.
import type { StudyContext } from '../field/context'
import type { StudyReport } from '../field/results'
import type { Scenario } from '../path/scenario'
import type { Schema } from '../schema/schema'
import type { Column } from './column'

/** A schema for every key of an input, so that no key can be left unchecked. */
export type Keys<Input> = { [Key in keyof Required<Input>]: Schema<Input[Key]> }

/** The input of a study of one scenario. */
export type WithScenario<Options> = Options & { scenario: Scenario }

/** One definition, from which the engine's method, the window's request and the command's output all follow. */
export interface Study<Input, Result, Part = never> {
  /** It is a function so that no schema is built while the program starts. */
  input(): Keys<Input>
  /** Runs on the caller's thread, so it hands all heavy work to `job.compute`. The input has been checked. */
  run(input: Input, job: Job<Part>): Promise<Result>
  /** Every task that `run` itself hands out. */
  tasks?: readonly Task<WithScenario<object>, StudyReport>[]
  /** How many threads it can keep busy; one by default. */
  threads?(input: Input): number
  /** It follows the mouse, so its tasks go ahead of those that are waiting. */
  isInteractive?: boolean
  /** For a study that others repeat. It gives the result as it is reported when an engine has kept it. */
  whenKept?(result: Result): Result

  /** The CSV. */
  columns(result: Result, input: Input): Column[]
  /** Lines above the table, for people. */
  caption?(result: Result, input: Input): string[]
  /** The table for people, if the CSV is too long to read. */
  summary?(result: Result): Column[]
}

/** Synchronous work for one thread. Its arguments and its result are copied between threads, so they are plain data. */
export interface Task<Args extends WithScenario<object>, Result extends StudyReport> {
  /** It is unique among all studies. */
  name: string
  /** The cache keeps its result, and not its mode tables, which are many and serve no other task. */
  cachesResult?: boolean
  /** The context has the ground map of `args.scenario`. */
  compute(args: Args, context: StudyContext): Result
}

export interface JobControl {
  /** Aborting rejects the study's promise with the signal's reason. */
  signal?: AbortSignal
  onProgress?: (fraction: number) => void
}

export interface StudyControl<Part> extends JobControl {
  /** Called with each part of the result that is ready ahead of the whole, in any order. */
  onPart?: (part: Part) => void
}

/** What a running study may use. Without a `control`, the progress of the work is that of the whole study. */
export interface Job<Part = never> extends StudyControl<Part> {
  /** The study's own `threads`, up to the number that the engine has. */
  threads: number
  /** Whether another run of this study was under way when this one began. */
  overlapsAnother: boolean
  compute<Args extends WithScenario<object>, Result extends StudyReport>(
    task: Task<Args, Result>,
    args: Args,
    control?: JobControl,
  ): Promise<Result>
  /** Runs another study, whose input is not checked again. */
  study<Input, Result, Other>(
    study: Study<Input, Result, Other>,
    input: Input,
    control?: StudyControl<Other>,
  ): Promise<Result>
}

/** The `run` and `tasks` of a study that is a single task. */
export function singleTask<Input extends WithScenario<object>, Result extends StudyReport>(
  name: string,
  compute: (input: Input, context: StudyContext) => Result,
): Pick<Study<Input, Result>, 'run' | 'tasks'> {
  const task: Task<Input, Result> = { name, compute }
  return { tasks: [task], run: (input, job) => job.compute(task, input) }
}

/** A `whenKept` that counts every mode table as found in the cache. */
export function asCached<Result extends StudyReport>(result: Result): Result {
  const { solved, cached } = result.modeTables
  return { ...result, modeTables: { solved: 0, cached: solved + cached } }
}
