// From the modes at the end of one piece to those at the start of the next.
import { multiply, scaleAt } from '../numeric/complex-array'
import type { ModeMixer } from './mode-mixer'
import type { SolvedGuides } from './solved-guides'
import { slidesInto, type Method, type Piece } from './walk'

export class Junction {
  constructor(
    private readonly guides: SolvedGuides,
    private readonly method: Method,
    private readonly mixer: ModeMixer,
  ) {}

  /** Writes the new amplitudes to `out`, and may spoil the old ones. */
  cross(before: Piece, after: Piece, amplitudes: Float64Array, out: Float64Array): void {
    const count = this.guides.tableOf(before.guide).count
    const isSameGuide = before.guide === after.guide
    const isSameModes = isSameGuide && (this.method === 'uncoupled' || sameLeans(before, after))
    if (!isSameGuide && this.method === 'uncoupled') return this.handOver(before, after, amplitudes, out)
    // By way of the two solved guides, whose overlap is exact even where modes cannot be followed.
    if (!isSameModes) this.shiftBasis(before, false, amplitudes)
    if (isSameGuide) {
      for (let at = 0; at < 2 * count; at++) out[at] = amplitudes[at]
    } else {
      if (slidesInto(before, after.guide)) {
        const { restoration } = this.guides.slope(before.guide, after.guide)
        for (let at = 0; at < 2 * count; at += 2) scaleAt(amplitudes, at, restoration[at], restoration[at + 1])
      }
      const transfer = this.guides.transfer(before.guide, after.guide)
      multiply(transfer, this.guides.tableOf(after.guide).count, count, amplitudes, out)
    }
    if (!isSameModes) this.shiftBasis(after, true, out)
  }

  /** In (4′) each mode goes on as the one that it overlaps most, and gives nothing to the others, at steps too. */
  private handOver(before: Piece, after: Piece, amplitudes: Float64Array, out: Float64Array): void {
    const { partner, gauge } = this.guides.slope(before.guide, after.guide)
    const transfer = slidesInto(before, after.guide) ? undefined : this.guides.transfer(before.guide, after.guide)
    out.fill(0)
    for (let mode = 0; mode < partner.length; mode++) {
      const other = partner[mode]
      if (other < 0) continue
      out[2 * other] = amplitudes[2 * mode]
      out[2 * other + 1] = amplitudes[2 * mode + 1]
      const at = 2 * (other * partner.length + mode)
      if (transfer) scaleAt(out, 2 * other, transfer[at], transfer[at + 1])
      else scaleAt(out, 2 * other, gauge[2 * mode], gauge[2 * mode + 1])
    }
  }

  /** From a piece's solved guide to the medium at its start, or from the medium at its end back to that guide. */
  private shiftBasis({ guide, leans }: Piece, entering: boolean, amplitudes: Float64Array): void {
    if (leans.length === 0) return
    this.mixer.begin(amplitudes, this.guides.tableOf(guide).count, guide.fineness)
    for (const { toward, from, to } of leans) {
      const share = entering ? from : -to
      if (Math.abs(share) > 1e-9) this.mixer.add(share, this.guides.slope(guide, toward).coupling)
    }
    this.mixer.apply(amplitudes)
  }
}

/** Whether two pieces of one guide meet in the same medium. */
function sameLeans(before: Piece, after: Piece): boolean {
  let difference = 0
  for (const lean of before.leans) difference += lean.to
  for (const lean of after.leans) {
    let earlier = 0
    for (const other of before.leans) if (other.toward === lean.toward) earlier = other.to
    difference += Math.abs(lean.from - earlier) - earlier
  }
  return difference < 1e-9
}
