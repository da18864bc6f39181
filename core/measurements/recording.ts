import type { Wait } from '../medium/ionosphere/wait'
import type { Place } from '../medium/place'
import type { TableProfile } from '../medium/profile'

/** What a receiver measured of one transmitter. NaN marks a gap. */
export interface MeasuredSignal {
  name: string
  amplitudeDb: Float64Array
  /** As recorded: it may be wrapped. */
  phaseDeg?: Float64Array
  /** The amplitudes are dB(µV/m). Otherwise their zero is arbitrary. */
  calibrated?: boolean
  station?: string
  frequencyKHz?: number
}

/** One signal against time. Times rise strictly. */
export interface Series extends MeasuredSignal {
  timeMs: Float64Array
  /** The level at which the receiver saturates, where its format tells. */
  fullScaleDb?: number
}

/** One signal along a drive or a flight, in the file's order. It has distances from the transmitter, or positions. */
export interface MeasuredTrack extends MeasuredSignal {
  distanceKm?: Float64Array
  latDeg?: Float64Array
  lonDeg?: Float64Array
  /** The receiver's height, as the file gives it: usually above the sea. */
  altitudeKm?: Float64Array
  timeMs?: Float64Array
}

/** Where a receiver went, without any signal. Times rise strictly. */
export interface Positions {
  latDeg: Float64Array
  lonDeg: Float64Array
  altitudeKm?: Float64Array
  timeMs?: Float64Array
}

/** An entry in a list of places. One with a frequency is a transmitter. */
export interface ListedPlace extends Place {
  name: string
  frequencyKHz?: number
  powerKW?: number
}

/** The sun's X-ray flux in the GOES bands, 0.1 to 0.8 nm (long) and 0.05 to 0.4 nm (short). NaN marks a gap. */
export interface XRayFlux {
  timeMs: Float64Array
  longWPerM2: Float64Array
  shortWPerM2: Float64Array
  /** Each value is the mean over this long, from its time on, as in GOES's files of one and five minutes. */
  meanOverMs?: number
}

/** What a measurement file holds. `series` is empty unless it has signals against time at one place. */
export interface Recording {
  format: string
  site?: Partial<Place> & { name?: string }
  series: Series[]
  tracks?: MeasuredTrack[]
  xray?: XRayFlux
  positions?: Positions
  places?: ListedPlace[]
  /** Electron densities, and the exponential profile that is closest to them where long waves reflect. */
  profile?: TableProfile
  wait?: Wait
  skippedRows?: number
  /** What the user should know about the reading, such as skipped rows. */
  notes: string[]
}
