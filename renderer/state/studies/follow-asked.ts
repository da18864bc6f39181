import { computed, ref, watch } from 'vue'
import type { JobControl } from '../../../core/runtime/engine-contract'
import { followStudy, KeptResults, type Study } from './follow-study'

export interface Asked<Result> {
  study: Study<Result>
  ask(): void
  drop(): void
}

/** A study that takes many seconds, and so is computed only for the very inputs that it was asked for. */
export function followAsked<Request, Result>(
  request: () => Request | undefined,
  run: (request: Request, job: JobControl) => Promise<Result>,
): Asked<Result> {
  const askedFor = ref<string>()
  const isAsked = computed(() => askedFor.value !== undefined && askedFor.value === JSON.stringify(request()))
  const kept = new KeptResults<Result>()
  const study = followStudy(() => (isAsked.value || kept.find(request() ?? null) ? request() : undefined), run, {
    kept,
  })
  const drop = (): void => (askedFor.value = undefined)
  // Inputs that come back, as by undo, show a result that is kept, but must not start one unasked.
  watch(isAsked, (asked) => asked || drop())
  watch(study.cancelled, (cancelled) => cancelled && drop())
  return { study, ask: () => void (askedFor.value = JSON.stringify(request())), drop }
}
