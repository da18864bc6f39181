import type { Place } from '../place'
import type { Profile } from '../profile'
import type { DefaultParameters } from './default-parameters'

/** Smooth in the sun's zenith angle, latitude and season. Any of its figures may be given, as a fit does. */
export interface DefaultSpec extends Partial<DefaultParameters> {
  model: 'default'
}

/** LWPC's stepped table. `condition` holds the whole path in day or night, whatever the time. */
export interface LwpcSpec {
  model: 'lwpc'
  condition?: 'day' | 'night'
}

/** Profiles by distance from the transmitter. Each holds until the next unless `interpolate` is set. */
export interface RangeSpec {
  model: 'range'
  entries: { startKm: number; profile: Profile }[]
  interpolate?: boolean
}

/** Profiles by zenith angle, which is negative before noon if any entry's is. */
export interface ZenithSpec {
  model: 'zenith'
  entries: { startDeg: number; profile: Profile }[]
  interpolate?: boolean
}

/** A Gaussian patch: the change is whole at its centre and 1/e of that at `radiusKm`. */
export interface Disturbance extends Place {
  radiusKm: number
  hPrimeChangeKm?: number
  betaChangePerKm?: number
}

/** The `ionosphere` of a scenario. A bare profile holds everywhere. */
export type IonosphereSpec = (DefaultSpec | LwpcSpec | RangeSpec | ZenithSpec | Profile) & {
  disturbances?: Disturbance[]
}
