import { InputError } from '../../input-error'
import { decodeText, DOS_END_OF_FILE } from '../decode-text'
import { LIMITS, MB, requireSize } from './limits'

/** A file's bytes. A `Uint8Array` is one, and a file on disk can be one without being held in memory. */
export interface FileBytes {
  length: number
  subarray(start: number, end: number): Uint8Array
}

/** A file's text, in which every line ends in \n alone. */
export interface FileText {
  /** All of a short text, and at least the first `HEAD_CHARACTERS` of a long one. */
  head: string
  /** What follows the head. A long text is decoded anew each time, so that memory never holds it. */
  rest(): Iterable<string>
}

export const HEAD_CHARACTERS = 1 << 18
export const LONG_FILE_BYTES = 4 * MB
const BLOCK_BYTES = 1 << 16

export const wholeBytes = (file: FileBytes): Uint8Array => file.subarray(0, file.length)
export const wholeText = ({ head, rest }: FileText): string => [head, ...rest()].join('')
export const shortText = (head: string): FileText => ({ head, rest: () => [] })

export function textOfFile(file: FileBytes): FileText {
  const start = file.subarray(0, 2000)
  const characters = [...decodeText(start)]
  if (characters.filter((character) => character < '\t').length > characters.length / 50) {
    throw new InputError(
      'The file is not text, a workbook (.xlsx), netCDF-4 or a MATLAB file, so it is not a known recording.',
    )
  }
  const isUtf16 = start.subarray(0, 8).includes(0) || start[0] >= 0xfe
  if (isUtf16) requireSize(file.length, LIMITS.utf16Bytes, 'A file in UTF-16')
  if (isUtf16 || file.length <= LONG_FILE_BYTES) return shortText(plainLines(decodeText(wholeBytes(file)), true))

  const decoder = new TextDecoder(isUtf8(file) ? 'utf-8' : 'windows-1252', { ignoreBOM: true })
  let [head, headBytes] = ['', 0]
  const textOf = (block: Uint8Array, end: number): string => plainLines(decoder.decode(block), end === file.length)
  for (const [block, end] of blocksOf(file, 0)) {
    head = decodeText(head + textOf(block, (headBytes = end)))
    if (head.length >= HEAD_CHARACTERS) break
  }
  return {
    head,
    *rest() {
      for (const [block, end] of blocksOf(file, headBytes)) yield textOf(block, end)
    },
  }
}

/** Some loggers on Windows end a line with two returns and a feed; DOS ends a file with Ctrl-Z. */
function plainLines(text: string, endsFile: boolean): string {
  const kept = endsFile && text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text
  return kept.includes('\r') ? kept.replace(/\r\r\n|\r\n?/g, '\n') : kept
}

/** Each with the place of its end, which is never inside a character of UTF-8 or a line's ending. */
function* blocksOf(file: FileBytes, from: number): Generator<[Uint8Array, number]> {
  const canStart = (byte: number): boolean => byte !== 0x0a && byte !== 0x0d && byte >> 6 !== 0b10
  for (let start = from; start < file.length;) {
    const block = file.subarray(start, start + BLOCK_BYTES)
    const cut = start + block.length < file.length ? block.findLastIndex(canStart) : 0
    const length = cut > 0 ? cut : block.length
    yield [block.subarray(0, length), (start += length)]
  }
}

function isUtf8(file: FileBytes): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  for (const [block] of blocksOf(file, 0)) {
    try {
      decoder.decode(block)
    } catch {
      return false
    }
  }
  return true
}
