import { defineStore } from 'pinia'
import { computed, markRaw } from 'vue'
import type { SweepSettings } from '../../../core/runtime/project/sweep-settings'
import type { Result } from '../../../electron/contract'
import { backend } from '../backend'
import { setPlanning } from '../planning/settings'
import { useProject } from '../project/project-store'
import { followAsked } from '../studies/follow-asked'
import { sweepPlan, type SweepPlan } from './sweep-plan'

/** A result with the plan that it answers. */
export type Swept = Result<'sweep'> & { plan: SweepPlan }

/** The sweep of the selected path. */
export const useSweep = defineStore('sweep', () => {
  const project = useProject()
  const planned = computed<{ plan?: SweepPlan; error?: string }>(() => {
    try {
      return { plan: sweepPlan(project.scenario) }
    } catch (error) {
      return { error: (error as Error).message }
    }
  })
  const { study, ask, drop } = followAsked(
    () => planned.value.plan,
    async (plan, job): Promise<Swept> => ({ ...(await backend.call('sweep', plan.request, job)), plan }),
  )
  return {
    plan: computed(() => planned.value.plan),
    planError: computed(() => planned.value.error),
    study: markRaw(study),
    ask,
    drop,
    set: (change: SweepSettings) => setPlanning({ sweep: { ...project.scenario.planning?.sweep, ...change } }),
  }
})
