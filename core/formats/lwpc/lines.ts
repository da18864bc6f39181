// What all of LWPC's text files share: numbered lines, Fortran's numbers and keywords that match by prefix.
import { InputError } from '../../input-error'
import { decodeText } from '../decode-text'

export interface Line {
  /** Absent for the deck itself, which the caller names. */
  file?: string
  number: number
  text: string
}

const DOS_END_OF_FILE = '\x1a'
const MOST_CHARACTERS = 4 * 2 ** 20
const MOST_LINES = 100_000
const LONGEST_LINE = 4000
const LONGEST_QUOTE = 40
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i

/** The lines that are not empty. */
export function linesOf(content: string | Uint8Array, file?: string): Line[] {
  if (content.length > MOST_CHARACTERS) {
    throw new InputError(`${file ?? 'The deck'} is over the limit of ${MOST_CHARACTERS / 2 ** 20} MB.`)
  }
  const lines: Line[] = []
  // Text pasted from the manual has dashes for hyphens and minus signs.
  const plain = decodeText(content).split(DOS_END_OF_FILE, 1)[0].replace(/[–−]/g, '-')
  for (const [index, text] of plain.split(/\r\n?|\n/, MOST_LINES + 1).entries()) {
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

export function quoted(word: string): string {
  return JSON.stringify(word.length > LONGEST_QUOTE ? `${word.slice(0, LONGEST_QUOTE)}…` : word)
}

export function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).filter((word) => word !== '')
}

export function isNumber(word = ''): boolean {
  return NUMBER.test(word)
}

/** A value, with the range that it must lie in and advice for one that does not. */
export type Field = [name: string, least?: number, most?: number, hint?: (value: number) => string | false]

export function numberAt(line: Line, word: string | undefined, field: Field): number {
  const [name, least = -Number.MAX_VALUE, most = Number.MAX_VALUE, hint] = field
  if (word === undefined) throw faultAt(line, `${name} is missing.`)
  const value = isNumber(word) ? Number(word.replace(/d/i, 'e')) : NaN
  if (!Number.isFinite(value)) throw faultAt(line, `${name} is ${quoted(word)}, which is not a number.`)
  if (value >= least && value <= most) return value
  const allowed = most === Number.MAX_VALUE ? `at least ${least}` : `from ${least} to ${most}`
  throw faultAt(line, `${name} is ${value}, but it must be ${allowed}. ${hint?.(value) || ''}`.trimEnd())
}

/** Refuses what is left over after a line's values if it is a number, as after a decimal comma. Words are a remark. */
export function checkNoMore(line: Line, word: string | undefined): void {
  if (isNumber(word)) throw faultAt(line, `${word} is one number too many. Decimals take a point, not a comma.`)
}

/** The one keyword that the word abbreviates or extends, in any letter case. */
export function keywordOf<const T extends string>(word: string | undefined, keywords: readonly T[]): T | undefined {
  const typed = word?.toLowerCase().replaceAll('_', '-') ?? ''
  const matches = keywords.filter((keyword) => typed && (keyword.startsWith(typed) || typed.startsWith(keyword)))
  return matches.length === 1 ? matches[0] : undefined
}

export function choiceAt<const T extends string>(
  line: Line,
  word: string | undefined,
  what: string,
  choices: readonly T[],
): T {
  const choice = keywordOf(word, choices)
  if (choice) return choice
  throw faultAt(
    line,
    `${what} is ${word === undefined ? 'missing' : quoted(word)}, but it must be one of ${choices.join(', ')}.`,
  )
}
