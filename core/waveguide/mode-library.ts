import { LRUCache } from 'lru-cache'
import type { Guide } from './guide'
import { Kernel, type ModeFields } from './kernel-host'
import { decodeTable, encodeTable, type ModeTable } from './mode-table'
import { searchWindow, solveModes } from './solve-modes'

/** Somewhere lasting to keep results. It may forget any of them at any time. */
export interface TableStore {
  get(key: string): Uint8Array | undefined
  put(key: string, bytes: Uint8Array): void
}

/** A table in memory. Its number stands for its long key in those of its overlaps. */
interface Kept {
  table: ModeTable
  serial: number
}

const MEGABYTE = 2 ** 20
const ENTRY_OVERHEAD_BYTES = 400

/**
 * Mode tables and the overlaps between them, each solved once. What it returns is the same to the last bit whether it
 * was just solved or was found in the store.
 */
export class ModeLibrary {
  readonly kernel = new Kernel()
  /** How many tables this library has had to solve. */
  solved = 0
  private serials = 0
  private readonly tables = new LRUCache<string, Kept>({
    maxSize: 24 * MEGABYTE,
    sizeCalculation: ({ table }, key) => table.records.byteLength + key.length + ENTRY_OVERHEAD_BYTES,
  })
  private readonly overlaps = new LRUCache<string, Float32Array>({
    maxSize: 40 * MEGABYTE,
    sizeCalculation: (matrix) => matrix.byteLength + ENTRY_OVERHEAD_BYTES,
  })

  constructor(private readonly store?: TableStore) {}

  tableOf(guide: Guide): ModeTable {
    return this.kept(guide).table
  }

  /** They outlast the next two guides that are solved, and no more. */
  fieldsOf(guide: Guide, { records } = this.tableOf(guide)): ModeFields {
    let fields = this.kernel.gainBuffer.get(guide.key)
    if (!fields) {
      fields = this.kernel.solveFields(guide, searchWindow(guide), records)
      this.kernel.gainBuffer.keep(guide.key, fields)
    }
    return fields
  }

  /** The matrix that takes the amplitudes in one guide to those in the next, across a step: a row for each new mode. */
  transfer(from: Guide, to: Guide): Float32Array {
    const near = this.kept(from)
    const far = this.kept(to)
    const key = `${near.serial} ${far.serial}`
    let matrix = this.overlaps.get(key)
    if (matrix) return matrix
    const storeKey = `${this.kernel.version} ${from.key} into ${to.key}`
    const stored = this.store?.get(storeKey)
    if (stored?.length === 8 * near.table.count * far.table.count) {
      matrix = new Float32Array(new Uint8Array(stored).buffer)
    } else {
      matrix = this.kernel.overlaps(from, this.fieldsOf(from, near.table), this.fieldsOf(to, far.table))
      this.store?.put(storeKey, new Uint8Array(matrix.buffer, matrix.byteOffset, matrix.byteLength))
    }
    this.overlaps.set(key, matrix)
    return matrix
  }

  /** Empties the memory, but not the store. */
  forget(): void {
    for (const cache of [this.tables, this.overlaps]) cache.clear()
  }

  private kept(guide: Guide): Kept {
    let kept = this.tables.get(guide.key)
    if (!kept) this.tables.set(guide.key, (kept = { table: this.storedOrSolved(guide), serial: this.serials++ }))
    return kept
  }

  private storedOrSolved(guide: Guide): ModeTable {
    const storeKey = `${this.kernel.version} ${guide.key}`
    const stored = this.store?.get(storeKey)
    const decoded = stored && decodeTable(stored)
    if (decoded) return decoded
    const { table, fields } = solveModes(this.kernel, guide)
    this.solved++
    this.kernel.gainBuffer.keep(guide.key, fields)
    this.store?.put(storeKey, encodeTable(table))
    return table
  }
}
