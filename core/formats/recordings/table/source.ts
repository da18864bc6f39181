import {
  AmbiguousInputError,
  DECIMAL_MARKS,
  type ColumnRole,
  type DecimalMark,
  type ReadOptions,
} from '../read-options'
import { quote, type ReadingLog } from '../reading-log'
import type { Dialect } from './dialects'
import type { Column, Table } from './layout'
import { decimalMarkIn } from './numbers'
import { labelOf } from './roles'

/** A table, and all that is known of how to read it. */
export interface Source {
  table: Table
  dialect: Dialect
  roles: ColumnRole[]
  options: ReadOptions
  log: ReadingLog
}

export function columnsWith({ table, roles }: Source, role: ColumnRole): Column[] {
  return table.columns.filter(({ index }) => roles[index] === role)
}

/** From the column's own cells, or else from the other columns. */
export function decimalMarkOf({ table, options, log }: Source, column: Column): DecimalMark {
  if (options.decimal) return options.decimal
  const numeric = table.columns.filter(({ kind }) => kind === 'number')
  const proven = decimalMarkIn(column.sample) ?? decimalMarkIn(numeric.flatMap(({ sample }) => sample))
  const withComma = column.sample.find((cell) => cell.includes(','))
  // Spreadsheets separate by semicolons because the comma is their decimal mark.
  if (!proven && withComma && table.rows.delimiter !== 'semicolon') {
    const text = `In ${labelOf(column)}, the comma of ${quote(withComma)} may mark decimals or thousands.`
    throw new AmbiguousInputError('decimal', text, DECIMAL_MARKS)
  }
  const mark = proven ?? (withComma ? 'comma' : 'point')
  if (log.guessed.decimal !== 'comma') log.guessed.decimal = mark
  return mark
}
