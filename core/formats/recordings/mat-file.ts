import { InputError } from '../../input-error'
import { LIMITS, requireCount } from './limits'
import { inflate } from './unpack'

/** The real numeric and character arrays of a MATLAB file, flattened, by name. Characters come as their codes. */
export type MatVariables = Map<string, Float64Array>

type NumberType = 'Int8' | 'Uint8' | 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'Float32' | 'Float64' | 'BigInt64'

const LEVEL_4_TYPES: NumberType[] = ['Float64', 'Float32', 'Int32', 'Int16', 'Uint16', 'Uint8']
const LEVEL_5_TYPES: Record<number, NumberType | undefined> = {
  1: 'Int8',
  2: 'Uint8',
  3: 'Int16',
  4: 'Uint16',
  5: 'Int32',
  6: 'Uint32',
  7: 'Float32',
  9: 'Float64',
  12: 'BigInt64',
  13: 'BigInt64',
  16: 'Uint8',
  17: 'Uint16',
  18: 'Uint32',
}
const LEVEL_4_HEADER_BYTES = 20
const LEVEL_5_HEADER_BYTES = 128
const MATRIX = 14
const COMPRESSED = 15
/** Level 5 array classes from here up are characters and numbers, but for sparse ones. */
const CHARACTER_CLASS = 4
const SPARSE_CLASS = 5
const MOST_VARIABLES = 1000

export function isMatFile(bytes: Uint8Array): boolean {
  return isLevel5(bytes) || level4Header(bytes, 0) !== undefined
}

export async function readMatFile(bytes: Uint8Array): Promise<MatVariables> {
  return isLevel5(bytes) ? readLevel5(bytes) : readLevel4(bytes)
}

function isLevel5(bytes: Uint8Array): boolean {
  return textOf(bytes.subarray(0, 6)) === 'MATLAB' && ['IM', 'MI'].includes(textOf(bytes.subarray(126, 128)))
}

interface Level4Header {
  type: NumberType
  isLittle: boolean
  count: number
  isComplex: boolean
  nameBytes: number
}

/** Five integers: the type as decimal digits (byte order, 0, precision, kind), rows, columns, complex, name length. */
function level4Header(bytes: Uint8Array, at: number): Level4Header | undefined {
  if (at + LEVEL_4_HEADER_BYTES > bytes.length) return undefined
  for (const isLittle of [true, false]) {
    const [code, rows, columns, complex, nameBytes] = numbersOf(bytes.subarray(at, at + 20), 'Uint32', isLittle)
    const digits = code - (isLittle ? 0 : 1000)
    const type = LEVEL_4_TYPES[Math.floor(digits / 10)]
    if (type && digits % 10 <= 2 && complex <= 1 && nameBytes >= 1 && nameBytes <= 256) {
      return { type, isLittle, count: rows * columns, isComplex: complex === 1, nameBytes }
    }
  }
  return undefined
}

function readLevel4(bytes: Uint8Array): MatVariables {
  const variables: MatVariables = new Map()
  for (let at = 0, index = 0; at < bytes.length; index++) {
    const header = level4Header(bytes, at)
    if (!header || index > MOST_VARIABLES) throw damagedAt(at)
    const start = at + LEVEL_4_HEADER_BYTES + header.nameBytes
    const size = header.count * sizeOf(header.type)
    if (start + size > bytes.length) throw damagedAt(at)
    const name = textOf(bytes.subarray(at + LEVEL_4_HEADER_BYTES, start))
    variables.set(name, numbersOf(bytes.subarray(start, start + size), header.type, header.isLittle))
    at = start + size * (header.isComplex ? 2 : 1)
  }
  return variables
}

async function readLevel5(bytes: Uint8Array): Promise<MatVariables> {
  if (textOf(bytes.subarray(0, 10)) === 'MATLAB 7.3') {
    throw new InputError("MATLAB 7.3 files are HDF5, which is not read. Save the file with save(name, '-v7').")
  }
  const isLittle = textOf(bytes.subarray(126, 128)) === 'IM'
  const variables: MatVariables = new Map()
  let budgetBytes: number = LIMITS.unpackedBytes
  for (const outer of elementsOf(bytes, LEVEL_5_HEADER_BYTES, isLittle)) {
    let element: Element | undefined = outer
    if (outer.type === COMPRESSED) {
      const unpacked = await inflate(outer.data, 'deflate', budgetBytes)
      budgetBytes -= unpacked.length
      element = elementsOf(unpacked, 0, isLittle).at(0)
    }
    if (element?.type !== MATRIX) continue
    const [flags, , name, real] = elementsOf(element.data, 0, isLittle)
    const type = LEVEL_5_TYPES[real?.type]
    if (!type) continue
    const arrayClass = numbersOf(flags.data, 'Uint32', isLittle)[0] & 0xff
    if (arrayClass < CHARACTER_CLASS || arrayClass === SPARSE_CLASS) continue
    variables.set(textOf(name.data), numbersOf(real.data, type, isLittle))
  }
  return variables
}

interface Element {
  type: number
  data: Uint8Array
}

function elementsOf(bytes: Uint8Array, from: number, isLittle: boolean): Element[] {
  const elements: Element[] = []
  for (let at = from; at + 8 <= bytes.length && elements.length < MOST_VARIABLES;) {
    const [tag, length] = numbersOf(bytes.subarray(at, at + 8), 'Uint32', isLittle)
    // Up to four bytes of data are packed into the tag, with their count in its upper half.
    const isSmall = tag > 0xffff
    const [start, size] = isSmall ? [at + 4, tag >>> 16] : [at + 8, length]
    if (start + size > bytes.length || (isSmall && size > 4)) throw damagedAt(at)
    elements.push({ type: tag & 0xffff, data: bytes.subarray(start, start + size) })
    at = isSmall ? at + 8 : start + (tag === COMPRESSED ? size : 8 * Math.ceil(size / 8))
  }
  return elements
}

function sizeOf(type: NumberType): number {
  return Number(type.replace(/\D+/, '')) / 8
}

function numbersOf(bytes: Uint8Array, type: NumberType, isLittle: boolean): Float64Array {
  const size = sizeOf(type)
  const count = Math.floor(bytes.length / size)
  requireCount(count, 'rows')
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const get = view[`get${type}`].bind(view)
  return new Float64Array(count).map((_, i) => Number(get(i * size, isLittle)))
}

/** The printable characters among the first few hundred codes. */
export function textOf(codes: Uint8Array | Float64Array): string {
  return String.fromCharCode(...codes.subarray(0, 256)).replace(/\p{Cc}/gu, '')
}

function damagedAt(offset: number): InputError {
  return new InputError(`The MATLAB file is damaged or cut short, in the array that starts at byte ${offset}.`)
}
