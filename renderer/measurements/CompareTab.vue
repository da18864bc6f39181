<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { nearestIndex, type ChartSpec } from '../charts/chart-spec'
import ReadOut from '../charts/ReadOut.vue'
import StackedChart from '../charts/StackedChart.vue'
import { lightSpans } from '../charts/strips'
import StudyFrame from '../charts/StudyFrame.vue'
import MessageLine from '../controls/MessageLine.vue'
import { fixed, signed } from '../path/labels'
import { useProject } from '../project/project-store'
import { useCursor } from '../studies/cursor-store'
import { useStudies } from '../studies/studies-store'
import { palette } from '../theme/palette'
import { useClock } from '../time/clock-store'
import { clockOf, dateOf } from '../time/utc'
import { mismatches } from './mismatches'
import { chooseRecordings } from './open-recordings'

const project = useProject()
const clock = useClock()
const cursor = useCursor()
const { compare } = useStudies()
const { result } = compare

const doubts = computed(() => (project.recording ? mismatches(project.recording.summary, project.scenario) : []))

const spec = computed<ChartSpec | undefined>(() => {
  if (!result.value) return undefined
  const { timeMs, measuredDb, predictedDb, residualDb, light } = result.value.curves
  const { accent, measured, muted } = palette.value
  const [from, to] = [timeMs[0] - 30_000, timeMs[timeMs.length - 1] + 30_000]
  const dates = [...new Set([dateOf(timeMs[0]), dateOf(timeMs[timeMs.length - 1])])].join(' to ')
  const lines = [
    { x: timeMs, y: measuredDb, colour: measured, width: 1 },
    { x: timeMs, y: predictedDb, colour: accent },
  ]
  return {
    axis: { kind: 'time', label: `Time, UTC, ${dates}`, from, to },
    panes: [
      { label: 'Amplitude', unit: 'dB(µV/m)', weight: 2.2, lines },
      { label: 'Residual', unit: 'dB', weight: 1, lines: [{ x: timeMs, y: residualDb, colour: muted, width: 1 }] },
    ],
    strips: [{ label: 'Light', spans: lightSpans(timeMs, light, from, to) }],
  }
})

const readings = computed(() => {
  if (!result.value) return []
  const { timeMs, measuredDb, predictedDb } = result.value.curves
  const i = cursor.timeMs === undefined ? undefined : nearestIndex(timeMs, cursor.timeMs)
  const level = (values: number[]): string => (i === undefined ? '' : `${fixed(values[i], 1)} dB`)
  return [
    { name: 'RMS error', value: `${fixed(result.value.rmsDb, 2)} dB` },
    { name: 'Offset', value: `${signed(result.value.offsetDb, 2)} dB` },
    i === undefined
      ? { name: 'Samples', value: String(result.value.samples) }
      : { name: 'At', value: `${clockOf(timeMs[i])} UTC` },
    { name: 'Predicted', value: level(predictedDb), colour: palette.value.accent },
    { name: 'Measured less offset', value: level(measuredDb), colour: palette.value.measured },
  ]
})
</script>

<template>
  <StudyFrame v-if="project.recording" :study="compare">
    <template #notes>
      <MessageLine v-for="{ text, remedy } in doubts" :key="text" level="warning">
        {{ text }}
        <template v-if="remedy" #actions>
          <ElButton link type="primary" @click="project.editPath(remedy.change)">{{ remedy.label }}</ElButton>
        </template>
      </MessageLine>
    </template>
    <ReadOut :readings="readings" />
    <StackedChart
      v-if="spec"
      v-model:cursor="cursor.timeMs"
      label="The recording over the prediction"
      :spec="spec"
      :mark="project.timeMs"
      @pick="clock.setTime"
    />
  </StudyFrame>
  <div v-else class="empty">
    <p>Lay a measurement over the predicted day.</p>
    <p class="muted">Open a recording, or drop one on the window. Its station and site choose or make its path.</p>
    <ElButton type="primary" :icon="FolderOpen" @click="chooseRecordings">Open recording…</ElButton>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 8px;
  height: 100%;
}
</style>
