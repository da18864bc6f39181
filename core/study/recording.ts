import type { Place } from '../medium/place'

/** One signal against time. Times rise strictly, and NaN marks a gap. */
export interface Series {
  name: string
  timeMs: Float64Array
  amplitudeDb: Float64Array
  phaseDeg?: Float64Array
  station?: string
  frequencyKHz?: number
}

/** What a measurement file holds. */
export interface Recording {
  format: string
  site?: Partial<Place> & { name?: string }
  series: Series[]
  /** What the user should know about the reading, such as skipped rows. */
  notes: string[]
}
