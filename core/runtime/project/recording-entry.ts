import { z } from 'zod'
import * as reading from '../../formats/recordings/read-options'

const id = z.string().min(1).max(100)

/** What is known of one series of a measurement file without reading the file again. */
const summarySchema = z.object({
  name: z.string(),
  format: z.string(),
  /** A drive or flight, or the sun's X-ray flux. Without it, a signal against time. */
  kind: z.enum(['track', 'xray']).optional(),
  /** UTC dates, as YYYY-MM-DD. A track may have none. */
  days: z.array(z.iso.date()),
  calibrated: z.boolean().optional(),
  hasPhase: z.boolean().optional(),
  station: z.string().optional(),
  frequencyKHz: z.number().optional(),
  site: z.object({ name: z.string(), latDeg: z.number(), lonDeg: z.number() }).partial().optional(),
  notes: z.array(z.string()),
})

/** The user's answers to what a file leaves open. They are kept, since the file is read again for each comparison. */
export const readSettingsSchema = z
  .strictObject({
    columns: z.record(z.string(), z.enum(reading.COLUMN_ROLES)),
    unit: z.enum(reading.AMPLITUDE_UNITS),
    phaseUnit: z.enum(reading.PHASE_UNITS),
    distanceUnit: z.enum(reading.DISTANCE_UNITS),
    timeUnit: z.enum(reading.TIME_UNITS),
    date: z.string(),
    dateOrder: z.enum(reading.DATE_ORDERS),
    timeZone: z.string(),
    decimal: z.enum(reading.DECIMAL_MARKS),
    delimiter: z.enum(reading.DELIMITERS),
    sheet: z.string(),
    /** The stored file is a zip of the two files of an AWESOME pair. */
    paired: z.boolean(),
  })
  .partial() satisfies z.ZodType<reading.ReadSettings>

/** The user's choices among `CompareOptions`. */
export const comparisonSchema = z
  .strictObject({
    offsetDb: z.number(),
    autoMask: z.boolean(),
    masks: z.array(z.strictObject({ startMs: z.number(), endMs: z.number() })),
    jumpDeg: z.literal([90, 180, 360]),
    driftDegPerHour: z.number(),
    invertPhase: z.boolean(),
  })
  .partial()

export const recordingSchema = z.strictObject({
  id,
  pathId: id,
  fileId: id,
  seriesIndex: z.int().min(0),
  settings: readSettingsSchema.extend({ comparison: comparisonSchema.optional() }),
  summary: summarySchema,
})

export type RecordingEntry = z.infer<typeof recordingSchema>
export type SeriesSummary = z.infer<typeof summarySchema>
export type FileSettings = z.infer<typeof readSettingsSchema>
export type ComparisonSettings = z.infer<typeof comparisonSchema>
