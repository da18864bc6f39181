<script setup lang="ts">
import type { RecordingEntry } from '../../../core/runtime/project/project'
import FieldRow from '../../controls/FieldRow.vue'
import NumberField from '../../controls/NumberField.vue'
import { useComparison } from './use-comparison'

const OFFSET = { unit: 'dB', min: -300, max: 300, step: 0.1 }

const { recording } = defineProps<{ recording: RecordingEntry }>()
const { settings, set } = useComparison(() => recording)
</script>

<template>
  <FieldRow
    label="Gain offset"
    title="The recorded level minus dB(µV/m): 0 for a calibrated receiver. Leave it empty to have it fitted."
  >
    <NumberField
      label="Fixed gain offset"
      :value="settings.offsetDb"
      :quantity="OFFSET"
      when-empty="Fitted; type to fix it"
      @set="set({ offsetDb: $event })"
    />
  </FieldRow>
</template>
