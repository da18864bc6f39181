<script setup lang="ts">
import type { EChartsCoreOption } from 'echarts/core'
import { useTemplateRef } from 'vue'
import { CELL_MARGIN } from './cell-chart'
import ChartMenu from './ChartMenu.vue'
import { useChart } from './use-chart'

const KEY_STEPS: Record<string, number[] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
}

const props = defineProps<{
  label: string
  /** What the keys do. */
  description: string
  option: EChartsCoreOption
  /** Those of the columns, and those of the rows. */
  edges: number[][]
  cell: number[]
}>()
const emit = defineEmits<{ point: [cell: number[] | undefined]; pick: [] }>()
const size = useChart(useTemplateRef('host'), () => props.option)

/** Finds the cell under the pointer. It is undefined over the axes and the key. */
function cellUnder({ offsetX, offsetY }: MouseEvent): number[] | undefined {
  const { left, right, top, bottom } = CELL_MARGIN
  const across = (offsetX - left) / (size.value.width - left - right)
  const up = 1 - (offsetY - top) / (size.value.height - top - bottom)
  if (Math.min(across, up) < 0 || Math.max(across, up) >= 1) return undefined
  return [across, up].map((share, axis) => {
    const edges = props.edges[axis]
    return edges.findLastIndex((edge) => edge <= edges[0] + share * (edges[edges.length - 1] - edges[0]))
  })
}

function onClick(event: MouseEvent): void {
  if (cellUnder(event)) emit('pick')
}

function onKey({ key }: KeyboardEvent): void {
  const counts = props.edges.map(({ length }) => length - 1)
  const moved = KEY_STEPS[key]?.map((step, i) => (props.cell[i] + step + counts[i]) % counts[i])
  if (moved) emit('point', moved)
  else if (key === 'Enter') emit('pick')
}
</script>

<template>
  <div class="picture">
    <div
      ref="host"
      class="plot"
      tabindex="0"
      role="application"
      :aria-label="label"
      :aria-description="description"
      @pointermove="emit('point', cellUnder($event))"
      @pointerleave="emit('point', undefined)"
      @click="onClick"
      @keydown="onKey"
    />
    <ChartMenu :chart="{ label, option: () => option }" />
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  flex: 1;
}
</style>
