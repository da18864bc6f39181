<script setup lang="ts">
// The globe or the segment table, over the time. A guide given as segments has neither a place nor a time.
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import GlobeView from '../globe/GlobeView.vue'
import SegmentTable from '../path/table/SegmentTable.vue'
import { useProject } from '../project/project-store'
import TimeBar from '../time/TimeBar.vue'
import { useLayout } from './layout-store'

const project = useProject()
const layout = useLayout()
</script>

<template>
  <div class="upper">
    <SegmentTable v-if="project.scenario.guide || layout.upperPane === 'segments'" :key="project.path.id" />
    <GlobeView v-else />
    <template v-if="!project.scenario.guide">
      <ElRadioGroup v-model="layout.upperPane" class="switch" aria-label="Show the path as">
        <ElRadioButton value="globe">Globe</ElRadioButton>
        <ElRadioButton value="segments">Segments</ElRadioButton>
      </ElRadioGroup>
      <TimeBar />
    </template>
  </div>
</template>

<style scoped>
.upper {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}
.switch {
  position: absolute;
  top: 9px;
  right: 42px;
}
.switch :deep(.el-radio-button) {
  --el-radio-button-checked-text-color: var(--surface);
}
.switch :deep(.el-radio-button__inner) {
  padding: 5px 8px;
  font-size: 11px;
}
</style>
