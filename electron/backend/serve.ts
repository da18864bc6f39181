import { z } from 'zod'
import { InputError } from '../../core/input-error'
import { PARAMS, requestSchema, type Job, type Method, type Params, type Reply, type Result } from '../contract'

export type Handlers = {
  [M in Method]: (params: Params<M>, job: Job<M>) => Result<M> | Promise<Result<M>>
}

export interface Server {
  receive(message: unknown): void
  /** Aborts all that is under way. */
  close(): void
}

/** The one door from the window into the backend: it checks each message's shape, and answers each call once. */
export function serve(handlers: Handlers, post: (reply: Reply) => void): Server {
  const jobs = new Map<number, AbortController>()

  async function call<M extends Method>(id: number, method: M, params: unknown): Promise<void> {
    const controller = new AbortController()
    const { signal } = controller
    jobs.set(id, controller)
    try {
      const checked = PARAMS[method].safeParse(params)
      if (!checked.success) throw new Error(`Malformed ${method} request: ${z.prettifyError(checked.error)}`)
      const onProgress = (fraction: number): void => post({ id, kind: 'progress', fraction })
      const onPart = (value: unknown): void => post({ id, kind: 'part', value })
      const value = await handlers[method](checked.data as Params<M>, { signal, onProgress, onPart })
      post({ id, kind: 'result', value })
    } catch (error) {
      const badInput = error instanceof InputError
      if (!badInput && !signal.aborted) console.error(error)
      post({ id, kind: 'error', message: error instanceof Error ? error.message : String(error), badInput })
    } finally {
      jobs.delete(id)
    }
  }

  return {
    receive(message) {
      const { data: request } = requestSchema.safeParse(message)
      if (!request) console.error('A malformed message from the window was dropped.')
      else if (request.kind === 'cancel') jobs.get(request.id)?.abort()
      else void call(request.id, request.method, request.params)
    },
    close: () => jobs.forEach((job) => job.abort()),
  }
}
