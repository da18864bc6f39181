import { InputError } from '../../../input-error'
import { requireCount } from '../limits'
import { citeLine } from '../reading-log'
import { parseCoordinate } from '../site'
import { countsSouthOrWest } from './heading-words'
import { factIn, lineOf, type Column } from './layout'
import { isMissing, parseNumber, unitInCell } from './numbers'
import { labelOf, TIME_ROLES } from './roles'
import type { RowClock } from './row-clock'
import { isComment } from './rows'
import { decimalMarkOf, type Source } from './source'

/** The numbers of the usable rows, in the file's order. */
export interface Extract {
  /** Empty without a clock. */
  timeMs: Float64Array
  values: Map<Column, Float64Array>
  /** A station column's values are places in this list. */
  stations: string[]
}

const SUMMARY = /^(?:total|sum|mean|average)\b/i

class GrowingArray {
  private values = new Float64Array(1024)
  private length = 0

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Float64Array(2 * this.length)
      grown.set(this.values)
      this.values = grown
    }
    this.values[this.length++] = value
  }

  finish(): Float64Array {
    return this.values.slice(0, this.length)
  }
}

/** Rows that the clock cannot time are skipped. Cells without a number become NaN. Both are counted. */
export function extract(source: Source, columns: Column[], clock: RowClock | undefined): Extract {
  const { table, log } = source
  const stations: string[] = []
  const readers = columns.map((column) => cellReader(source, column, stations))
  const arrays = columns.map(() => new GrowingArray())
  const times = new GrowingArray()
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
    for (let i = 0; i < columns.length; i++) arrays[i].push(readers[i](cells[columns[i].index] ?? '', line))
    return false
  })
  if (skipped > kept) {
    throw new InputError(
      `${skipped} of ${skipped + kept} rows have no readable time, or not as many values as there are columns. ` +
        `The first is ${firstSkipped}.`,
    )
  }
  return { timeMs: times.finish(), values: new Map(columns.map((column, i) => [column, arrays[i].finish()])), stations }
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

function cellReader(source: Source, column: Column, stations: string[]): (cell: string, line: number) => number {
  const role = source.roles[column.index]
  if (role === 'station') {
    return (cell) => {
      requireCount(stations.length, 'columns')
      const call = cell
        .normalize('NFKC')
        .replace(/[^\p{L}\p{N}-]+/gu, ' ')
        .trim()
        .toUpperCase()
      return stations.includes(call) ? stations.indexOf(call) : stations.push(call) - 1
    }
  }
  const isCoordinate = role === 'latitude' || role === 'longitude'
  const isReversed = isCoordinate && countsSouthOrWest(column.heading, role)
  const decimal = isCoordinate ? 'point' : decimalMarkOf(source, column)
  const unit = isCoordinate ? undefined : unitInCell(column.sample[0] ?? '')
  const unreadable = `Cells of ${labelOf(column)} that are not numbers${unit ? ` in ${unit}` : ''}, read as gaps`
  return (cell, line) => {
    let value = isCoordinate ? parseCoordinate(cell) : NaN
    if (Number.isNaN(value)) value = parseNumber(cell, decimal)
    if (unit && (unitInCell(cell) ?? unit) !== unit) value = NaN
    if (Number.isNaN(value) && !isMissing(cell)) source.log.tally(unreadable, line, cell)
    // A cell's own letter wins over the heading.
    if (isReversed && !/^[NSEW]|[NSEW]$/i.test(cell))
      return role === 'longitude' && value > 180 && value <= 360 ? 360 - value : 0 - value
    return value
  }
}
