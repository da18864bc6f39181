// The measurement, the prediction and their difference, each as a picture of date against time of day.
import type { CustomSeriesOption, LineSeriesOption } from 'echarts/charts'
import type { EChartsCoreOption } from 'echarts/core'
import type { Place } from '../../../core/medium/place'
import { median, quantile } from '../../../core/numeric/statistics'
import { MS_PER_DAY } from '../../../core/numeric/time'
import { routeOf } from '../../../core/path/route'
import { horizonHours } from '../../../core/path/sunlight'
import type { CampaignPathResult } from '../../../core/studies/campaign/types'
import type { Range } from '../../ui/charts/chart-spec'
import { divergingRgb, rgbAt, scaleFor } from '../../ui/charts/colour-scale'
import { axisName, axisText, BARE_AXIS, CHART_BASE, shapesOn, tickText } from '../../ui/charts/option-parts'
import type { Palette } from '../../ui/theme/palette'

export const PICTURE_LABEL = 'Measured, predicted and their difference, by date and time of day'
export const PICTURE_MARGIN = { left: 62, right: 84 }

/** The top and the height of each panel, in hundredths of the chart's height. */
export const PANELS = [1.5, 32.5, 63.5].map((top) => ({ top, height: 28 }))

/** A browser blurs a picture that it enlarges, so each day is first drawn wide enough. */
const LEAST_WIDTH_PX = 1500
const KEY_SHADES = 64
const DIFFERENCE_STEP_DB = 2

interface Panel {
  name: string
  unit: string
  rows: Float64Array[]
  leastDb: number
  mostDb: number
  rgbOf(db: number): number[]
}

export interface Pictures {
  /** One gain serves all the days, so that a change of it shows. */
  gainDb: number
  dates: Range
  panels: Panel[]
}

/** Every third slot is enough to choose a scale. */
function sample(rows: Float64Array[]): number[] {
  const some: number[] = []
  for (const row of rows) for (let slot = 0; slot < row.length; slot += 3) some.push(row[slot])
  return some
}

export function picturesOf({ days, picture }: CampaignPathResult): Pictures | undefined {
  if (!picture) return undefined
  const gainDb = median(days.map(({ offsetDb }) => offsetDb))
  const measured = picture.measuredDb.map((row) => row.map((db) => db - gainDb))
  const differences = measured.map((row, day) => row.map((db, slot) => db - picture.predictedDb[day][slot]))
  const scale = scaleFor(sample([...measured, ...picture.predictedDb]), DIFFERENCE_STEP_DB)
  const level = { unit: 'dB(µV/m)', ...scale, rgbOf: (db: number) => rgbAt(scale, db) }
  const mostDb =
    DIFFERENCE_STEP_DB * Math.ceil(quantile(sample(differences).map(Math.abs), 0.98) / DIFFERENCE_STEP_DB || 1)
  return {
    gainDb,
    dates: { from: Date.parse(days[0].date), to: Date.parse(days[days.length - 1].date) + MS_PER_DAY },
    panels: [
      { name: 'Measured', rows: measured, ...level },
      { name: 'Predicted', rows: picture.predictedDb, ...level },
      {
        name: 'Difference',
        unit: 'dB',
        rows: differences,
        leastDb: -mostDb,
        mostDb,
        rgbOf: (db) => divergingRgb(db / mostDb),
      },
    ],
  }
}

/** `columns` has a gap for each that is missing. A column runs upward. */
function imageOf(columns: (Float64Array | undefined)[], rgbOf: Panel['rgbOf'], widthPx: number): string {
  const height = Math.max(...columns.map((column) => column?.length ?? 0))
  const pixels = new ImageData(columns.length, height)
  const { data } = pixels
  columns.forEach((column, x) =>
    column?.forEach((db, y) => {
      if (Number.isNaN(db)) return
      const at = 4 * ((height - 1 - y) * columns.length + x)
      const rgb = rgbOf(db)
      for (let channel = 0; channel < 3; channel++) data[at + channel] = rgb[channel]
      data[at + 3] = 255
    }),
  )
  const [small, wide] = [1, Math.ceil(widthPx / columns.length)].map((scale) =>
    Object.assign(document.createElement('canvas'), { width: scale * columns.length, height }),
  )
  small.getContext('2d')?.putImageData(pixels, 0, 0)
  const pen = wide.getContext('2d')
  if (pen) pen.imageSmoothingEnabled = false
  pen?.drawImage(small, 0, 0, wide.width, height)
  return wide.toDataURL()
}

