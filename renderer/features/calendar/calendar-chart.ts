import type { EChartsCoreOption } from 'echarts/core'
import { MS_PER_DAY } from '../../../core/numeric/time'
import type { CalendarResult } from '../../../core/studies/calendar/calendar'
import { cellOption } from '../../ui/charts/cell-chart'
import { scaleFor } from '../../ui/charts/colour-scale'
import { axisText } from '../../ui/charts/option-parts'
import type { Palette } from '../../ui/theme/palette'

/** Each date's column reaches to the next date, and the last one to the end of the year. */
export function dateEdgesMs({ date }: CalendarResult): number[] {
  return [...date.map(Date.parse), Date.parse(`${date[0].slice(0, 4)}-12-31`) + MS_PER_DAY]
}

export function hourEdges({ minuteOfDay }: CalendarResult): number[] {
  return [...minuteOfDay.map((minute) => minute / 60), 24]
}

/** Values under `neededDb` are grey. */
export function calendarOption(
  calendar: CalendarResult,
  { valuesDb, name, neededDb }: { valuesDb: number[][]; name: string; neededDb?: number },
  colours: Palette,
): EChartsCoreOption {
  const axisLabel = { ...axisText(colours), hideOverlap: true, formatter: { year: '{MMM}', month: '{MMM}' } }
  const year = calendar.date[0].slice(0, 4)
  return cellOption(
    {
      across: { name: `Date, ${year}`, edges: dateEdgesMs(calendar), style: { type: 'time', axisLabel } },
      up: { name: 'Hour, UTC', edges: hourEdges(calendar), style: { interval: 6 } },
      values: valuesDb,
      key: { name, scale: scaleFor(valuesDb.flat(), 5, neededDb), interval: 5 },
    },
    colours,
  )
}
