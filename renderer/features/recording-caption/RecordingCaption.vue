<script setup lang="ts">
// Says which recording the views show, and what was assumed or corrected in it. The inspector may be hidden.
import { computed } from 'vue'
import type { RecordingEntry } from '../../../core/runtime/project/project'
import { correctionsInWords } from '../../shared/recordings/correction-words'
import { useProject } from '../../state/project/project-store'
import { notesOn, recordingLabel } from '../../state/recordings/recording-labels'
import MessageFold from '../../ui/controls/MessageFold.vue'
import { pathLabel } from '../../ui/path/labels'

const { recording } = defineProps<{ recording: RecordingEntry }>()
const project = useProject()
const notes = computed(() => [correctionsInWords([recording]) ?? [], notesOn(recording.summary)].flat())
</script>

<template>
  <p class="muted clipped selectable" aria-label="Recording on show" :title="project.fileName(recording.fileId)">
    {{ recordingLabel(recording.summary) }} · {{ pathLabel(project.scenario) }}
  </p>
  <MessageFold class="notes" label="Notes on the recording" level="info" :messages="notes" brief />
</template>

<style scoped>
p {
  margin-left: 8px;
}
.notes {
  flex: none;
}
</style>
