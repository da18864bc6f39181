<script setup lang="ts">
import { X } from '@lucide/vue'
import IconButton from '../controls/IconButton.vue'
import { useProject } from '../project/project-store'
import { lessons } from './examples'

const project = useProject()
</script>

<template>
  <aside v-if="lessons.has(project.path.id)" aria-label="Try this">
    <header>
      <h2>Try this</h2>
      <IconButton label="Hide the hints" :icon="X" @click="lessons.delete(project.path.id)" />
    </header>
    <p v-for="hint in lessons.get(project.path.id)" :key="hint">{{ hint }}</p>
  </aside>
</template>

<style scoped>
aside {
  display: grid;
  gap: 6px;
  max-height: 50vh;
  padding: 2px 4px 8px 8px;
  overflow-y: auto;
  border-radius: 4px;
  background: color-mix(in srgb, var(--accent) 11%, var(--surface));
  font-size: 11px;
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
</style>
