<script setup lang="ts">
import { computed } from 'vue'
import type { CouplingResult } from '../../core/study/coupling/coupling'
import { glowColour, modeColour } from '../charts/series-colours'
import { clamp } from '../numbers/arithmetic'
import { fixed } from '../numbers/format'

/** Terms are tinted from nothing at this size to full at a thousand times it. */
const LEAST_PER_MM = 0.01

const { result, point } = defineProps<{ result: CouplingResult; point: number }>()
const sizes = computed(() => {
  const { matrices, distanceKm } = result
  return (matrices.find(({ endKm }) => endKm >= distanceKm[point]) ?? matrices[matrices.length - 1]).sizePerMm
})

const text = (size: number): string =>
  size < LEAST_PER_MM / 2 ? '·' : size.toFixed(size < 0.995 ? 2 : size < 9.95 ? 1 : 0).replace(/^0/, '')

function tint(size: number): string {
  const strength = clamp(Math.log10(size / LEAST_PER_MM) / 3, 0, 1)
  return `color-mix(in srgb, ${glowColour.value} ${Math.round(60 * strength)}%, transparent)`
}
</script>

<template>
  <table class="selectable" aria-label="Coupling matrix">
    <caption>
      <b>|S<sub>ji</sub>| per Mm</b>
      <span class="muted">from column i into row j</span>
    </caption>
    <thead>
      <tr>
        <td />
        <th v-for="{ number } in result.modes" :key="number" scope="col">{{ number }}</th>
        <th class="muted level" scope="col" title="The mode's level at the cursor, dB(µV/m)">dB</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ number, amplitudeDb }, row) in result.modes" :key="number">
        <th scope="row"><i :style="{ background: modeColour(number) }" />{{ number }}</th>
        <template v-for="(size, column) in sizes[row]" :key="column">
          <td v-if="column === row" class="diagonal" />
          <td v-else :style="{ background: tint(size) }">{{ text(size) }}</td>
        </template>
        <td class="level">{{ fixed(amplitudeDb[point] ?? undefined, 0) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  flex: none;
  width: 100%;
  border-spacing: 1px;
  table-layout: fixed;
  font-size: 10px;
  line-height: clamp(13px, 1.9vh, 22px);
  text-align: center;
}
caption {
  font-size: 11px;
  text-align: left;
}
caption span {
  float: right;
}
b,
th {
  font-weight: 600;
}
sub {
  line-height: 0;
}
td,
th {
  padding: 0;
  white-space: nowrap;
}
tbody th {
  text-align: left;
}
i {
  display: inline-block;
  width: 9px;
  height: 3px;
  margin-right: 3px;
  vertical-align: middle;
}
.diagonal {
  background: var(--grid);
}
.level {
  font-weight: 400;
  text-align: right;
}
</style>
