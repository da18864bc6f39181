import { InputError } from '../../../input-error'
import { quote } from '../../quote'
import { AmbiguousInputError, type ColumnRole, type ReadSettings } from '../read-options'
import type { ReadingLog } from '../reading-log'
import { amplitudeUnitIn, wordsOf } from './heading-words'
import type { Column } from './layout'
import { parseNumber } from './numbers'

/** Tried in order on the words of a numeric column's heading. */
const ROLE_WORDS: [RegExp, ColumnRole][] = [
  [/\b(?:snr|s n|noise|std|stdev|sd|sigma|err|error|uncertainty|quality|flag|predicted|model|residual)\b/, 'ignore'],
  [/\b(?:temp|temperature|speed|alt|altitude|height|elevation|heading|bearing|azimuth|zenith|offset)\b/, 'ignore'],
  [
    /^(?:freq|frequency|index|id|no|nr|row|n|sample|unnamed \d+)(?: k?hz)?$|\b(?:battery|supply|[tx]x power)\b/,
    'ignore',
  ],
  [/\b(?:phase|pha|phs|ph|phi|fase)\b/, 'phase'],
  [/\b(?:lat|latitude|breite)\b/, 'latitude'],
  [/\b(?:lon|long|lng|longitude|lange)\b/, 'longitude'],
  [/\b(?:dist|distance|range|entfernung)\b|^(?:[drx] )?(?:km|nmi|miles)$/, 'distance'],
  [/^(?:year|yr|yyyy|yy)$/, 'year'],
  [/^(?:month|mo|mon)$/, 'month'],
  [/^(?:doy|day of year)$/, 'day-of-year'],
  [/^(?:day|da|dd)$/, 'day'],
  [/^(?:hour|hr|hh)$/, 'hour'],
  [/^(?:minute|min|mi)$/, 'minute'],
  [/^(?:second|sec|ss)$/, 'second'],
  [/\b(?:(?:date)?time(?:stamp)?|date|utc?|gmt|epoch|unix|m?jd|datenum|zeit|seconds|minutes|hours)\b|^t\b/, 'time'],
  [/\b(?:amp|ampl|amplitude|amplitud|level|signal|field|strength|rssi|magnitude|pegel|feldstarke|e)\b/, 'amplitude'],
]
const STATION_WORDS = /^(?:station|station id|call|call ?sign|transmitter|tx|channel)$/
export const TIME_ROLES: ColumnRole[] = ['time', 'year', 'month', 'day', 'day-of-year', 'hour', 'minute', 'second']

export function labelOf(column: Column): string {
  return column.name ? `column ${quote(column.name)}` : `column ${column.index + 1}`
}

/** The role of each column: the user's choice, then the format's, then a guess. */
export function rolesOf(
  columns: Column[],
  chosen: ReadSettings['columns'],
  fixed: ColumnRole[] | undefined,
  log: ReadingLog,
): ColumnRole[] {
  const given = new Map(Object.entries(chosen ?? {}).map(([key, role]) => [findColumn(columns, key).index, role]))
  const taken = new Set([...given.values()].flatMap((role) => (TIME_ROLES.includes(role) ? TIME_ROLES : role)))
  const guesses = fixed ? columns.map(({ index }) => fixed[index] ?? 'ignore') : guessesFor(columns)
  const roles = guesses.map((role, index) => given.get(index) ?? (role && taken.has(role) ? 'ignore' : role))
  const open = columns.filter(({ index }) => roles[index] === undefined)

  if (!roles.some((role) => role && [...TIME_ROLES, 'distance', 'latitude'].includes(role))) {
    const axis = open.length > (roles.includes('amplitude') ? 0 : 1) && isRising(open[0]) ? open.shift() : undefined
    if (axis) roles[axis.index] = 'time'
  }
  // With a header, columns that it leaves unnamed are row numbers or stray cells.
  const named = columns.some(({ name }) => name) ? open.filter(({ name }) => name) : open
  if (!roles.includes('amplitude') && (named.length === 1 || named.every(({ name }) => /^[A-Z]{3}/.test(name)))) {
    for (const column of named.splice(0)) roles[column.index] = 'amplitude'
  }
  if (roles.includes('amplitude') && named.length > 0 && !taken.has('amplitude')) {
    log.note(`Not read, since the heading does not say what it holds: ${named.map(labelOf).join(', ')}.`)
  }
  return roles.map((role) => role ?? 'ignore')
}

export function requireRoles(columns: Column[], roles: ColumnRole[]): void {
  const list = columns.map(({ name, index }) => (name ? quote(name) : index + 1)).join(', ')
  const hasAxis = roles.some((role) => TIME_ROLES.includes(role) || role === 'distance')
  if (!hasAxis && !(roles.includes('latitude') && roles.includes('longitude'))) {
    const example = quote(columns[0].sample[0] ?? '')
    throw new AmbiguousInputError(
      'columns',
      `None of the columns (${list}) reads as a time, a distance or a position; the first starts with ${example}.`,
    )
  }
  if (roles.includes('amplitude')) return
  if (!columns.some(({ kind, index }) => kind === 'number' && roles[index] === 'ignore')) {
    throw new InputError(`None of the columns (${list}) holds amplitudes.`)
  }
  throw new AmbiguousInputError('columns', `It is not clear which of the columns (${list}) holds the amplitude.`)
}

/** Undefined for a column of numbers whose heading tells nothing. */
function guessesFor(columns: Column[]): (ColumnRole | undefined)[] {
  const roles = columns.map(guessFor)
  // "mm" is the minute after an hour, and otherwise the month.
  columns.forEach(({ name, index }) => {
    if (/^mm$/i.test(name)) roles[index] = roles[index - 1] === 'hour' ? 'minute' : 'month'
  })
  // A lone "hour" or "second" is the whole time of day.
  const clockParts = columns.filter(({ index }) => ['hour', 'minute', 'second'].includes(roles[index] ?? ''))
  if (clockParts.length === 1) roles[clockParts[0].index] = 'time'
  return roles
}

function guessFor({ kind, heading }: Column): ColumnRole | undefined {
  const words = wordsOf(heading)
  if (STATION_WORDS.test(words)) return 'station'
  if (kind === 'text') return 'ignore'
  if (kind !== 'number' && kind !== 'empty') return 'time'
  const role = ROLE_WORDS.find(([pattern]) => pattern.test(words))?.[1] ?? (amplitudeUnitIn(words) && 'amplitude')
  // A signal may be missing from the first rows, and still come later.
  return kind === 'empty' && role !== 'amplitude' && role !== 'phase' ? 'ignore' : role
}

function isRising({ sample }: Column): boolean {
  const values = sample.map((cell) => parseNumber(cell, 'point'))
  return values.filter((value, i) => value > values[i - 1]).length >= 0.9 * (values.length - 1)
}

function findColumn(columns: Column[], key: string): Column {
  const numbered = /^\d+$/.test(key) ? columns[Number(key) - 1] : undefined
  const column = numbered ?? columns.find(({ name }) => name !== '' && wordsOf(name) === wordsOf(key))
  if (column) return column
  const names = columns.map(({ name, index }) => `${index + 1}${name && ` ${quote(name)}`}`)
  throw new InputError(`There is no column ${quote(key)}. The columns are ${names.join(', ')}.`)
}
