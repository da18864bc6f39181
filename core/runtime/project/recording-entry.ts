import { z } from 'zod'
import * as reading from '../../formats/recordings/read-options'

const id = z.string().min(1).max(100)

/** What is known of one series of a measurement file without reading the file again. */
const summarySchema = z.object({
  name: z.string(),
  format: z.string(),
  /** UTC dates, as YYYY-MM-DD. */
  days: z.array(z.iso.date()).min(1),
  station: z.string().optional(),
  frequencyKHz: z.number().optional(),
  site: z.object({ name: z.string(), latDeg: z.number(), lonDeg: z.number() }).partial().optional(),
  notes: z.array(z.string()),
})

/** The user's answers to what a file leaves open. They are kept, since the file is read again for each comparison. */
export const readSettingsSchema: z.ZodType<reading.ReadSettings> = z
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
  })
  .partial()

export const recordingSchema = z.strictObject({
  id,
  pathId: id,
  fileId: id,
  seriesIndex: z.int().min(0),
  settings: readSettingsSchema,
  summary: summarySchema,
})

export type RecordingEntry = z.infer<typeof recordingSchema>
export type SeriesSummary = z.infer<typeof summarySchema>
