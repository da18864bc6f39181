import * as columns from '../../core/formats/exports/columns'
import { csvFile, type Column } from '../../core/formats/exports/csv'
import type { Comparison } from '../../core/study/compare/compare'
import type { Warning } from '../../core/study/results'
import { usePlanning } from '../planning/planning-store'
import { useProject } from '../project/project-store'
import { useStudies } from '../studies/studies-store'
import { isoOf } from '../time/utc'
import { curveColumns } from './curve-columns'
import { upToDateResult } from './export-file'
import { chartsOnShow, readOutsOnShow } from './on-show'

function comparisonColumns({ curves, phase }: Comparison): Column[] {
  return [
    { heading: 'Time (UTC)', values: curves.timeMs.map(isoOf) },
    { heading: 'Measured less the offset (dB µV/m)', values: curves.measuredDb, digits: 3 },
    { heading: 'Masked less the offset (dB µV/m)', values: curves.maskedDb, digits: 3 },
    { heading: 'Predicted (dB µV/m)', values: curves.predictedDb, digits: 3 },
    { heading: 'Residual (dB)', values: curves.residualDb, digits: 3 },
    ...(phase
      ? [
          { heading: 'Measured phase (deg)', values: phase.curves.measuredDeg },
          { heading: 'Predicted phase (deg)', values: phase.curves.predictedDeg },
        ]
      : []),
    { heading: 'Path', values: curves.light },
  ]
}

function csvOf<Result extends { warnings: Warning[] }>(
  result: Result,
  columnsOf: (result: Result) => Column[],
  more: Warning[] = [],
): string {
  return csvFile(columnsOf(result), [...result.warnings, ...more])
}

/** The selected path's result in a tab. A tab with no table of its own gives the curves that it draws. */
export function tabCsv(tab: string): string {
  const studies = useStudies()
  const planning = usePlanning()
  const { scenario, recording } = useProject()
  const { service, spectrumSnr, calendarSnr } = planning
  if (tab === 'distance') return csvOf(upToDateResult(studies.distance), columns.distanceColumns)
  if (tab === 'day') return csvOf(upToDateResult(studies.day), columns.dayColumns)
  if (tab === 'coverage') {
    const result = upToDateResult(planning.coverage)
    return csvOf(result, () => columns.coverageColumns(result, scenario.transmitter, service?.snrDb), service?.warnings)
  }
  if (tab === 'spectrum')
    return csvOf(upToDateResult(planning.spectrum), (all) => columns.spectrumColumns(all, spectrumSnr))
  if (tab === 'calendar')
    return csvOf(upToDateResult(planning.calendar), (all) => columns.calendarColumns(all, calendarSnr))
  if (tab === 'compare' && !recording?.summary.kind) {
    return csvOf(upToDateResult(studies.measured.compare, 'Open a recording first.'), comparisonColumns)
  }
  if (studies.busy || studies.cancelled) throw new Error('The curves are not up to date.')
  const drawn = chartsOnShow.all().flatMap((chart) => ('spec' in chart ? chart.spec() : []))
  if (drawn.length === 0) throw new Error('This tab has no curves against distance or time.')
  return csvFile(curveColumns(drawn[0], readOutsOnShow.all().flat()), studies.warnings)
}

export function segmentsCsv(): string {
  return csvOf(upToDateResult(useStudies().distance), ({ segments }) => columns.segmentColumns(segments))
}
