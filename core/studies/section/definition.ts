import { RANGE } from '../../medium/quantities'
import { optionalNumber, scenarioKeys } from '../input'
import { singleTask, type Study, type WithScenario } from '../study'
import { sectionColumns, sectionSummary } from './columns'
import { sectionStudy, type SectionOptions, type SectionResult } from './section'

export const section: Study<WithScenario<SectionOptions>, SectionResult> = {
  input: () => ({ ...scenarioKeys(), atKm: optionalNumber(RANGE) }),
  ...singleTask('section', ({ scenario, ...options }, context) => sectionStudy(scenario, options, context)),
  isInteractive: true,
  columns: sectionColumns,
  summary: sectionSummary,
  caption: ({ atKm }) => [`At ${atKm.toFixed(1)} km`],
}
