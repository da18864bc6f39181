import type { Guide } from '../waveguide/guide'
import type { ModeLibrary } from '../waveguide/mode-library'
import type { ModeTable } from '../waveguide/mode-table'
import { LoadedGuides } from './loaded-guides'

/** What one study has drawn from the library, found by the guides' identity rather than by their long keys. */
export class SolvedGuides {
  readonly tables = new Map<Guide, ModeTable>()
  readonly loaded: LoadedGuides

  /** `checkpoint` is called before each piece of real work, and throws to cancel. */
  constructor(
    readonly library: ModeLibrary,
    private readonly checkpoint: () => void = () => {},
  ) {
    library.kernel.startOver()
    this.loaded = new LoadedGuides(this)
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
