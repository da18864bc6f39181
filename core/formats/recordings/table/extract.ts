import { InputError } from '../../../input-error'
import { isoTimeText } from '../../../numeric/iso-time'
import { LIMITS, requireCount } from '../limits'
import { citeLine } from '../reading-log'
import { cellReader } from './cell-readers'
import { factIn, lineOf, type Column } from './layout'
import { TIME_ROLES } from './roles'
import type { RowClock } from './row-clock'
import { isComment } from './rows'
import type { Source } from './source'

/** The numbers of the usable rows, in the file's order. */
export interface Extract {
  /** Empty without a clock. */
  timeMs: Float64Array
  values: Map<Column, Float64Array>
  /** The values of a column of words are places in this list. */
  words: string[]
}

const SUMMARY = /^(?:total|sum|mean|average)\b/i
/** A longer column keeps its spare room, since a copy would take more. */
const LONG_COLUMN = 1e6

class GrowingArray {
  private values: Float64Array
  private length = 0

  constructor(capacity: number) {
    this.values = new Float64Array(capacity)
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Float64Array(2 * this.length)
      grown.set(this.values)
      this.values = grown
    }
    this.values[this.length++] = value
  }

  finish(): Float64Array {
    return this.length > LONG_COLUMN ? this.values.subarray(0, this.length) : this.values.slice(0, this.length)
  }
}

/** Rows that the clock cannot time are skipped. Cells without a number become NaN. Both are counted. */
export function extract(source: Source, columns: Column[], clock: RowClock | undefined): Extract {
  const { table, log } = source
  const words = new Map<string, number>()
  const readers = columns.map((column) => cellReader(source, column, words))
  const capacity = Math.min(table.rows.most ?? 1024, Math.ceil(LIMITS.values / columns.length))
  const arrays = columns.map(() => new GrowingArray(capacity))
  const times = new GrowingArray(clock ? capacity : 0)
  const faultOf = shapeCheck(source)
  let [kept, skipped] = [0, 0]
  let firstSkipped = ''
  table.rows.walk((cells, line) => {
    if (line < table.firstLine) return false
    if (isComment(cells)) {
      const [[key, value] = ['', '']] = factIn(lineOf(cells, table.rows))
      if (key.startsWith('station') && (table.facts.get(key) ?? value) !== value) {
        throw new InputError(`The header of another station begins at ${citeLine(line, value)}. Split the file there.`)
      }
      clock?.noticeFact(key, value)
      return false
    }
    const startMs = source.dialect.startMsIn?.(cells.join(' ')) ?? NaN
    if (!Number.isNaN(startMs)) return void clock?.noticeFact('start', isoTimeText(startMs))
    const timeMs = clock?.timeMsOf(cells) ?? NaN
    const fault = faultOf(cells) ?? (clock && Number.isNaN(timeMs) ? 'no readable time' : undefined)
    if (fault) {
      const text = cells.join(' ')
      log.skipRow(`for having ${fault}`, line, text)
      firstSkipped ||= citeLine(line, text)
      skipped++
      return false
    }
    requireCount(++kept * columns.length, 'values')
    if (clock) times.push(timeMs)
    for (let i = 0; i < columns.length; i++) arrays[i].push(readers[i](cells, line))
    return false
  })
  if (skipped > kept) {
    throw new InputError(
      `${skipped} of ${skipped + kept} rows have no readable time, or not as many values as there are columns. ` +
        `The first is ${firstSkipped}.`,
    )
  }
  return {
    timeMs: times.finish(),
    values: new Map(columns.map((column, i) => [column, arrays[i].finish()])),
    words: [...words.keys()],
  }
}

/** Tells what is wrong with a row whose values cannot be matched to the columns. */
function shapeCheck({ table, roles }: Source): (cells: string[]) => string | undefined {
  const widths = table.sample.map((cells) => cells.length).sort((a, b) => a - b)
  const named = table.columns.findLastIndex(({ name }) => name !== '') + 1
  const used = roles.findLastIndex((role) => role !== 'ignore') + 1
  const width = Math.max(named || widths[widths.length >> 1], used)
  const firstValue = roles.findIndex((role) => !TIME_ROLES.includes(role))
  const isSpaced = table.rows.delimiter === 'space'
  return (cells) => {
    if (SUMMARY.test(cells[0])) return 'a total in place of a sample'
    // An extra number means that a separator has split a cell, or that two lines have run together.
    if (cells.length > width && /^[-+]?\d[\d.]*$/.test(cells[width])) return 'too many values'
    // Between spaces, a blank cell moves the later ones to the left.
    return isSpaced && cells.length > firstValue && cells.length < used ? 'too few values' : undefined
  }
}
