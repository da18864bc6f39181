<script setup lang="ts">
import { computed } from 'vue'
import type { IonosphereSpec } from '../../core/medium/ionosphere/spec'
import ChoiceField from '../controls/ChoiceField.vue'
import NumberField from '../controls/NumberField.vue'
import { useProject } from '../project/project-store'
import FieldRow from './FieldRow.vue'
import { BETA, H_PRIME } from './quantities'

const MODELS = { default: 'Default, smooth', lwpc: 'LWPC’s stepped table', uniform: 'Uniform h′ and β' }
const FIRST_SPECS: Record<keyof typeof MODELS, IonosphereSpec> = {
  default: { model: 'default' },
  lwpc: { model: 'lwpc' },
  uniform: { model: 'uniform', hPrimeKm: 74, betaPerKm: 0.3 },
}

const project = useProject()
const spec = computed(() => project.scenario.ionosphere ?? FIRST_SPECS.default)
const set = (ionosphere: IonosphereSpec): void => project.editPath({ ionosphere })
</script>

<template>
  <FieldRow label="Ionosphere">
    <ChoiceField label="Ionosphere" :value="spec.model" :choices="MODELS" @set="set(FIRST_SPECS[$event])" />
  </FieldRow>
  <FieldRow v-if="spec.model === 'uniform'" label="h′, β">
    <NumberField label="h′" :value="spec.hPrimeKm" :quantity="H_PRIME" @set="set({ ...spec, hPrimeKm: $event })" />
    <NumberField label="β" :value="spec.betaPerKm" :quantity="BETA" @set="set({ ...spec, betaPerKm: $event })" />
  </FieldRow>
</template>
