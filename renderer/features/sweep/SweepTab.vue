<script setup lang="ts">
import { ElButton, ElProgress } from 'element-plus'
import { computed, ref, shallowRef, watch } from 'vue'
import { nearestIndex } from '../../../core/numeric/rising'
import PlanningFrame from '../../shared/planning/PlanningFrame.vue'
import SingleNote from '../../shared/studies/SingleNote.vue'
import { useProject } from '../../state/project/project-store'
import { useSweep } from '../../state/sweep/sweep-store'
import { cellOption } from '../../ui/charts/cell-chart'
import CellChart from '../../ui/charts/CellChart.vue'
import ReadOut from '../../ui/charts/ReadOut.vue'
import StackedChart from '../../ui/charts/StackedChart.vue'
import FieldRow from '../../ui/controls/FieldRow.vue'
import MessageLine from '../../ui/controls/MessageLine.vue'
import ViewSwitch from '../../ui/controls/ViewSwitch.vue'
import { fixed, unwrappedPhaseLabel } from '../../ui/numbers/format'
import { palette } from '../../ui/theme/palette'
import { cellsLabel, curveKeys, CURVES_LABEL, gridOf, sweepCells, sweepCurves, valueText } from './sweep-charts'
import SweepRows from './SweepRows.vue'

const SHOWN = { amplitude: 'Amplitude', phase: 'Phase', curves: 'Curves' }

const project = useProject()
const sweep = useSweep()
const { result, busy, progress } = sweep.study
const isGrid = computed(() => result.value?.plan.axes.length === 2)
const shows = computed({
  get: () => (isGrid.value ? (project.scenario.planning?.sweep?.shows ?? 'amplitude') : 'curves'),
  set: (chosen) => sweep.set({ shows: chosen }),
})

const spec = computed(() => result.value && shows.value === 'curves' && sweepCurves(result.value))
const cells = computed(() => {
  if (!result.value || shows.value === 'curves') return undefined
  const picture = sweepCells(result.value, shows.value)
  const edges = [picture.across.edges, picture.up.edges]
  return { label: cellsLabel(shows.value), edges, option: cellOption(picture, palette.value) }
})
const keys = computed(() => (result.value && spec.value ? curveKeys(result.value).filter(({ name }) => name) : []))

const pointed = shallowRef<number[]>()
const cursor = ref<number>()
const pickedRow = ref<number>()
watch(result, () => (pointed.value = pickedRow.value = undefined))

/** The point under the pointer, or else the one nearest to the path's own values. */
const cell = computed(() => {
  const axes = result.value?.plan.axes ?? []
  const [column, row = 0] = axes.map(({ values, value }) => nearestIndex(values, value))
  if (cells.value) return pointed.value ?? [column, row]
  return [
    cursor.value === undefined ? column : nearestIndex(axes[0]?.values ?? [], cursor.value),
    pickedRow.value ?? row,
  ]
})

const grid = computed(() => (result.value ? gridOf(result.value) : []))
const readings = computed(() => {
  if (!result.value) return []
  const { amplitudeDb, phaseDeg } = grid.value[cell.value[0]][cell.value[1]]
  return [
    ...result.value.plan.axes.map((axis, index) => ({ name: axis.name, value: valueText(axis, cell.value[index]) })),
    { name: 'Amplitude', value: `${fixed(amplitudeDb, 1)} dB` },
    { name: 'Phase', value: unwrappedPhaseLabel(phaseDeg) },
  ]
})
</script>

<template>
  <PlanningFrame :study="sweep.study" without-noise>
    <template #readings><ReadOut :readings="readings" /></template>
    <CellChart
      v-if="cells"
      v-bind="cells"
      description="Arrows move through the points."
      :cell="cell"
      @point="pointed = $event"
    />
    <StackedChart v-else-if="spec" v-model:cursor="cursor" :label="CURVES_LABEL" :spec="spec" />
    <template #idle>
      <MessageLine v-if="sweep.planError" level="error">{{ sweep.planError }}</MessageLine>
      <template v-else-if="busy">
        <ElProgress :percentage="Math.round(100 * progress)" aria-label="The sweep's progress" />
        <ElButton @click="sweep.drop">Stop</ElButton>
      </template>
      <template v-else-if="sweep.plan">
        <p>The signal at the receiver as one or two numbers of the path vary. The path itself is not changed.</p>
        <ElButton type="primary" @click="sweep.ask">
          Compute {{ sweep.plan.pointCount }} {{ sweep.plan.pointCount === 1 ? 'point' : 'points' }}
        </ElButton>
      </template>
    </template>
    <template #settings>
      <SweepRows />
      <FieldRow v-if="isGrid" label="Shows"
        ><ViewSwitch v-model="shows" label="The sweep shows" :choices="SHOWN"
      /></FieldRow>
      <p v-if="sweep.plan?.standIn" class="muted">{{ sweep.plan.standIn }}</p>
      <SingleNote v-else-if="sweep.plan" />
      <div v-if="keys.length > 0" class="key" role="group" aria-label="The curve that is read">
        <button
          v-for="{ row, name, colour } in keys"
          :key="row"
          :aria-pressed="row === cell[1]"
          title="Read this curve"
          @click="pickedRow = row"
        >
          <i :style="{ background: colour }" />{{ name }}
        </button>
      </div>
    </template>
  </PlanningFrame>
</template>

<style scoped>
.el-progress {
  width: 240px;
}
.key {
  display: flex;
  flex-wrap: wrap;
  gap: 0 6px;
}
.key button {
  padding: 0 2px;
  border: 0;
  border-radius: 3px;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
.key button[aria-pressed='true'] {
  background: var(--grid);
}
i {
  display: inline-block;
  width: 10px;
  height: 3px;
  margin-right: 4px;
  vertical-align: middle;
}
</style>
