<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, onBeforeUnmount, shallowRef, useTemplateRef } from 'vue'
import { MS_PER_MINUTE } from '../../core/study/recording'
import ChartMenu from '../exports/ChartMenu.vue'
import { clamp } from '../numbers/arithmetic'
import { palette } from '../theme/palette'
import { chartOption, MARGIN } from './chart-option'
import type { ChartSpec, Range } from './chart-spec'
import { NARROWEST_VIEW, windowOf, zoomed } from './scales'
import { thinned } from './thin'
import { useChart } from './use-chart'

const WHOLE = { from: 0, to: 1 }
const CLICK_PX = 4
const NARROWEST_MS = 2 * MS_PER_MINUTE

const props = defineProps<{
  label: string
  spec: ChartSpec
  mark?: number
  /** Whether a plain drag brushes a stretch, or only a drag with Shift. Without it, nothing is brushed. */
  brush?: 'drag' | 'shift'
}>()
const emit = defineEmits<{ pick: [x: number]; brushed: [range: Range] }>()
const cursor = defineModel<number>('cursor')

const host = useTemplateRef('host')
const size = useChart(host, (room) =>
  chartOption(thinned(props.spec, view.value, plotPx.value), view.value, room, palette.value),
)
const plotPx = computed(() => size.value.width - MARGIN.left - MARGIN.right)
/** The part of the axis on show, as fractions of it, so that it outlives a change of the curves. */
const shown = shallowRef(WHOLE)
const view = computed(() => {
  const { from, to } = props.spec.axis
  return { from: from + shown.value.from * (to - from), to: from + shown.value.to * (to - from) }
})

onBeforeUnmount(() => (cursor.value = undefined))

const inView = (fraction: number): number => clamp(fraction, 0, 1)
const fractionOf = (x: number): number => (x - view.value.from) / (view.value.to - view.value.from)
const valueAt = (fraction: number): number => view.value.from + inView(fraction) * (view.value.to - view.value.from)
const fractionUnder = ({ offsetX }: MouseEvent): number => (offsetX - MARGIN.left) / plotPx.value

function ruleStyle(x: number | undefined): Record<string, string> {
  if (x === undefined || inView(fractionOf(x)) !== fractionOf(x)) return { display: 'none' }
  const left = Math.round(MARGIN.left + fractionOf(x) * plotPx.value)
  return { translate: `${left}px`, top: `${MARGIN.top}px`, bottom: `${MARGIN.bottom}px` }
}

function shadeStyle({ from, to }: Range): Record<string, string> {
  const [left, right] = [from, to].map((x) => MARGIN.left + inView(fractionOf(x)) * plotPx.value)
  const width = Math.max(1, right - left)
  return { left: `${left}px`, width: `${width}px`, top: `${MARGIN.top}px`, bottom: `${MARGIN.bottom}px` }
}

const shades = computed(() => props.spec.shades?.filter(({ from, to }) => to > view.value.from && from < view.value.to))

/** Where the stretch that is being brushed starts. It ends at the cursor. */
const anchor = shallowRef<number>()
const brushed = computed(() => {
  if (anchor.value === undefined) return undefined
  const ends = [anchor.value, cursor.value ?? anchor.value]
  return { from: Math.min(...ends), to: Math.max(...ends) }
})

function endBrush(keep: boolean): void {
  if (keep && brushed.value && brushed.value.to > brushed.value.from) emit('brushed', brushed.value)
  anchor.value = undefined
}

function zoom(factor: number, at: number): void {
  const { kind, from, to } = props.spec.axis
  shown.value = zoomed(shown.value, factor, at, kind === 'time' ? NARROWEST_MS / (to - from) : NARROWEST_VIEW)
}

let press: { offsetX: number; shown: typeof WHOLE } | undefined

function onDown(event: PointerEvent): void {
  if (event.button !== 0) return
  press = { offsetX: event.offsetX, shown: shown.value }
  const brushes = props.brush === 'drag' || (props.brush === 'shift' && event.shiftKey)
  anchor.value = brushes ? valueAt(fractionUnder(event)) : undefined
  host.value?.setPointerCapture(event.pointerId)
}

function onMove(event: PointerEvent): void {
  if (press && anchor.value === undefined) {
    const width = press.shown.to - press.shown.from
    if (width < 1)
      shown.value = windowOf(press.shown.from - (width * (event.offsetX - press.offsetX)) / plotPx.value, width)
  }
  cursor.value = valueAt(fractionUnder(event))
}

function onUp(event: PointerEvent): void {
  const fraction = fractionUnder(event)
  const clicked = press && Math.abs(event.offsetX - press.offsetX) < CLICK_PX && fraction === inView(fraction)
  if (clicked) emit('pick', valueAt(fraction))
  endBrush(!clicked)
  press = undefined
}

function onWheel(event: WheelEvent): void {
  zoom(Math.exp(event.deltaY / 500), inView(fractionUnder(event)))
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const at = inView(fractionOf(cursor.value ?? props.mark ?? valueAt(0.5)))
  const step = event.shiftKey ? 0.05 : 0.005
  const zoomIn = (): void => zoom(0.5, at)
  const enter = (): void => {
    if (props.brush !== 'drag') emit('pick', valueAt(at))
    else if (anchor.value === undefined) anchor.value = cursor.value = valueAt(at)
    else endBrush(true)
  }
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowLeft: () => (cursor.value = valueAt(at - step)),
    ArrowRight: () => (cursor.value = valueAt(at + step)),
    '+': zoomIn,
    '=': zoomIn,
    '-': () => zoom(2, at),
    Home: () => (shown.value = WHOLE),
    Enter: enter,
    Escape: () => (cursor.value = anchor.value = undefined),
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
      :class="{ brushing: brush === 'drag' }"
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
    <i
      v-for="(shade, index) in shades"
      :key="index"
      class="shade"
      role="img"
      :aria-label="shade.label"
      :style="{ ...shadeStyle(shade), '--tint': shade.colour }"
      ><span>{{ shade.label }}</span></i
    >
    <i v-if="brushed" class="shade" :style="shadeStyle(brushed)" />
    <i class="rule mark" :style="ruleStyle(mark)" />
    <i class="rule cursor" :style="ruleStyle(cursor)" />
    <ChartMenu :chart="{ label, spec: () => spec, view: () => view }" />
    <ElButton v-if="shown.to - shown.from < 1" class="whole" @click="shown = WHOLE">Show all</ElButton>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1;
  min-width: 0;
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
.brushing {
  cursor: col-resize;
}
.shade {
  --tint: var(--accent);
  position: absolute;
  container-type: inline-size;
  background: color-mix(in srgb, var(--tint) 17%, transparent);
  color: var(--muted);
  font-size: 10px;
  font-style: normal;
  line-height: 12px;
  pointer-events: none;
}
.shade span {
  position: absolute;
  bottom: 34px;
  left: 0;
  writing-mode: vertical-rl;
  rotate: 180deg;
  white-space: nowrap;
}
@container (width < 11px) {
  .shade span {
    display: none;
  }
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
