import { InputError } from '../../../input-error'
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, startOfDayMs } from '../../../numeric/time'
import { AmbiguousInputError, type ColumnRole } from '../read-options'
import { wordsOf } from '../units'
import type { Column } from './layout'
import { parseNumber } from './numbers'
import { labelOf } from './roles'
import { columnsWith, decimalMarkOf, type Source } from './source'
import { dayMs, fullYear, isPlausibleTime, parseDateMs, parseInstantMs, parseStamp } from './stamps'
import { dateOrderOf, START_KEYS, startMsOf, TIME_SCALES, timeUnitOf, zoneOf } from './time-guesses'
import { localToUtc } from './zone'

/** Times the rows of a table, which it must be shown in order. */
export interface RowClock {
  /** NaN if the row has no readable time. */
  timeMsOf(cells: string[]): number
  /** A comment among the data may be the header of another day's file. */
  noticeFact(key: string, value: string): void
}

/** One column's share of a row's time, or several columns' when they are year, month and day. */
interface Part {
  gives: 'instant' | 'date' | 'clock'
  /** Sets `zone.offsetMs` if the cell states it. */
  read(cells: string[], zone: { offsetMs?: number }): number
}

export function rowClockOf(source: Source): RowClock | undefined {
  const { stepMs } = source.dialect
  const columns = timeColumnsOf(source)
  const parts = [...columns.map((column) => partOf(source, column)), ...numberedParts(source)]
  if (parts.length === 0 && !stepMs) return undefined
  const [instant, date, clock] = ['instant', 'date', 'clock'].map((kind) => parts.find(({ gives }) => gives === kind))
  const used = instant ? [instant] : [date, clock].filter((part) => part !== undefined)
  const isDated = Boolean(instant ?? date)
  const zoneName = zoneOf(source, columns.slice(0, used.length))
  const toUtc = zoneName === undefined ? askForZone : localToUtc(zoneName)
  let startMs = isDated ? 0 : startMsOf(source)
  // Plain numbers that begin well before a stated start must count from it, not from midnight.
  const isElapsed =
    columns.at(0)?.kind === 'number' && (clock?.read(source.table.sample[0], {}) ?? NaN) < (startMs % MS_PER_DAY) / 2
  let row = 0
  let runOn = dayCounter(source, isDated ? undefined : clock)
  return {
    timeMsOf(cells) {
      const zone: { offsetMs?: number } = {}
      let localMs = used.length === 0 && stepMs ? startMs + stepMs * row++ : 0
      for (const part of used) localMs += part.read(cells, zone)
      if (clock && !isDated) localMs = isElapsed ? startMs + localMs : startOfDayMs(startMs) + runOn(localMs)
      if (!isPlausibleTime(localMs)) return NaN
      return Math.round(zone.offsetMs === undefined ? toUtc(localMs) : localMs - zone.offsetMs)
    },
    noticeFact(key, value) {
      const statedMs = START_KEYS.includes(key) && !source.options.date ? parseInstantMs(value) : NaN
      if (isDated || Number.isNaN(statedMs)) return
      startMs = statedMs
      row = 0
      runOn = dayCounter(source, clock)
    },
  }
}

function askForZone(): never {
  throw new AmbiguousInputError('timeZone', 'The times are local, and the file does not give their offset from UTC.')
}

/** The best first: UTC before any other, and written times before numbers. Numbers beside a full stamp are not needed. */
function timeColumnsOf(source: Source): Column[] {
  const rank = ({ heading, kind }: Column): number =>
    (/\b(?:utc?|gmt)\b/.test(wordsOf(heading)) ? 0 : 1) + (kind === 'number' ? 2 : 0)
  const columns = columnsWith(source, 'time').sort((a, b) => rank(a) - rank(b))
  const hasClock = columns.some(({ kind }) => kind === 'clock')
  if (hasClock) return columns.filter((column) => column.kind !== 'number' || /date/i.test(column.name))
  return columns.some(({ kind }) => kind === 'instant') && !columns.some(isMidnights)
    ? columns.filter(({ kind }) => kind !== 'number')
    : columns
}

/** A workbook's dates come as instants at midnight. */
function isMidnights({ kind, sample }: Column): boolean {
  return kind === 'instant' && sample.every((cell) => parseStamp(cell)?.clockMs === 0)
}

