import type { Scenario } from '../../path/scenario'
import { parseScenario } from '../scenario-file'

/** A scenario file that `readScenario` takes back. It is checked first, and a station's figures are written out. */
export function scenarioText(scenario: Scenario, name = scenario.name): string {
  const json = JSON.stringify(parseScenario({ ...scenario, name }), undefined, 2)
  // A profile's columns of numbers go on one line each. Only layout has raw line ends.
  return `${json.replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`
}