function imageSeries(image: string, axisIndex: number, x: Range, y: Range): CustomSeriesOption {
  return {
    ...shapesOn(axisIndex),
    data: [[x.from, y.from]],
    renderItem(_params, api) {
      const [[left, bottom], [right, top]] = [api.coord([x.from, y.from]), api.coord([x.to, y.to])]
      return { type: 'image', style: { image, x: left, y: top, width: right - left, height: bottom - top } }
    },
  }
}

/** Sunrise and sunset at a place. A line breaks where it passes midnight. */
function horizonLines(place: Place, { from, to }: Range): number[][][] {
  const startsMs = Array.from({ length: (to - from) / MS_PER_DAY + 1 }, (_, day) => from + day * MS_PER_DAY)
  const hours = startsMs.map((ms) => horizonHours(place, ms))
  return [0, 1].map((event) =>
    startsMs.map((ms, day) => [
      ms,
      Math.abs(hours[day][event] - hours[day - 1]?.[event]) > 12 ? NaN : hours[day][event],
    ]),
  )
}

export function pictureOption(
  { days, scenario }: CampaignPathResult,
  { dates, panels }: Pictures,
  colours: Palette,
): EChartsCoreOption {
  const text = axisText(colours)
  const bare = { type: 'value', ...BARE_AXIS, splitLine: { show: false } }
  const boxes = PANELS.map(({ top, height }) => ({ top: `${top}%`, height: `${height}%`, outerBoundsMode: 'none' }))
  const { from, receiver = from } = routeOf(scenario)
  const sunLines = [receiver, from].map((place) => horizonLines(place, dates))
  const rowAt = new Map(days.map(({ date }, row) => [Date.parse(date), row]))
  const rows = Array.from(
    { length: (dates.to - dates.from) / MS_PER_DAY },
    (_, day) => rowAt.get(dates.from + day * MS_PER_DAY) ?? -1,
  )
  const years = [...new Set([dates.from, dates.to - 1].map((ms) => new Date(ms).getUTCFullYear()))].join(' to ')
  const date = '{d} {MMM}'

  return {
    ...CHART_BASE,
    grid: [
      ...boxes.map((box) => ({ ...box, ...PICTURE_MARGIN, show: true, borderColor: colours.border })),
      ...boxes.map((box) => ({ ...box, right: 60, width: 10 })),
    ],
    xAxis: [
      ...panels.map((_, gridIndex) => ({
        ...bare,
        type: 'time',
        gridIndex,
        min: dates.from,
        max: dates.to,
        minInterval: MS_PER_DAY,
        ...(gridIndex === panels.length - 1 && axisName(`Date, ${years}`, 20, colours)),
        axisLabel: {
          ...text,
          show: gridIndex === panels.length - 1,
          margin: 4,
          hideOverlap: true,
          formatter: { year: date, month: date, day: date },
        },
      })),
      ...panels.map((_, i) => ({ gridIndex: panels.length + i, show: false, type: 'value', min: 0, max: 1 })),
    ],
    yAxis: [
      ...panels.map(({ name }, gridIndex) => ({
        ...bare,
        gridIndex,
        ...axisName(`${name}\nHour, UTC`, 26, colours),
        min: 0,
        max: 24,
        interval: 6,
        axisLabel: text,
      })),
      ...panels.map(({ unit, leastDb, mostDb }, i) => ({
        ...bare,
        gridIndex: panels.length + i,
        ...axisName(unit, 34, colours),
        position: 'right',
        min: leastDb,
        max: mostDb,
        interval: (mostDb - leastDb) / 2,
        axisLabel: { ...text, formatter: tickText },
      })),
    ],
    series: panels.flatMap(({ rows: values, leastDb, mostDb, rgbOf }, i) => {
      const key = new Float64Array(KEY_SHADES).map(
        (_, shade) => leastDb + ((shade + 0.5) * (mostDb - leastDb)) / KEY_SHADES,
      )
      return [
        imageSeries(
          imageOf(
            rows.map((row) => values[row]),
            rgbOf,
            LEAST_WIDTH_PX,
          ),
          i,
          dates,
          { from: 0, to: 24 },
        ),
        imageSeries(imageOf([key], rgbOf, 1), panels.length + i, { from: 0, to: 1 }, { from: leastDb, to: mostDb }),
        ...sunLines.flatMap((lines, end) =>
          lines.map((data): LineSeriesOption => ({
            type: 'line',
            xAxisIndex: i,
            yAxisIndex: i,
            silent: true,
            showSymbol: false,
            lineStyle: { color: colours.terminator, width: 1.3, type: end === 0 ? 'solid' : [5, 3] },
            data,
          })),
        ),
      ]
    }),
  }
}

export const sunKey = ({ terminator }: Palette): { name: string; colour: string; dashed?: boolean }[] => [
  { name: 'Sunrise and sunset at the receiver', colour: terminator },
  { name: 'At the transmitter', colour: terminator, dashed: true },
]
