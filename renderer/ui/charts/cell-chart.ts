// A picture of coloured cells, with its key at the right.
import type { CustomSeriesOption } from 'echarts/charts'
import type { EChartsCoreOption } from 'echarts/core'
import type { Palette } from '../theme/palette'
import { colourAt, type ColourScale } from './colour-scale'
import { axisName, axisText, BARE_AXIS, CHART_BASE, shapesOn, tickText } from './option-parts'

export const CELL_MARGIN = { left: 58, right: 84, top: 8, bottom: 40 }
const KEY_SHADES = 40

interface Cell {
  x: number[]
  y: number[]
  fill: string
}

function cellSeries(cells: Cell[], axisIndex: number): CustomSeriesOption {
  return {
    ...shapesOn(axisIndex),
    progressive: 0,
    data: cells.map(({ x, y }) => [x[0], y[0]]),
    renderItem({ dataIndex }, api) {
      const { x, y, fill } = cells[dataIndex]
      // Cells are rounded to whole pixels, so that no gaps show between them.
      const [[left, bottom], [right, top]] = [0, 1].map((i) => api.coord([x[i], y[i]]).map(Math.round))
      return { type: 'rect', shape: { x: left, y: top, width: right - left, height: bottom - top }, style: { fill } }
    },
  }
}

export interface CellAxis {
  name: string
  /** One more than the cells, rising. */
  edges: number[]
  /** ECharts' own settings of the axis. */
  style?: object
}

export interface CellPicture {
  across: CellAxis
  up: CellAxis
  /** By column, and then by row. */
  values: number[][]
  key: { name: string; scale: ColourScale; interval: number }
}

export function cellOption({ across, up, values, key }: CellPicture, colours: Palette): EChartsCoreOption {
  const { leastDb: least, mostDb: most } = key.scale
  const cells = values.flatMap((column, i) =>
    column.map((value, j) => ({
      x: across.edges.slice(i, i + 2),
      y: up.edges.slice(j, j + 2),
      fill: colourAt(key.scale, value),
    })),
  )
  const step = (most - least) / KEY_SHADES
  const shades = Array.from({ length: KEY_SHADES }, (_, i) => {
    const from = least + i * step
    return { x: [0, 1], y: [from, from + step], fill: colourAt(key.scale, from + step / 2) }
  })
  const axisOf = ({ name, edges, style }: CellAxis, gapPx: number): object => ({
    type: 'value',
    ...BARE_AXIS,
    ...axisName(name, gapPx, colours),
    splitLine: { show: false },
    min: edges[0],
    max: edges.at(-1),
    axisLabel: { ...axisText(colours), hideOverlap: true, formatter: tickText },
    ...style,
  })
  const { top, bottom } = CELL_MARGIN
  const keyStyle = { gridIndex: 1, position: 'right', interval: key.interval }
  return {
    ...CHART_BASE,
    grid: [
      { ...CELL_MARGIN, outerBoundsMode: 'none' },
      { top, bottom, right: 60, width: 10, outerBoundsMode: 'none' },
    ],
    xAxis: [axisOf(across, 22), { gridIndex: 1, show: false, type: 'value', min: 0, max: 1 }],
    yAxis: [axisOf(up, 40), axisOf({ name: key.name, edges: [least, most], style: keyStyle }, 44)],
    series: [cellSeries(cells, 0), cellSeries(shades, 1)],
  }
}
