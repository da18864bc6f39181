// The medium is passive, so the power that a wave carries along the guide can only fall.
import type { Guide } from '../waveguide/guide'
import type { DoubtSink } from './doubt'
import type { SolvedGuides } from './solved-guides'

/** Σ|a|² is cheap but is not the power, since modes are not orthogonal in it. This rise of it calls for the real sum. */
const SUSPECT_RISE = 1.5
/** The real sum is good to a few percent. */
const MOST_GROWTH = 1.26

/** Watches one wave from guide to guide, and reports where its power has grown. */
export class PassivityCheck {
  private leastSquares = Infinity
  private leastGuide?: Guide
  private leastKm = 0
  private epoch = -1

  constructor(
    private readonly guides: SolvedGuides,
    private readonly onDoubt: DoubtSink,
  ) {}

  /** The kernel holds the amplitudes of `guide`. */
  check(guide: Guide, distanceKm: number): void {
    const { wasm, views, epoch } = this.guides.loaded.kernel
    // A kernel that has been emptied has lost the marked amplitudes.
    if (epoch !== this.epoch) this.leastSquares = Infinity
    this.epoch = epoch
    const { count } = this.guides.tableOf(guide)
    const squares = wasm.sumOfSquares(count)
    if (squares > this.leastSquares && squares <= SUSPECT_RISE * this.leastSquares) return
    if (squares > this.leastSquares && this.leastGuide) {
      const { library } = this.guides
      const powerIn = (where: Guide, pointer: number): number => {
        const fields = library.fieldsOf(where)
        return library.kernel.carriedPower(fields, views.copyOfReals(pointer, 2 * fields.count))
      }
      const growth = powerIn(guide, wasm.amplitudes()) / powerIn(this.leastGuide, wasm.markedAmplitudes())
      if (!(growth > 0 && growth < MOST_GROWTH))
        this.onDoubt({
          code: 'power-grows',
          startKm: this.leastKm,
          endKm: Infinity,
          error: Math.sqrt(Math.abs(growth)) - 1,
        })
    }
    wasm.markAmplitudes(count)
    this.leastSquares = squares
    this.leastGuide = guide
    this.leastKm = distanceKm
  }
}
