<script setup lang="ts">
// Day, Distance and the inspector may show the forecast, so a view of the single ionosphere says that it differs.
import { computed } from 'vue'
import { useProject } from '../../state/project/project-store'
import { singleNote } from '../../state/studies/forecast-choice'

const HINT = 'Day, Distance and the inspector show the forecast, whose fades are shallower'

const project = useProject()
const note = computed(() => singleNote(project.scenario))
</script>

<template>
  <p v-if="note" class="muted" role="note" aria-label="Ionosphere on show" :title="HINT">{{ note }}</p>
</template>
