<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section :aria-label="title">
    <h2>{{ title }}</h2>
    <slot />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding: 7px 12px 9px;
  border-bottom: 1px solid var(--border);
}
</style>
