import { toSignificant } from '../../../core/numeric/rounding'
import { serviceOf, type Service } from '../../../core/studies/service/service'
import { mapStyle } from '../../shared/planning/map-style'
import { noiseRows } from '../../shared/report/noise-rows'
import {
  chartBlock,
  type PartContent,
  type ReportedPath,
  type ReportSection,
  type Row,
} from '../../shared/report/section'
import { singleRows } from '../../shared/report/single-rows'
import { backend } from '../../state/backend'
import { allRound } from '../../state/planning/all-round'
import { coverageLayer } from '../../state/planning/coverage-layer'
import { onEarth, usePlanning } from '../../state/planning/planning-store'
import { coverageScene } from '../../state/planning/scene'
import { coverageNoiseOf, planningOf } from '../../state/planning/settings'
import { physicsOf } from '../../state/studies/requests'
import { SERVICE_COLOUR } from '../../ui/globe/map-layer'
import { planPicture } from '../../ui/globe/plan-picture'
import { fixed, instantLabel } from '../../ui/numbers/format'
import { courseOf } from '../../ui/path/course'
import { palette } from '../../ui/theme/palette'
import { bearingChart, bearingCurves } from './bearing-chart'

function servedRow({ areaKm2, unbrokenRangeKm }: Service): Row {
  const [leastKm, mostKm] = [Math.min, Math.max].map((end) => fixed(end(...unbrokenRangeKm), 0))
  const area = `${toSignificant(areaKm2 / 1e6, 3)} million km²`
  return ['Served', `${area}, unbroken to ${leastKm} km on every bearing and to ${mostKm} km on the best`]
}

async function coverageOf(path: ReportedPath): Promise<PartContent> {
  const settings = planningOf(path.scenario)
  const { radials, rangeKm, requiredSnrDb } = settings
  const scenario = allRound(physicsOf(path.scenario))
  const coverage =
    (path.isOnShow() && usePlanning().coverage.fresh.value) ||
    (await backend.call('coverage', { scenario, radials, rangeKm }, path.job))
  const [style, noise] = [await mapStyle(), coverageNoiseOf(settings)]
  const service = serviceOf(onEarth(scenario), coverage, noise, requiredSnrDb)
  const scene = coverageScene(path.scenario, coverageLayer(scenario, coverage, settings, noise))
  const curves = bearingCurves(coverage, courseOf(path.scenario).lengthKm, service.unbrokenRangeKm)
  const grid: Row = ['Computed', `${radials} radials of ${rangeKm} km, for ${coverage.powerKW} kW`]
  return {
    warnings: [...coverage.warnings, ...service.warnings],
    blocks: () => [
      {
        image: planPicture(path.scenario, scene, style, instantLabel(Date.parse(scenario.time))).toDataURL(),
        alt: 'Map of the coverage',
      },
      { rows: [servedRow(service), grid, ...singleRows(path.scenario), ...noiseRows(settings, noise)] },
      chartBlock('Coverage against bearing', bearingChart(curves), [
        { name: 'Unbroken range', colour: SERVICE_COLOUR },
        { name: `Field at ${fixed(curves.ringKm, 0)} km`, colour: palette.value.accent },
      ]),
    ],
  }
}

export const COVERAGE_SECTION: ReportSection = {
  id: 'coverage',
  label: 'Coverage',
  isUsual: false,
  parts: (path) => (path.scenario.guide ? [] : [{ heading: 'Coverage', compute: () => coverageOf(path) }]),
}
