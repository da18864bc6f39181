<script setup lang="ts">
import { ElButton, ElProgress } from 'element-plus'
import { computed, shallowRef, watch } from 'vue'
import { DATE_STEP } from '../../../core/medium/quantities'
import { nearestIndex } from '../../../core/numeric/rising'
import { MS_PER_MINUTE, startOfDayMs } from '../../../core/numeric/time'
import PlanningFrame from '../../shared/planning/PlanningFrame.vue'
import ShowsSwitch from '../../shared/planning/ShowsSwitch.vue'
import SingleNote from '../../shared/studies/SingleNote.vue'
import { usePlanning } from '../../state/planning/planning-store'
import { setPlanning } from '../../state/planning/settings'
import { useProject } from '../../state/project/project-store'
import CellChart from '../../ui/charts/CellChart.vue'
import ReadOut from '../../ui/charts/ReadOut.vue'
import FieldRow from '../../ui/controls/FieldRow.vue'
import NumberRow from '../../ui/controls/NumberRow.vue'
import { fixed, instantLabel } from '../../ui/numbers/format'
import { isoOf } from '../../ui/numbers/utc'
import { dateEdgesMs, hourEdges } from './calendar-chart'
import { percentServed, shownCalendar } from './shown-calendar'

const STEP = { ...DATE_STEP, min: 2, max: 183 }

const project = useProject()
const planning = usePlanning()
const { result, busy, progress } = planning.calendar
const pointed = shallowRef<number[]>()
watch(result, () => (pointed.value = undefined))

const option = computed(() => result.value && shownCalendar(result.value, planning.settings, planning.calendarSnr))

/** The cell under the pointer, or else the one nearest to the path's time. */
const at = computed(() => {
  if (!result.value) return undefined
  const { date, minuteOfDay, amplitudeDb } = result.value
  const [day, instant] = pointed.value ?? [
    nearestIndex(date.map(Date.parse), startOfDayMs(project.timeMs)),
    nearestIndex(minuteOfDay, (project.timeMs - startOfDayMs(project.timeMs)) / MS_PER_MINUTE),
  ]
  const timeMs = Date.parse(date[day]) + MS_PER_MINUTE * minuteOfDay[instant]
  const snrDb = planning.calendarSnr?.[day][instant]
  const readings = [
    { name: 'At', value: instantLabel(timeMs) },
    { name: 'Amplitude', value: `${fixed(amplitudeDb[day][instant], 1)} dB` },
    ...(snrDb === undefined ? [] : [{ name: 'SNR', value: `${fixed(snrDb, 1)} dB` }]),
  ]
  return { cell: [day, instant], timeMs, readings }
})

const servedPercent = computed(
  () => planning.calendarSnr && percentServed(planning.calendarSnr, planning.settings.requiredSnrDb),
)
</script>

<template>
  <PlanningFrame :study="planning.calendar">
    <template #readings><ReadOut :readings="at?.readings ?? []" /></template>
    <template #tools><ShowsSwitch v-if="result" /></template>
    <CellChart
      v-if="result && option && at"
      label="Field by date and time of day"
      description="Arrows move through dates and times, and Enter goes there."
      :edges="[dateEdgesMs(result), hourEdges(result)]"
      :option="option"
      :cell="at.cell"
      @point="pointed = $event"
      @pick="project.editPath({ time: isoOf(at.timeMs) })"
    />
    <template #idle>
      <template v-if="busy">
        <ElProgress :percentage="Math.round(100 * progress)" aria-label="The calendar's progress" />
        <ElButton @click="planning.dropCalendar">Stop</ElButton>
      </template>
      <template v-else>
        <p>The field at the receiver by date and time of day. A year takes a while, so it waits to be asked for.</p>
        <ElButton type="primary" @click="planning.askForCalendar">
          Compute {{ project.scenario.time.slice(0, 4) }}
        </ElButton>
      </template>
    </template>
    <template #settings>
      <SingleNote />
      <NumberRow
        caption="Every"
        label="Days between dates"
        :value="planning.settings.stepDays"
        :quantity="STEP"
        @set="setPlanning({ stepDays: Math.round($event) })"
      />
    </template>
    <template #figures>
      <FieldRow v-if="servedPercent !== undefined" label="Served">
        <output aria-label="Time served">
          <b>{{ fixed(servedPercent, 1) }}% of the time</b
          >{{ planning.settings.shows === 'snr' ? '; the rest is grey' : '' }}
        </output>
      </FieldRow>
    </template>
  </PlanningFrame>
</template>

<style scoped>
.el-progress {
  width: 240px;
}
</style>
