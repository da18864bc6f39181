import Papa from 'papaparse'
import { InputError } from '../../../input-error'
import type { FileText } from '../file-text'
import { LIMITS, requireCount } from '../limits'
import type { Delimiter } from '../read-options'
import { isMissing, isNumber } from './numbers'
import { dateOrdersOf, parseStamp } from './stamps'

/** Cells are trimmed. Returning `true` stops the iteration. */
export type RowVisitor = (cells: string[], line: number) => boolean | undefined

/** The rows of a text file or of a sheet. Empty rows are left out. */
export interface Rows {
  delimiter?: Delimiter
  /** There are no more rows than this, where that is known. */
  most?: number
  walk(visit: RowVisitor): void
}

export type CellKind = 'empty' | 'number' | 'date' | 'clock' | 'instant' | 'text'

const SEPARATORS: Record<Delimiter, string> = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' }
const CHUNK_CHARACTERS = 1 << 18
/** Without quotes no cell runs over several lines, so the text can be cut finer, which keeps the heap small. */
const PLAIN_CHUNK_CHARACTERS = 1 << 12
const LONGEST_LINE = 1 << 16

export function kindOf(cell: string): CellKind {
  if (isMissing(cell)) return 'empty'
  if (isNumber(cell)) return 'number'
  const stamp = parseStamp(cell)
  if (!stamp) return 'text'
  if (!stamp.date) return 'clock'
  if (dateOrdersOf(stamp.date).length === 0) return 'text'
  return stamp.clockMs === undefined ? 'date' : 'instant'
}

export function isValue(kind: CellKind): boolean {
  return kind !== 'empty' && kind !== 'text'
}

/** A spreadsheet's error value, such as #N/A, starts like a comment but is a cell. */
export function isComment(cells: string[]): boolean {
  return /^(?:[#%:]|\/\/|```)/.test(cells[0]) && !isMissing(cells[0])
}

export function rowsOfText(text: FileText, delimiter = guessDelimiter(text.head)): Rows {
  const { lines, hasQuotes } = scanned(text)
  const chunks = (): Iterable<string> => chunksOf(piecesOf(text), hasQuotes ? CHUNK_CHARACTERS : PLAIN_CHUNK_CHARACTERS)
  return { delimiter, most: lines, walk: (visit) => walkText(chunks(), delimiter, visit) }
}

function* piecesOf({ head, rest }: FileText): Generator<string> {
  yield head
  yield* rest()
}

/** It refuses too many lines, and one that is too long. */
function scanned(text: FileText): { lines: number; hasQuotes: boolean } {
  let [line, length, hasQuotes] = [1, 0, false]
  for (const piece of piecesOf(text)) {
    hasQuotes ||= piece.includes('"')
    for (let start = 0; start < piece.length;) {
      const next = piece.indexOf('\n', start) + 1
      length += (next || piece.length) - start
      if (length > LONGEST_LINE) throw new InputError(`Line ${line} is over ${LONGEST_LINE} characters long.`)
      requireCount(line - LIMITS.spareLines, 'rows')
      if (next === 0) break
      ;[line, length, start] = [line + 1, 0, next]
    }
  }
  return { lines: line, hasQuotes }
}

/** Whole lines, so that memory does not hold every cell at once. */
function* chunksOf(pieces: Iterable<string>, characters: number): Generator<string> {
  let left = ''
  for (const piece of pieces) {
    left += piece
    while (left.length > characters) {
      const end = left.indexOf('\n', characters)
      if (end < 0) break
      yield left.slice(0, end)
      left = left.slice(end + 1)
    }
  }
  if (left) yield left
}

function walkText(chunks: Iterable<string>, delimiter: Delimiter, visit: RowVisitor): void {
  let line = 1
  for (const chunk of chunks) {
    const hasQuotes = chunk.includes('"')
    for (const row of split(chunk, delimiter)) {
      const cells = row.map((cell) => cell.trim())
      if (cells.some(Boolean) && visit(cells, line)) return
      line += hasQuotes ? row.join('').split('\n').length : 1
    }
  }
}

function split(chunk: string, delimiter: Delimiter): string[][] {
  if (delimiter === 'space')
    return chunk.split('\n').map((line) =>
      line
        .replaceAll('"', '')
        .trim()
        .split(/[ \t]+/),
    )
  const separator = SEPARATORS[delimiter]
  // Papa Parse takes a quote as one only straight after the separator.
  const tight = chunk.replaceAll(`${separator} "`, `${separator}"`)
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n' })
  if (errors.length === 0) return data
  // A stray quote would swallow the rows after it, so take these lines one by one.
  return tight.split('\n').map((line) => Papa.parse<string[]>(line, { delimiter: separator }).data[0] ?? [])
}

/** The first separator that splits the lines into two values or more; failing that, the one that finds most. */
function guessDelimiter(text: string): Delimiter {
  const lines = text.slice(0, CHUNK_CHARACTERS).split('\n', 1000)
  const sample = lines.filter((line) => /\d/.test(line) && !isComment([line.replace(/^[" ]+/, '')])).slice(-50)
  const scores = (Object.keys(SEPARATORS) as Delimiter[]).map((delimiter) => {
    const counts = split(sample.join('\n'), delimiter).map(
      (row) => row.slice(0, 20).filter((cell) => isValue(kindOf(cell.trim()))).length,
    )
    const occurs = sample.filter((line) => line.includes(SEPARATORS[delimiter])).length > sample.length / 2
    const splits = counts.filter((count) => count >= 2).length > sample.length / 3
    return { delimiter, splits, score: counts.filter(Boolean).length + (occurs ? 0.5 : 0) }
  })
  // Spaces also split a date from its time, so they give way to a real separator beside empty cells.
  const best = scores.reduce((a, b) => (b.score > a.score ? b : a))
  const splitting = scores.find(({ splits }) => splits)
  const isSparse = splitting?.delimiter === 'space' && best.score > sample.length / 2 && best.score % 1 > 0
  return (isSparse && !isNumericTail(sample, best.delimiter) ? best : (splitting ?? best)).delimiter
}

/** Whether the only values that a separator finds are the digits after decimal commas. */
function isNumericTail(sample: string[], delimiter: Delimiter): boolean {
  return delimiter === 'comma' && sample.some((line) => /\s[-+]?\d+,\d+\s*$/.test(line))
}
