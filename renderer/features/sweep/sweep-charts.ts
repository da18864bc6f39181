import { wrapDeg } from '../../../core/numeric/angles'
import type { SweepPoint } from '../../../core/studies/sweep/definition'
import type { SweepPlan } from '../../state/sweep/sweep-plan'
import type { Swept } from '../../state/sweep/sweep-store'
import type { CellAxis, CellPicture } from '../../ui/charts/cell-chart'
import type { ChartSpec, Line } from '../../ui/charts/chart-spec'
import { colourAt, scaleFor } from '../../ui/charts/colour-scale'
import { axisText, tickText } from '../../ui/charts/option-parts'
import { isDark, palette } from '../../ui/theme/palette'

type Axis = SweepPlan['axes'][number]

export const FIGURES = {
  amplitude: { label: 'Amplitude', unit: 'dB(µV/m)', of: (point: SweepPoint): number => point.amplitudeDb },
  phase: { label: 'Phase', unit: '°', of: (point: SweepPoint): number => point.phaseDeg },
}
export type Figure = keyof typeof FIGURES

const MOST_NAMED_CURVES = 17
const MOST_KEY_STEPS = 8

const titleOf = ({ name, quantity: { unit } }: Axis): string => (unit ? `${name}, ${unit}` : name)
export const valueText = ({ values, quantity }: Axis, index: number): string =>
  `${tickText(values[index])} ${quantity.unit}`.replace(' °', '°').trim()

/**
 * By the first axis, and then by the second. A point's phase is counted along its own path, and so jumps by a turn where a
 * null crosses that path. Here it is continued from its neighbour's.
 */
export function gridOf({ points, plan }: Swept): SweepPoint[][] {
  const rows = plan.axes.at(1)?.values.length ?? 1
  const joined = points.map((point) => ({ ...point }))
  for (let at = 1; at < joined.length; at++) {
    const { phaseDeg } = joined[at < rows ? at - 1 : at - rows]
    joined[at].phaseDeg = phaseDeg + wrapDeg(points[at].phaseDeg - phaseDeg)
  }
  return plan.axes[0].values.map((_, column) => joined.slice(column * rows, (column + 1) * rows))
}

/** The curves of the second axis go from dark to light, short of the end that the background would hide. */
export function curveKeys({ plan }: Swept): { row: number; name?: string; colour: string }[] {
  const axis = plan.axes.at(1)
  if (!axis) return [{ row: 0, colour: palette.value.accent }]
  const { length } = axis.values
  const scale = isDark.value ? { leastDb: -0.3 * length, mostDb: length } : { leastDb: 0, mostDb: 1.1 * length }
  const stride = Math.ceil(length / MOST_NAMED_CURVES)
  return axis.values.map((_, row) => ({
    row,
    colour: colourAt(scale, row),
    name: row % stride === 0 ? `${axis.name} ${valueText(axis, row)}` : undefined,
  }))
}

export function sweepCurves(swept: Swept): ChartSpec {
  const [axis] = swept.plan.axes
  const x = axis.values
  const [grid, edges] = [gridOf(swept), edgesOf(x)]
  const [from, to] = x.length > 1 ? [x[0], x[x.length - 1]] : edges
  const symbol = x.length > 1 ? undefined : 'circle'
  const linesOf = (of: (point: SweepPoint) => number): Line[] =>
    curveKeys(swept).map(({ row, ...key }) => ({ ...key, x, y: grid.map((column) => of(column[row])), symbol }))
  return {
    axis: { kind: 'value', label: titleOf(axis), from, to },
    panes: Object.values(FIGURES).map(({ label, unit, of }) => ({ label, unit, weight: 1, lines: linesOf(of) })),
    strips: [],
  }
}

/** Each value lies in the middle of its cell. */
function edgesOf(values: number[]): number[] {
  const step = values.length > 1 ? values[1] - values[0] : Math.abs(values[0]) / 10 || 1
  return [values[0] - step / 2, ...values.map((value) => value + step / 2)]
}

export function sweepCells(swept: Swept, figure: Figure): CellPicture {
  const { label, unit, of } = FIGURES[figure]
  const values = gridOf(swept).map((column) => column.map(of))
  const fine = scaleFor(values.flat(), 0.1)
  const least = (fine.mostDb - fine.leastDb) / MOST_KEY_STEPS
  const decade = 10 ** Math.floor(Math.log10(least))
  const interval = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10)
  const [across, up] = swept.plan.axes.map((axis): CellAxis => {
    const axisLabel = { ...axisText(palette.value), formatter: tickText, showMinLabel: false, showMaxLabel: false }
    return { name: titleOf(axis), edges: edgesOf(axis.values), style: { axisLabel } }
  })
  return { across, up, values, key: { name: `${label}, ${unit}`, scale: scaleFor(values.flat(), interval), interval } }
}

export const cellsLabel = (figure: Figure): string => `${FIGURES[figure].label} at the receiver, swept`
export const CURVES_LABEL = 'Signal at the receiver, swept'
