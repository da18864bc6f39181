import { AVAILABILITY_SECTION } from '../features/availability/availability-report'
import { CALENDAR_SECTION } from '../features/calendar/calendar-report'
import { CAMPAIGN_SECTION } from '../features/campaign/campaign-report'
import { COMPARE_SECTION } from '../features/compare/compare-report'
import { COUPLING_SECTION, FADE_SECTION } from '../features/coupling/coupling-report'
import { COVERAGE_SECTION } from '../features/coverage/coverage-report'
import { DAY_SECTION } from '../features/day/day-report'
import { DISTANCE_SECTION } from '../features/distance/distance-report'
import { INPUTS_SECTION, MAP_SECTION, RESULT_SECTION, SEGMENTS_SECTION } from '../features/exports/report/path-sections'
import { FIT_SECTION } from '../features/fit/fit-report'
import { FLARE_SECTION } from '../features/flare/flare-report'
import { MODES_SECTION } from '../features/modes/modes-report'
import { OVERLAY_SECTION } from '../features/overlay/overlay-report'
import { PULSE_SECTION } from '../features/pulse/pulse-report'
import { SKY_WAVE_SECTION } from '../features/sky-wave/sky-wave-report'
import { SPECTRUM_SECTION } from '../features/spectrum/spectrum-report'
import { STATIONS_SECTION } from '../features/stations/stations-report'
import { SURVEY_SECTION } from '../features/survey/survey-report'
import { SWEEP_SECTION } from '../features/sweep/sweep-report'
import type { ReportSection } from '../shared/report/section'

/** In the order in which they are printed. */
export const REPORT_SECTIONS: ReportSection[] = [
  MAP_SECTION,
  INPUTS_SECTION,
  RESULT_SECTION,
  DISTANCE_SECTION,
  DAY_SECTION,
  FADE_SECTION,
  MODES_SECTION,
  COUPLING_SECTION,
  SKY_WAVE_SECTION,
  PULSE_SECTION,
  SPECTRUM_SECTION,
  CALENDAR_SECTION,
  SWEEP_SECTION,
  COVERAGE_SECTION,
  AVAILABILITY_SECTION,
  STATIONS_SECTION,
  CAMPAIGN_SECTION,
  COMPARE_SECTION,
  SURVEY_SECTION,
  OVERLAY_SECTION,
  FIT_SECTION,
  FLARE_SECTION,
  SEGMENTS_SECTION,
]
