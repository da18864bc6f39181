import { median } from '../../numeric/statistics'
import { MS_PER_MINUTE } from '../../numeric/time'
import { keptRows } from './pick-rows'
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
  return keptRows(sorted, (row) => {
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

/**
 * A spreadsheet may cut the seconds from its times, or a logger their fractions. If most rows then share a time with
 * their neighbours and differ from them, they are spread evenly over their minute or second, in place.
 */
export function spreadSharedTimes(
  rows: Uint32Array,
  timeMs: Float64Array,
  values: Float64Array,
  log: ReadingLog,
): void {
  let changes = 0
  for (let i = 1; i < rows.length; i++) {
    if (timeMs[rows[i]] === timeMs[rows[i - 1]] && Math.abs(values[rows[i]] - values[rows[i - 1]]) > 0) changes++
  }
  if (changes < Math.max(2, rows.length / 4)) return
  const grainMs = [MS_PER_MINUTE, 1000].find((ms) => rows.every((row) => timeMs[row] % ms === 0))
  const starts = [...rows.keys()].filter((i) => i === 0 || timeMs[rows[i]] !== timeMs[rows[i - 1]])
  const counts = starts.map((start, run) => (starts[run + 1] ?? rows.length) - start)
  const stepsMs = starts.slice(1).map((start) => timeMs[rows[start]] - timeMs[rows[start - 1]])
  // Rows that share a time every few minutes are not cut times, but several signals or repeated readings.
  if (!grainMs || (stepsMs.length > 0 && Math.abs(median(stepsMs)) !== grainMs)) return
  const usual = counts.length > 2 ? Math.ceil(median(counts.slice(1, -1))) : Math.max(...counts)
  const isFalling = median(stepsMs) < 0
  starts.forEach((start, run) => {
    const slots = Math.max(usual, counts[run])
    // The recording may have begun part of the way through its first minute.
    const skipped = run === (isFalling ? starts.length - 1 : 0) ? slots - counts[run] : 0
    for (let i = 0; i < counts[run]; i++) {
      const slot = skipped + (isFalling ? counts[run] - 1 - i : i)
      timeMs[rows[start + i]] += Math.round((grainMs * slot) / slots)
    }
  })
  log.note(`About ${usual} rows share each ${grainMs > 1000 ? 'minute' : 'second'}, and were spread evenly over it.`)
}
