import type { Guide } from '../waveguide/guide'
import type { ModeLibrary } from '../waveguide/mode-library'
import type { ModeTable } from '../waveguide/mode-table'
import { LoadedGuides } from './loaded-guides'
import type { Walk } from './walk'

const PIECES_SOLVED_TOGETHER = 24

/** What one study has drawn from the library, found by the guides' identity rather than by their long keys. */
export class SolvedGuides {
  readonly tables = new Map<Guide, ModeTable>()
  readonly loaded: LoadedGuides

  /** `checkpoint` is called before each piece of real work, and throws to cancel. */
  constructor(
    readonly library: ModeLibrary,
    private readonly checkpoint: () => void = () => {},
  ) {
    library.kernel.shelf.rewind()
    this.loaded = new LoadedGuides(this)
  }

  /** Solves the guides of the next few pieces, with those that share an ionosphere one after another. */
  prepare(walk: Walk, first: number): void {
    const missing: Guide[] = []
    for (let index = first; index < Math.min(walk.length, first + PIECES_SOLVED_TOGETHER); index++) {
      const { guide, leans } = walk[index]
      if (!this.tables.has(guide)) missing.push(guide)
      for (const { toward } of leans) if (!this.tables.has(toward)) missing.push(toward)
    }
    for (const guide of missing.sort((a, b) => (a.key < b.key ? -1 : 1))) this.tableOf(guide)
  }

  tableOf(guide: Guide): ModeTable {
    let table = this.tables.get(guide)
    if (!table) {
      this.checkpoint()
      this.tables.set(guide, (table = this.library.tableOf(guide)))
    }
    return table
  }

  transfer(from: Guide, to: Guide): Float32Array {
    this.checkpoint()
    return this.library.transfer(from, to)
  }
}
