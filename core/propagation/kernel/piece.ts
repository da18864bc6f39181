// The kernel's form of a piece of ../walk.ts.
import { ModeSet } from './mode-set'
import { Slope } from './slope'

/** The medium lies a share of the way along a slope: `from` at the piece's start and `to` at its end. */
export class Lean {
  slope: Slope = changetype<Slope>(0)
  from: f64 = 0
  to: f64 = 0
}

/** One object serves each piece in turn, since the arena frees nothing. */
export class Piece {
  modes: ModeSet = changetype<ModeSet>(0)
  startKm: f64 = 0
  lengthKm: f64 = 0
  leanCount: i32 = 0
  leans: Lean[] = []

  addLean(slope: Slope, from: f64, to: f64): void {
    if (this.leanCount === this.leans.length) this.leans.push(new Lean())
    const lean = this.leans[this.leanCount++]
    lean.slope = slope
    lean.from = from
    lean.to = to
  }
}
