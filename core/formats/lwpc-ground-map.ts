import { InputError } from '../input-error'
import { griddedGroundMap, type GroundMap } from '../medium/ground-grid'
import { decodeText, DOS_END_OF_FILE, LINE_END } from './decode-text'

export const MOST_MAP_BYTES = 4 * 2 ** 20

const ROWS = 360
const COLUMNS = 720
const FIELD_WIDTH = 8
const SEA = 10

/**
 * LWPC's `cond$d.dat`, in half-degree cells. It has a one-based offset for each row from the north pole and one past the
 * end, then the words that they point to. A word holds two runs, LLLC: class C, 0 for sea, reaches to cell LLL.
 */
export function readLwpcGroundMap(content: string | Uint8Array): GroundMap {
  const numbers = readNumbers(decodeText(content))
  const offsets = numbers.slice(0, ROWS + 1)
  const words = numbers.slice(ROWS + 1)
  checkOffsets(offsets, words.length)
  const rows = Array.from({ length: ROWS }, (_, row) =>
    decodeRow(words.slice(offsets[row] - 1, offsets[row + 1] - 1), row),
  )
  return griddedGroundMap(ROWS, (row) => rows[row])
}

function fault(cause: string): InputError {
  return new InputError(`This is not a whole LWPC ground map (cond$d.dat): ${cause}.`)
}

function readNumbers(text: string): number[] {
  const numbers: number[] = []
  const lines = text.split(DOS_END_OF_FILE)[0].split(LINE_END)
  for (const [index, padded] of lines.entries()) {
    const line = padded.trimEnd()
    for (let column = 0; column < line.length; column += FIELD_WIDTH) {
      const field = line.slice(column, column + FIELD_WIDTH)
      if (field.length < FIELD_WIDTH || !/^ *\d+$/.test(field)) {
        const where = `line ${index + 1}, column ${column + 1}`
        throw fault(`${where} has ${JSON.stringify(field)} in place of a whole number ${FIELD_WIDTH} characters wide`)
      }
      numbers.push(Number(field))
    }
  }
  return numbers
}

function checkOffsets(offsets: number[], wordCount: number): void {
  if (offsets.length <= ROWS)
    throw fault(`it has ${offsets.length} numbers, and must begin with ${ROWS + 1} row offsets`)
  const wrong = offsets.findIndex((offset, row) => (row === 0 ? offset !== 1 : offset <= offsets[row - 1]))
  if (wrong >= 0) throw fault(`row offset ${wrong + 1} is ${offsets[wrong]}, but they must start at 1 and rise`)
  const expected = offsets[ROWS] - 1
  if (wordCount !== expected) throw fault(`its offsets call for ${expected} words, and it has ${wordCount}`)
}

function decodeRow(words: number[], row: number): Uint8Array {
  const classes = new Uint8Array(COLUMNS)
  let filled = 0
  // LWPC's own file has runs of no length, and pads rows with zeros or with runs past the last cell.
  for (const run of words.flatMap((word) => [Math.trunc(word / 10_000), word % 10_000])) {
    const end = Math.max(filled, Math.trunc(run / 10))
    classes.fill(run % 10 || SEA, filled, end)
    filled = end
  }
  if (filled < COLUMNS) throw fault(`the row at latitude ${90 - row / 2}° ends at cell ${filled} of ${COLUMNS}`)
  return classes
}
