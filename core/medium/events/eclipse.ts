// What the Moon's shadow does to the ionosphere.
import { MS_PER_MINUTE } from '../../numeric/time'
import { mix } from '../ionosphere/geography'
import { atMidnight, type Site } from '../ionosphere/model'
import { resolvedSpec, type IonosphereSpec } from '../ionosphere/models'
import type { Wait } from '../ionosphere/wait'
import { exposureOf } from './flare-response'

/** The ionosphere follows the shadow by this much. */
export const ECLIPSE_LAG_MS = 2 * MS_PER_MINUTE
/** In totality h′ goes this share of the way to the night's, and β stays. docs/tasks/events.md compares it with measurements. */
const NIGHT_SHARE = 0.6
/** The share of the ionisation that is left in totality, from the corona, scattered light and cosmic rays. */
const LEFT_IN_TOTALITY = 0.1

export function hasEclipses({ eclipses, ionosphere }: { eclipses?: boolean; ionosphere?: IonosphereSpec }): boolean {
  return eclipses ?? resolvedSpec(ionosphere).model === 'climate'
}

/** With the share `covered` of the sun's disc hidden. */
export function eclipsedWait(waitAt: (site: Site) => Wait, site: Site, covered: number): Wait {
  const sunlit = waitAt(site)
  if (covered === 0) return sunlit
  // As under a sinking sun, the height follows the logarithm of the ionisation.
  const depth = Math.log(mix(1, LEFT_IN_TOTALITY, covered)) / Math.log(LEFT_IN_TOTALITY)
  const [night, share] = [waitAt(atMidnight(site)), NIGHT_SHARE * depth * exposureOf(site)]
  return { ...sunlit, hPrimeKm: mix(sunlit.hPrimeKm, night.hPrimeKm, share) }
}
