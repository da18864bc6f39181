import { FIELD_LENGTH, fieldsAtHeight } from '../waveguide/antenna-fields'
import type { Guide } from '../waveguide/guide'
import type { ModeLibrary } from '../waveguide/mode-library'
import type { ModeTable } from '../waveguide/mode-table'
import { changeAlong, slopeBetween, type Slope } from './slope'
import type { Walk } from './walk'

interface Link {
  transfer?: Float32Array
  slope?: Slope
  fieldChanges?: Map<number, Float64Array>
}

interface Entry {
  table: ModeTable
  links: Map<Guide, Link>
  fields?: Map<number, Float64Array>
}

const MOST_LINK_BYTES = 48 * 2 ** 20

/** What one study has drawn from the library, found by the guides' identity rather than by their long keys. */
export class SolvedGuides {
  private readonly entries = new Map<Guide, Entry>()
  private linkBytes = 0

  /** `checkpoint` is called before each piece of real work, and throws to cancel. */
  constructor(
    readonly library: ModeLibrary,
    private readonly checkpoint: () => void = () => {},
  ) {}

  /** Every guide that has been asked for. */
  *all(): Generator<[Guide, ModeTable]> {
    for (const [guide, { table }] of this.entries) yield [guide, table]
  }

  /** Solves the guides of a few pieces at a time, with those that share an ionosphere one after another. */
  prepare(walk: Walk, first: number, count: number): void {
    const missing = new Set<Guide>()
    for (let index = first; index < Math.min(walk.length, first + count); index++) {
      const { guide, leans } = walk[index]
      if (!this.entries.has(guide)) missing.add(guide)
      for (const { toward } of leans) if (!this.entries.has(toward)) missing.add(toward)
    }
    if (missing.size > 0) [...missing].sort((a, b) => (a.key < b.key ? -1 : 1)).forEach((guide) => this.entryOf(guide))
  }

  tableOf(guide: Guide): ModeTable {
    return this.entryOf(guide).table
  }

  transfer(from: Guide, to: Guide): Float32Array {
    const link = this.linkOf(from, to)
    if (!link.transfer) {
      this.checkpoint()
      link.transfer = this.library.transfer(from, to)
      this.linkBytes += link.transfer.byteLength
    }
    return link.transfer
  }

  slope(from: Guide, to: Guide): Slope {
    const link = this.linkOf(from, to)
    if (!link.slope) {
      const [table, farTable] = [this.tableOf(from), this.tableOf(to)]
      const [forth, back] = [this.transfer(from, to), this.transfer(to, from)]
      link.slope = slopeBetween(table, farTable, { near: table.count, far: farTable.count, forth, back })
      this.linkBytes += link.slope.coupling.byteLength
    }
    return link.slope
  }

  /** The six components of every mode at a height. */
  fieldsOf(guide: Guide, heightKm: number): Float64Array {
    const entry = this.entryOf(guide)
    let fields = (entry.fields ??= new Map()).get(heightKm)
    if (!fields) {
      fields = fieldsAtHeight(this.library.kernel, guide, entry.table, heightKm, 'mode')
      entry.fields.set(heightKm, fields)
    }
    return fields
  }

  fieldChange(from: Guide, to: Guide, heightKm: number): Float64Array {
    const link = this.linkOf(from, to)
    let change = (link.fieldChanges ??= new Map()).get(heightKm)
    if (!change) {
      const [fields, farFields] = [this.fieldsOf(from, heightKm), this.fieldsOf(to, heightKm)]
      change = changeAlong(this.slope(from, to), fields, farFields, FIELD_LENGTH, 1)
      link.fieldChanges.set(heightKm, change)
    }
    return change
  }

  private entryOf(guide: Guide): Entry {
    let entry = this.entries.get(guide)
    if (!entry) {
      this.checkpoint()
      entry = { table: this.library.tableOf(guide), links: new Map() }
      this.entries.set(guide, entry)
    }
    return entry
  }

  private linkOf(from: Guide, to: Guide): Link {
    const { links } = this.entryOf(from)
    let link = links.get(to)
    if (!link) {
      if (this.linkBytes > MOST_LINK_BYTES) {
        for (const entry of this.entries.values()) entry.links.clear()
        this.linkBytes = 0
      }
      links.set(to, (link = {}))
    }
    return link
  }
}
