<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useTemplateRef } from 'vue'
import { pathLabel } from '../path/labels'
import { useProject } from '../project/project-store'
import { onPaper } from '../theme/palette'
import { svgOf } from './chart-picture'
import { exportFile, fileLabel } from './export-file'
import { pngOfSvg } from './image-data'
import { chartsOnShow, type Drawable } from './on-show'

const props = defineProps<{ chart: Drawable }>()
const project = useProject()
const menu = useTemplateRef('menu')

chartsOnShow.add(() => props.chart)

function saveAs(extension: 'png' | 'svg'): Promise<void> {
  return exportFile(async () => {
    if (menu.value?.closest('.dimmed')) throw new Error('The chart is not up to date.')
    const { label } = props.chart
    const svg = await onPaper(() => svgOf(props.chart, `${label}: ${pathLabel(project.scenario)}`))
    return { label: fileLabel(label), extension, content: extension === 'svg' ? svg : await pngOfSvg(svg) }
  })
}
</script>

<template>
  <span ref="menu" class="chart-menu">
    <ElButton title="Save this chart as a picture" aria-label="Save as PNG" @click="saveAs('png')">PNG</ElButton>
    <ElButton title="Save this chart as a drawing" aria-label="Save as SVG" @click="saveAs('svg')">SVG</ElButton>
  </span>
</template>

<style scoped>
.chart-menu {
  position: absolute;
  z-index: 1;
  bottom: 2px;
  left: 4px;
  display: flex;
  gap: 2px;
}
.chart-menu .el-button {
  height: 16px;
  margin: 0;
  padding: 0 3px;
  color: var(--muted);
  font-size: 9px;
}
</style>
