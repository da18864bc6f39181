import * as z from 'zod'
import { SURROUNDINGS } from '../../medium/noise/man-made'
import { NOISE_UNITS, SEASONS } from '../../studies/service/noise'
import { pulseSettingsSchema } from './pulse-settings'
import { sweepSettingsSchema } from './sweep-settings'

export const spectrumSettingsSchema = z
  .object({ fromKHz: z.number(), toKHz: z.number(), stepKHz: z.number() })
  .partial()

const place = z.object({ latDeg: z.number().min(-90).max(90), lonDeg: z.number() })

/** Another transmitter of a plan. Its frequency and power are the path's own unless it gives them. */
const siteSchema = place.extend({
  name: z.string(),
  frequencyKHz: z.number().optional(),
  powerKW: z.number().optional(),
  interferes: z.boolean().optional(),
})

const figureSchema = z.enum([
  'marginDb',
  'availabilityPercent',
  'medianFieldDb',
  'worstHourUtc',
  'worstMonth',
  'heldRatioDb',
  'bestServer',
  'usableCount',
  'differenceDb',
])

/** A path's choices in the planning views, Spectrum and Calendar. They are no part of its scenario. */
export const planningSchema = z
  .object({
    radials: z.number(),
    rangeKm: z.number(),
    shows: z.enum(['field', 'snr']),
    bandwidthHz: z.number(),
    noiseDb: z.union([z.number(), z.record(z.enum(SEASONS), z.array(z.number()))]),
    noiseUnit: z.enum(NOISE_UNITS),
    noiseClock: z.enum(['utc', 'local']),
    requiredSnrDb: z.number(),
    spectrum: spectrumSettingsSchema,
    pulse: pulseSettingsSchema,
    sweep: sweepSettingsSchema,
    stepDays: z.number(),
    surroundings: z.enum(SURROUNDINGS),
    floorDb: z.number(),
    /** The instant of a deck's a-noise, at which Coverage holds the noise. */
    noiseTime: z.string(),
    need: z.enum(['snr', 'field', 'both']),
    requiredFieldDb: z.number(),
    percent: z.number(),
    months: z.array(z.int().min(1).max(12)),
    stepHours: z.number(),
    fromHour: z.number(),
    toHour: z.number(),
    members: z.number(),
    area: z.array(place),
    areaPercent: z.number(),
    sites: z.array(siteSchema),
    protectionDb: z.number(),
    figure: figureSchema,
  })
  .partial()

export type PlanningSettings = z.infer<typeof planningSchema>
export type PlannedSite = z.infer<typeof siteSchema>
export type PlanFigure = z.infer<typeof figureSchema>
