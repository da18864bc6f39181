import { mergeReports } from '../../field/report'
import type { StudyReport } from '../../field/results'
import { mergeWarnings } from '../../field/warning'
import { MEMBER_COUNT } from '../../medium/ionosphere/weather'
import { requireEarth, type EarthScenario } from '../../path/scenario'
import { coverageGrid } from '../coverage/coverage'
import { coverage } from '../coverage/definition'
import { coarseToFine, stageOf } from '../coverage/radial-order'
import { inParallel } from '../parallel'
import { reachOf } from '../service/reach'
import { surfaceOf } from '../service/surface'
import type { Job, Study, WithScenario } from '../study'
import { areaPoints, areaServiceOf } from './area'
import { availabilityCaption, availabilityColumns, availabilitySummary } from './columns'
import { byKey } from './figures'
import { mapKeys } from './input'
import { inputWarnings } from './input-warnings'
import { interfererGrid, resampledRadial } from './interferer'
import { checkNeed, powerNeededKW, USUAL_PERCENT } from './need'
import { aboutOther } from './other-warnings'
import { periodOf, type Period } from './period'
import { pointAvailability } from './point'
import { radialTask } from './radial'
import type { SampleOptions } from './samples'
import { coarsenessFor, radialScenario, samplesOf, samplesTask } from './sampling'
import type { PointSamples } from './slack'
import type { AvailabilityOptions, AvailabilityRadial, AvailabilityResult } from './types'

/** docs/reference/availability.md has the error that these two leave. */
const FIELDS_PER_POINT = 96
const COARSENESS = 3
/** The share of the progress that the receiver takes. */
const RECEIVER_SHARE = 0.05

type Grid = ReturnType<typeof coverageGrid>

export const availability: Study<WithScenario<AvailabilityOptions>, AvailabilityResult, AvailabilityRadial> = {
  input: mapKeys,
  tasks: [samplesTask, radialTask],
  threads: coverage.threads,
  async run({ scenario: given, ...options }, job) {
    const scenario = requireEarth(given, 'Availability')
    checkNeed(options, options.interferer !== undefined)
    const [grid, period] = [coverageGrid(options), periodOf(options)]
    const points = options.area && areaPoints(options.area)
    const members = options.members ?? usualMembers(period, options.fineness)
    const hasReceiver = scenario.receiver?.latDeg !== undefined
    const mapJob = stageOf(job, 0, hasReceiver ? 1 - RECEIVER_SHARE : 1)
    const { radials, others } = await radialsOf(scenario, options, grid, { ...period, members }, mapJob)
    const receiver = hasReceiver
      ? await job.study(
          pointAvailability,
          { ...options, scenario },
          { ...stageOf(job, 1 - RECEIVER_SHARE, 1), onPart: undefined },
        )
      : undefined

    const figures = byKey(radials.map((radial) => radial.figures))
    const report = mergeReports([...radials, ...others, ...(receiver ? [receiver] : [])])
    const warnings = mergeWarnings([...report.warnings, ...inputWarnings(scenario, options)])
    const reach = reachOf(grid.distanceKm, figures.marginDb, 0)
    const marginAt = surfaceOf(scenario.transmitter, { ...grid, values: figures.marginDb })
    const area = points && areaServiceOf(points, marginAt, options.areaPercent)
    return {
      ...grid,
      ...figures,
      percent: options.percent ?? USUAL_PERCENT,
      ...period,
      members,
      ...reach,
      ...(receiver && { receiver }),
      ...(area && { areaService: { ...area, powerNeededKW: powerNeededKW(report.powerKW, area.marginDb) } }),
      ...report,
      warnings: [...warnings, ...reach.warnings, ...(area?.warnings ?? [])],
    }
  },
  columns: (result, { scenario }) => availabilityColumns(result, requireEarth(scenario, 'Availability').transmitter),
  caption: availabilityCaption,
  summary: availabilitySummary,
}

function usualMembers({ months, hoursUtc }: Period, fineness = 1): number {
  return Math.min(MEMBER_COUNT, 2 * Math.ceil((fineness * FIELDS_PER_POINT) / (2 * months.length * hoursUtc.length)))
}

async function radialsOf(
  scenario: EarthScenario,
  options: AvailabilityOptions,
  grid: Grid,
  period: Period & { members: number },
  job: Job<AvailabilityRadial>,
): Promise<{ radials: AvailabilityRadial[]; others: StudyReport[] }> {
  const { requiredFieldDb, requiredSnrDb, noise, protectionDb, percent, interferer, method, fineness } = options
  const need = { requiredFieldDb, requiredSnrDb, noise, protectionDb, percent }
  const sampled = { ...period, method, fineness, coarseness: coarsenessFor(options, COARSENESS), isRadial: true }
  const half = interferer ? 0.5 : 0
  const unwanted =
    interferer &&
    (await interference({ ...scenario, transmitter: interferer }, scenario, grid, sampled, stageOf(job, 0, half)))
  const { distanceKm } = grid
  const radials = await coarseToFine(grid.bearingDeg, stageOf(job, half, 1), async (bearingDeg, control, index) => {
    const radial = radialScenario(scenario, bearingDeg, distanceKm[distanceKm.length - 1])
    const wanted = await samplesOf(radial, { ...sampled, distanceKm }, job, control)
    const judging = { scenario: radial, need, period, bearingDeg, distanceKm, wanted, interferer: unwanted?.on(index) }
    const part = await job.compute(radialTask, judging, { signal: control.signal })
    job.onPart?.(part)
    return part
  })
  return { radials, others: unwanted ? [unwanted.report] : [] }
}

/** The interferer's samples on each of the map's radials. */
async function interference(
  unwanted: EarthScenario,
  wanted: EarthScenario,
  grid: Grid,
  sampled: Omit<SampleOptions, 'distanceKm'>,
  job: Job<AvailabilityRadial>,
): Promise<{ on(radial: number): PointSamples; report: StudyReport }> {
  const { bearingDeg, distanceKm, corners } = interfererGrid(wanted.transmitter, grid, unwanted.transmitter)
  const radials = await inParallel(bearingDeg, job.threads, job, (deg, control) =>
    samplesOf(
      radialScenario(unwanted, deg, distanceKm[distanceKm.length - 1]),
      { ...sampled, distanceKm },
      job,
      control,
    ),
  )
  const { amplitudeDb, residualDb } = byKey(radials)
  const report = mergeReports(radials)
  return {
    on: (radial) => ({
      amplitudeDb: resampledRadial(corners[radial], amplitudeDb, distanceKm.length),
      residualDb: resampledRadial(corners[radial], residualDb, distanceKm.length),
    }),
    report: { ...report, warnings: aboutOther('Interferer', report.warnings) },
  }
}
