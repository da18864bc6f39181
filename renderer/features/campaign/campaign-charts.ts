import { nearestIndex } from '../../../core/numeric/rising'
import { median } from '../../../core/numeric/statistics'
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../../core/numeric/time'
import { xrayText } from '../../../core/studies/campaign/columns'
import type { CampaignDay, CampaignPathResult, CampaignResult } from '../../../core/studies/campaign/types'
import { timeAxis } from '../../shared/recordings/recording-charts'
import type { ChartSpec, Line, Pane, Reading } from '../../ui/charts/chart-spec'
import { fixed, signed } from '../../ui/numbers/format'
import { palette } from '../../ui/theme/palette'

export const STATIONS_LABEL = 'The site’s stations against time'
export const DAYS_LABEL = 'The figures of each day'

/** As a share of the axis, so that an hour still shows in a year. */
const THINNEST_OUTAGE = 0.002

function axisOf(paths: CampaignPathResult[]): ChartSpec['axis'] {
  const startsMs = paths.flatMap(({ days }) => [days[0], days[days.length - 1]].map(({ date }) => Date.parse(date)))
  const [from, to] = [Math.min(...startsMs), Math.max(...startsMs) + MS_PER_DAY]
  return { ...timeAxis([from, to - 1]), from, to }
}

/** The days' slots one after another, with a gap where a day is missing. The measured level is less the usual gain. */
function joinedCurves({
  days,
  picture,
}: CampaignPathResult): Record<'timeMs' | 'measuredDb' | 'predictedDb', Float64Array> {
  const [timeMs, measuredDb, predictedDb]: number[][] = [[], [], []]
  const gainDb = median(days.map(({ offsetDb }) => offsetDb))
  days.forEach(({ date }, row) => {
    const startMs = Date.parse(date)
    if (startMs - timeMs[timeMs.length - 1] > MS_PER_HOUR)
      [timeMs, measuredDb, predictedDb].forEach((list) => list.push(list === timeMs ? startMs : NaN))
    picture?.measuredDb[row].forEach((db, slot) => {
      timeMs.push(startMs + (slot + 0.5) * picture.slotMin * MS_PER_MINUTE)
      measuredDb.push(db - gainDb)
      predictedDb.push(picture.predictedDb[row][slot])
    })
  })
  return {
    timeMs: new Float64Array(timeMs),
    measuredDb: new Float64Array(measuredDb),
    predictedDb: new Float64Array(predictedDb),
  }
}

export function stationsChart({ paths, events }: CampaignResult): ChartSpec {
  const { measured, accent, warning } = palette.value
  return {
    axis: axisOf(paths),
    panes: paths.map((path, index) => {
      const { timeMs: x, measuredDb, predictedDb } = joinedCurves(path)
      const own = events.flatMap((event) => event.paths.find((one) => one.path === index) ?? [])
      const peaksMs = own.map(({ peakMs }) => peakMs)
      // The slot of the peak also holds the steep rise, so the next one may stand further out.
      const peaksDb = own.map(({ peakMs, changeDb }) => {
        const slot = nearestIndex(x, peakMs)
        const near = measuredDb.subarray(slot, slot + 2).filter(Number.isFinite)
        return near.length > 0 ? (changeDb > 0 ? Math.max : Math.min)(...near) : NaN
      })
      const lines: Line[] = [
        { x, y: predictedDb, colour: accent, width: 1, name: 'Predicted' },
        { x, y: measuredDb, colour: measured, width: 1, name: 'Measured' },
        { x: peaksMs, y: peaksDb, colour: warning, symbol: 'triangle', name: 'Disturbance' },
      ]
      return { label: path.name, unit: 'dB(µV/m)', weight: 1, lines }
    }),
    strips: [],
    shades: events.map((event) => ({
      from: event.startMs,
      to: event.endMs,
      colour: warning,
      label: typeof event.xray === 'object' ? xrayText(event) : 'Disturbance',
    })),
  }
}

export const dayReadings = ({ date, offsetDb, biasDb, rmsDb }: CampaignDay): Reading[] => [
  { name: 'On', value: date },
  { name: 'Gain', value: `${signed(offsetDb + biasDb, 1)} dB` },
  { name: 'Error', value: `${fixed(rmsDb, 2)} dB rms` },
]

export function daysKey(days: CampaignDay[]): Required<Reading>[] {
  const { measured, accent, day, night } = palette.value
  const fits = [
    { name: 'Noon', colour: day },
    { name: 'Midnight', colour: night },
  ]
  return [
    { name: 'Measured', colour: measured },
    { name: 'Predicted', colour: accent },
    ...(days.some(({ fit }) => fit) ? fits : []),
  ].map((entry) => ({ ...entry, value: '' }))
}

export function daysChart(path: CampaignPathResult): ChartSpec {
  const { days } = path
  const colours = palette.value
  const x = days.map(({ date }) => Date.parse(date) + MS_PER_DAY / 2)
  const dots = (of: (day: CampaignDay) => number | undefined, colour = colours.measured): Line => ({
    x,
    y: days.map((day) => of(day) ?? NaN),
    colour,
    symbol: 'circle',
  })
  const minima = (side: 'measuredMs' | 'predictedMs', colour: string): Line[] =>
    Array.from({ length: Math.max(0, ...days.map((day) => day.minima.length)) }, (_, n) =>
      dots((day) => ((day.minima.at(n)?.[side] ?? NaN) % MS_PER_DAY) / MS_PER_HOUR, colour),
    )
  // A figure that the fit did not determine is no measurement, and is not drawn.
  const fitted = (key: 'hPrimeKm' | 'betaPerKm', name: 'HPrimeKm' | 'BetaPerKm'): Line[] => [
    dots(({ fit }) => (fit?.undetermined?.includes(`day${name}`) ? NaN : fit?.noon?.[key]), colours.day),
    dots(({ fit }) => (fit?.undetermined?.includes(`night${name}`) ? NaN : fit?.midnight?.[key]), colours.night),
  ]
  const fitPanes: Pane[] = [
    { label: 'h′', unit: 'km', weight: 1.3, lines: fitted('hPrimeKm', 'HPrimeKm') },
    { label: 'β', unit: '1/km', weight: 1, leastSpan: 0.1, lines: fitted('betaPerKm', 'BetaPerKm') },
  ]
  const axis = axisOf([path])
  const leastMs = (axis.to - axis.from) * THINNEST_OUTAGE
  const outages = days
    .flatMap((day) => day.outages)
    .map(({ startMs, endMs }) => ({ from: startMs, to: Math.max(endMs, startMs + leastMs), colour: colours.coast }))
  return {
    axis,
    panes: [
      {
        label: 'Gain',
        unit: 'dB',
        weight: 1,
        leastSpan: 2,
        lines: [dots(({ offsetDb, biasDb }) => offsetDb + biasDb)],
      },
      { label: 'Error', unit: 'dB rms', weight: 1, lines: [dots(({ rmsDb }) => rmsDb)] },
      {
        label: 'Minima',
        unit: 'h UTC',
        leastSpan: 4,
        weight: 1.3,
        lines: [...minima('predictedMs', colours.accent), ...minima('measuredMs', colours.measured)],
      },
      ...(days.some(({ fit }) => fit) ? fitPanes : []),
    ],
    strips: [{ label: 'Outage', spans: outages }],
  }
}
