import type { Scenario } from '../../core/path/scenario'
import type { Engine, JobControl, StudyOptions } from '../../core/runtime/engine-contract'

/** A path's method and fineness travel with its scenario, so that no study can be run without them. */
export type WithNumerics<Given extends Scenario> = Given & { numerics?: StudyOptions }

type Call = (scenario?: WithNumerics<Scenario>, options?: object, job?: JobControl) => Promise<unknown>

/** The engine, with each study taking its scenario's `numerics` as options. Those of the call itself win. */
export function heedingNumerics(engine: Engine): Engine {
  const heeding =
    (call: Call): Call =>
    (given, options, job) => {
      if (!given?.numerics) return call(given, options, job)
      const { numerics, ...scenario } = given
      return call(scenario, { ...numerics, ...options }, job)
    }
  const calls = Object.entries(engine).map(([name, call]) => [name, heeding(call as Call)])
  return Object.fromEntries(calls) as Engine
}
