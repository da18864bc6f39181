<script setup lang="ts">
import { computed } from 'vue'
import { MS_PER_DAY } from '../../core/study/recording'
import { fixed, unwrappedPhaseLabel } from '../path/labels'
import { useProject } from '../project/project-store'
import { useCursor } from '../studies/cursor-store'
import { useStudies } from '../studies/studies-store'
import { palette } from '../theme/palette'
import { useClock } from '../time/clock-store'
import { clockOf, dateOf } from '../time/utc'
import BandSwitch from './BandSwitch.vue'
import { nearestIndex, type ChartSpec } from './chart-spec'
import ReadOut from './ReadOut.vue'
import SideBySide from './SideBySide.vue'
import { signalPanes } from './signal-panes'
import StackedChart from './StackedChart.vue'
import { dayLightSpans } from './strips'
import StudyFrame from './StudyFrame.vue'

const LIGHT_NAMES = { day: 'all in day', terminator: 'in the terminator', night: 'all in night' }

const project = useProject()
const clock = useClock()
const cursor = useCursor()
const { day, band } = useStudies()
const { result } = day
const timeMs = computed(() => result.value?.time.map(Date.parse) ?? [])
const spread = computed(() => (band.stale.value ? undefined : band.result.value))

const spec = computed<ChartSpec | undefined>(() => {
  if (!result.value) return undefined
  const [from] = timeMs.value
  const [amplitude, phase] = signalPanes(timeMs.value, result.value)
  if (spread.value) {
    const { lowDb, highDb, lowDeg, highDeg } = spread.value
    amplitude.bands = [{ x: timeMs.value, low: lowDb, high: highDb, colour: palette.value.accent }]
    phase.bands = [{ x: timeMs.value, low: lowDeg, high: highDeg, colour: palette.value.phase }]
  }
  return {
    axis: { kind: 'time', label: `Time, UTC, ${dateOf(from)}`, from, to: from + MS_PER_DAY },
    panes: [amplitude, phase],
    strips: [{ label: 'Light', spans: dayLightSpans(result.value) }],
  }
})

const readings = computed(() => {
  if (!result.value) return []
  const { amplitudeDb, phaseDeg, light } = result.value
  const i = nearestIndex(timeMs.value, cursor.timeMs ?? project.timeMs)
  return [
    { name: 'At', value: `${clockOf(timeMs.value[i])} UTC` },
    { name: 'Amplitude', value: `${fixed(amplitudeDb[i], 1)} dB`, colour: palette.value.accent },
    ...(spread.value
      ? [{ name: 'Spread', value: `${fixed(spread.value.lowDb[i], 1)} to ${fixed(spread.value.highDb[i], 1)} dB` }]
      : []),
    { name: 'Phase', value: unwrappedPhaseLabel(phaseDeg[i]), colour: palette.value.phase },
    { name: 'Path', value: LIGHT_NAMES[light[i]], colour: palette.value[light[i]] },
  ]
})

function pick(pickedMs: number): void {
  clock.setTime(Math.min(pickedMs, timeMs.value[0] + MS_PER_DAY - 1))
}
</script>

<template>
  <StudyFrame :study="day">
    <SideBySide>
      <template #readings><ReadOut :readings="readings" /></template>
      <template #tools><BandSwitch :study="band" /></template>
      <StackedChart
        v-if="spec"
        v-model:cursor="cursor.timeMs"
        label="Field against time of day"
        :spec="spec"
        :mark="project.timeMs"
        @pick="pick"
      />
    </SideBySide>
  </StudyFrame>
</template>
