<script setup lang="ts">
import { Activity, ChevronRight, Folder, Lock, MapPin, Navigation, Spline, Sun } from '@lucide/vue'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { useProject } from '../../state/project/project-store'
import { counted } from '../../ui/numbers/format'
import { pathSummary } from '../../ui/path/labels'
import { rename } from './tree-actions'
import type { TreeRow } from './tree-nodes'
import { useTree } from './tree-store'

const RECORDING_ICONS = { series: Activity, track: Navigation, xray: Sun }

const { row } = defineProps<{ row: TreeRow }>()
const emit = defineEmits<{ renamed: [] }>()
const project = useProject()
const tree = useTree()

/** `brief` follows the label in a narrow panel, and `detail` in a wide one and in the tooltip. */
const facts = computed(() => {
  const { node } = row
  switch (node.kind) {
    case 'site':
      return {
        icon: node.isPlace ? MapPin : Folder,
        brief: row.isOpen ? '' : node.children.length,
        detail: counted(node.children.length, 'path'),
      }
    case 'path': {
      const { id, scenario } = node.path
      const brief = `${scenario.transmitter.frequencyKHz} kHz`
      return {
        icon: project.isLocked(id) ? Lock : Spline,
        brief,
        detail: pathSummary(scenario),
        isShown: id === project.path.id,
      }
    }
    case 'folder':
      return { icon: Folder, brief: node.children.length, detail: counted(node.children.length, 'recording') }
    default: {
      const { id, fileId, summary } = node.recording
      return {
        icon: RECORDING_ICONS[summary.kind ?? 'series'],
        detail: project.fileName(fileId),
        isShown: id === project.recording?.id,
      }
    }
  }
})

const nameField = useTemplateRef('nameField')
watchPostEffect(() => {
  nameField.value?.focus()
  nameField.value?.select()
})

function finishRenaming(name?: string): void {
  if (tree.renamingKey !== row.node.key) return
  tree.renamingKey = undefined
  if (name !== undefined) rename(row.node, name)
  emit('renamed')
}
</script>

<template>
  <div
    role="treeitem"
    :class="[row.node.kind, { focused: row.node.key === tree.focusKey }]"
    :style="{ '--level': row.level }"
    :title="`${row.node.label}\n${facts.detail}`"
    :aria-label="row.node.label"
    :aria-description="facts.detail"
    :aria-level="row.level"
    :aria-posinset="row.position"
    :aria-setsize="row.siblings"
    :aria-expanded="row.isOpen"
    :aria-selected="tree.selectedKeys.has(row.node.key)"
    :aria-current="facts.isShown"
  >
    <span v-if="row.isOpen === undefined" class="twisty" />
    <span v-else class="twisty" @click.stop="tree.setOpen(row.node.key, !row.isOpen)" @dblclick.stop
      ><ChevronRight :size="12"
    /></span>
    <component :is="facts.icon" class="icon" :size="12" />
    <input
      v-if="tree.renamingKey === row.node.key"
      ref="nameField"
      aria-label="New name"
      data-typing="true"
      :defaultValue="row.node.label"
      @click.stop
      @dblclick.stop
      @keydown.stop
      @keydown.enter="finishRenaming(nameField?.value)"
      @keydown.esc="finishRenaming()"
      @blur="finishRenaming(nameField?.value)"
    />
    <span v-else class="text">
      <span class="label clipped">{{ row.node.label }}</span>
      <span class="brief muted">{{ facts.brief }}</span>
      <span class="detail muted clipped">{{ facts.detail }}</span>
    </span>
  </div>
</template>

<style scoped>
[role='treeitem'] {
  display: flex;
  align-items: center;
  padding: 0 8px 0 calc(10px * (var(--level) - 1) + 2px);
  white-space: nowrap;
}
[role='treeitem']:hover {
  background: color-mix(in srgb, var(--text) 5%, transparent);
}
[role='treeitem'][aria-selected='true'] {
  background: color-mix(in srgb, var(--accent) 16%, transparent);
}
[role='tree']:focus-visible .focused {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.twisty {
  display: grid;
  flex: none;
  place-content: center;
  align-self: stretch;
  width: 16px;
  color: var(--muted);
}
[aria-expanded='true'] .twisty svg {
  rotate: 90deg;
}
.icon {
  flex: none;
  margin-right: 5px;
  color: var(--muted);
}
/* The name comes first. What follows it wraps out of sight if there is no room for both. */
.text {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  min-width: 0;
  height: 20px;
  overflow: hidden;
  line-height: 20px;
}
.label {
  flex: auto;
}
.site .label,
[aria-current='true'] .label {
  font-weight: 600;
}
.path[aria-current='true'] {
  box-shadow: inset 3px 0 var(--accent);
}
.path[aria-current='true'] :is(.icon, .label) {
  color: var(--accent);
}
.recording[aria-current='true'] .icon {
  color: var(--measured);
}
.brief,
.detail {
  padding-left: 4px;
  font-size: 10.5px;
}
.detail {
  display: none;
  width: min(45cqw, 100cqw - 200px);
}
@container (width > 380px) {
  .brief {
    display: none;
  }
  .label {
    flex: 1;
  }
  .detail {
    display: block;
  }
}
input {
  flex: 1;
  min-width: 0;
  padding: 1px 3px;
  border: 1px solid var(--accent);
  outline: none;
  background: var(--surface);
  color: inherit;
  font-size: inherit;
}
</style>
