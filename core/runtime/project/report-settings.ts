import * as z from 'zod'
import { idSchema } from './recording-entry'

/** What the user chose and wrote for the project's report. */
export const reportSettingsSchema = z
  .object({
    title: z.string(),
    notes: z.string(),
    /** By path id. */
    pathNotes: z.record(idSchema, z.string()),
    pathIds: z.array(idSchema),
    sections: z.array(idSchema),
    /** Whether a path brings all its recordings, or only one. */
    allRecordings: z.boolean(),
  })
  .partial()

export type ReportSettings = z.infer<typeof reportSettingsSchema>
