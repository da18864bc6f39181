import type { Warning } from '../core/study/results'

export interface OutputFlags {
  json?: boolean
  csv?: boolean
}

export interface Column {
  /** With its unit. */
  heading: string
  values: ArrayLike<number | string | null>
  /** Decimals, for numbers. */
  digits?: number
}

/** A result for people and spreadsheets. Only people get the caption. */
export interface Table {
  caption?: string[]
  columns: Column[]
}

/** Where a result stands among several. Their CSV is one table, with a column that names the input. */
export interface Turn {
  file: string
  index: number
  count: number
}

/** Prints a result in the form that the flags ask for, and its warnings to standard error. */
export function printResult(
  flags: OutputFlags,
  result: object & { warnings?: Warning[] },
  table: () => Table,
  turn?: Turn,
): void {
  const among = turn && turn.count > 1 ? turn : undefined
  for (const { message } of result.warnings ?? [])
    process.stderr.write(`Warning: ${among ? `${among.file}: ` : ''}${message}\n`)
  const lines = flags.json ? [JSON.stringify(result)] : (flags.csv ? csvLines : textLines)(table(), among)
  process.stdout.write(`${lines.join('\n')}\n`)
}

export function signalColumns({ amplitudeDb, phaseDeg }: { amplitudeDb: number[]; phaseDeg: number[] }): Column[] {
  return [
    { heading: 'Amplitude (dB µV/m)', values: amplitudeDb, digits: 3 },
    { heading: 'Phase (deg)', values: phaseDeg },
  ]
}

function cellsOf({ heading, values, digits = 2 }: Column): string[] {
  const text = (value: number | string | null): string => {
    if (typeof value !== 'number') return value ?? ''
    return Number.isFinite(value) ? value.toFixed(digits) : ''
  }
  return [heading, ...Array.from(values, text)]
}

function rowsOf(columns: string[][], separator: string): string[] {
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join(separator))
}

function textLines({ caption = [], columns }: Table, turn?: Turn): string[] {
  const padded = columns.map(cellsOf).map((cells) => {
    const width = cells.reduce((most, cell) => Math.max(most, cell.length), 0)
    return cells.map((cell) => cell.padStart(width))
  })
  const title = turn ? [`${turn.index > 0 ? '\n' : ''}${turn.file}`] : []
  return [...title, ...caption, ...(caption.length > 0 ? [''] : []), ...rowsOf(padded, '  ')]
}

function csvLines({ columns }: Table, turn?: Turn): string[] {
  const named = turn
    ? [{ heading: 'Scenario', values: Array.from(columns[0].values, () => turn.file) }, ...columns]
    : columns
  return rowsOf(
    named.map((column) => cellsOf(column).map(csvCell)),
    ',',
  ).slice(turn?.index ? 1 : 0)
}

function csvCell(text: string): string {
  // A spreadsheet would run text that starts like a formula.
  const inert = /^[=+\-@\t\r]/.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert
}
