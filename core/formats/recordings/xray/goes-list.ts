import { InputError } from '../../../input-error'
import { MS_PER_HOUR, MS_PER_MINUTE } from '../../../numeric/time'
import type { XRayFlux } from '../../../measurements/recording'
import type { ReadingLog } from '../reading-log'
import type { Table } from '../table/layout'
import { parseNumber } from '../table/numbers'
import { isComment } from '../table/rows'
import { midnightMs } from '../table/stamps'
import { asGoesMeans, fluxOf, noteScaling } from './flux'

export function isGoesList({ preamble }: Table): boolean {
  return (
    preamble.some((line) => /GOES.{0,20}X-ray/i.test(line)) && preamble.some((line) => /Short.{1,30}Long/.test(line))
  )
}

/** NOAA's lists. A row is year, month, day, HHMM, Julian day, second of the day, short flux and long flux. */
export function readGoesList({ rows, firstLine }: Table, log: ReadingLog): XRayFlux {
  const records: number[][] = []
  rows.walk((cells, line) => {
    if (line < firstLine || isComment(cells)) return false
    const [year, month, day, clock, , , short, long] = cells.map((cell) => parseNumber(cell, 'point'))
    const timeMs = midnightMs(year, month, day) + Math.floor(clock / 100) * MS_PER_HOUR + (clock % 100) * MS_PER_MINUTE
    // A missing flux is written as -1.00e+05.
    if (cells.length >= 8 && clock >= 0 && clock <= 2400 && !Number.isNaN(timeMs)) {
      records.push([timeMs, long > 0 ? long : NaN, short > 0 ? short : NaN])
    } else log.skipRow('for not holding a time and two fluxes', line, cells.join(' '))
    return false
  })
  if (records.length === 0) throw new InputError(`No row from line ${firstLine} on holds a time and two X-ray fluxes.`)
  const [timeMs, long, short] = [0, 1, 2].map((column) => Float64Array.from(records, (record) => record[column]))
  noteScaling(log)
  return asGoesMeans(fluxOf(timeMs, long, short, log))
}
