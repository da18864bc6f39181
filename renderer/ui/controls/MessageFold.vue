<script setup lang="ts">
// Messages folded into one line with their count. A click opens them over the view, so that no chart moves.
import { Info, TriangleAlert } from '@lucide/vue'
import { ElPopover } from 'element-plus'
import { ref } from 'vue'
import { counted } from '../numbers/format'
import MessageLine from './MessageLine.vue'

const KINDS = { warning: { noun: 'warning', icon: TriangleAlert }, info: { noun: 'note', icon: Info } }

defineProps<{
  label: string
  level: keyof typeof KINDS
  messages: string[]
  /** Only the count is shown until it is opened. */
  brief?: boolean
}>()
const isOpen = ref(false)

function closeOnEscape(event: KeyboardEvent): void {
  if (isOpen.value) event.stopPropagation()
  isOpen.value = false
}
</script>

<template>
  <div v-if="messages.length > 0" class="fold" :class="level" role="group" :aria-label="label">
    <ElPopover
      v-model:visible="isOpen"
      trigger="click"
      placement="bottom-end"
      :width="460"
      :persistent="false"
      :show-arrow="false"
      :offset="4"
      :hide-after="0"
      :popper-style="{ padding: '6px' }"
    >
      <template #reference>
        <button :aria-expanded="isOpen" @keydown.esc="closeOnEscape">
          <component :is="KINDS[level].icon" :size="13" />
          <b>{{ counted(messages.length, KINDS[level].noun) }}</b>
          <span v-if="!brief" class="clipped">{{ messages[0] }}</span>
        </button>
      </template>
      <div class="list" role="region" :aria-label="`${label}, in full`" aria-live="polite">
        <MessageLine v-for="message in messages" :key="message" :level="level">{{ message }}</MessageLine>
      </div>
    </ElPopover>
  </div>
</template>

<style scoped>
.fold {
  --tone: var(--accent);
  min-width: 0;
}
.warning {
  --tone: var(--warning);
}
button {
  display: flex;
  align-items: center;
  gap: 5px;
  max-width: 100%;
  height: 20px;
  padding: 0 7px;
  border: 0;
  border-radius: 4px;
  background: color-mix(in srgb, var(--tone) 12%, var(--surface));
  color: var(--text);
  font-size: 11px;
  font-weight: 400;
  white-space: nowrap;
  cursor: pointer;
}
svg,
b {
  flex: none;
  color: var(--tone);
  font-weight: 600;
}
/* A letter or two of the message would say nothing. */
@container warnings (width < 180px) {
  .clipped {
    display: none;
  }
}
.list {
  display: grid;
  gap: 4px;
  max-height: 60vh;
  overflow-y: auto;
  font-size: 12px;
  text-align: left;
  word-break: normal;
}
</style>
