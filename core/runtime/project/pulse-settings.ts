import * as z from 'zod'
import { PULSE_SHAPES } from '../../studies/pulse/types'

/** A path's choices in Pulse. The samples are kept while another shape is chosen. */
export const pulseSettingsSchema = z
  .object({
    shape: z.enum([...PULSE_SHAPES, 'samples']),
    edgeUs: z.number(),
    samples: z.object({ name: z.string(), stepUs: z.number(), values: z.array(z.number()) }),
    isEnvelope: z.boolean(),
  })
  .partial()

export type PulseSettings = z.infer<typeof pulseSettingsSchema>
