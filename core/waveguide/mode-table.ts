import { Complex } from 'complex.js'

/** Where each complex number of a mode's record starts. kernel/mode-record.ts writes the same layout. */
export const RECORD = {
  sine: 0,
  tmImpedance: 2,
  teImpedance: 4,
  gy: 6,
  gx: 8,
  adjointGy: 10,
  adjointGx: 12,
  verticalShare: 14,
  mismatch: 15,
} as const
export const RECORD_LENGTH = 16

/** The normal waves of one cross-section, equation (5), by falling Re S₀. */
export interface ModeTable {
  count: number
  records: Float64Array
  /** There is air below the base; the sweep starts at the top. */
  baseKm: number
  topKm: number
  /** An estimate of the reflection that is lost or made by starting at the top. */
  topError: number
  /** Modes that lose more than this may be missing or inexact. Infinite when all is well. */
  doubtfulFromDbPerMm: number
  /** Zeros of the mode equation that were found to be no modes. */
  falseRoots: number
}

export function entryOf(table: ModeTable, mode: number, entry: keyof typeof RECORD): Complex {
  const at = mode * RECORD_LENGTH + RECORD[entry]
  return new Complex(table.records[at], table.records[at + 1])
}

export function sinesOf(table: ModeTable): Complex[] {
  return Array.from({ length: table.count }, (_, mode) => entryOf(table, mode, 'sine'))
}

const HEADER_LENGTH = 5

export function encodeTable(table: ModeTable): Uint8Array {
  const numbers = new Float64Array(HEADER_LENGTH + table.records.length)
  numbers.set([table.baseKm, table.topKm, table.topError, table.doubtfulFromDbPerMm, table.falseRoots])
  numbers.set(table.records, HEADER_LENGTH)
  return new Uint8Array(numbers.buffer)
}

/** Undefined if the bytes cannot be a table. */
export function decodeTable(bytes: Uint8Array): ModeTable | undefined {
  const count = (bytes.length / 8 - HEADER_LENGTH) / RECORD_LENGTH
  if (!Number.isInteger(count) || count < 0) return undefined
  const numbers = new Float64Array(new Uint8Array(bytes).buffer)
  const [baseKm, topKm, topError, doubtfulFromDbPerMm, falseRoots] = numbers
  return { count, records: numbers.subarray(HEADER_LENGTH), baseKm, topKm, topError, doubtfulFromDbPerMm, falseRoots }
}
