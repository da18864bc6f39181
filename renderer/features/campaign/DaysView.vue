<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { isoDate, MS_PER_DAY } from '../../../core/numeric/time'
import type { CampaignPathResult } from '../../../core/studies/campaign/types'
import { useCampaign } from '../../state/campaign/campaign-store'
import ReadOut from '../../ui/charts/ReadOut.vue'
import StackedChart from '../../ui/charts/StackedChart.vue'
import { counted, fixed } from '../../ui/numbers/format'
import { dayReadings, DAYS_LABEL, daysChart, daysKey } from './campaign-charts'
import { daysTable, UNDETERMINED_NOTE } from './campaign-tables'
import RowsTable from './RowsTable.vue'

const { path, pathId } = defineProps<{ path: CampaignPathResult; pathId: string }>()
const campaign = useCampaign()
const cursorMs = ref<number>()
const days = computed(() => path.days.map((day) => ({ ...day, fit: campaign.fits.get(day.date) })))
const spec = computed(() => daysChart({ ...path, days: days.value }))
const table = computed(() => daysTable(days.value))
const hints = computed(() =>
  days.value.map(({ fit }) => fit?.failure ?? (fit?.undetermined?.length ? UNDETERMINED_NOTE : undefined)),
)
const left = computed(() => days.value.length - campaign.fits.size)
const pointed = computed(() => {
  const date = cursorMs.value === undefined ? undefined : isoDate(cursorMs.value)
  return days.value.find((day) => day.date === date)
})
const readings = computed(() => [
  ...(pointed.value ? dayReadings(pointed.value) : [{ name: 'Median error', value: `${fixed(path.rmsDb, 2)} dB rms` }]),
  ...daysKey(days.value),
])
</script>

<template>
  <header>
    <ReadOut :readings="readings" />
    <template v-if="campaign.fittingIds.includes(pathId)">
      <span class="muted">{{ campaign.fits.size }} of {{ days.length }} fitted</span>
      <ElButton @click="campaign.stopFits(pathId)">Stop</ElButton>
    </template>
    <ElButton
      v-else-if="left > 0"
      title="Fit h′ and β to each day, with the disturbances masked. It goes on after a restart."
      @click="campaign.startFits(pathId)"
      >Fit {{ counted(left, 'day') }}</ElButton
    >
  </header>
  <StackedChart v-model:cursor="cursorMs" class="figures" :label="DAYS_LABEL" :spec="spec" @pick="campaign.goTo" />
  <RowsTable
    class="table"
    label="Days"
    :table="table"
    :hints="hints"
    @pick="campaign.goTo(Date.parse(days[$event].date) + MS_PER_DAY / 2)"
  />
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  gap: 8px;
  padding-right: 22px;
}

header .read-out {
  flex: 1;
}

.chart.figures {
  flex: 7 1 0;
}

.table {
  flex: 3 1 0;
}
</style>
