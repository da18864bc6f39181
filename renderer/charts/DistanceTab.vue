<script setup lang="ts">
import { computed } from 'vue'
import { fixed, unwrappedPhaseLabel } from '../path/labels'
import { useCursor } from '../studies/cursor-store'
import { useStudies } from '../studies/studies-store'
import { palette } from '../theme/palette'
import { nearestIndex, type ChartSpec } from './chart-spec'
import ReadOut from './ReadOut.vue'
import { signalPanes } from './signal-panes'
import StackedChart from './StackedChart.vue'
import { groundColour, groundSpans, pathLightSpans } from './strips'
import StudyFrame from './StudyFrame.vue'

const cursor = useCursor()
const { distance } = useStudies()
const { result } = distance

const spec = computed<ChartSpec | undefined>(() => {
  if (!result.value) return undefined
  const { distanceKm, segments } = result.value
  return {
    axis: { kind: 'value', label: 'Distance from the transmitter, km', from: 0, to: distanceKm[distanceKm.length - 1] },
    panes: signalPanes(distanceKm, result.value),
    strips: [
      { label: 'Light', spans: pathLightSpans(segments) },
      { label: 'Ground', spans: groundSpans(segments) },
    ],
  }
})

const readings = computed(() => {
  if (!result.value) return []
  const { distanceKm, amplitudeDb, phaseDeg, segments, receiver } = result.value
  const i = nearestIndex(distanceKm, cursor.distanceKm ?? receiver.distanceKm)
  const segment = segments.find(({ endKm }) => endKm >= distanceKm[i]) ?? segments[segments.length - 1]
  const { ground, light, hPrimeKm, betaPerKm, zenithDeg, dipDeg } = segment
  return [
    { name: 'At', value: `${fixed(distanceKm[i], 0)} km` },
    { name: 'Amplitude', value: `${fixed(amplitudeDb[i], 1)} dB`, colour: palette.value.accent },
    { name: 'Phase', value: unwrappedPhaseLabel(phaseDeg[i]), colour: palette.value.phase },
    { name: 'Zenith', value: `${fixed(zenithDeg, 0)}°`, colour: light && palette.value[light] },
    { name: 'h′', value: `${fixed(hPrimeKm, 1)} km` },
    { name: 'β', value: `${fixed(betaPerKm, 2)} /km` },
    { name: 'σ', value: `${Number(ground.conductivitySPerM.toPrecision(2))} S/m`, colour: groundColour(ground) },
    { name: 'Dip', value: `${fixed(dipDeg, 0)}°` },
  ]
})
</script>

<template>
  <StudyFrame :study="distance">
    <ReadOut :readings="readings" />
    <StackedChart v-if="spec" v-model:cursor="cursor.distanceKm" label="Field against distance" :spec="spec" />
  </StudyFrame>
</template>
