<script setup lang="ts">
import { computed } from 'vue'
import type { GivenSegment, Output } from '../../core/path/scenario'
import type { PathScenario } from '../../core/runtime/project/project'
import ChoiceField from '../controls/ChoiceField.vue'
import FieldRow from '../controls/FieldRow.vue'
import NumberField from '../controls/NumberField.vue'
import { rounded } from '../numbers/arithmetic'
import { courseOf, reachKm } from '../path/course'
import { antennasFor, guideFrom, PLAIN_SEGMENT } from '../path/guide'
import { BEARING, RANGE } from '../path/quantities'
import { useProject } from '../project/project-store'
import { useNotices } from '../shell/notices-store'
import { useStudies } from '../studies/studies-store'

const ROUTES = {
  short: 'The short way',
  long: 'The long way round',
  bearing: 'Along a bearing',
  guide: 'Given segments',
}
type Route = keyof typeof ROUTES

const project = useProject()
const { distance } = useStudies()
const route = computed<Route>(() => {
  const { guide, bearingDeg, route = 'short' } = project.scenario
  return guide ? 'guide' : bearingDeg === undefined ? route : 'bearing'
})
const ranged = (rangeKm: number | undefined): Output => ({ ...project.scenario.output, rangeKm })

function firstGuide(): GivenSegment[] {
  const segments = distance.stale.value ? undefined : distance.result.value?.segments
  const guide = segments && guideFrom(project.scenario, segments)
  useNotices().inform(
    guide
      ? 'The guide starts as this path’s segments at this time, with sharp steps between them.'
      : 'This path’s segments could not be taken over, so the guide starts as one segment of sea by day.',
  )
  return guide ?? [PLAIN_SEGMENT]
}

/** The wave that came the short way would drown the long way's, so it is left out while that is the route. */
function outputFor(choice: Route): Output {
  const { scenario } = project
  const { rangeKm, longPath } = scenario.output ?? {}
  const isRanged = (way: Route): boolean => way === 'bearing' || way === 'guide'
  return {
    ...scenario.output,
    rangeKm: isRanged(choice) ? rounded(reachKm(scenario), 1) : isRanged(route.value) ? undefined : rangeKm,
    longPath: choice === 'long' ? (longPath ?? false) : choice === 'short' ? longPath || undefined : longPath,
  }
}

function earthChange(choice: Exclude<Route, 'guide'>): Partial<PathScenario> {
  if (choice !== 'bearing') return { bearingDeg: undefined, route: choice === 'long' ? choice : undefined }
  const { scenario } = project
  const bearingDeg = Number(courseOf({ ...scenario, guide: undefined }).bearingDeg?.toFixed(2))
  return { route: undefined, bearingDeg, receiver: { ...scenario.receiver, name: undefined } }
}

function choose(choice: Route): void {
  const { scenario } = project
  const output = outputFor(choice)
  if (choice === 'guide') return project.editPath({ guide: firstGuide(), output, ...antennasFor('guide', scenario) })
  const change = { ...earthChange(choice), output, guide: undefined }
  project.editPath({ ...change, ...(scenario.guide && antennasFor('earth', { ...scenario, ...change })) })
}
</script>

<template>
  <FieldRow label="Route">
    <ChoiceField label="Route" :value="route" :choices="ROUTES" @set="choose" />
  </FieldRow>
  <FieldRow v-if="route === 'bearing'" label="Bearing">
    <NumberField
      label="Bearing"
      :value="project.scenario.bearingDeg"
      :quantity="BEARING"
      @set="project.editPath({ bearingDeg: $event })"
    />
  </FieldRow>
  <FieldRow v-if="route === 'bearing' || route === 'guide'" label="Range">
    <NumberField
      label="Range"
      :value="project.scenario.output?.rangeKm"
      :quantity="RANGE"
      @set="project.editPath({ output: ranged($event) })"
    />
  </FieldRow>
</template>
