<script setup lang="ts">
import { computed } from 'vue'
import type { SweepRange } from '../../../core/runtime/project/sweep-settings'
import { useProject } from '../../state/project/project-store'
import { rangesOf } from '../../state/sweep/sweep-plan'
import { useSweep } from '../../state/sweep/sweep-store'
import { usualRange, variablesOf, type Variable } from '../../state/sweep/variables'
import ChoiceRow from '../../ui/controls/ChoiceRow.vue'
import FieldRow from '../../ui/controls/FieldRow.vue'
import NumberField from '../../ui/controls/NumberField.vue'
import type { Quantity } from '../../ui/controls/quantity'

const PLACES = [
  { caption: 'Vary', label: 'First number to vary' },
  { caption: 'And', label: 'Second number to vary' },
]
const NOTHING = 'nothing'

const project = useProject()
const sweep = useSweep()
const variables = computed(() => variablesOf(project.scenario))
const ranges = computed(() => rangesOf(project.scenario, variables.value))
const variableOf = (key?: string): Variable | undefined => variables.value.find((one) => one.key === key)

const rows = computed(() =>
  PLACES.map((place, index) => {
    const range = ranges.value.at(index)
    // Choosing the other range's number swaps the two, so it is offered only if there are two.
    const named = variables.value
      .filter(({ key }) => range || key !== ranges.value[0].key)
      .map(({ key, name, quantity: { unit } }) => [key, unit ? `${name} (${unit})` : name])
    const choices: Record<string, string> = Object.fromEntries(
      index > 0 ? [[NOTHING, 'Nothing else'], ...named] : named,
    )
    return { ...place, range, choices, variable: variableOf(range?.key) }
  }),
)

/** The unit is in the name above, since three fields leave no room for it. */
const endOf = ({ quantity }: Variable): Quantity => ({ ...quantity, unit: '' })
const stepOf = ({ quantity: { min, max, step } }: Variable): Quantity => ({
  unit: '',
  min: 1e-12,
  max: max - min,
  step,
})

function choose(index: number, key: string): void {
  const variable = variableOf(key)
  if (!variable) return sweep.set({ ranges: ranges.value.slice(0, 1) })
  if (ranges.value.some((range) => range.key === key)) return sweep.set({ ranges: ranges.value.toReversed() })
  sweep.set({ ranges: ranges.value.toSpliced(index, 1, usualRange(variable)) })
}

function change(index: number, part: Partial<SweepRange>): void {
  sweep.set({ ranges: ranges.value.with(index, { ...ranges.value[index], ...part }) })
}
</script>

<template>
  <template v-for="({ caption, label, range, choices, variable }, index) in rows" :key="label">
    <ChoiceRow :caption :label :value="range?.key ?? NOTHING" :choices @set="choose(index, $event)" />
    <FieldRow v-if="range && variable" label="From, to, by">
      <NumberField
        v-for="part in ['from', 'to', 'step'] as const"
        :key="part + variable.key"
        :label="`${variable.name}, ${part}`"
        :value="range[part]"
        :quantity="part === 'step' ? stepOf(variable) : endOf(variable)"
        @set="change(index, { [part]: $event })"
      />
    </FieldRow>
  </template>
</template>
