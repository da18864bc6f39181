// Files that hold a table in a wrapping of their own, as plain rows under one row of headings.
import { InputError } from '../../../input-error'
import { parseJson } from '../../json-text'
import { wholeText, type FileText } from '../file-text'
import { LIMITS, requireCount, requireSize } from '../limits'
import type { ReadingLog } from '../reading-log'
import type { Rows } from './rows'

const HEAD_CHARACTERS = 1 << 17

function rowsOfList(list: string[][], firstLine = 1): Rows {
  return { walk: (visit) => void list.some((cells, index) => cells.some(Boolean) && visit(cells, firstLine + index)) }
}

/** A JSON list of records, as SWPC serves, or of lists under a first one of headings. */
export function rowsOfJson(text: string): Rows {
  requireSize(text.length, LIMITS.parsedBytes, 'A JSON file')
  const records = parseJson(text)
  if (!Array.isArray(records) || !records.every((record) => typeof record === 'object' && record !== null)) {
    throw new InputError('The JSON file is not a list of records.')
  }
  const textOf = (value: unknown): string => (typeof value === 'object' ? '' : String(value ?? '').trim())
  if (records.every(Array.isArray)) return rowsOfList(records.map((cells) => cells.map(textOf)))
  const keys = new Set<string>()
  for (const record of records) for (const key of Object.keys(record)) requireCount(keys.add(key).size, 'columns')
  requireCount(keys.size * records.length, 'values')
  return rowsOfList([[...keys], ...records.map((record) => [...keys].map((key) => textOf(record[key])))], 0)
}

/** NCEI's CSV files describe themselves for some hundreds of lines, up to one that says "data:". Those are emptied. */
export function withoutNceiHeader(text: FileText): FileText {
  const { head } = text
  const end = /^"?data:"?[,; \t]*\n(?="?time_tag)/m.exec(head.slice(0, HEAD_CHARACTERS))
  if (!end) return text
  const length = end.index + end[0].length
  return { ...text, head: head.slice(0, length).replace(/[^\n]/g, '') + head.slice(length) }
}

/** The listing of IRI's own program, or that of its web service, which numbers its columns in a legend above them. */
export function rowsOfIriListing(text: FileText, log: ReadingLog): Rows | undefined {
  const head = text.head.slice(0, HEAD_CHARACTERS)
  if (!/Ne\/cm|Electron_density/i.test(head)) return undefined
  const lines = wholeText(text)
    .split('\n', LIMITS.rows)
    .map((line) => line.trim())
  const cellsOf = (line: string): string[] => line.replace(/^[#%]\s*/, '').split(/\s+/)
  const rowsFrom = (start: number, width: number): string[][] =>
    lines.slice(start).map((line) => (/^\d/.test(line) ? cellsOf(line).slice(0, width) : []))
  const own = lines.findIndex((line) => /^[#%]?\s*km\s+Ne\/cm-3(?:\s|$)/.test(line))
  if (own >= 0) {
    const others = cellsOf(lines[own]).slice(2)
    if (others.length > 0) log.note(`Not read: the columns ${others.join(', ').slice(0, 200)}.`)
    return rowsOfList([['Height (km)', 'Ne (cm-3)'], ...rowsFrom(own + 1, 2)], own + 1)
  }
  const legend = lines.findIndex((line) => /^1\s+Height, km/i.test(line))
  if (legend < 0) return undefined
  const names: string[] = []
  for (const line of lines.slice(legend, legend + LIMITS.columns)) {
    const [, number, name] = /^(\d+)\s+([a-z].*)$/i.exec(line) ?? []
    if (Number(number) !== names.length + 1) break
    names.push(name)
  }
  const numbers = lines.findIndex(
    (line, index) => index > legend && cellsOf(line).join() === names.map((_, i) => i + 1).join(),
  )
  const start = Math.max(numbers + 1, legend + names.length)
  return rowsOfList([names, ...rowsFrom(start, names.length)], start)
}
