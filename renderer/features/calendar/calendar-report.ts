import { noiseWarnings } from '../../../core/studies/service/noise'
import { calendarSnrDb } from '../../../core/studies/service/service'
import { noiseRows } from '../../shared/report/noise-rows'
import type { PartContent, ReportedPath, ReportSection, Row } from '../../shared/report/section'
import { singleRows } from '../../shared/report/single-rows'
import { backend } from '../../state/backend'
import { onEarth, usePlanning } from '../../state/planning/planning-store'
import { noiseOf, planningOf } from '../../state/planning/settings'
import { wholeDayOf } from '../../state/studies/requests'
import { fixed } from '../../ui/numbers/format'
import { percentServed, shownCalendar } from './shown-calendar'

async function yearOf({ scenario, job, isOnShow }: ReportedPath): Promise<PartContent> {
  const settings = planningOf(scenario)
  const { stepDays, requiredSnrDb, shows } = settings
  const request = { scenario: wholeDayOf(scenario, `${scenario.time.slice(0, 4)}-01-01`), stepDays }
  // A year takes long, so the one that the window has is used again.
  const year = (isOnShow() && usePlanning().calendar.fresh.value) || (await backend.call('calendar', request, job))
  const noise = noiseOf(settings)
  const snrDb = calendarSnrDb(onEarth(request.scenario), year, noise)
  const instants = `Every ${year.minuteOfDay[1] - year.minuteOfDay[0]} minutes of ${year.date.length} dates, ${stepDays} days apart`
  const grey = shows === 'snr' ? '; the rest is grey' : ''
  const served: Row = ['Served', `${fixed(percentServed(snrDb, requiredSnrDb), 1)}% of the time${grey}`]
  return {
    warnings: [...year.warnings, ...noiseWarnings(noise, scenario.transmitter.frequencyKHz)],
    blocks: () => [
      { chart: { label: 'Field by date and time of day', option: () => shownCalendar(year, settings, snrDb) } },
      {
        rows: [
          served,
          ...singleRows(scenario),
          ['Computed', `${instants}, for ${year.powerKW} kW`],
          ...noiseRows(settings),
        ],
      },
    ],
  }
}

export const CALENDAR_SECTION: ReportSection = {
  id: 'calendar',
  label: 'Calendar',
  isUsual: false,
  parts: (path) => (path.scenario.guide ? [] : [{ heading: 'Through the year', compute: () => yearOf(path) }]),
}
