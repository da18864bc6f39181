<script setup lang="ts">
import { computed, ref } from 'vue'
import { nearestIndex } from '../../../core/numeric/rising'
import type { PlanningSettings } from '../../../core/runtime/project/planning-settings'
import PlanningFrame from '../../shared/planning/PlanningFrame.vue'
import SingleNote from '../../shared/studies/SingleNote.vue'
import { usePlanning } from '../../state/planning/planning-store'
import { setPlanning } from '../../state/planning/settings'
import { useProject } from '../../state/project/project-store'
import ReadOut from '../../ui/charts/ReadOut.vue'
import StackedChart from '../../ui/charts/StackedChart.vue'
import FieldRow from '../../ui/controls/FieldRow.vue'
import NumberField from '../../ui/controls/NumberField.vue'
import NumberRow from '../../ui/controls/NumberRow.vue'
import { fixed } from '../../ui/numbers/format'
import { FREQUENCY, FREQUENCY_STEP } from '../../../core/medium/quantities'
import { palette } from '../../ui/theme/palette'
import { spectrumChart } from './spectrum-chart'

const BAND_EDGE = { ...FREQUENCY, step: 1 }
const STEP = { ...FREQUENCY_STEP, min: 0.05, max: 20 }

const project = useProject()
const planning = usePlanning()
const { result } = planning.spectrum
const cursorKHz = ref<number>()
const ownKHz = computed(() => project.scenario.transmitter.frequencyKHz)
const band = computed(() => planning.settings.spectrum)
const setBand = (change: PlanningSettings['spectrum']): void => setPlanning({ spectrum: { ...band.value, ...change } })

const spec = computed(
  () => result.value && spectrumChart(result.value, planning.settings.requiredSnrDb, planning.spectrumSnr),
)

const readings = computed(() => {
  if (!result.value) return []
  const { frequencyKHz, amplitudeDb, powerKW } = result.value
  const i = nearestIndex(frequencyKHz, cursorKHz.value ?? ownKHz.value)
  const snrDb = planning.spectrumSnr?.[i]
  return [
    { name: 'At', value: `${frequencyKHz[i]} kHz` },
    { name: 'Amplitude', value: `${fixed(amplitudeDb[i], 1)} dB`, colour: palette.value.accent },
    ...(snrDb === undefined ? [] : [{ name: 'SNR', value: `${fixed(snrDb, 1)} dB`, colour: palette.value.phase }]),
    { name: 'For', value: `${powerKW} kW radiated` },
  ]
})
</script>

<template>
  <PlanningFrame :study="planning.spectrum">
    <template #readings><ReadOut :readings="readings" /></template>
    <StackedChart v-if="spec" v-model:cursor="cursorKHz" label="Field against frequency" :spec="spec" :mark="ownKHz" />
    <template #settings>
      <SingleNote />
      <FieldRow label="From, to">
        <NumberField
          label="Lowest frequency"
          :value="band.fromKHz"
          :quantity="BAND_EDGE"
          :when-empty="String(result?.frequencyKHz[0] ?? 10)"
          @set="setBand({ fromKHz: $event })"
        />
        <NumberField
          label="Highest frequency"
          :value="band.toKHz"
          :quantity="BAND_EDGE"
          :when-empty="String(result?.frequencyKHz.at(-1) ?? 60)"
          @set="setBand({ toKHz: $event })"
        />
      </FieldRow>
      <NumberRow
        caption="Every"
        label="Frequency step"
        :value="band.stepKHz"
        :quantity="STEP"
        when-empty="1"
        @set="setBand({ stepKHz: $event })"
      />
    </template>
  </PlanningFrame>
</template>
