// Tells a file's format by its content, and hands it to that format's reader.
import { unzipSync } from 'fflate'
import { InputError } from '../../input-error'
import type { Recording } from '../../measurements/recording'
import { readAwesome } from './awesome'
import { textOfFile, wholeBytes, wholeText, type FileBytes, type FileText } from './file-text'
import { LIMITS, requireSize } from './limits'
import { isLwf, isLwpcLog, readLwf, readLwpcLog } from './lwpc-results'
import { isMatFile } from './mat-file'
import { isNmea, readNmea } from './places/nmea'
import type { ColumnRole, ReadOptions } from './read-options'
import type { ReadingLog } from './reading-log'
import { rowsOfIriListing, rowsOfJson, withoutNceiHeader } from './table/foreign-rows'
import { tableOf } from './table/layout'
import { readAnyTable, sourceOf } from './table/read-any-table'
import { rowsOfText, type Rows } from './table/rows'
import { startsWith } from './unpack'
import { isGoesList, readGoesList } from './xray/goes-list'

export type Content = Omit<Recording, 'notes'>

/** What a reading has seen of a file. It is filled in along the way, so that it is there even if the reading fails. */
export interface Seen {
  format?: string
  /** Empty unless the file is a table. To correct a role, set `columns` by `number`. */
  columns: { number: number; name: string; role: ColumnRole }[]
  /** The first rows of data, as written. */
  rows: string[][]
  /** A workbook's sheets. */
  sheets?: string[]
}

const PREVIEW_ROWS = 20
/** Enough to tell any binary format. */
const HEAD_BYTES = 1 << 16

export async function readContent(
  file: FileBytes,
  options: ReadOptions,
  log: ReadingLog,
  seen: Partial<Seen>,
): Promise<Content> {
  const head = file.subarray(0, HEAD_BYTES)
  if (isLwf(head)) return { format: 'LWPC .lwf', series: [], tracks: readLwf(wholeBytes(file), log) }
  if (isMatFile(head))
    return { format: (seen.format = 'AWESOME'), ...(await readAwesome(wholeBytes(file), options, log)) }
  if (startsWith(head, 0x89, 0x48, 0x44, 0x46)) {
    const { readGoesNetCdf } = await import('./xray/netcdf')
    return { format: 'GOES netCDF', series: [], xray: readGoesNetCdf(wholeBytes(file), log) }
  }
  if (startsWith(head, 0x43, 0x44, 0x46) && head[3] <= 5) {
    throw new InputError('The file is netCDF 3, and only netCDF-4 is read. NCEI has the same GOES data as CSV.')
  }
  if (startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError('The file is an old (.xls) or password-protected workbook. Save it as .xlsx or CSV.')
  }
  if (!startsWith(head, 0x50, 0x4b, 0x03, 0x04)) return readText(textOfFile(file), options, log, seen)
  const bytes = wholeBytes(file)
  const kml = kmlIn(bytes)
  if (kml) return readText(textOfFile(kml), options, log, seen)
  const { rowsOfWorkbook } = await import('./table/workbook')
  const { rows, sheets } = await rowsOfWorkbook(bytes, options.sheet, log)
  seen.sheets = sheets
  return readRows(rows, options, log, seen)
}

async function readText(text: FileText, options: ReadOptions, log: ReadingLog, seen: Partial<Seen>): Promise<Content> {
  const { head } = text
  if (/^\s*\{/.test(head)) throw new InputError('The file is JSON, as a scenario is, and not a recording.')
  if (/^\s*\[\s*[[{\]]/.test(head)) return readRows(rowsOfJson(wholeText(text)), options, log, seen)
  if (/^\s*<[?!a-z]/i.test(head)) return (await import('./places/geo-xml')).readGeoXml(wholeText(text), log)
  if (isNmea(head))
    return { format: (seen.format = 'NMEA'), series: [], positions: readNmea(wholeText(text), options, log) }
  if (isLwpcLog(head)) return { format: 'LWPC log', series: [], tracks: readLwpcLog(wholeText(text), log) }
  const rows = rowsOfIriListing(text, log) ?? rowsOfText(withoutNceiHeader(text), options.delimiter)
  if (rows.delimiter) log.guessed.delimiter = rows.delimiter
  return readRows(rows, options, log, seen)
}

function readRows(rows: Rows, options: ReadOptions, log: ReadingLog, seen: Partial<Seen>): Content {
  const table = tableOf(rows)
  if (isGoesList(table))
    return { format: (seen.format = 'GOES X-ray list'), series: [], xray: readGoesList(table, log) }
  seen.rows = table.sample.slice(0, PREVIEW_ROWS)
  const source = sourceOf(table, options, log)
  seen.format = source.dialect.format
  seen.columns = table.columns.map(({ index, name }) => ({ number: index + 1, name, role: source.roles[index] }))
  return readAnyTable(source)
}

/** The KML inside a KMZ archive. */
function kmlIn(bytes: Uint8Array): Uint8Array | undefined {
  let unpackedBytes = 0
  try {
    const parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (/\.kml$/i.test(name))
          requireSize((unpackedBytes += originalSize), LIMITS.parsedBytes, 'The unpacked KMZ file')
        return /\.kml$/i.test(name)
      },
    })
    return parts['doc.kml'] ?? Object.values(parts)[0]
  } catch (error) {
    if (error instanceof InputError) throw error
    return undefined
  }
}
