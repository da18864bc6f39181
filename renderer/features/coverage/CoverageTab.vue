<script setup lang="ts">
import { computed, ref } from 'vue'
import { nearestIndex } from '../../../core/numeric/rising'
import { toSignificant } from '../../../core/numeric/rounding'
import PlanningFrame from '../../shared/planning/PlanningFrame.vue'
import ReachRow from '../../shared/planning/ReachRow.vue'
import ShowsSwitch from '../../shared/planning/ShowsSwitch.vue'
import SignalRow from '../../shared/planning/SignalRow.vue'
import SingleNote from '../../shared/studies/SingleNote.vue'
import { usePlanning } from '../../state/planning/planning-store'
import { useProject } from '../../state/project/project-store'
import type { Reading } from '../../ui/charts/chart-spec'
import ReadOut from '../../ui/charts/ReadOut.vue'
import StackedChart from '../../ui/charts/StackedChart.vue'
import FieldRow from '../../ui/controls/FieldRow.vue'
import { SERVICE_COLOUR } from '../../ui/globe/map-layer'
import { fixed } from '../../ui/numbers/format'
import { courseOf } from '../../ui/path/course'
import { palette } from '../../ui/theme/palette'
import { bearingChart, bearingCurves } from './bearing-chart'

const project = useProject()
const planning = usePlanning()
const { result } = planning.coverage
const cursorDeg = ref<number>()
const course = computed(() => courseOf(project.scenario))

const curves = computed(
  () => result.value && bearingCurves(result.value, course.value.lengthKm, planning.service?.unbrokenRangeKm),
)
const spec = computed(() => curves.value && bearingChart(curves.value))

const readings = computed<Reading[]>(() => {
  if (!curves.value) return []
  const { x, ringKm, fieldDb, rangeKm } = curves.value
  const i = nearestIndex(x, cursorDeg.value ?? course.value.bearingDeg ?? 0)
  return [
    { name: 'On', value: `${fixed(x[i], 0)}°` },
    ...(rangeKm ? [{ name: 'Unbroken range', value: `${fixed(rangeKm[i], 0)} km`, colour: SERVICE_COLOUR }] : []),
    { name: `Field at ${fixed(ringKm, 0)} km`, value: `${fixed(fieldDb[i], 1)} dB`, colour: palette.value.accent },
  ]
})
</script>

<template>
  <PlanningFrame :study="planning.coverage">
    <template #readings><ReadOut :readings="readings" /></template>
    <template #tools><ShowsSwitch /></template>
    <StackedChart
      v-if="spec"
      v-model:cursor="cursorDeg"
      label="Coverage against bearing"
      :spec="spec"
      :mark="course.bearingDeg"
    />
    <template #waiting>{{ planning.radialsDone }} of {{ planning.settings.radials }} radials…</template>
    <template #settings>
      <SingleNote />
      <SignalRow />
      <ReachRow />
    </template>
    <template #figures>
      <FieldRow v-if="planning.service" label="Served" :class="{ dimmed: planning.coverage.dimmed.value }">
        <output class="selectable" aria-label="Service area">
          <b>{{ toSignificant(planning.service.areaKm2 / 1e6, 3) }} million km²</b>, unbroken to
          {{ fixed(Math.min(...planning.service.unbrokenRangeKm), 0) }} km on every bearing
        </output>
      </FieldRow>
    </template>
  </PlanningFrame>
</template>
