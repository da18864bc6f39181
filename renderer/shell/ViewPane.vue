<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import RecordingCaption from '../features/recording-caption/RecordingCaption.vue'
import MaximiseButton from '../shared/MaximiseButton.vue'
import { useProject } from '../state/project/project-store'
import { useStudies } from '../state/studies/studies-store'
import MessageFold from '../ui/controls/MessageFold.vue'
import TabList from '../ui/controls/TabList.vue'
import StudyProgress from './StudyProgress.vue'
import { useWorkspace } from './workspace-store'

const project = useProject()
const studies = useStudies()
const workspace = useWorkspace()
const warnings = computed(() => studies.warningsOf(workspace.view.id).map(({ message }) => message))
const awaited = computed(() => studies.awaitedIn(workspace.view.id))

// A view that is replaced would take the keyboard's focus with it, so the focus goes to the new view's tab.
const pane = useTemplateRef('pane')
watch(
  () => workspace.view,
  async () => {
    if (!pane.value?.contains(document.activeElement)) return
    await nextTick()
    pane.value.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus()
  },
)
</script>

<template>
  <div ref="pane" class="view-pane">
    <header>
      <TabList
        label="Views"
        :tabs="workspace.views"
        :model-value="workspace.view.id"
        @update:model-value="project.show({ tab: $event })"
      />
      <RecordingCaption v-if="workspace.showsRecording && project.recording" :recording="project.recording" />
      <div class="warnings"><MessageFold label="Warnings" level="warning" :messages="warnings" /></div>
      <MaximiseButton pane="view" />
      <StudyProgress v-if="awaited" class="progress" label="Progress of this view" :study="awaited.study" />
    </header>
    <div class="view" role="tabpanel">
      <component :is="workspace.view.component" :key="workspace.view.id" />
    </div>
  </div>
</template>

<style scoped>
.view-pane {
  display: grid;
  grid-template: 30px minmax(0, 1fr) / minmax(0, 1fr);
  background: var(--surface);
}
header {
  position: relative;
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 6px 0 4px;
  box-shadow: inset 0 -1px var(--border);
}
.tab-list {
  align-self: stretch;
}
.warnings {
  container: warnings / inline-size;
  display: flex;
  flex: 1 0 110px;
  justify-content: end;
  min-width: 0;
}
.progress {
  position: absolute;
  inset: auto 0 -3px;
  z-index: 2;
}
.view {
  container: view / inline-size;
  overflow: hidden;
}
</style>
