import { noiseWarnings } from '../../../core/studies/service/noise'
import { receiverSnr } from '../../../core/studies/service/service'
import { noiseRows } from '../../shared/report/noise-rows'
import { chartBlock, type PartContent, type ReportedPath, type ReportSection } from '../../shared/report/section'
import { singleRows } from '../../shared/report/single-rows'
import { backend } from '../../state/backend'
import { onEarth } from '../../state/planning/planning-store'
import { noiseOf, planningOf } from '../../state/planning/settings'
import { physicsOf } from '../../state/studies/requests'
import { fixed } from '../../ui/numbers/format'
import { palette } from '../../ui/theme/palette'
import { spectrumChart } from './spectrum-chart'

async function spectrumOf({ scenario, job }: ReportedPath): Promise<PartContent> {
  const settings = planningOf(scenario)
  const result = await backend.call('spectrum', { scenario: physicsOf(scenario), ...settings.spectrum }, job)
  const { frequencyKHz, amplitudeDb, powerKW, warnings } = result
  const noise = scenario.guide ? undefined : noiseOf(settings)
  const snrOf = noise && receiverSnr(onEarth(scenario), noise)
  const snrDb = snrOf && amplitudeDb.map((db, point) => snrOf(db, { frequencyKHz: frequencyKHz[point] }))
  const best = amplitudeDb.indexOf(Math.max(...amplitudeDb))
  const strongest = `${fixed(amplitudeDb[best], 1)} dB(µV/m) at ${frequencyKHz[best]} kHz, for ${powerKW} kW radiated`
  return {
    warnings: [...warnings, ...(noise ? noiseWarnings(noise, frequencyKHz[0]) : [])],
    blocks: () => [
      chartBlock(
        'Field against frequency',
        spectrumChart(result, settings.requiredSnrDb, snrDb),
        snrDb && [{ name: 'SNR needed', colour: palette.value.muted, dashed: true }],
      ),
      { rows: [['Strongest', strongest], ...singleRows(scenario), ...(snrDb ? noiseRows(settings) : [])] },
    ],
  }
}

export const SPECTRUM_SECTION: ReportSection = {
  id: 'spectrum',
  label: 'Spectrum',
  isUsual: false,
  parts: (path) => [{ heading: 'Spectrum', compute: () => spectrumOf(path) }],
}
