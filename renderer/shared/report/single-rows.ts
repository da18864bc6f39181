import type { PathScenario } from '../../../core/runtime/project/project'
import { singleNote } from '../../state/studies/forecast-choice'
import type { Row } from './section'

export function singleRows(scenario: PathScenario): Row[] {
  const note = singleNote(scenario)
  return note ? [['Ionosphere', note]] : []
}
