<script setup lang="ts">
import type { Place } from '../../core/medium/place'
import NumberField from '../controls/NumberField.vue'
import { moveChange, type End } from '../path/ends'
import { useProject } from '../project/project-store'
import FieldRow from './FieldRow.vue'
import { LATITUDE, LONGITUDE } from './quantities'

const { end } = defineProps<{ end: End }>()
const project = useProject()
const move = (place: Partial<Place>): void => project.editPath(moveChange(project.scenario, end, place))
</script>

<template>
  <FieldRow label="Position">
    <NumberField
      label="Latitude"
      :value="project.scenario[end].latDeg"
      :quantity="LATITUDE"
      @set="move({ latDeg: $event })"
    />
    <NumberField
      label="Longitude"
      :value="project.scenario[end].lonDeg"
      :quantity="LONGITUDE"
      @set="move({ lonDeg: $event })"
    />
  </FieldRow>
</template>
