import { InputError } from '../../input-error'
import { decodeText } from '../decode-text'
import { LIMITS, requireSize } from './limits'

/** Deflate cannot pack tighter than this. */
const GREATEST_RATIO = 1032

export function startsWith(bytes: Uint8Array, ...magic: number[]): boolean {
  return magic.every((byte, i) => bytes[i] === byte)
}

/** The bytes of a file within the size limits, unpacked if it is gzipped. */
export async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  requireSize(bytes.length, LIMITS.fileBytes, 'The file')
  if (!startsWith(bytes, 0x1f, 0x8b) || bytes.length < 4) return bytes
  // The last four bytes state the unpacked size. In a file that was cut short they are arbitrary.
  const statedBytes = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true)
  if (statedBytes <= GREATEST_RATIO * bytes.length) {
    requireSize(statedBytes, LIMITS.unpackedBytes, 'The file is cut short, or its unpacked size')
  }
  return inflate(bytes, 'gzip', LIMITS.unpackedBytes)
}

/** Uses the platform's decompressor, which unlike fflate verifies the checksum. */
export async function inflate(bytes: Uint8Array, format: 'gzip' | 'deflate', limitBytes: number): Promise<Uint8Array> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream(format)).getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  while (size <= limitBytes) {
    const { done, value } = await reader.read().catch(() => {
      throw new InputError('The compressed data is damaged or cut short.')
    })
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer())
    chunks.push(value)
    size += value.length
  }
  await reader.cancel()
  throw new InputError(`The unpacked file is over the limit of ${LIMITS.unpackedBytes / 1e6} MB. Split it up.`)
}

/** Every line of the result ends in \n alone. */
export function textOfFile(bytes: Uint8Array): string {
  let text = decodeText(bytes)
  const start = [...text.slice(0, 1000)]
  if (start.filter((character) => character < '\t').length > start.length / 50) {
    throw new InputError('The file is not text, a workbook (.xlsx) or a MATLAB file, so it is not a known recording.')
  }
  // Some loggers on Windows end a line with two returns and a feed; DOS ends a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1)
  return text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text
}
