import * as z from 'zod'
import type { PathScenario } from './path-scenario'
import { planningSchema } from './planning-settings'
import { idSchema, recordingSchema } from './recording-entry'
import { reportSettingsSchema } from './report-settings'

export type { PathScenario } from './path-scenario'
export type { RecordingEntry, SeriesSummary } from './recording-entry'

const place = z.looseObject({ latDeg: z.number().min(-90).max(90), lonDeg: z.number() })

// Only what drawing a path needs: a path that cannot be computed yet must still be saved. Studies check the rest.
const drawable = z.looseObject({
  transmitter: place.extend({ frequencyKHz: z.number() }),
  receiver: place,
  time: z.iso.datetime(),
  guide: z
    .array(z.looseObject({ startKm: z.number() }))
    .min(1)
    .optional(),
  numerics: z
    .strictObject({ method: z.enum(['coupled', 'uncoupled']), fineness: z.number().min(1).max(8) })
    .partial()
    .optional(),
  planning: planningSchema.optional(),
})
export const pathScenarioSchema = z.custom<PathScenario>((value) => drawable.safeParse(value).success)

const pathSchema = z.strictObject({ id: idSchema, scenario: pathScenarioSchema })

export const projectSchema = z.strictObject({
  paths: z.array(pathSchema).min(1),
  recordings: z.array(recordingSchema),
  report: reportSettingsSchema.optional(),
  /** What was on show. It is saved, but is no part of undo. */
  view: z
    .object({
      pathId: idSchema,
      recordingId: idSchema,
      tab: idSchema,
      /** For each path, the other paths whose curves are drawn with its own. */
      overlays: z.record(idSchema, z.array(idSchema)),
      /** The paths whose days are being fitted. The work goes on after a restart. */
      fitsDays: z.array(idSchema),
      /** Older files have one such list for all paths. The window gives it to the selected path. */
      overlaid: z.array(idSchema),
    })
    .partial(),
})

export type Project = z.infer<typeof projectSchema>
export type PathEntry = z.infer<typeof pathSchema>

/** A file of the user's, kept byte for byte. Its id is the SHA-256 of its content. */
export interface StoredFile {
  id: string
  name: string
}
