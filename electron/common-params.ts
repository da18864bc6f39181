// The shapes that several parts of the contract share.
import { z } from 'zod'
import { pathScenarioSchema } from '../core/runtime/project/project'

/** The window hands over a file's content and never its address, so it can read only what the user chose. */
export const userFile = z.strictObject({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) })
export const study = z.strictObject({ scenario: pathScenarioSchema })
