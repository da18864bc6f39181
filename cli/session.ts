import { availableParallelism, homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { readScenario } from '../core/formats/scenario-file'
import type { Scenario } from '../core/path/scenario'
import { createEngine } from '../core/runtime/engine'
import type { Engine, JobControl } from '../core/runtime/engine-contract'
import { anchoredTo, namingFile, readInputFile, withFileName } from '../core/runtime/input-files'
import { CACHE_FILE_NAME, cacheIsSupported } from '../core/runtime/mode-cache'
import type { StudyReport } from '../core/study/results'
import type { CommonFlags } from './common-options'
import { printResult, type Table } from './output'

const MOST_SCENARIO_BYTES = 32 * 2 ** 20

export function loadScenario(file: string, read = readScenario): Scenario {
  const bytes = readInputFile(file, 'scenario', MOST_SCENARIO_BYTES)
  return anchoredTo(
    file,
    namingFile(file, () => read(bytes)),
  )
}

export function cacheFileOf({ cache }: CommonFlags): string | undefined {
  if (cache === false) return undefined
  if (cache !== undefined) return resolve(cache)
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env
  const usual = join(homedir(), ...(process.platform === 'darwin' ? ['Library', 'Caches'] : ['.cache']))
  return join((process.platform === 'win32' ? LOCALAPPDATA : XDG_CACHE_HOME) || usual, 'greyline', CACHE_FILE_NAME)
}

/** Runs `work` with an engine. `tasks` is how many things it could do at once; a single one needs no worker. */
export async function withEngine<T>(
  flags: CommonFlags,
  tasks: number,
  work: (engine: Engine, lanes: number) => Promise<T>,
): Promise<T> {
  if (flags.cache && !cacheIsSupported()) {
    process.stderr.write(`Warning: the mode cache needs Node 22.14 or later, and this is ${process.version}.\n`)
  }
  const lanes = Math.min(tasks, flags.threads ?? availableParallelism())
  const cacheLimitBytes = flags.cacheLimitMb && flags.cacheLimitMb * 2 ** 20
  const engine = createEngine({ cacheFile: cacheFileOf(flags), cacheLimitBytes, workers: lanes > 1 ? lanes : 0 })
  try {
    return await work(engine, lanes)
  } finally {
    await engine.close()
  }
}

/** Shows progress on a terminal, and nothing in a pipe or a log. */
export function progressLine(): JobControl & { clear(): void } {
  if (!process.stderr.isTTY) return { clear() {} }
  return {
    onProgress: (fraction) => process.stderr.write(`\r${Math.floor(100 * fraction)}%`),
    clear: () => process.stderr.write('\r    \r'),
  }
}

export interface Batch<Result> {
  /** How many tasks one scenario can be split into. */
  tasksEach?: number
  read?: typeof readScenario
  study(engine: Engine, scenario: Scenario, job: JobControl): Promise<Result>
  table(result: Result): Table
}

/** Checks every scenario first, then studies a few at a time and prints them in order. */
export async function forEachScenario<Result extends StudyReport>(
  files: string[],
  flags: CommonFlags,
  batch: Batch<Result>,
): Promise<void> {
  const scenarios = files.map((file) => loadScenario(file, batch.read))
  const progress = progressLine()
  await withEngine(flags, files.length * (batch.tasksEach ?? 1), async (engine, lanes) => {
    const ahead = lanes > 1 ? 2 * lanes : 1
    const started = new Map<number, Promise<Result>>()
    for (let index = 0, next = 0; index < files.length; index++) {
      for (; next < Math.min(files.length, index + ahead); next++) {
        const result = batch.study(engine, scenarios[next], files.length === 1 ? progress : {})
        // Its failure is raised in its turn, below.
        result.catch(() => {})
        started.set(next, result)
      }
      try {
        const result = await (started.get(index) as Promise<Result>)
        started.delete(index)
        progress.clear()
        printResult(flags, result, () => batch.table(result), { file: files[index], index, count: files.length })
      } catch (error) {
        throw withFileName(files[index], error)
      }
    }
  })
}
