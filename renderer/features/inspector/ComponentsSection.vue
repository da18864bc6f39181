<script setup lang="ts">
import { wrapDeg } from '../../../core/numeric/angles'
import { useStudies } from '../../state/studies/studies-store'
import { fixed } from '../../ui/numbers/format'
import InspectorSection from './InspectorSection.vue'

const COMPONENTS = ['vertical', 'across', 'along'] as const
const FIELDS = ['electric', 'magnetic'] as const
const { result, dimmed } = useStudies().distance
</script>

<template>
  <InspectorSection v-if="result" title="All components, dB(µV/m) and phase">
    <table class="selectable" :class="{ dimmed }">
      <thead>
        <tr>
          <td />
          <th colspan="2" scope="col">E</th>
          <th colspan="2" scope="col">Z₀H</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="component in COMPONENTS" :key="component">
          <th scope="row">{{ component }}</th>
          <template v-for="field in FIELDS" :key="field">
            <td>{{ fixed(result.receiver.components[field][component].amplitudeDb, 1) }}</td>
            <td class="muted">{{ fixed(wrapDeg(result.receiver.components[field][component].phaseDeg), 0) }}°</td>
          </template>
        </tr>
      </tbody>
    </table>
    <p class="muted">
      The warnings cover only what the receiver senses. A weak component may be several dB off here, so set Senses to it
      before you rely on it.
    </p>
  </InspectorSection>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
td {
  text-align: right;
}
th {
  color: var(--muted);
  font-weight: 400;
}
[scope='row'] {
  text-align: left;
}
</style>
