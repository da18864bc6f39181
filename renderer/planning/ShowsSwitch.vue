<script setup lang="ts">
import ViewSwitch from '../controls/ViewSwitch.vue'
import { usePlanning } from './planning-store'
import { setPlanning } from './settings'

const planning = usePlanning()
</script>

<template>
  <ViewSwitch
    v-if="planning.noise"
    label="The colours show"
    :model-value="planning.settings.shows"
    :choices="{ field: 'Field', snr: 'SNR' }"
    @update:model-value="setPlanning({ shows: $event })"
  />
</template>
