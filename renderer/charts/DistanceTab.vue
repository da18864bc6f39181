<script setup lang="ts">
import { computed } from 'vue'
import { fixed, unwrappedPhaseLabel } from '../path/labels'
import { useCursor } from '../studies/cursor-store'
import { useStudies } from '../studies/studies-store'
import { palette } from '../theme/palette'
import { nearestIndex, type ChartSpec } from './chart-spec'
import { pathChart, segmentReadings } from './path-chart'
import ReadOut from './ReadOut.vue'
import { signalPanes } from './signal-panes'
import StackedChart from './StackedChart.vue'
import StudyFrame from './StudyFrame.vue'

const cursor = useCursor()
const { distance } = useStudies()
const { result } = distance

const spec = computed<ChartSpec | undefined>(() => {
  if (!result.value) return undefined
  const { distanceKm, segments } = result.value
  return pathChart(distanceKm[distanceKm.length - 1], segments, signalPanes(distanceKm, result.value))
})

const readings = computed(() => {
  if (!result.value) return []
  const { distanceKm, amplitudeDb, phaseDeg, segments, receiver } = result.value
  const i = nearestIndex(distanceKm, cursor.distanceKm ?? receiver.distanceKm)
  const segment = segments.find(({ endKm }) => endKm >= distanceKm[i]) ?? segments[segments.length - 1]
  return [
    { name: 'At', value: `${fixed(distanceKm[i], 0)} km` },
    { name: 'Amplitude', value: `${fixed(amplitudeDb[i], 1)} dB`, colour: palette.value.accent },
    { name: 'Phase', value: unwrappedPhaseLabel(phaseDeg[i]), colour: palette.value.phase },
    ...segmentReadings(segment),
  ]
})
</script>

<template>
  <StudyFrame :study="distance">
    <ReadOut :readings="readings" />
    <StackedChart v-if="spec" v-model:cursor="cursor.distanceKm" label="Field against distance" :spec="spec" />
  </StudyFrame>
</template>
