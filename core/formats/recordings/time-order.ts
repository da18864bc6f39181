import type { ReadingLog } from './reading-log'

/**
 * The rows to keep, so that their times rise strictly. Of rows with one time, the first stays, and takes from the
 * others the values that it lacks.
 */
export function rowsInTimeOrder(
  rows: Uint32Array,
  timeMs: Float64Array,
  columns: Float64Array[],
  log: ReadingLog,
): Uint32Array {
  const isUnsorted = rows.some((row, i) => i > 0 && timeMs[row] < timeMs[rows[i - 1]])
  if (isUnsorted) log.note('The rows were not in order of time, and were sorted.')
  const sorted = isUnsorted ? rows.toSorted((a, b) => timeMs[a] - timeMs[b] || a - b) : rows
  let kept = -1
  return sorted.filter((row) => {
    if (timeMs[row] !== timeMs[kept]) {
      kept = row
      return true
    }
    for (const values of columns) if (Number.isNaN(values[kept])) values[kept] = values[row]
    const differs = columns.some((values) => Math.abs(values[row] - values[kept]) > 0)
    log.skipRow(differs ? 'for giving other values at the time of an earlier row' : 'for repeating an earlier row')
    return false
  })
}
