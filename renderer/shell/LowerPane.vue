<script setup lang="ts">
import { ElTabPane, ElTabs } from 'element-plus'
import { TABS, useTab } from './tabs'

const tab = useTab()
</script>

<template>
  <ElTabs v-model="tab">
    <ElTabPane v-for="{ id, label, component } in TABS" :key="id" :name="id" :label="label">
      <component :is="component" v-if="id === tab" />
    </ElTabPane>
  </ElTabs>
</template>

<style scoped>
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
.el-tabs :deep(.el-tabs__item) {
  padding: 0 12px;
}
.el-tab-pane {
  height: 100%;
}
</style>
