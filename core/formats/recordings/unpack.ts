import { Gunzip } from 'fflate'
import { InputError } from '../../input-error'
import { wholeBytes, type FileBytes } from './file-text'
import { LIMITS, MB, requireSize } from './limits'

/** Deflate cannot pack tighter than this. */
const GREATEST_RATIO = 1032

const PUSH_BYTES = 1 << 14

class DamagedDataError extends InputError {}

export function startsWith(bytes: Uint8Array, ...magic: number[]): boolean {
  return magic.every((byte, i) => bytes[i] === byte)
}

/** The bytes of a file within the size limits, unpacked if it is gzipped. */
export async function unpack(file: FileBytes): Promise<FileBytes> {
  requireSize(file.length, LIMITS.fileBytes, 'The file')
  if (file.length < 4 || !startsWith(file.subarray(0, 2), 0x1f, 0x8b)) return file
  const bytes = wholeBytes(file)
  // The last four bytes state the unpacked size. In a file that was cut short they are arbitrary.
  const statedBytes = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true)
  if (statedBytes <= GREATEST_RATIO * bytes.length) {
    requireSize(statedBytes, LIMITS.unpackedBytes, 'The file is cut short, or its unpacked size')
  }
  try {
    return await inflate(bytes, 'gzip', LIMITS.unpackedBytes)
  } catch (error) {
    // The platform's decompressor stops at the second of several files that were joined.
    const starts = error instanceof DamagedDataError ? memberStarts(bytes) : []
    if (starts.length < 2) throw error
    const members: Uint8Array<ArrayBuffer>[] = []
    for (const [i, start] of starts.entries()) {
      members.push(await inflate(bytes.subarray(start, starts[i + 1]), 'gzip', LIMITS.unpackedBytes))
    }
    return joined(members)
  }
}

/** Where each gzip member begins; none if the data is damaged. */
function memberStarts(bytes: Uint8Array): number[] {
  const starts = [0]
  let size = 0
  const stream = new Gunzip((chunk) => requireSize((size += chunk.length), LIMITS.unpackedBytes, 'The unpacked file'))
  stream.onmember = (offset) => starts.push(offset)
  try {
    for (let at = 0; at < bytes.length; at += PUSH_BYTES) stream.push(bytes.subarray(at, at + PUSH_BYTES))
    return starts
  } catch (error) {
    if (error instanceof InputError) throw error
    return []
  }
}

async function joined(chunks: Uint8Array<ArrayBuffer>[]): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

/** Uses the platform's decompressor, which unlike fflate verifies the checksum. */
export async function inflate(
  bytes: Uint8Array,
  format: 'gzip' | 'deflate',
  limitBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream(format)).getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  while (size <= limitBytes) {
    const { done, value } = await reader.read().catch(() => {
      throw new DamagedDataError('The compressed data is damaged or cut short.')
    })
    if (done) return joined(chunks)
    chunks.push(value)
    size += value.length
  }
  await reader.cancel()
  throw new InputError(`The unpacked file is over the limit of ${LIMITS.unpackedBytes / MB} MB. Split it up.`)
}
