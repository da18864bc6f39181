import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { JobControl } from '../../core/runtime/engine-contract'

/** The user is taken to have stopped dragging or typing after this long. */
export const QUIET_MS = 200

/** The part of a study's state that does not depend on its kind. */
export interface StudyState {
  /** The result on show is not for the current request. */
  stale: ComputedRef<boolean>
  /** Stale, and for long enough that dimming it will not flicker. */
  dimmed: Ref<boolean>
  busy: ComputedRef<boolean>
  cancelled: Ref<boolean>
  progress: Ref<number>
  error: Ref<string | undefined>
  cancel(): void
  retry(): void
}

export interface Study<Result> extends StudyState {
  result: Ref<Result | undefined>
}

export interface FollowOptions {
  /** Keep computing while the request is changing, rather than wait for it to rest. */
  live?: boolean
  /** Nothing starts while this is true. */
  waitFor?: () => boolean
}

/**
 * Keeps a result in step with a request, which must be plain JSON. One job runs at a time, always for the newest
 * request. A live study lets a superseded job finish while requests keep coming, since aborting each would show
 * nothing until the drag ended; once they rest, it is aborted.
 */
export function followStudy<Request, Result>(
  request: () => Request | undefined,
  run: (request: Request, job: JobControl) => Promise<Result>,
  { live = false, waitFor = () => false }: FollowOptions = {},
): Study<Result> {
  const wanted = computed<string | undefined>(() => JSON.stringify(request()))
  const answered = ref<string>()
  const result = shallowRef<Result>()
  const error = ref<string>()
  const progress = ref(0)
  const cancelled = ref(false)
  const dimmed = ref(false)
  const stale = computed(() => wanted.value !== answered.value)
  let running: { key: string; controller: AbortController } | undefined
  let quietTimer: ReturnType<typeof setTimeout> | undefined
  let dimTimer: ReturnType<typeof setTimeout> | undefined

  function abort(): void {
    running?.controller.abort()
    running = undefined
  }

  function dimSoon(): void {
    dimTimer ??= setTimeout(() => (dimmed.value = stale.value), QUIET_MS)
  }

  function show(key: string | undefined, value?: Result, message?: string): void {
    answered.value = key
    result.value = value
    error.value = message
    progress.value = 0
    dimmed.value = false
    clearTimeout(dimTimer)
    dimTimer = undefined
    if (stale.value) dimSoon()
  }

  function start(): void {
    const key = wanted.value
    if (running || key === undefined || !stale.value || cancelled.value || waitFor()) return
    if (!live && quietTimer !== undefined) return
    const controller = new AbortController()
    const finish = (value?: Result, message?: string): void => {
      if (controller.signal.aborted) return
      running = undefined
      show(key, value, message)
      start()
    }
    running = { key, controller }
    progress.value = 0
    const onProgress = (fraction: number): void => void (progress.value = fraction)
    run(JSON.parse(key) as Request, { signal: controller.signal, onProgress }).then(finish, (reason: Error) =>
      finish(undefined, reason.message),
    )
  }

  function follow(): void {
    cancelled.value = false
    clearTimeout(quietTimer)
    if (wanted.value === undefined || !stale.value) {
      abort()
      return stale.value ? show(undefined) : show(answered.value, result.value, error.value)
    }
    if (!live) abort()
    quietTimer = setTimeout(() => {
      quietTimer = undefined
      if (running?.key !== wanted.value) abort()
      start()
    }, QUIET_MS)
    dimSoon()
    start()
  }

  watch(wanted, follow, { immediate: true })
  watch(waitFor, start)

  return {
    result,
    error,
    progress,
    stale,
    dimmed,
    cancelled,
    busy: computed(() => stale.value && !cancelled.value),
    cancel() {
      abort()
      cancelled.value = dimmed.value = stale.value
    },
    retry() {
      if (error.value !== undefined) show(undefined)
      follow()
    },
  }
}
