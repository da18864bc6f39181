import { z } from 'zod'

const name = z.string().min(1).max(100)
const place = { latDeg: z.number().min(-90).max(90), lonDeg: z.number().min(-180).max(360) }
const MOST_PLACES = 5000

/** The user's own stations and receiving sites. They serve every project, and a path holds a copy of their figures. */
export const ownPlacesSchema = z.strictObject({
  stations: z
    .array(z.strictObject({ call: name, ...place, frequencyKHz: z.number(), powerKW: z.number().optional() }))
    .max(MOST_PLACES),
  sites: z.array(z.strictObject({ name, ...place })).max(MOST_PLACES),
})
export type OwnPlaces = z.infer<typeof ownPlacesSchema>
