import type { DayResult, DistanceResult, Warning } from '../../../core/field/results'
import { calendarColumns } from '../../../core/studies/calendar/columns'
import { campaignColumns, eventColumns, pictureColumns } from '../../../core/studies/campaign/columns'
import { comparisonColumns } from '../../../core/studies/compare/columns'
import { compareForecastColumns } from '../../../core/studies/compare-forecast/columns'
import { surveyColumns } from '../../../core/studies/compare-track/columns'
import { coverageColumns } from '../../../core/studies/coverage/columns'
import { dayColumns } from '../../../core/studies/day/columns'
import { distanceColumns, segmentColumns } from '../../../core/studies/distance/columns'
import { spectrumColumns } from '../../../core/studies/spectrum/columns'
import { csvFile, type Column } from '../../../core/formats/exports/csv'
import { fadeColumns } from '../../../core/studies/fade/columns'
import { forecastCurveColumns } from '../../../core/studies/forecast/columns'
import { hopsColumns, hopsDayColumns } from '../../../core/studies/hops/columns'
import { pulseColumns } from '../../../core/studies/pulse/columns'
import { modesViewColumns } from '../../../core/studies/section/columns'
import { sweepColumns } from '../../../core/studies/sweep/columns'
import { dayCurves, distanceCurves, otherWarnings } from '../../shared/other-paths/other-curves'
import { overlayColumns } from '../../shared/other-paths/overlay-columns'
import { useCampaign } from '../../state/campaign/campaign-store'
import { usePlanning } from '../../state/planning/planning-store'
import { useProject } from '../../state/project/project-store'
import { couplingView } from '../../state/studies/coupling-view'
import type { Leading, LeadingComparison } from '../../state/studies/leading'
import { useStudies } from '../../state/studies/studies-store'
import { showsSkyByDay } from '../../state/studies/wave-studies'
import { useSweep } from '../../state/sweep/sweep-store'
import { chartsOnShow, readOutsOnShow } from '../../ui/charts/on-show'
import { isoOf } from '../../ui/numbers/utc'
import { curveColumns } from './curve-columns'
import { upToDateResult } from './export-file'
import { planCsv, stationsCsv } from './planning-tables'

function csvOf<Result extends { warnings: Warning[] }>(
  result: Result,
  columnsOf: (result: Result) => Column[],
  more: Warning[] = [],
): string {
  return csvFile(columnsOf(result), [...result.warnings, ...more])
}

/** The single ionosphere's columns, which the command line prints too, and then those of any forecast. */
function ownColumns<Given extends DayResult | DistanceResult>(
  result: Leading<Given>,
  columnsOf: (single: Given) => Column[],
): Column[] {
  const { forecast } = result
  if (!forecast) return columnsOf(result)
  const expected = forecastCurveColumns(forecast).map((column) => ({
    ...column,
    heading: column.heading.replace('Phase (', 'Expected phase ('),
  }))
  return [...columnsOf({ ...result, ...forecast.single }), ...expected]
}

function leadingColumns({ band, ...result }: LeadingComparison): Column[] {
  return band ? compareForecastColumns({ ...result, band }) : comparisonColumns(result)
}

/** The selected path's curves, and those of the paths that are laid over them. */
function curvesCsv(tab: 'distance' | 'day'): string {
  const {
    leading: { distance, day },
    others,
  } = useStudies()
  const paths = [useProject().path, ...others.paths.value]
  const isAlone = paths.length === 1
  if (tab === 'distance') {
    const result = upToDateResult(distance)
    const curves = distanceCurves(paths, result, isAlone ? {} : upToDateResult(others.distance))
    return csvOf(
      result,
      () => overlayColumns(ownColumns(result, distanceColumns), curves, Number),
      otherWarnings(curves),
    )
  }
  const result = upToDateResult(day)
  const curves = dayCurves(paths, result, isAlone ? {} : upToDateResult(others.day))
  return csvOf(result, () => overlayColumns(ownColumns(result, dayColumns), curves, isoOf), otherWarnings(curves))
}

/** The table of the part that is on show. The pictures and the stations give their curves. */
function campaignCsv(): string {
  const { study, part, index, fits } = useCampaign()
  const result = upToDateResult(study, 'Open a folder of recordings first.')
  if (part === 'events') return result.events.length > 0 ? csvOf(result, eventColumns) : csvFile(eventColumns(result))
  if (part !== 'days') return csvOf(result, ({ paths }) => pictureColumns(part === 'picture' ? [paths[index]] : paths))
  const path = result.paths[index]
  const days = path.days.map((day) => ({ ...day, fit: fits.get(day.date) }))
  return csvOf(result, () => campaignColumns({ paths: [{ ...path, days }] }))
}

/** The selected path's result in a tab. A tab with no table of its own gives the curves that it draws. */
export function tabCsv(tab: string): string {
  const studies = useStudies()
  const planning = usePlanning()
  const { scenario, recording } = useProject()
  const { service, spectrumSnr, calendarSnr } = planning
  if (tab === 'distance' || tab === 'day') return curvesCsv(tab)
  if (tab === 'campaign') return campaignCsv()
  if (tab === 'sky-wave' && showsSkyByDay(scenario)) return csvOf(upToDateResult(studies.waves.hopsDay), hopsDayColumns)
  if (tab === 'sky-wave') return csvOf(upToDateResult(studies.waves.hops), hopsColumns)
  if (tab === 'pulse') return csvOf(upToDateResult(studies.waves.pulse), pulseColumns)
  if (tab === 'sweep') {
    const swept = upToDateResult(useSweep().study, 'Compute the sweep first.')
    return csvOf(swept, () => sweepColumns(swept, swept.plan.request))
  }
  if (tab === 'modes') return csvOf(upToDateResult(studies.section), modesViewColumns)
  if (tab === 'coupling' && couplingView.value === 'day' && !scenario.guide)
    return csvOf(upToDateResult(studies.fade), fadeColumns)
  if (tab === 'coverage') {
    const result = upToDateResult(planning.coverage)
    return csvOf(result, () => coverageColumns(result, scenario.transmitter, service?.snrDb), service?.warnings)
  }
  if (tab === 'availability') return planCsv()
  if (tab === 'stations') return stationsCsv()
  if (tab === 'spectrum')
    return csvOf(
      upToDateResult(planning.spectrum),
      (all) => spectrumColumns(all, spectrumSnr),
      planning.noiseWarnings(planning.spectrum.result.value?.frequencyKHz[0]),
    )
  if (tab === 'calendar')
    return csvOf(
      upToDateResult(planning.calendar),
      (all) => calendarColumns(all, calendarSnr),
      planning.noiseWarnings(),
    )
  if (tab === 'compare' && !recording?.summary.kind) {
    return csvOf(upToDateResult(studies.measured.leading, 'Open a recording first.'), leadingColumns)
  }
  if ((tab === 'compare' || tab === 'survey') && recording?.summary.kind === 'track') {
    return csvOf(upToDateResult(studies.measured.track), surveyColumns)
  }
  if (studies.busy || studies.cancelled) throw new Error('The curves are not up to date.')
  const drawn = chartsOnShow.all().flatMap((chart) => ('spec' in chart ? chart.spec() : []))
  if (drawn.length === 0) throw new Error('This tab has no curves against distance or time.')
  return csvFile(curveColumns(drawn[0], readOutsOnShow.all().flat()), studies.warningsOf(tab))
}

export function segmentsCsv(): string {
  return csvOf(upToDateResult(useStudies().distance), ({ segments }) => segmentColumns(segments))
}
