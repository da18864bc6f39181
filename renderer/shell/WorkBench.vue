<script setup lang="ts">
import { ElConfigProvider, ElSplitter, ElSplitterPanel, ElTabPane, ElTabs } from 'element-plus'
import { bridge } from '../backend'
import GlobeView from '../globe/GlobeView.vue'
import PathInspector from '../inspector/PathInspector.vue'
import { openRecordings } from '../measurements/open-recordings'
import { asked } from '../measurements/question'
import QuestionDialog from '../measurements/QuestionDialog.vue'
import { droppedFiles } from '../project/import-files'
import { useProject } from '../project/project-store'
import ProjectPanel from '../project/ProjectPanel.vue'
import { useClock } from '../time/clock-store'
import TimeBar from '../time/TimeBar.vue'
import { useCommands } from './commands'
import NoticeStack from './NoticeStack.vue'
import StatusBar from './StatusBar.vue'
import { TABS, useTab } from './tabs'

const project = useProject()
const tab = useTab()
const commands = useCommands()

bridge.onCommand((command) => commands[command]())
bridge.onClosing(() => {
  useClock().playing = false
  // Leaving a field commits what was typed in it.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur()
  return project.flush()
})

async function drop({ dataTransfer }: DragEvent): Promise<void> {
  await openRecordings(await droppedFiles([...(dataTransfer?.files ?? [])]))
}
</script>

<template>
  <ElConfigProvider size="small">
    <div class="bench" @dragover.prevent @drop.prevent="drop">
      <ProjectPanel />
      <main>
        <NoticeStack />
        <ElSplitter layout="vertical">
          <ElSplitterPanel size="52%" :min="180" class="world">
            <GlobeView />
            <TimeBar />
          </ElSplitterPanel>
          <ElSplitterPanel :min="220" class="results">
            <ElTabs v-model="tab">
              <ElTabPane v-for="{ id, label, component } in TABS" :key="id" :name="id" :label="label">
                <component :is="component" v-if="id === tab" />
              </ElTabPane>
            </ElTabs>
          </ElSplitterPanel>
        </ElSplitter>
      </main>
      <PathInspector />
      <StatusBar class="status-bar" />
    </div>
    <QuestionDialog v-if="asked" :key="asked.question.text" :asked="asked" />
  </ElConfigProvider>
</template>

<style scoped>
.bench {
  display: grid;
  grid-template: minmax(0, 1fr) 24px / clamp(170px, 15vw, 250px) minmax(0, 1fr) clamp(280px, 20vw, 330px);
  gap: 1px;
  height: 100%;
  background: var(--border);
}
.status-bar {
  grid-column: 1 / -1;
}
main {
  position: relative;
  background: var(--surface);
}
main :deep(.world) {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  overflow: hidden;
}
main :deep(.results) {
  overflow: hidden;
}
.el-tabs {
  --el-tabs-header-height: 30px;
  height: 100%;
}
.el-tabs :deep(.el-tabs__header) {
  margin: 0;
}
.el-tabs :deep(.el-tabs__nav-wrap) {
  padding-left: 14px;
}
.el-tabs :deep(.el-tabs__nav-wrap)::after {
  height: 1px;
}
.el-tab-pane {
  height: 100%;
}
</style>
