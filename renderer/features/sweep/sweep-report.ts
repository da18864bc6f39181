import {
  chartBlock,
  type PartContent,
  type ReportedPath,
  type ReportSection,
  type Row,
} from '../../shared/report/section'
import { singleRows } from '../../shared/report/single-rows'
import { backend } from '../../state/backend'
import { sweepPlan } from '../../state/sweep/sweep-plan'
import { useSweep } from '../../state/sweep/sweep-store'
import { cellOption } from '../../ui/charts/cell-chart'
import { palette } from '../../ui/theme/palette'
import { cellsLabel, CURVES_LABEL, sweepCells, sweepCurves, valueText } from './sweep-charts'

async function sweepOf({ scenario, job, isOnShow }: ReportedPath): Promise<PartContent> {
  const plan = sweepPlan(scenario)
  const kept = isOnShow() ? useSweep().study.fresh.value : undefined
  const swept = kept ?? { ...(await backend.call('sweep', plan.request, job)), plan }
  const hasCells = plan.axes.length === 2 && scenario.planning?.sweep?.shows !== 'curves'
  const rows = plan.axes.map((axis): Row => {
    const { length } = axis.values
    return [axis.name, `${length} values from ${valueText(axis, 0)} to ${valueText(axis, length - 1)}`]
  })
  if (plan.standIn) rows.push(['Ionosphere', plan.standIn])
  else rows.push(...singleRows(scenario))
  return {
    warnings: swept.warnings,
    blocks: () => [
      ...(hasCells
        ? (['amplitude', 'phase'] as const).map((figure) => ({
            chart: { label: cellsLabel(figure), option: () => cellOption(sweepCells(swept, figure), palette.value) },
          }))
        : [chartBlock(CURVES_LABEL, sweepCurves(swept))]),
      { rows },
    ],
  }
}

export const SWEEP_SECTION: ReportSection = {
  id: 'sweep',
  label: 'Sweep',
  isUsual: false,
  parts: (path) => [{ heading: 'Sweep', compute: () => sweepOf(path) }],
}
