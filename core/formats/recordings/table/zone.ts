import { InputError } from '../../../input-error'
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../../numeric/time'
import { quote } from '../../quote'
import { parseOffsetMs } from './stamps'

/** Clocks change on the hour or half hour, so an offset holds throughout such a slot. */
const SLOT_MS = 30 * MS_PER_MINUTE

/** Turns the local times of successive rows into UTC. `zone` is an offset or an IANA name. */
export function localToUtc(zone: string): (localMs: number) => number {
  const fixedMs = parseOffsetMs(zone)
  if (!Number.isNaN(fixedMs)) return (localMs) => localMs - fixedMs
  const offsetMsAt = offsetsOf(zone)
  let slot = NaN
  let offsetsMs: number[] = []
  let lastMs = -Infinity
  return (localMs) => {
    if (Math.floor(localMs / SLOT_MS) !== slot) {
      slot = Math.floor(localMs / SLOT_MS)
      const nearby = [offsetMsAt(localMs - MS_PER_DAY), offsetMsAt(localMs + MS_PER_DAY)]
      offsetsMs = nearby.filter((offsetMs) => offsetMsAt(localMs - offsetMs) === offsetMs)
    }
    // An hour comes twice when the clocks go back: the rows are in its second pass once they step backwards.
    const [first = offsetMsAt(localMs), second = first] = offsetsMs
    const stepMs = localMs - first - lastMs
    lastMs = localMs - (stepMs <= 0 && stepMs >= -2 * MS_PER_HOUR ? second : first)
    return lastMs
  }
}

function offsetsOf(timeZone: string): (utcMs: number) => number {
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
    return (utcMs) => parseOffsetMs(/GMT(?:.\d\d:\d\d)?/.exec(format.format(utcMs))?.[0] ?? 'Z')
  } catch {
    throw new InputError(`The time zone ${quote(timeZone)} is unknown. Give one like +02:00 or Europe/Dublin.`)
  }
}
