import { InputError } from '../../../input-error'
import type { XRayFlux } from '../../../measurements/recording'
import { median } from '../../../numeric/statistics'
import { MS_PER_MINUTE } from '../../../numeric/time'
import { allRows, pick } from '../pick-rows'
import type { ReadingLog } from '../reading-log'
import { isPlausibleTime } from '../table/stamps'
import { rowsInTimeOrder } from '../time-order'

/** Twenty times the largest flare on record. More is a fill value, or another unit. */
const GREATEST_FLUX_W_PER_M2 = 0.1

/** The two bands in order of time, with gaps for what cannot be a flux. */
export function fluxOf(timeMs: Float64Array, long: Float64Array, short: Float64Array, log: ReadingLog): XRayFlux {
  const [longWPerM2, shortWPerM2] = [long, short].map((band) =>
    band.map((flux) => (flux > 0 && flux < GREATEST_FLUX_W_PER_M2 ? flux : NaN)),
  )
  if (longWPerM2.every(Number.isNaN)) {
    throw new InputError(`The file has no flux for 0.1 to 0.8 nm between 0 and ${GREATEST_FLUX_W_PER_M2} W/m².`)
  }
  const timed = allRows(timeMs.length).filter((row) => {
    if (!isPlausibleTime(timeMs[row])) log.skipRow('for having no readable time')
    return isPlausibleTime(timeMs[row])
  })
  if (timed.length === 0) throw new InputError('The file has no time from 1900 to 2100.')
  const kept = rowsInTimeOrder(timed, timeMs, [longWPerM2, shortWPerM2], log)
  return { timeMs: pick(timeMs, kept), longWPerM2: pick(longWPerM2, kept), shortWPerM2: pick(shortWPerM2, kept) }
}

/** GOES's files of one and five minutes hold means, each under the time at which it starts. */
export function asGoesMeans(flux: XRayFlux): XRayFlux {
  const stepMs = median(flux.timeMs.subarray(1).map((ms, row) => ms - flux.timeMs[row]))
  return [1, 5].includes(stepMs / MS_PER_MINUTE) ? { ...flux, meanOverMs: stepMs } : flux
}

/** For the operational data of GOES 15 and earlier. `isCertain` is false where only the date suggests that source. */
export function noteScaling(log: ReadingLog, isCertain = true): void {
  log.note(
    `${isCertain ? 'This is' : 'This may be'} operational data of GOES 15 or earlier, in which NOAA scaled the long ` +
      'band by 0.7 and the short band by 0.85. It is kept as written. GOES 16 and later, and the reprocessed files of ' +
      'the older satellites, give 1.43 times as much for the same flare.',
  )
}
