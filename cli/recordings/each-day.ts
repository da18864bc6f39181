import type { EarthScenario } from '../../core/path/scenario'
import type { Engine, JobControl } from '../../core/runtime/engine-contract'
import type { CommonFlags } from '../common-options'
import { progressLine, withEngine } from '../session'

/** Studies a scenario on each date in turn, under one line of progress. `tasks` is as for `withEngine`. */
export async function studyEachDay<Result>(
  scenario: EarthScenario,
  dates: string[],
  flags: CommonFlags,
  tasks: number,
  study: (engine: Engine, scenario: EarthScenario, job: JobControl) => Promise<Result>,
): Promise<Result[]> {
  const progress = progressLine()
  return withEngine(flags, tasks, async (engine) => {
    const results: Result[] = []
    for (const [index, date] of dates.entries()) {
      const onProgress = (fraction: number): void => progress.onProgress?.((index + fraction) / dates.length)
      results.push(await study(engine, { ...scenario, time: `${date}T00:00:00Z` }, { onProgress }))
    }
    return results
  }).finally(progress.clear)
}
