<script setup lang="ts">
import { ElResult } from 'element-plus'

defineProps<{ message: string }>()
</script>

<template>
  <ElResult class="selectable" role="alert" icon="error" title="The project could not be opened" :sub-title="message">
    <template #extra>
      <p class="muted">Mend the file, or move it away to begin a new project, and start Greyline again.</p>
    </template>
  </ElResult>
</template>
