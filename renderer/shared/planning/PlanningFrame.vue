<script setup lang="ts">
// A planning study's chart. Its settings stay visible while it computes or fails, so that a bad one can be corrected.
import type { Study } from '../../state/studies/follow-study'
import SideBySide from '../../ui/charts/SideBySide.vue'
import MessageLine from '../../ui/controls/MessageLine.vue'
import NoiseRows from './NoiseRows.vue'

defineProps<{ study: Study<unknown>; withoutNoise?: boolean }>()
</script>

<template>
  <section class="frame" :aria-busy="study.stale.value">
    <SideBySide>
      <template #readings><slot name="readings" /></template>
      <template #tools><slot name="tools" /></template>
      <MessageLine v-if="study.error.value" level="error" class="fault">{{ study.error.value }}</MessageLine>
      <div v-else-if="study.result.value" class="body" :class="{ dimmed: study.dimmed.value }"><slot /></div>
      <div v-else class="waiting muted">
        <slot name="idle">
          <template v-if="study.cancelled.value">Cancelled</template>
          <slot v-else name="waiting">Computing…</slot>
        </slot>
      </div>
      <template #side>
        <slot name="settings" />
        <NoiseRows v-if="!withoutNoise" />
        <slot name="figures" />
      </template>
    </SideBySide>
  </section>
</template>

<style scoped>
.frame {
  --side-width: clamp(280px, 26%, 340px);
  display: flex;
  height: 100%;
}
.body {
  display: flex;
  flex: 1;
  min-height: 0;
}
.fault {
  margin: 0 14px;
}
.waiting {
  display: grid;
  justify-items: center;
  gap: 8px;
  max-width: 340px;
  margin: auto;
  text-align: center;
}
</style>
