import { InputError } from '../../input-error'

export const MB = 2 ** 20

/** Past these a file is refused. A month at 1 Hz is 2.6 million rows and about 90 MB. */
export const LIMITS = {
  fileBytes: 400 * MB,
  unpackedBytes: 400 * MB,
  /** Lower, since a workbook is parsed whole. */
  unpackedWorkbookBytes: 200 * MB,
  /** The platform's decoder fails at 256 MB. */
  utf16Bytes: 250 * MB,
  /** JSON, GPX, KML and netCDF are parsed whole. */
  parsedBytes: 50 * MB,
  places: 5000,
  rows: 10e6,
  /** A text file may have this many lines besides, for its headings and comments. */
  spareLines: 1000,
  columns: 256,
  /** Rows times the columns that are read. */
  values: 50e6,
} as const

export function requireSize(bytes: number, limitBytes: number, what: string): void {
  if (bytes <= limitBytes) return
  throw new InputError(`${what} is over the limit of ${limitBytes / MB} MB. Split it into shorter recordings.`)
}

export function requireCount(count: number, what: 'rows' | 'columns' | 'values' | 'places'): void {
  if (count <= LIMITS[what]) return
  throw new InputError(`The file is over the limit of ${LIMITS[what].toLocaleString('en')} ${what}. Split it up.`)
}
