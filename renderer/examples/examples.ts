// The Examples menu. Each adds a path to the open project, as one edit that can be undone.
import { reactive } from 'vue'
import { findStation } from '../../core/medium/stations'
import type { PathScenario, Project } from '../../core/runtime/project/project'
import type { EXAMPLES } from '../../electron/submenus'
import { backend } from '../backend'
import { withRecording } from '../measurements/match-path'
import { transmitterAt } from '../path/ends'
import { withNewPath } from '../project/edits'
import { importEach } from '../project/import-files'
import { useProject } from '../project/project-store'
import { syntheticRecording } from './synthetic-recording'

const HIDDEN = { dayHPrimeKm: 73, nightHPrimeKm: 84 }
const HIDDEN_WORDS = `day h′ ${HIDDEN.dayHPrimeKm} km and night h′ ${HIDDEN.nightHPrimeKm} km`
const SYNTHETIC = `Synthetic, not a measurement: Greyline’s own prediction for ${HIDDEN_WORDS}, with noise added.`

const LESSONS = {
  sunrise: [
    'From 13:00 the Day chart dips three times, as the sunrise moves along the path.',
    'Click a dip, then open Coupling. The night’s modes reach the terminator out of step, and what they convert into there cancels.',
    'Duplicate the path and change its frequency to see the dips move.',
  ],
  coverage: [
    'The red line bounds the service. Point at the map to read it.',
    'Set the time to 07:00 to see the night’s coverage.',
    'The power and the noise here are assumed. Give your own.',
  ],
  fit: [
    SYNTHETIC,
    'Press Fit, and see how near it comes to those heights. Apply gives the path the fitted ionosphere.',
  ],
}

/** The hints for each example that has been added, by its path's id. */
export const lessons = reactive(new Map<string, string[]>())

function from(call: string): PathScenario['transmitter'] {
  const station = findStation(call)
  if (!station) throw new Error(`The catalogue has no ${call}.`)
  return transmitterAt(station)
}

function add(
  scenario: PathScenario,
  tab: string,
  lesson: string[],
  more = (project: Project): Project => project,
): void {
  useProject().edit((before) => {
    const project = more(withNewPath(before, scenario))
    return { ...project, view: { ...project.view, tab, overlaid: [] } }
  })
  lessons.set(useProject().path.id, lesson)
}

function addFit(): Promise<void> {
  const scenario = {
    name: 'Example: a synthetic fit',
    transmitter: from('NAA'),
    receiver: { name: 'Bermuda', latDeg: 32.3, lonDeg: -64.78 },
    time: '2025-03-20T12:00:00Z',
  }
  return importEach([{ name: 'synthetic-NAA.csv', bytes: new Uint8Array() }], async ({ name }) => {
    const day = await backend.call('day', { scenario: { ...scenario, ionosphere: { model: 'default', ...HIDDEN } } })
    const bytes = new TextEncoder().encode(syntheticRecording(day, SYNTHETIC))
    const reading = { source: { file: { name, bytes } }, settings: {} }
    const [{ seriesIndex, summary }] = (await backend.call('previewRecording', reading)).signals
    const file = await backend.call('importRecording', reading)
    useProject().noteFile(file)
    const { station, frequencyKHz } = scenario.transmitter
    const facts = { name: 'Synthetic', station, frequencyKHz, site: scenario.receiver, notes: [SYNTHETIC] }
    const recording = { fileId: file.id, seriesIndex, settings: {}, summary: { ...summary, ...facts } }
    add(scenario, 'fit', LESSONS.fit, (project) => withRecording(project, recording, project.view.pathId))
  })
}

export const EXAMPLE_COMMANDS: Record<keyof typeof EXAMPLES, () => unknown> = {
  exampleSunrise() {
    const receiver = { name: 'Boulder', latDeg: 40.01, lonDeg: -105.27 }
    const path = { name: 'Example: a sunrise', transmitter: from('NPM'), receiver, time: '2025-03-20T15:00:00Z' }
    add(path, 'day', LESSONS.sunrise)
  },
  exampleCoverage() {
    const path: PathScenario = {
      name: 'Example: 60 kHz coverage',
      transmitter: { ...from('WWVB'), powerKW: 50 },
      receiver: { name: 'Chicago', latDeg: 41.88, lonDeg: -87.63 },
      time: '2025-06-21T18:00:00Z',
      planning: { rangeKm: 4000, radials: 36, noiseDb: 30, bandwidthHz: 10, requiredSnrDb: 10 },
    }
    add(path, 'coverage', LESSONS.coverage)
  },
  exampleFit: addFit,
}
