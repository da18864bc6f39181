import * as z from 'zod'
import * as reading from '../../formats/recordings/read-options'
import type { Correction } from '../../measurements/correction'
import { JUMPS_DEG } from '../../measurements/phase'
import { PARAMETER_NAMES, type ParameterName } from '../../medium/ionosphere/default-parameters'
import { OBSERVABLES } from '../../studies/fit/types'

export const idSchema = z.string().min(1).max(100)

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
    heightUnit: z.enum(reading.HEIGHT_UNITS),
    densityUnit: z.enum(reading.DENSITY_UNITS),
    frequencyKHz: z.number(),
    intervalS: z.number(),
    antennaFactorDb: z.number(),
    timeUnit: z.enum(reading.TIME_UNITS),
    date: z.string(),
    dateOrder: z.enum(reading.DATE_ORDERS),
    timeZone: z.string(),
    decimal: z.enum(reading.DECIMAL_MARKS),
    delimiter: z.enum(reading.DELIMITERS),
    sheet: z.string(),
    /** The stored file is a zip of the two files of an AWESOME pair, or of a log and its positions. */
    paired: z.boolean(),
  })
  .partial() satisfies z.ZodType<reading.ReadSettings>

export const spanSchema = z.strictObject({ startMs: z.number(), endMs: z.number() })

export const correctionSchema = z
  .strictObject({
    clock: z.array(spanSchema.extend({ fastMin: z.number(), fastMinPerDay: z.number() })),
    gain: z.array(spanSchema.extend({ addDb: z.number() })),
  })
  .partial() satisfies z.ZodType<Correction>

/** The user's choices among `CompareOptions`. */
export const comparisonSchema = z
  .strictObject({
    offsetDb: z.number(),
    noiseFloorDb: z.union([z.number(), z.literal('fit')]),
    autoMask: z.boolean(),
    masks: z.array(spanSchema),
    jumpDeg: z.literal(JUMPS_DEG),
    driftDegPerHour: z.number(),
    invertPhase: z.boolean(),
  })
  .partial()

export const observableSchema = z.enum(OBSERVABLES)

/** The figures of a model that differ from its own. Without `model` they are those of `smooth`, as in the first release. */
const figuresSchema = z.strictObject({
  model: z.literal('climate').optional(),
  ...PARAMETER_NAMES.reduce(
    (keys, name) => ({ ...keys, [name]: z.number().optional() }),
    {} as Record<ParameterName, z.ZodOptional<z.ZodNumber>>,
  ),
})

/** A fit as it is kept: all but its curves. JSON has no NaN or infinity, so a `sigma` that is one of them is null. */
const fitSchema = z.object({
  figures: figuresSchema,
  parameters: z.array(
    z.object({
      name: z.enum(PARAMETER_NAMES),
      value: z.number(),
      sigma: z.number().nullable(),
      start: z.number(),
      determined: z.boolean(),
      atLimit: z.boolean(),
    }),
  ),
  use: observableSchema,
  recordings: z.array(z.object({ id: idSchema, label: z.string(), rmsDb: z.number(), startRmsDb: z.number() })),
  warnings: z.array(z.string()),
  /** This recording's path and settings at the time, to tell whether they have changed since. */
  basis: z.string(),
})

export const flareSchema = z
  .strictObject({
    startMs: z.number(),
    endMs: z.number(),
    use: observableSchema,
    betaRisePerKm: z.number(),
    /** The quiet curve is the prediction, even if there are other days to take it from. */
    fromPrediction: z.boolean(),
    /** The user's masks are ignored by default, since a flare is usually masked for the sake of a fit. */
    heedsMasks: z.boolean(),
  })
  .partial()

const waitSchema = z.object({ hPrimeKm: z.number(), betaPerKm: z.number() })

/** The fit of one day of a campaign. */
const dayFitSchema = z.object({
  date: z.iso.date(),
  noon: waitSchema.optional(),
  midnight: waitSchema.optional(),
  rmsDb: z.number().optional(),
  undetermined: z.array(z.enum(PARAMETER_NAMES)).optional(),
  failure: z.string().optional(),
  /** A digest of the path, the settings and the masks at the time. The day is fitted again if they change. */
  basis: z.string(),
})

/** What the user has done with a recording. */
const workSchema = z
  .object({
    comparison: comparisonSchema,
    fit: fitSchema,
    flare: flareSchema,
    correction: correctionSchema,
    dayFits: z.array(dayFitSchema),
    /** The fits that the user has named, which a later fit does not replace. */
    ionospheres: z.array(z.object({ name: z.string(), figures: figuresSchema })),
  })
  .partial()

export const recordingSchema = z.strictObject({
  id: idSchema,
  pathId: idSchema,
  fileId: idSchema,
  seriesIndex: z.int().min(0),
  settings: readSettingsSchema.extend(workSchema.shape),
  summary: summarySchema,
})

export type RecordingEntry = z.infer<typeof recordingSchema>
export type SeriesSummary = z.infer<typeof summarySchema>
export type FileSettings = z.infer<typeof readSettingsSchema>
export type ComparisonSettings = z.infer<typeof comparisonSchema>
export type RecordingWork = z.infer<typeof workSchema>
export type KeptFit = z.infer<typeof fitSchema>
export type KeptDayFit = z.infer<typeof dayFitSchema>
export type FlareSettings = z.infer<typeof flareSchema>
