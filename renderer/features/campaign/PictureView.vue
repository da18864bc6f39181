<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import { nearestIndex } from '../../../core/numeric/rising'
import { MINUTES_PER_DAY, MS_PER_DAY, MS_PER_MINUTE, startOfDayMs } from '../../../core/numeric/time'
import type { CampaignPathResult } from '../../../core/studies/campaign/types'
import { useCampaign } from '../../state/campaign/campaign-store'
import { useProject } from '../../state/project/project-store'
import ChartMenu from '../../ui/charts/ChartMenu.vue'
import ReadOut from '../../ui/charts/ReadOut.vue'
import { useChart } from '../../ui/charts/use-chart'
import { clamp } from '../../ui/numbers/arithmetic'
import { fixed, instantLabel, signed } from '../../ui/numbers/format'
import { palette } from '../../ui/theme/palette'
import { PANELS, PICTURE_LABEL, PICTURE_MARGIN, pictureOption, picturesOf, sunKey } from './picture-chart'

const KEY_STEPS_MS: Record<string, number | undefined> = {
  ArrowLeft: -MS_PER_DAY,
  ArrowRight: MS_PER_DAY,
  ArrowDown: -15 * MS_PER_MINUTE,
  ArrowUp: 15 * MS_PER_MINUTE,
}

const { path } = defineProps<{ path: CampaignPathResult }>()
const campaign = useCampaign()
const project = useProject()
const pictures = computed(() => picturesOf(path))
const option = computed(() => (pictures.value ? pictureOption(path, pictures.value, palette.value) : {}))
const size = useChart(useTemplateRef('host'), () => option.value)

const pointedMs = shallowRef<number>()
const dates = computed(() => pictures.value?.dates ?? { from: 0, to: 1 })
const atMs = computed(() => clamp(pointedMs.value ?? project.timeMs, dates.value.from, dates.value.to - 1))

const readings = computed(() => {
  const startsMs = path.days.map(({ date }) => Date.parse(date))
  const row = nearestIndex(startsMs, startOfDayMs(atMs.value))
  const minute = (atMs.value - startsMs[row]) / MS_PER_MINUTE
  const slot = minute >= 0 && minute < MINUTES_PER_DAY ? Math.floor(minute / (path.picture?.slotMin ?? 1)) : -1
  return [
    { name: 'At', value: instantLabel(atMs.value) },
    ...(pictures.value?.panels.map(({ name, rows }) => ({ name, value: `${fixed(rows[row][slot], 1)} dB` })) ?? []),
    { name: 'Gain', value: `${signed(pictures.value?.gainDb ?? NaN, 1)} dB` },
    { name: 'Sunrise and sunset (dashed: at the transmitter)', value: '', colour: palette.value.terminator },
  ]
})

/** Undefined over the axes and the keys. */
function timeUnder({ offsetX, offsetY }: MouseEvent): number | undefined {
  const { left, right } = PICTURE_MARGIN
  const across = (offsetX - left) / (size.value.width - left - right)
  const up = PANELS.map(({ top, height }) => 1 - ((100 * offsetY) / size.value.height - top) / height).find(
    (share) => share >= 0 && share < 1,
  )
  if (up === undefined || across < 0 || across >= 1) return undefined
  return startOfDayMs(dates.value.from + across * (dates.value.to - dates.value.from)) + up * MS_PER_DAY
}

function onClick(event: MouseEvent): void {
  const timeMs = timeUnder(event)
  if (timeMs !== undefined) campaign.goTo(timeMs)
}

function onKey({ key }: KeyboardEvent): void {
  const stepMs = KEY_STEPS_MS[key]
  if (stepMs) pointedMs.value = atMs.value + stepMs
  else if (key === 'Enter') campaign.goTo(atMs.value)
}

const marks = computed(() => {
  const { left, right } = PICTURE_MARGIN
  const startMs = startOfDayMs(atMs.value)
  const across = (startMs + MS_PER_DAY / 2 - dates.value.from) / (dates.value.to - dates.value.from)
  return PANELS.map(({ top, height }) => ({
    left: `${left + across * (size.value.width - left - right)}px`,
    top: `${top + height * (1 - (atMs.value - startMs) / MS_PER_DAY)}%`,
  }))
})
</script>

<template>
  <ReadOut :readings="readings" />
  <div class="picture">
    <div
      ref="host"
      class="plot"
      tabindex="0"
      role="application"
      :aria-label="PICTURE_LABEL"
      aria-description="Arrows move through dates and times, and Enter goes to that day."
      @pointermove="pointedMs = timeUnder($event)"
      @pointerleave="pointedMs = undefined"
      @click="onClick"
      @keydown="onKey"
    />
    <i v-for="(style, index) in marks" :key="index" :style="style" />
    <ChartMenu :chart="{ label: PICTURE_LABEL, option: () => option, key: () => sunKey(palette) }" />
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  flex: 1;
}

i {
  position: absolute;
  width: 7px;
  height: 7px;
  border: 1px solid #fff;
  border-radius: 50%;
  outline: 1px solid #000;
  translate: -50% -50%;
  pointer-events: none;
}
</style>
