import { coverageGeoJson } from '../../core/formats/exports/geojson'
import type { Params } from '../../electron/contract'
import type { EXPORTS } from '../../electron/submenus'
import { backend } from '../backend'
import { fineAtlas } from '../globe/atlas'
import { pathLabel } from '../path/labels'
import { usePlanning } from '../planning/planning-store'
import { useProject } from '../project/project-store'
import { useStudies } from '../studies/studies-store'
import { onPaper } from '../theme/palette'
import { pngOf } from './chart-picture'
import { mapPicture } from './map-picture'
import { exportReport } from './report'
import { current, labelled, save } from './save'
import { segmentTable, tabTable } from './tables'

/** What each item of File › Export does. */
export function exportCommands(tab: () => string): Record<keyof typeof EXPORTS, () => Promise<void>> {
  const project = useProject()
  const planning = usePlanning()
  const studies = useStudies()

  const pathText = (format: Params<'pathText'>['format'], what: string, extension: 'json' | 'inp' | 'txt') => () =>
    save(async () => {
      const { scenario } = project
      const label = labelled(what)
      const { text, warnings } = await backend.call('pathText', { scenario, name: pathLabel(scenario), format })
      return { label, extension, content: text, warnings }
    })

  return {
    exportReport,
    exportTable: () => save(() => ({ label: labelled(tab()), extension: 'csv', content: tabTable(tab()) })),
    exportSegments: () => save(() => ({ label: labelled('segments'), extension: 'csv', content: segmentTable() })),
    exportMap: () =>
      save(async () => {
        if (project.scenario.guide) throw new Error('A guide of given segments has no place on a map.')
        const atlas = await fineAtlas()
        const { segments } = current(studies.distance)
        if (tab() === 'coverage') current(planning.coverage)
        const canvas = await onPaper(() => mapPicture(project.scenario, segments, atlas, planning.layer))
        return { label: labelled('map'), extension: 'png', content: await pngOf(canvas) }
      }),
    exportPaths: () =>
      save(async () => {
        const paths = project.content.paths.map(({ scenario }) => ({ name: pathLabel(scenario), scenario }))
        const { text, warnings } = await backend.call('pathsGeoJson', paths)
        return { label: 'paths', extension: 'geojson', content: text, warnings }
      }),
    exportCoverage: () =>
      save(() => {
        const result = current(planning.coverage, 'Show the Coverage tab first.')
        const collection = coverageGeoJson(result.scenario, result, { service: planning.service })
        return { label: labelled('coverage'), extension: 'geojson', content: JSON.stringify(collection) }
      }),
    exportScenario: pathText('scenario', '', 'json'),
    exportLwpcDeck: pathText('lwpcDeck', '', 'inp'),
    exportLwpcTable: pathText('lwpcTable', 'table', 'txt'),
    exportLmpOutput: pathText('lmpOutput', 'output', 'json'),
  }
}
