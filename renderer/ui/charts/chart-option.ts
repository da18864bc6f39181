import type { CustomSeriesOption, LineSeriesOption } from 'echarts/charts'
import type { GridComponentOption } from 'echarts/components'
import type { ComposeOption } from 'echarts/core'
import type { Size } from '../controls/use-size'
import { clamp } from '../numbers/arithmetic'
import type { Palette } from '../theme/palette'
import type { Band, ChartSpec, Range, Span, Values } from './chart-spec'
import { axisName, axisText, BARE_AXIS, CHART_BASE, powerOfTen, shapesOn, tickText } from './option-parts'
import { verticalScale } from './vertical-scale'

type Option = ComposeOption<LineSeriesOption | CustomSeriesOption | GridComponentOption>

/** In pixels, about the panes and strips. */
export const MARGIN = { left: 80, right: 22, top: 8, bottom: 36 }
const GAP_PX = 14
const STRIP_PX = 12
const PX_PER_DIVISION = 18
const CROWDED_DOTS = 60
const PX_PER_LABEL = 95

const [DATE, CLOCK] = ['{d} {MMM}', '{HH}:{mm}']
const TIME_LABELS = { year: DATE, month: DATE, day: DATE, hour: CLOCK, minute: CLOCK, second: `${CLOCK}:{ss}` }

/** One polygon for each run of the band between gaps. */
function bandSeries({ x, low, high, colour }: Band, gridIndex: number): CustomSeriesOption {
  const runs: number[][] = []
  const isKnown = (i: number): boolean => Number.isFinite(low[i] + high[i])
  x.forEach((_, i) => isKnown(i) && (isKnown(i - 1) ? runs[runs.length - 1].push(i) : runs.push([i])))
  return {
    ...shapesOn(gridIndex),
    z: 1,
    data: runs.map(([first]) => [x[first], low[first]]),
    renderItem({ dataIndex }, api) {
      const edge = (y: number[]): number[][] => runs[dataIndex].map((i) => api.coord([x[i], y[i]]))
      const points = [...edge(low), ...edge(high).reverse()]
      return { type: 'polygon', shape: { points }, style: { fill: colour, opacity: 0.17 } }
    },
  }
}

function stripSeries(spans: Span[], row: number, gridIndex: number): CustomSeriesOption {
  return {
    ...shapesOn(gridIndex),
    encode: { x: [0, 1], y: 2 },
    data: spans.map(({ from, to }) => [from, to, row]),
    renderItem({ dataIndex }, api) {
      const { from, to, colour } = spans[dataIndex]
      const [left, y] = api.coord([from, row]).map(Math.round)
      const width = Math.max(1, Math.round(api.coord([to, row])[0]) - left)
      const shape = { x: left, y: y - STRIP_PX / 2, width, height: STRIP_PX - 2 }
      return { type: 'rect', shape, style: { fill: colour } }
    },
  }
}

/** ECharts takes a typed array as it is, where it would copy each of a list's points for every frame of a pan. */
function flatPoints(x: Values, y: Values): LineSeriesOption['data'] {
  const points = new Float64Array(2 * x.length).map((_, i) => (i % 2 ? y : x)[i >> 1])
  return points as unknown as LineSeriesOption['data']
}

/** There are no tooltips: read-outs are the page's own text, so nothing of the user's is ever taken for HTML. */
export function chartOption(
  { axis, panes, strips }: ChartSpec,
  view: Range,
  { width: widthPx, height: heightPx }: Size,
  colours: Palette,
): Option {
  const stripsPx = strips.length * STRIP_PX
  const panesPx = heightPx - MARGIN.top - MARGIN.bottom - stripsPx - panes.length * GAP_PX + GAP_PX / 2
  const weights = panes.reduce((sum, pane) => sum + pane.weight, 0)
  const heights = panes.map((pane) => Math.max(10, (panesPx * pane.weight) / weights))
  const sides = { left: MARGIN.left, right: MARGIN.right, outerBoundsMode: 'none' } as const
  const text = axisText(colours)
  const splitLine = { show: true, lineStyle: { color: colours.grid } }
  const splitNumber = clamp(Math.floor(widthPx / PX_PER_LABEL), 3, 8)
  const horizontal = { ...BARE_AXIS, type: axis.kind as 'value', min: view.from, max: view.to, splitNumber }
  const isTime = axis.kind === 'time'

  return {
    ...CHART_BASE,
    grid: [
      ...heights.map((height, i) => {
        const top = heights.slice(0, i).reduce((sum, above) => sum + above + GAP_PX, MARGIN.top)
        return { ...sides, top, height, show: true, borderColor: colours.border }
      }),
      { ...sides, bottom: MARGIN.bottom, height: stripsPx },
    ],
    xAxis: [
      ...panes.map((_pane, gridIndex) => ({ ...horizontal, gridIndex, splitLine, axisLabel: { show: false } })),
      {
        ...horizontal,
        gridIndex: panes.length,
        ...axisName(axis.label, 20, colours),
        splitLine: { show: false },
        axisLabel: {
          ...text,
          margin: 4,
          hideOverlap: true,
          ...(isTime
            ? { formatter: TIME_LABELS as unknown as string }
            : { formatter: tickText, showMinLabel: view.from === 0, showMaxLabel: false }),
        },
      },
    ],
    yAxis: [
      ...panes.map((pane, gridIndex) => {
        const divisions = clamp(heights[gridIndex] / PX_PER_DIVISION, 3, 8)
        const { min, max, ticks: customValues } = verticalScale(pane, view, divisions)
        return {
          ...BARE_AXIS,
          type: 'value' as const,
          gridIndex,
          min,
          max,
          ...axisName(`${pane.label},${pane.unit === '°' ? ' ' : '\n'}${pane.unit}`, 42, colours),
          nameTextStyle: { ...text, lineHeight: 14 },
          splitLine,
          axisTick: { show: false, customValues },
          axisLabel: { ...text, customValues, formatter: pane.decades ? powerOfTen : tickText },
        }
      }),
      {
        ...BARE_AXIS,
        type: 'category',
        gridIndex: panes.length,
        inverse: true,
        data: strips.map((strip) => strip.label),
        axisLabel: { ...text, fontSize: 10, interval: 0 },
      },
    ],
    series: [
      ...panes.flatMap(({ bands = [] }, index) => bands.map((band) => bandSeries(band, index))),
      ...panes.flatMap((pane, index) =>
        pane.lines.map(({ x, y, colour, width = 1.6, dashed, opacity, symbol }): LineSeriesOption => ({
          type: 'line',
          xAxisIndex: index,
          yAxisIndex: index,
          silent: true,
          showSymbol: symbol !== undefined,
          symbol,
          symbolSize: symbol !== 'circle' ? 8 : x.length > CROWDED_DOTS ? 3 : 6,
          itemStyle: { color: colour },
          lineStyle: { color: colour, width: symbol ? 0 : width, opacity, type: dashed ? [5, 3] : 'solid' },
          dimensions: ['x', 'y'],
          data: flatPoints(x, y),
        })),
      ),
      ...strips.map(({ spans }, row) => stripSeries(spans, row, panes.length)),
    ],
  }
}
