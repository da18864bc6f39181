<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { nearestIndex } from '../charts/chart-spec'
import ReadOut from '../charts/ReadOut.vue'
import StackedChart from '../charts/StackedChart.vue'
import StudyFrame from '../charts/StudyFrame.vue'
import MessageLine from '../controls/MessageLine.vue'
import { fixed, signed } from '../path/labels'
import { useProject } from '../project/project-store'
import { useCursor } from '../studies/cursor-store'
import { useStudies } from '../studies/studies-store'
import { palette } from '../theme/palette'
import { useClock } from '../time/clock-store'
import { clockOf } from '../time/utc'
import { comparisonChart } from './comparison-chart'
import { mismatches } from './mismatches'
import { chooseRecordings } from './open-recordings'

const project = useProject()
const clock = useClock()
const cursor = useCursor()
const { compare } = useStudies()
const { result } = compare

const doubts = computed(() => (project.recording ? mismatches(project.recording.summary, project.scenario) : []))

const spec = computed(() => result.value && comparisonChart(result.value))

const readings = computed(() => {
  if (!result.value) return []
  const { timeMs, measuredDb, predictedDb } = result.value.curves
  const { maskedSamples, phase } = result.value
  const i = cursor.timeMs === undefined ? undefined : nearestIndex(timeMs, cursor.timeMs)
  const level = (values: number[]): string => (i === undefined ? '' : `${fixed(values[i], 1)} dB`)
  return [
    { name: 'RMS error', value: `${fixed(result.value.rmsDb, 2)} dB` },
    { name: 'Offset', value: `${signed(result.value.offsetDb, 2)} dB` },
    i === undefined
      ? { name: 'Samples', value: String(result.value.samples) }
      : { name: 'At', value: `${clockOf(timeMs[i])} UTC` },
    { name: 'Predicted', value: level(predictedDb), colour: palette.value.accent },
    { name: 'Measured − offset', value: level(measuredDb), colour: palette.value.measured },
    ...(maskedSamples > 0 ? [{ name: 'Masked', value: String(maskedSamples), colour: palette.value.coast }] : []),
    ...(phase ? [{ name: 'Phase RMS', value: `${fixed(phase.rmsDeg, 0)}°`, colour: palette.value.phase }] : []),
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
