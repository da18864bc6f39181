<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { computed, ref } from 'vue'
import StudyFrame from '../../shared/studies/StudyFrame.vue'
import { useStudies } from '../../state/studies/studies-store'
import { segmentReadings } from '../../ui/charts/path-chart'
import PlainChart from '../../ui/charts/PlainChart.vue'
import ReadOut from '../../ui/charts/ReadOut.vue'
import SideBySide from '../../ui/charts/SideBySide.vue'
import { fixed } from '../../ui/numbers/format'
import { gainCurves, heightOption, mainModes, PLANE_KEY, planeOption } from './mode-charts'
import ModeTable from './ModeTable.vue'
import PathRuler from './PathRuler.vue'

const { section } = useStudies()
const { result } = section
const showsAll = ref(false)
const chosen = ref<number>()

const modes = computed(() => {
  const all = (result.value?.modes ?? []).toSorted((a, b) => a.number - b.number)
  return showsAll.value ? all : mainModes(all)
})
const selected = computed(() => modes.value.find(({ number }) => number === chosen.value)?.number)
const curves = computed(() => (result.value ? gainCurves(result.value, selected.value) : []))

const readings = computed(() => {
  if (!result.value) return []
  const { atKm, segment } = result.value
  return [
    { name: 'At', value: `${fixed(atKm, 0)} km` },
    ...segmentReadings(segment),
    { name: 'Magnetic azimuth', value: `${fixed(segment.azimuthDeg, 0)}°` },
  ]
})
</script>

<template>
  <div class="modes">
    <PathRuler />
    <StudyFrame :study="section">
      <SideBySide v-if="result">
        <template #readings><ReadOut :readings="readings" /></template>
        <template #tools>
          <ElCheckbox
            v-model="showsAll"
            :title="`Every mode that loses under ${fixed(result.modeLimitDbPerMm, 0)} dB/Mm`"
          >
            All {{ result.modes.length }} modes
          </ElCheckbox>
        </template>
        <div class="columns">
          <div class="table"><ModeTable v-model="chosen" :modes="modes" /></div>
          <PlainChart
            label="Wave numbers in the complex plane"
            :option="planeOption(modes, result.backwardModes, selected)"
            :legend="PLANE_KEY"
          >
            <span>● TM</span><span>◆ TE</span><span>○ backward, as −S₀</span>
          </PlainChart>
          <PlainChart
            label="Height gains and electron density"
            :option="heightOption(result, curves)"
            :legend="
              curves.map(({ name, colour }) => ({ name: selected === undefined ? `E up, mode ${name}` : name, colour }))
            "
          >
            <span v-if="selected === undefined">E up, of modes</span>
            <span v-for="{ name, colour, dash } in curves" :key="name"
              ><i :style="{ borderTop: `2px ${dash} ${colour}` }" />{{ name }}</span
            >
          </PlainChart>
        </div>
      </SideBySide>
    </StudyFrame>
  </div>
</template>

<style scoped>
.el-checkbox {
  font-weight: 400;
}
.modes {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(312px, 1.1fr) 1fr 1.25fr;
  min-height: 0;
}
/* The charts are narrow, so their buttons go below the names of the axes. */
figure :deep([role='img']) {
  bottom: 16px;
}
.table {
  margin: 2px 2px 6px 11px;
  overflow-y: auto;
}
i {
  display: inline-block;
  width: 15px;
  margin-right: 3px;
  vertical-align: middle;
}
</style>
