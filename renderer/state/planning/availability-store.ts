import { defineStore } from 'pinia'
import { computed, markRaw, shallowRef, watch } from 'vue'
import type { MappedServer } from '../../../core/formats/exports/service-map'
import type { JobControl } from '../../../core/runtime/engine-contract'
import { areaPoints } from '../../../core/studies/availability/area'
import type { AvailabilityRadial, PointAvailability } from '../../../core/studies/availability/types'
import { filledRadials } from '../../ui/globe/map-layer'
import { backend } from '../backend'
import { useProject } from '../project/project-store'
import { followStudy, KeptResults } from '../studies/follow-study'
import { outcomesOf, planRequest, planWarnings, receiverRequest, type PlanRequest } from './plan'
import { planLayer, type DrawnServer } from './plan-layer'
import { planningOf } from './settings'

/** The first sketch is of one month, with so few radials and instants that it comes at once. */
const SKETCH = { radials: 4, stepHours: 12, members: 2 }

/** All of a request that its fields depend on. */
function fieldsOf(request: PlanRequest): string {
  const judging = ['name', 'powerKW', 'requiredSnrDb', 'requiredFieldDb', 'noise', 'protectionDb', 'percent']
  return JSON.stringify(request, (key, value) => (judging.includes(key) ? undefined : value))
}

function sketchOf(radials: AvailabilityRadial[], count: number): DrawnServer['map'] {
  const [{ distanceKm, powerKW, figures }] = radials
  const filled = (key: keyof typeof figures): ReturnType<typeof filledRadials> =>
    filledRadials(
      radials.map((radial) => ({ bearingDeg: radial.bearingDeg, values: radial.figures[key] ?? [] })),
      count,
      key === 'worstHourUtc' || key === 'worstMonth' ? 'nearest' : 'linear',
    )
  const keys = Object.keys(figures) as (keyof typeof figures)[]
  // Object.fromEntries forgets which value goes with which key.
  const grids = Object.fromEntries(keys.map((key) => [key, filled(key).values])) as Record<
    keyof typeof figures,
    number[][]
  >
  return { ...grids, bearingDeg: filled('marginDb').bearingDeg, distanceKm, powerKW }
}

/** Each server's map in turn. With `onSketch`, all are first sketched, and then refined radial by radial. */
export async function computePlan(
  request: PlanRequest,
  { signal, onProgress }: JobControl,
  onSketch?: (servers: DrawnServer[], radialsDone: number) => void,
): Promise<MappedServer[]> {
  const about = request.map(({ name, params }) => ({ name, centre: params.scenario.transmitter }))
  const drawn: DrawnServer[] = []
  let done = 0
  const show = (index: number, map: DrawnServer['map']): void => {
    drawn[index] = { ...about[index], map }
    onSketch?.([...drawn], done)
  }
  for (const [index, { params }] of onSketch ? request.entries() : []) {
    const radials: AvailabilityRadial[] = []
    const onPart = (radial: AvailabilityRadial): void => {
      radials.push(radial)
      show(index, sketchOf(radials, SKETCH.radials))
    }
    const months = params.months && [params.months[params.months.length >> 1]]
    await backend.call('availability', { ...params, ...SKETCH, months }, { signal, onPart })
  }
  const servers: MappedServer[] = []
  for (const [index, { params }] of request.entries()) {
    const radials: AvailabilityRadial[] = []
    const onPart = (radial: AvailabilityRadial): void => {
      done++
      const count = radials.push(radial)
      if (onSketch) show(index, count < SKETCH.radials ? drawn[index].map : sketchOf(radials, params.radials ?? count))
    }
    const progress = (fraction: number): void => onProgress?.((index + fraction) / request.length)
    servers.push({
      ...about[index],
      map: await backend.call('availability', params, { signal, onProgress: progress, onPart }),
    })
  }
  return servers
}

/** The selected path's plan. The engine keeps its fields, so a new power, noise or need only judges them again. */
export const useAvailability = defineStore('availability', () => {
  const project = useProject()
  const isShown = computed(() => project.content.view.tab === 'availability')
  const settings = computed(() => planningOf(project.scenario))
  const request = computed(() => (isShown.value ? planRequest(project.scenario) : undefined))

  const sketch = shallowRef<{ servers: DrawnServer[]; radialsDone: number }>()
  watch(
    () => JSON.stringify(request.value),
    () => (sketch.value = undefined),
  )
  let lastFields: string | undefined
  async function compute(asked: PlanRequest, job: JobControl): Promise<MappedServer[]> {
    const onSketch = (servers: DrawnServer[], radialsDone: number): void =>
      void (sketch.value = { servers, radialsDone })
    // A map that is only judged again comes so soon that a sketch would be a flicker.
    const servers = await computePlan(asked, job, fieldsOf(asked) === lastFields ? undefined : onSketch)
    lastFields = fieldsOf(asked)
    return servers
  }
  const plan = followStudy(() => request.value, compute, { kept: new KeptResults() })
  const receiver = followStudy(
    () => (isShown.value ? receiverRequest(project.scenario) : undefined),
    (params, job) => backend.call('pointAvailability', params, job),
    { kept: new KeptResults<PointAvailability>(), waitFor: () => plan.busy.value },
  )

  const corners = computed(() => JSON.stringify(settings.value.area))
  const areaPercent = computed(() => settings.value.areaPercent)
  const judged = computed(() => {
    const [servers = [], area] = [plan.result.value, JSON.parse(corners.value)]
    try {
      return { outcomes: outcomesOf(servers, area.length > 2 ? areaPoints(area) : undefined, areaPercent.value) }
    } catch (error) {
      return { outcomes: outcomesOf(servers, undefined, areaPercent.value), areaError: (error as Error).message }
    }
  })

  const isSketch = computed(() => plan.stale.value && sketch.value !== undefined)
  const layer = computed(() => {
    if (!isSketch.value || !sketch.value) return plan.result.value && planLayer(plan.result.value, settings.value)
    const { servers, radialsDone } = sketch.value
    const count = settings.value.radials * (request.value?.length ?? 1)
    const words = radialsDone > 0 ? `A sketch: ${radialsDone} of ${count} radials` : 'A rough sketch, of one month'
    return { ...planLayer(servers, settings.value), sketch: words }
  })

  return {
    plan: markRaw(plan),
    receiver: markRaw(receiver),
    layer,
    /** The user is waiting for a first picture. */
    isAwaitingSketch: computed(() => plan.busy.value && !isSketch.value),
    isDimmed: computed(() => plan.dimmed.value && !isSketch.value),
    outcomes: computed(() => judged.value.outcomes),
    areaError: computed(() => judged.value.areaError),
    warnings: computed(() => planWarnings(plan.result.value ?? [], judged.value.outcomes)),
  }
})
