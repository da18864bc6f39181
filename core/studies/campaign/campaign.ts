// One pass over a campaign: predict, analyse each path, and then put together what the paths of each site show.
import type { StudyOptions } from '../../field/context'
import { mergeReports } from '../../field/report'
import { InputError } from '../../input-error'
import { recordedDays, type DigestedRecording } from '../../measurements/campaign/days'
import { joinedEvents, withXRays, type SuddenEvent } from '../../measurements/campaign/events'
import { fastMinAt } from '../../measurements/correction'
import { otherSiteKm } from '../../measurements/match'
import type { XRayFlux } from '../../measurements/recording'
import { flaresIn } from '../../measurements/flares'
import { median } from '../../numeric/statistics'
import { MS_PER_MINUTE } from '../../numeric/time'
import type { EarthScenario } from '../../path/scenario'
import { inParallel, stageOf } from '../parallel'
import type { Job, JobControl } from '../study'
import { analysePath } from './analyse-path'
import { siteChecks, type AnalysedPath } from './checks'
import { checkPosition } from './position'
import { datesToSolve, predictDay } from './predictions'
import type { CampaignResult, ReceiverCheck } from './types'

export interface DigestedPath {
  name: string
  scenario: EarthScenario
  recordings: DigestedRecording[]
}

/** Where each stage ends, as a share of the work. */
const STAGES = { predict: 0.8, analyse: 0.95 }

export async function studyCampaign(
  paths: DigestedPath[],
  { xray, ...numerics }: StudyOptions & { xray?: XRayFlux },
  job: Job,
  control: JobControl,
): Promise<CampaignResult> {
  const recorded = paths.map(({ name, recordings }) => {
    const days = recordedDays(recordings)
    if (days.length === 0) throw new InputError(`${name} has no recorded day.`)
    return days
  })
  const wanted = paths.flatMap(({ scenario }, path) =>
    datesToSolve(
      scenario,
      recorded[path].map(({ date }) => date),
    ).map((date) => ({ path, date })),
  )
  const solved = await inParallel(wanted, job.threads, stageOf(control, 0, STAGES.predict), ({ path, date }, own) =>
    predictDay(paths[path].scenario, date, numerics, job, own).catch((error: Error) => {
      throw error instanceof InputError ? new InputError(`${paths[path].name}: ${error.message}`) : error
    }),
  )
  const analysed = await inParallel(
    paths,
    job.threads,
    stageOf(control, STAGES.predict, STAGES.analyse),
    async ({ name, scenario }, own, index): Promise<AnalysedPath> => {
      const args = { scenario, recorded: recorded[index], solved: solved.filter((_, i) => wanted[i].path === index) }
      return { index, name, scenario, analysis: await job.compute(analysePath, args, own) }
    },
  )

  const flares = xray ? flaresIn(xray) : []
  const eventsOf = (some: AnalysedPath[]): CampaignResult['events'] =>
    joinedEvents(analysed.map((path) => (some.includes(path) ? path.analysis.disturbances : [])))
  const checks: ReceiverCheck[] = []
  for (const site of sitesOf(analysed)) {
    const moved = await checkPosition(site, (scenario, date) =>
      predictDay(scenario, date, numerics, job, { signal: job.signal }),
    )
    // At the wrong place, the other checks would blame the receiver for the prediction's errors.
    checks.push(
      ...(moved ? [{ ...moved, paths: site.map(({ index }) => index) }] : siteChecks(site, eventsOf(site), flares)),
    )
  }
  control.onProgress?.(1)

  return {
    paths: analysed.map(({ name, scenario, analysis: { days, picture } }) => ({
      name,
      scenario: { ...scenario, time: `${days[0].date}T00:00:00Z` },
      rmsDb: median(days.map(({ rmsDb }) => rmsDb)),
      days,
      picture,
    })),
    events: eventsOf(analysed).map((event) => (xray ? withXRays(event, xray, flares, fastMsAt(event, checks)) : event)),
    checks,
    ...mergeReports(analysed.map(({ analysis }) => analysis)),
    warnings: analysed.flatMap(({ name, analysis }) =>
      analysis.warnings.map((warning) => ({ ...warning, message: `${name}: ${warning.message}` })),
    ),
  }
}

/** A clock that is far off would match no flare until it was corrected. */
function fastMsAt({ timeMs, paths: [{ path }] }: SuddenEvent, checks: ReceiverCheck[]): number {
  const check = checks.find(({ kind, paths }) => kind === 'clock' && paths.includes(path))
  return fastMinAt(check?.correction?.clock ?? [], timeMs) * MS_PER_MINUTE
}

function sitesOf(paths: AnalysedPath[]): AnalysedPath[][] {
  const sites: AnalysedPath[][] = []
  for (const path of paths) {
    const site = sites.find(([{ scenario }]) => otherSiteKm(scenario.receiver, path.scenario.receiver) === undefined)
    if (site) site.push(path)
    else sites.push([path])
  }
  return sites
}
