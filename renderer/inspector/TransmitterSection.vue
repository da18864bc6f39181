<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'
import { requireStation, STATIONS } from '../../core/medium/stations'
import type { Transmitter } from '../../core/path/scenario'
import NumberField from '../controls/NumberField.vue'
import { stationChange } from '../path/ends'
import { useProject } from '../project/project-store'
import FieldRow from './FieldRow.vue'
import InspectorSection from './InspectorSection.vue'
import PositionRow from './PositionRow.vue'
import { ALTITUDE, BEARING, FREQUENCY, POWER, TILT } from './quantities'

const project = useProject()
const transmitter = computed(() => project.scenario.transmitter)
const station = computed(() => STATIONS.find(({ call }) => call === transmitter.value.station))

const query = ref('')
const found = computed(() => {
  const wanted = query.value.trim().toUpperCase()
  const named = STATIONS.filter(({ call }) => call.startsWith(wanted))
  const described = STATIONS.filter(({ aliases, frequencyKHz, placeName }) =>
    `${aliases.join(' ')} ${frequencyKHz} ${placeName}`.toUpperCase().includes(wanted),
  )
  return [...new Set([...named, ...described])]
})

function set(change: Partial<Transmitter>): void {
  project.editPath({ transmitter: { ...transmitter.value, ...change } })
}
</script>

<template>
  <InspectorSection title="Transmitter">
    <FieldRow label="Station">
      <ElSelect
        :model-value="transmitter.station"
        aria-label="Station"
        placeholder="Your own"
        no-data-text="No such station"
        filterable
        default-first-option
        :filter-method="(text: string) => (query = text)"
        :title="station?.note"
        :show-arrow="false"
        :offset="4"
        placement="bottom-end"
        @change="project.editPath(stationChange(project.scenario, requireStation($event)))"
      >
        <ElOption v-for="{ call, frequencyKHz, placeName } in found" :key="call" :value="call" class="station">
          <span>{{ call }}</span>
          <span class="frequency">{{ frequencyKHz.toFixed(2) }} kHz</span>
          <span class="muted clipped">{{ placeName }}</span>
        </ElOption>
        <template #label>
          {{ transmitter.station }} <span class="muted">{{ station?.placeName }}</span>
        </template>
      </ElSelect>
    </FieldRow>
    <PositionRow end="transmitter" />
    <FieldRow label="Signal">
      <NumberField
        label="Frequency"
        :value="transmitter.frequencyKHz"
        :quantity="FREQUENCY"
        @set="set({ frequencyKHz: $event })"
      />
      <NumberField
        label="Radiated power"
        :value="transmitter.powerKW"
        :quantity="POWER"
        :when-empty="String(station?.powerKW ?? 'unknown')"
        @set="set({ powerKW: $event })"
      />
    </FieldRow>
    <FieldRow label="Height, tilt">
      <NumberField
        label="Antenna height"
        :value="transmitter.altitudeKm"
        :quantity="ALTITUDE"
        when-empty="0"
        @set="set({ altitudeKm: $event })"
      />
      <NumberField
        label="Tilt from vertical"
        :value="transmitter.inclinationDeg"
        :quantity="TILT"
        when-empty="0"
        @set="set({ inclinationDeg: $event })"
      />
    </FieldRow>
    <FieldRow v-if="transmitter.inclinationDeg" label="Tilt towards">
      <NumberField
        label="Heading of the tilt"
        :value="transmitter.headingDeg"
        :quantity="BEARING"
        when-empty="0"
        @set="set({ headingDeg: $event })"
      />
    </FieldRow>
  </InspectorSection>
</template>

<style scoped>
.station {
  display: grid;
  grid-template-columns: 52px 66px 170px;
  gap: 12px;
}
.frequency {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
