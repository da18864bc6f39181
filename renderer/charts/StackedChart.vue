<script setup lang="ts">
import { CustomChart, LineChart } from 'echarts/charts'
import { GridComponent } from 'echarts/components'
import { init, use, type ECharts } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'
import { ElButton } from 'element-plus'
import { computed, onBeforeUnmount, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import { useSize } from '../controls/use-size'
import { palette } from '../theme/palette'
import { chartOption, MARGIN } from './chart-option'
import type { ChartSpec } from './chart-spec'
import { windowOf, zoomed } from './scales'

use([LineChart, CustomChart, GridComponent, CanvasRenderer])

const WHOLE = { from: 0, to: 1 }
const CLICK_PX = 4

const props = defineProps<{ label: string; spec: ChartSpec; mark?: number }>()
const emit = defineEmits<{ pick: [x: number] }>()
const cursor = defineModel<number>('cursor')

const host = useTemplateRef('host')
const size = useSize(host)
const plotPx = computed(() => size.value.width - MARGIN.left - MARGIN.right)
/** The part of the axis on show, as fractions of it, so that it outlives a change of the curves. */
const shown = shallowRef(WHOLE)
const view = computed(() => {
  const { from, to } = props.spec.axis
  return { from: from + shown.value.from * (to - from), to: from + shown.value.to * (to - from) }
})

let chart: ECharts | undefined
watchPostEffect(() => {
  const { width, height } = size.value
  if (!host.value || width === 0 || height === 0) return
  chart ??= init(host.value)
  if (chart.getWidth() !== width || chart.getHeight() !== height) chart.resize({ width, height })
  chart.setOption(chartOption(props.spec, view.value, height, palette.value), { notMerge: true })
})
onBeforeUnmount(() => {
  chart?.dispose()
  cursor.value = undefined
})

const clamp = (fraction: number): number => Math.max(0, Math.min(1, fraction))
const fractionOf = (x: number): number => (x - view.value.from) / (view.value.to - view.value.from)
const valueAt = (fraction: number): number => view.value.from + clamp(fraction) * (view.value.to - view.value.from)
const fractionUnder = ({ offsetX }: MouseEvent): number => (offsetX - MARGIN.left) / plotPx.value

function ruleStyle(x: number | undefined): Record<string, string> {
  if (x === undefined || clamp(fractionOf(x)) !== fractionOf(x)) return { display: 'none' }
  const left = Math.round(MARGIN.left + fractionOf(x) * plotPx.value)
  return { translate: `${left}px`, top: `${MARGIN.top}px`, bottom: `${MARGIN.bottom}px` }
}

let press: { offsetX: number; shown: typeof WHOLE } | undefined

function onDown(event: PointerEvent): void {
  if (event.button !== 0) return
  press = { offsetX: event.offsetX, shown: shown.value }
  host.value?.setPointerCapture(event.pointerId)
}

function onMove(event: PointerEvent): void {
  if (press) {
    const width = press.shown.to - press.shown.from
    if (width < 1)
      shown.value = windowOf(press.shown.from - (width * (event.offsetX - press.offsetX)) / plotPx.value, width)
  }
  cursor.value = valueAt(fractionUnder(event))
}

function onUp(event: PointerEvent): void {
  const fraction = fractionUnder(event)
  const clicked = press && Math.abs(event.offsetX - press.offsetX) < CLICK_PX && fraction === clamp(fraction)
  if (clicked) emit('pick', valueAt(fraction))
  press = undefined
}

function onWheel(event: WheelEvent): void {
  shown.value = zoomed(shown.value, Math.exp(event.deltaY / 500), clamp(fractionUnder(event)))
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const at = clamp(fractionOf(cursor.value ?? props.mark ?? valueAt(0.5)))
  const step = event.shiftKey ? 0.05 : 0.005
  const zoomIn = (): unknown => (shown.value = zoomed(shown.value, 0.5, at))
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowLeft: () => (cursor.value = valueAt(at - step)),
    ArrowRight: () => (cursor.value = valueAt(at + step)),
    '+': zoomIn,
    '=': zoomIn,
    '-': () => (shown.value = zoomed(shown.value, 2, at)),
    Home: () => (shown.value = WHOLE),
    Enter: () => emit('pick', valueAt(at)),
    Escape: () => (cursor.value = undefined),
  }
  if (actions[event.key]) event.preventDefault()
  actions[event.key]?.()
}
</script>

<template>
  <div class="chart">
    <div
      ref="host"
      class="plot"
      tabindex="0"
      role="application"
      :aria-label="label"
      aria-description="Arrows move the cursor, plus and minus zoom, and Home shows all."
      @pointerdown="onDown"
      @pointermove="onMove"
      @pointerup="onUp"
      @pointerleave="cursor = undefined"
      @blur="cursor = undefined"
      @wheel.prevent="onWheel"
      @keydown="onKey"
    />
    <i class="rule mark" :style="ruleStyle(mark)" />
    <i class="rule cursor" :style="ruleStyle(cursor)" />
    <ElButton v-if="shown.to - shown.from < 1" class="whole" @click="shown = WHOLE">Show all</ElButton>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1;
  min-height: 0;
}
.plot {
  position: absolute;
  inset: 0;
  overflow: hidden;
  cursor: crosshair;
}
.plot > :deep(*) {
  pointer-events: none;
}
.rule {
  position: absolute;
  left: 0;
  border-left: 1px solid var(--text);
  pointer-events: none;
}
.mark {
  border-left: 1px dashed var(--muted);
}
.whole {
  position: absolute;
  top: 12px;
  right: 26px;
}
</style>
