import { z } from 'zod'

const rangeSchema = z.object({ key: z.string(), from: z.number(), to: z.number(), step: z.number() })

/** A path's choices in Sweep. The first range runs across the chart. */
export const sweepSettingsSchema = z
  .object({
    ranges: z.array(rangeSchema).min(1).max(2),
    shows: z.enum(['amplitude', 'phase', 'curves']),
  })
  .partial()

export type SweepRange = z.infer<typeof rangeSchema>
export type SweepSettings = z.infer<typeof sweepSettingsSchema>
