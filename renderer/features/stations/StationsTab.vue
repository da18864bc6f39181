<script setup lang="ts">
import { computed } from 'vue'
import { MS_PER_DAY } from '../../../core/numeric/time'
import type { HeardStation } from '../../../core/studies/stations/stations'
import NoiseRows from '../../shared/planning/NoiseRows.vue'
import SingleNote from '../../shared/studies/SingleNote.vue'
import { neededScale } from '../../state/planning/coverage-layer'
import { usePlanning } from '../../state/planning/planning-store'
import { useStations } from '../../state/planning/stations-store'
import { useProject } from '../../state/project/project-store'
import { colourAt } from '../../ui/charts/colour-scale'
import FigureTable from '../../ui/charts/FigureTable.vue'
import PickableRow from '../../ui/charts/PickableRow.vue'
import MessageLine from '../../ui/controls/MessageLine.vue'
import { fixed } from '../../ui/numbers/format'
import { placeLabel } from '../../ui/path/labels'
import { openPathFrom } from './open-path'

const HEADINGS = [
  'Station',
  'kHz',
  'km',
  { text: 'Bearing', hint: 'From the site towards the station' },
  { text: 'Loop', hint: 'The plane in which a vertical loop hears it best. Its null is across that plane' },
  { text: 'SNR', hint: 'The median through the day, in dB' },
  { text: '0 to 24 UTC', hint: 'The SNR through the day. It is grey where it is less than is needed' },
]

const project = useProject()
const planning = usePlanning()
const stations = useStations()
const { study } = stations
const nowShare = computed(() => (((project.timeMs % MS_PER_DAY) + MS_PER_DAY) % MS_PER_DAY) / MS_PER_DAY)

function stripOf({ snrDb }: HeardStation): string {
  const scale = neededScale(planning.settings.requiredSnrDb)
  return `linear-gradient(to right, ${[...snrDb, snrDb[0]].map((db) => colourAt(scale, db))})`
}
</script>

<template>
  <section class="stations" :aria-busy="study.stale.value">
    <div class="form">
      <h2 class="clipped">
        Heard at {{ project.scenario.receiver.name ?? placeLabel(project.scenario.receiver) }} on
        {{ project.scenario.time.slice(0, 10) }}
      </h2>
      <SingleNote />
      <NoiseRows />
      <MessageLine v-if="study.error.value" level="error">{{ study.error.value }}</MessageLine>
    </div>
    <div class="list" :class="{ dimmed: stations.isDimmed }">
      <FigureTable label="Stations heard" :headings="HEADINGS">
        <PickableRow
          v-for="heard in stations.heard"
          :key="heard.station"
          :aria-current="heard.station === project.scenario.transmitter.station"
          :title="`From ${fixed(heard.leastSnrDb, 0)} to ${fixed(heard.mostSnrDb, 0)} dB, for ${heard.powerKW} kW. A click makes the path.`"
          @pick="openPathFrom(heard)"
        >
          <td class="name clipped">{{ heard.station }}{{ heard.isPowerKnown ? '' : ' *' }}</td>
          <td>{{ fixed(heard.frequencyKHz, 2) }}</td>
          <td>{{ fixed(heard.distanceKm, 0) }}</td>
          <td>{{ fixed(heard.bearingDeg, 0) }}°</td>
          <td>{{ fixed(heard.loopBearingDeg, 0) }}°</td>
          <td>
            <b>{{ fixed(heard.medianSnrDb, 0) }}</b>
          </td>
          <td class="day">
            <div :style="{ background: stripOf(heard) }"><i :style="{ left: `${100 * nowShare}%` }" /></div>
          </td>
        </PickableRow>
      </FigureTable>
    </div>
    <p class="muted foot">
      <template v-if="study.busy.value"
        >{{ stations.isDimmed ? 0 : stations.heard.length }} of {{ stations.total }} stations…
      </template>
      A click makes the path.
      <template v-if="stations.heard.some((each) => !each.isPowerKnown)">* For 1 kW: its power is not known.</template>
    </p>
  </section>
</template>

<style scoped>
.stations {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
  font-size: 11px;
}
.form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
.form,
.foot {
  padding: 6px 10px;
}
.list {
  padding: 0 7px;
  overflow-y: auto;
}
.name {
  max-width: 70px;
}
.day {
  width: 40%;
}
.day div {
  position: relative;
  height: 12px;
}
.day i {
  position: absolute;
  width: 1px;
  height: 100%;
  background: var(--text);
}
</style>
