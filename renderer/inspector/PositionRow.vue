<script setup lang="ts">
import { formatAngle, formatPlace, locatorOf } from '../../core/formats/coordinates'
import type { Place } from '../../core/medium/place'
import { wrapDeg } from '../../core/numeric/angles'
import TextField from '../controls/TextField.vue'
import { typedPlace, type Coordinate } from '../path/typed-place'
import { useLayout } from '../shell/layout-store'
import FieldRow from './FieldRow.vue'

const STEP_DEG = 0.1
const AXES = [
  { key: 'latDeg', axis: 'latitude', label: 'Latitude', unit: '°N' },
  { key: 'lonDeg', axis: 'longitude', label: 'Longitude', unit: '°E' },
] as const

const { place } = defineProps<{ place: Place }>()
const emit = defineEmits<{ set: [change: Partial<Place>] }>()
const layout = useLayout()

function commit(text: string, key?: Coordinate): string | undefined {
  try {
    return void emit('set', typedPlace(text, key))
  } catch (error) {
    return (error as Error).message
  }
}

function step(key: Coordinate, steps: number): void {
  const stepped = place[key] + steps * STEP_DEG
  const angleDeg = key === 'latDeg' ? Math.max(-90, Math.min(90, stepped)) : wrapDeg(stepped)
  emit('set', { [key]: Number(angleDeg.toFixed(9)) })
}
</script>

<template>
  <FieldRow v-if="layout.coordinates === 'locator'" label="Locator" :title="formatPlace(place)">
    <TextField label="Locator" :text="locatorOf(place)" :commit="commit" />
  </FieldRow>
  <FieldRow
    v-else
    label="Position"
    :class="layout.coordinates"
    :title="`${formatPlace(place, 'dms')}, ${locatorOf(place)}`"
  >
    <TextField
      v-for="{ key, axis, label, unit } in AXES"
      :key="key"
      :label="label"
      :text="
        layout.coordinates === 'dms'
          ? formatAngle(Math.round(3600 * place[key]) / 3600, axis, 'dms').replace('.0″ ', '″')
          : String(Number(place[key].toFixed(4)))
      "
      :unit="layout.coordinates === 'dms' ? undefined : unit"
      :commit="(text) => commit(text, key)"
      @step="step(key, $event)"
    />
  </FieldRow>
</template>
