import * as z from 'zod/mini'
import type { StudyOptions } from '../../field/context'
import { receiverDistanceKm } from '../../field/link'
import { mergeReports } from '../../field/report'
import type { DistanceResult, Signal, StudyReport } from '../../field/results'
import type { Scenario } from '../../path/scenario'
import { flag, listOf, record } from '../../schema/schema'
import { distance } from '../distance/definition'
import { optional, scenarioKeys } from '../input'
import { inParallel } from '../parallel'
import type { Study, WithScenario } from '../study'
import { describePoint, faultAtPoint, pointCount, sweepPoints, type SweepAxis, type SweepValues } from './axes'
import { sweepColumns } from './columns'
import { MOST_POINTS } from './steps'

export interface SweepOptions extends StudyOptions {
  vary: SweepAxis[]
  /** Also give each point's field against distance. */
  curves?: boolean
}

/** The signal at the receiver, or at the end of the range. */
export interface SweepPoint extends Signal {
  values: SweepValues
  distanceKm: number
  /** The codes of the warnings that hold at this point. */
  warnings: string[]
  curve?: Pick<DistanceResult, 'distanceKm' | 'amplitudeDb' | 'phaseDeg'>
}

export interface SweepResult extends StudyReport {
  points: SweepPoint[]
}

const MOST_AXES = 10

export const sweep: Study<WithScenario<SweepOptions>, SweepResult, SweepPoint> = {
  input() {
    const value = z.union([z.number(), z.string()], 'it must be a number or a time.')
    const axis = record({ key: z.string('it must be text.'), values: listOf(value, 1, MOST_POINTS) })
    return { ...scenarioKeys(), vary: listOf(axis, 1, MOST_AXES), curves: optional(flag()) }
  },
  threads: ({ vary }) => pointCount(vary),
  async run({ scenario: given, vary, curves, ...numerics }, job) {
    const solved = await inParallel(
      sweepPoints(given, vary),
      job.threads,
      job,
      async ({ values, scenario }, control) => {
        const input = { scenario: curves ? scenario : atReceiverAlone(scenario), ...numerics }
        const result = await job
          .study(distance, input, control)
          .catch((error) => Promise.reject(faultAtPoint(values, error)))
        const { receiver, powerKW, warnings, modeTables } = result
        const point: SweepPoint = {
          values,
          distanceKm: receiver.distanceKm,
          amplitudeDb: receiver.amplitudeDb,
          phaseDeg: receiver.phaseDeg,
          warnings: warnings.map(({ code }) => code),
          ...(curves && {
            curve: { distanceKm: result.distanceKm, amplitudeDb: result.amplitudeDb, phaseDeg: result.phaseDeg },
          }),
        }
        job.onPart?.(point)
        return { point, powerKW, warnings, modeTables }
      },
    )
    const points = solved.map(({ point }) => point)
    const report = mergeReports(solved)
    const warnings = report.warnings.map((warning) => {
      const affected = points.filter((point) => point.warnings.includes(warning.code))
      if (affected.length === points.length || affected.length === 0) return warning
      const where = `At ${affected.length} of ${points.length} points, the first being ${describePoint(affected[0].values)}`
      return { ...warning, message: `${where}: ${warning.message}` }
    })
    return { points, ...report, warnings }
  },
  columns: sweepColumns,
  caption: ({ points, powerKW }, { vary }) => [
    `${points.length} points${vary.some(({ key }) => key.endsWith('powerKW')) ? '' : `, for ${powerKW} kW`}`,
  ],
}

function atReceiverAlone(scenario: Scenario): Scenario {
  const distanceKm = receiverDistanceKm(scenario)
  return { ...scenario, output: { ...scenario.output, rangeKm: distanceKm, stepKm: distanceKm } }
}
