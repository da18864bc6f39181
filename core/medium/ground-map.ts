import { GROUND_ROWS } from '../../generated/ground-map'
import { griddedGroundMap, type GroundMap } from './ground-grid'

export type { GroundMap }

let builtIn: GroundMap | undefined

/** Natural Earth's coasts with approximate regions of ice and of poor and good ground; see docs/reference/geography.md. */
export function builtInGroundMap(): GroundMap {
  return (builtIn ??= griddedGroundMap(GROUND_ROWS.length, decodeRow))
}

/** A run is a letter for the class, A being 1, and a count of cells. */
function decodeRow(row: number): Uint8Array {
  const classes = new Uint8Array(2 * GROUND_ROWS.length)
  let column = 0
  for (const [, letter, count] of GROUND_ROWS[row].matchAll(/([A-J])(\d+)/g)) {
    classes.fill(letter.charCodeAt(0) - 64, column, (column += Number(count)))
  }
  return classes
}
