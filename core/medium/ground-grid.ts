import { wrapDeg } from '../numeric/angles'
import type { Place } from './place'

export interface GroundMap {
  /** 1 (ice) to 10 (sea); its soil is `GROUND_CLASSES[class - 1]`. */
  classAt(place: Place): number
}

/** A map of square cells: rows from the north pole, each running east from 180° W. `readRow` is asked once for each. */
export function griddedGroundMap(rowCount: number, readRow: (row: number) => Uint8Array): GroundMap {
  const cellsPerDeg = rowCount / 180
  const rows = new Array<Uint8Array | undefined>(rowCount)
  return {
    classAt({ latDeg, lonDeg }) {
      const row = Math.min(rowCount - 1, Math.trunc((90 - latDeg) * cellsPerDeg))
      const column = Math.trunc((wrapDeg(lonDeg) + 180) * cellsPerDeg) % (2 * rowCount)
      return (rows[row] ??= readRow(row))[column]
    },
  }
}
