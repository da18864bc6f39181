<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { PathScenario } from '../../../core/runtime/project/project'
import { correctionsInWords } from '../../shared/recordings/correction-words'
import NoRecording from '../../shared/recordings/NoRecording.vue'
import { withScenario } from '../../state/project/edits'
import { useProject } from '../../state/project/project-store'
import MessageLine from '../../ui/controls/MessageLine.vue'
import { mismatches } from './mismatches'
import SeriesComparison from './SeriesComparison.vue'
import TrackComparison from './TrackComparison.vue'
import XRayChart from './XRayChart.vue'

const project = useProject()
const doubts = computed(() => (project.recording ? mismatches(project.recording.summary, project.scenario) : []))
const corrections = computed(() => project.recording && correctionsInWords([project.recording]))

/** A remedy takes the path to where the recording was made, so the lock on its ends does not apply. */
function mend(change: Partial<PathScenario>): void {
  project.edit((content) => withScenario(content, project.path.id, change))
}
</script>

<template>
  <div v-if="project.recording" :key="project.recording.id" class="compare">
    <MessageLine v-for="{ text, remedy } in doubts" :key="text" level="warning">
      {{ text }}
      <template v-if="remedy" #actions>
        <ElButton link type="primary" @click="mend(remedy.change)">{{ remedy.label }}</ElButton>
      </template>
    </MessageLine>
    <MessageLine v-if="corrections" level="info">{{ corrections }}</MessageLine>
    <XRayChart v-if="project.recording.summary.kind === 'xray'" />
    <TrackComparison v-else-if="project.recording.summary.kind === 'track'" :recording="project.recording" />
    <SeriesComparison v-else :recording="project.recording" />
  </div>
  <NoRecording v-else takes-folder purpose="Lay a measurement over the predicted day.">
    Open a recording or a folder of them, or drop one on the window. Its station and site choose or make its path.
  </NoRecording>
</template>

<style scoped>
.compare {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.compare > .message {
  margin: 4px 14px 0;
}
</style>
