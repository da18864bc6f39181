// A campaign's tables in words, the same in the window and in a report.
import { minimaTimes, outageMinutes, xrayText } from '../../../core/studies/campaign/columns'
import type { CampaignDay, CampaignResult } from '../../../core/studies/campaign/types'
import { isoDate } from '../../../core/numeric/time'
import type { Table } from '../../shared/report/section'
import { fixed, signed } from '../../ui/numbers/format'
import { clockOf } from '../../ui/numbers/utc'

export const UNDETERMINED_NOTE = 'A figure in brackets was not determined by the fit, and is no measurement.'

function fitCells({ fit }: CampaignDay): string[] {
  if (!fit?.noon || !fit.midnight) return ['', '', '', '', fit?.failure ? 'failed' : '']
  const { noon, midnight, undetermined = [] } = fit
  const figure = (name: (typeof undetermined)[number], text: string): string =>
    undetermined.includes(name) ? `(${text})` : text
  return [
    figure('dayHPrimeKm', fixed(noon.hPrimeKm, 1)),
    figure('dayBetaPerKm', fixed(noon.betaPerKm, 2)),
    figure('nightHPrimeKm', fixed(midnight.hPrimeKm, 1)),
    figure('nightBetaPerKm', fixed(midnight.betaPerKm, 2)),
    fixed(fit.rmsDb, 2),
  ]
}

export function daysTable(days: CampaignDay[]): Table {
  const hasFits = days.some(({ fit }) => fit)
  const fitHeadings = hasFits ? ['Noon h′, km', 'β, /km', 'Midnight h′, km', 'β, /km', 'Fit, dB'] : []
  return {
    headings: ['Date', 'Gain, dB', 'RMS, dB', 'Sunrise minima', 'Sunset minima', 'Outages, min', ...fitHeadings],
    rows: days.map((day) => [
      day.date,
      signed(day.offsetDb + day.biasDb, 1),
      fixed(day.rmsDb, 2),
      minimaTimes(day, 'sunrise', 'terminator'),
      minimaTimes(day, 'sunset'),
      day.outages.length > 0 ? fixed(outageMinutes(day), 0) : '',
      ...(hasFits ? fitCells(day) : []),
    ]),
  }
}

export function eventsTable({ paths, events }: CampaignResult): Table {
  const hasXRays = events.some(({ xray }) => xray)
  return {
    headings: [
      'Date',
      'Start',
      'Peak',
      'End',
      ...paths.map(({ name }) => `${name}, dB`),
      ...(hasXRays ? ['X-rays', 'X-ray peak'] : []),
    ],
    rows: events.map((event) => [
      isoDate(event.timeMs),
      ...[event.startMs, event.timeMs, event.endMs].map(clockOf),
      ...paths.map((_, index) => signed(event.paths.find(({ path }) => path === index)?.changeDb ?? NaN, 1)),
      ...(hasXRays ? [xrayText(event), typeof event.xray === 'object' ? clockOf(event.xray.peakMs) : ''] : []),
    ]),
  }
}
