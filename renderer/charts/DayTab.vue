<script setup lang="ts">
import { computed } from 'vue'
import { nearestIndex } from '../../core/numeric/rising'
import { fixed, unwrappedPhaseLabel } from '../numbers/format'
import { MS_PER_DAY } from '../../core/numeric/time'
import { useProject } from '../project/project-store'
import { useCursor } from '../studies/cursor-store'
import { useStudies } from '../studies/studies-store'
import { palette } from '../theme/palette'
import { useClock } from '../time/clock-store'
import { clockOf } from '../time/utc'
import BandSwitch from './BandSwitch.vue'
import type { ChartSpec } from './chart-spec'
import { otherCurves, withOthers } from './other-curves'
import OtherCurvesKey from './OtherCurvesKey.vue'
import OtherPathsMenu from './OtherPathsMenu.vue'
import ReadOut from './ReadOut.vue'
import SideBySide from './SideBySide.vue'
import { dayChart } from './signal-panes'
import StackedChart from './StackedChart.vue'
import StudyFrame from './StudyFrame.vue'

const LIGHT_NAMES = { day: 'all in day', terminator: 'in the terminator', night: 'all in night' }

const project = useProject()
const clock = useClock()
const cursor = useCursor()
const { day, band, others } = useStudies()
const { result } = day
const timeMs = computed(() => result.value?.time.map(Date.parse) ?? [])
const spread = band.fresh
// Each path keeps its own date, and is drawn by its time of day.
const curves = computed(() =>
  otherCurves(others.paths.value, others.day.result.value, ({ time }) =>
    time.map((instant) => timeMs.value[0] + (Date.parse(instant) - Date.parse(time[0]))),
  ),
)

const spec = computed<ChartSpec | undefined>(() => {
  if (!result.value) return undefined
  const chart = dayChart(result.value)
  const [amplitude, phase] = withOthers(chart.panes, curves.value, others.day.dimmed.value)
  if (spread.value) {
    const { lowDb, highDb, lowDeg, highDeg } = spread.value
    amplitude.bands = [{ x: timeMs.value, low: lowDb, high: highDb, colour: palette.value.accent }]
    phase.bands = [{ x: timeMs.value, low: lowDeg, high: highDeg, colour: palette.value.phase }]
  }
  return { ...chart, panes: [amplitude, phase] }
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
      <template #tools><OtherPathsMenu /><BandSwitch :study="band" /></template>
      <OtherCurvesKey :others="curves" :at="cursor.timeMs ?? project.timeMs" />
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
