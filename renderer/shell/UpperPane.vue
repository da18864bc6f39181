<script setup lang="ts">
// The globe or the segment table, over the time. A guide given as segments has neither a place nor a time.
import ViewSwitch from '../controls/ViewSwitch.vue'
import GlobeView from '../globe/GlobeView.vue'
import SegmentTable from '../path/table/SegmentTable.vue'
import { useProject } from '../project/project-store'
import TimeBar from '../time/TimeBar.vue'
import { useLayout } from './layout-store'

const PANES = { globe: 'Globe', segments: 'Segments' }

const project = useProject()
const layout = useLayout()
</script>

<template>
  <div class="upper">
    <SegmentTable v-if="project.scenario.guide || layout.upperPane === 'segments'" :key="project.path.id" />
    <GlobeView v-else />
    <template v-if="!project.scenario.guide">
      <ViewSwitch v-model="layout.upperPane" class="switch" label="Show the path as" :choices="PANES" />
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
  top: 10px;
  right: 42px;
}
</style>
