// LWPC's text files as numbered lines, for faults that say where they are.
import { InputError } from '../../input-error'
import { decodeText, DOS_END_OF_FILE, LINE_END } from '../decode-text'

export interface Line {
  /** Absent for the deck itself, which the caller names. */
  file?: string
  number: number
  text: string
}

const MOST_CHARACTERS = 4 * 2 ** 20
const MOST_LINES = 100_000
const LONGEST_LINE = 4000

/** The lines that are not empty. */
export function linesOf(content: string | Uint8Array, file?: string): Line[] {
  if (content.length > MOST_CHARACTERS) {
    throw new InputError(`${file ?? 'The deck'} is over the limit of ${MOST_CHARACTERS / 2 ** 20} MB.`)
  }
  const lines: Line[] = []
  // Text pasted from the manual has dashes for hyphens and minus signs.
  const plain = decodeText(content).split(DOS_END_OF_FILE, 1)[0].replace(/[–−]/g, '-')
  for (const [index, text] of plain.split(LINE_END, MOST_LINES + 1).entries()) {
    const line = { file, number: index + 1, text: text.trimEnd() }
    if (index === MOST_LINES) throw faultAt(line, `a file has at most ${MOST_LINES} lines.`)
    if (line.text.length > LONGEST_LINE) throw faultAt(line, `it is over ${LONGEST_LINE} characters long.`)
    if (line.text !== '') lines.push(line)
  }
  return lines
}

export function whereIs({ file, number }: Line): string {
  return file === undefined ? `Line ${number}` : `${file}, line ${number}`
}

export function faultAt(line: Line, cause: string): InputError {
  return new InputError(`${whereIs(line)}: ${cause}`)
}
