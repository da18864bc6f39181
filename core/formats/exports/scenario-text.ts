import type { Scenario } from '../../path/scenario'
import { parseScenario } from '../scenario-file'

/** A scenario file that `readScenario` takes back. It is checked first, and a station's figures are written out. */
export function scenarioText(scenario: Scenario, name = scenario.name): string {
  const json = JSON.stringify(parseScenario({ ...scenario, name }), undefined, 2)
  // A profile's columns of numbers go on one line each. Only layout has raw line ends.
  return `${json.replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`
}

/** A user's label as a file name that is safe on every system. */
export function fileNameFor(label: string, extension: string): string {
  const stem = label
    .replace(/[^\p{L}\p{N}_.+-]+/gu, '-')
    .slice(0, 80)
    .replace(/^[.-]+|[.-]+$/g, '')
  return `${/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? '_' : ''}${stem || 'path'}.${extension}`
}
