import { z } from 'zod'
import * as reading from '../../formats/recordings/read-options'
import type { Place } from '../../medium/place'
import type { EarthScenario, Receiver } from '../../path/scenario'

/** A scenario with both ends placed. Its `ground.mapFile` is the id of a file kept in the project. */
export type PathScenario = EarthScenario & { receiver: Receiver & Place }

const id = z.string().min(1).max(100)
const place = z.looseObject({ latDeg: z.number().min(-90).max(90), lonDeg: z.number() })

// Only what drawing a path needs: a path that cannot be computed yet must still be saved. Studies check the rest.
const drawable = z.looseObject({
  transmitter: place.extend({ frequencyKHz: z.number() }),
  receiver: place,
  time: z.iso.datetime(),
})
export const pathScenarioSchema = z.custom<PathScenario>((value) => drawable.safeParse(value).success)

const pathSchema = z.strictObject({ id, scenario: pathScenarioSchema })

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

const recordingSchema = z.strictObject({
  id,
  pathId: id,
  fileId: id,
  seriesIndex: z.int().min(0),
  settings: readSettingsSchema,
  summary: summarySchema,
})

export const projectSchema = z.strictObject({
  paths: z.array(pathSchema).min(1),
  recordings: z.array(recordingSchema),
  /** What was on show. It is saved, but is no part of undo. */
  view: z.object({ pathId: id, recordingId: id, tab: id }).partial(),
})

export type Project = z.infer<typeof projectSchema>
export type PathEntry = z.infer<typeof pathSchema>
export type RecordingEntry = z.infer<typeof recordingSchema>
export type SeriesSummary = z.infer<typeof summarySchema>

/** A file of the user's, kept byte for byte. Its id is the SHA-256 of its content. */
export interface StoredFile {
  id: string
  name: string
}

export function groundMapOf({ ground }: EarthScenario): string | undefined {
  return ground && 'mapFile' in ground ? ground.mapFile : undefined
}