function partOf(source: Source, column: Column): Part {
  const first = column.sample[0] ?? ''
  const isDigits = /^(?:19|20)\d{6}(?:\d{4}|\d{6})?$/.test(first) && !Number.isNaN(parseInstantMs(first))
  if (column.kind === 'number' && (!isDigits || source.options.timeUnit)) return numericPart(source, column)
  if (column.kind === 'text' || column.kind === 'empty') {
    throw new InputError(`The times in ${labelOf(column)} cannot be read. Write them like 2021-07-10 06:00:00.`)
  }
  const order = column.kind === 'clock' ? 'dmy' : dateOrderOf(source, column)
  const isDate = column.kind === 'date' || isMidnights(column) || (isDigits && first.length === 8)
  const gives = column.kind === 'clock' ? 'clock' : isDate ? 'date' : 'instant'
  let lastDate: string | undefined
  let dateMs = NaN
  return {
    gives,
    read(cells, zone) {
      const stamp = parseStamp(cells[column.index] ?? '')
      if (!stamp) return NaN
      zone.offsetMs ??= stamp.offsetMs
      if (gives === 'clock') return stamp.clockMs ?? NaN
      if (stamp.date !== lastDate) dateMs = parseDateMs((lastDate = stamp.date) ?? '', order)
      return dateMs + (stamp.clockMs ?? 0)
    },
  }
}

function numericPart(source: Source, column: Column): Part {
  const valueOf = numberReader(source, column)
  const packed = /hh ?mm( ?ss)?/.exec(wordsOf(column.heading))
  if (packed && !source.options.timeUnit) {
    const read = (cells: string[]): number => {
      const digits = valueOf(cells) * (packed[1] ? 1 : 100)
      const [hours, minutes] = [Math.floor(digits / 1e4), Math.floor(digits / 100) % 100]
      return hours * MS_PER_HOUR + minutes * MS_PER_MINUTE + (digits % 100) * 1000
    }
    return { gives: 'clock', read }
  }
  const unit = timeUnitOf(source, column)
  const { unitMs, epochMs } = TIME_SCALES[unit]
  const isWholeDays = unitMs === MS_PER_DAY && column.sample.every((cell) => /^\d+$/.test(cell))
  // Days and hours are written with few decimals, which would put 06:15:00 at 06:14:59.997.
  const grainMs = unitMs >= MS_PER_HOUR ? grainMsOf(column, unitMs) : 1
  return {
    gives: epochMs === undefined ? 'clock' : isWholeDays ? 'date' : 'instant',
    read(cells, zone) {
      if (unit === 'unix' || unit === 'unix-ms') zone.offsetMs = 0
      return Math.round((valueOf(cells) * unitMs + (epochMs ?? 0)) / grainMs) * grainMs
    },
  }
}

function grainMsOf({ sample }: Column, unitMs: number): number {
  const [first, last] = [sample[0], sample[sample.length - 1]].map((cell) => parseFloat(cell.replace(',', '.')))
  return Math.abs((last - first) * unitMs) < 900 * (sample.length - 1) ? 1 : 1000
}

function numberReader(source: Source, column: Column): (cells: string[]) => number {
  const decimal = decimalMarkOf(source, column)
  return (cells) => parseNumber(cells[column.index] ?? '', decimal)
}

function numberedParts(source: Source): Part[] {
  const roles: ColumnRole[] = ['year', 'month', 'day', 'day-of-year', 'hour', 'minute', 'second']
  const [year, month, day, dayOfYear, hour, minute, second] = roles.map((role) => {
    const column = columnsWith(source, role).at(0)
    return column && numberReader(source, column)
  })
  const parts: Part[] = []
  if (year && month && day) {
    parts.push({ gives: 'date', read: (cells) => dayMs(fullYear(year(cells)), month(cells), day(cells)) })
  } else if (year && dayOfYear) {
    const read = (cells: string[]): number => dayMs(fullYear(year(cells)), 1, 1) + (dayOfYear(cells) - 1) * MS_PER_DAY
    parts.push({ gives: 'date', read })
  }
  if (hour ?? minute ?? second) {
    const read = (cells: string[]): number =>
      (hour?.(cells) ?? 0) * MS_PER_HOUR + (minute?.(cells) ?? 0) * MS_PER_MINUTE + (second?.(cells) ?? 0) * 1000
    parts.push({ gives: 'clock', read })
  }
  return parts
}

/** Adds a day each time that times of day run past midnight. Rows in no order are all taken as one day. */
function dayCounter({ table, log }: Source, clock: Part | undefined): (clockMs: number) => number {
  const sample = clock ? table.sample.map((cells) => clock.read(cells, {})) : []
  const backSteps = sample.filter((ms, i) => ms < sample[i - 1] && ms >= sample[i - 1] - MS_PER_DAY / 2).length
  if (backSteps > sample.length / 10) return (clockMs) => clockMs
  let days = 0
  let lastMs = NaN
  return (clockMs) => {
    if (Number.isNaN(clockMs)) return NaN
    if (clockMs < lastMs - MS_PER_DAY / 2 && lastMs <= MS_PER_DAY) {
      days++
      log.note('The times of day run past midnight, so the later rows were put on the next day.')
    } else if (days > 0 && clockMs > lastMs + MS_PER_DAY - MS_PER_HOUR) days--
    lastMs = clockMs
    return clockMs + days * MS_PER_DAY
  }
}
