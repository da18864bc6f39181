// From the modes at the end of one piece to those at the start of the next. The way is by the two solved guides, whose
// overlap is exact even where modes cannot be followed.
import { Complex, complex, mul } from '../../waveguide/kernel/complex'
import { ModeMixer } from './mode-mixer'
import { Piece } from './piece'
import { Slope } from './slope'

/** From a piece's solved guide to the medium at its start, or from the medium at its end back to that guide. */
export function shiftBasis(piece: Piece, entering: bool, mixer: ModeMixer, amplitudes: StaticArray<Complex>): void {
  if (piece.leanCount === 0) return
  mixer.begin(amplitudes, piece.modes.count, piece.modes.fineness)
  for (let index = 0; index < piece.leanCount; index++) {
    const lean = piece.leans[index]
    const share = entering ? lean.from : -lean.to
    if (Math.abs(share) > 1e-9) mixer.add(share, lean.slope.coupling)
  }
  mixer.apply(amplitudes)
}

/** Before a gradual change, makes up for what the transfer will lose. */
export function restore(slope: Slope, amplitudes: StaticArray<Complex>): void {
  for (let mode = 0; mode < slope.forth.near.count; mode++)
    amplitudes[mode] = mul(amplitudes[mode], slope.restoration[mode])
}

/** In (4′) each mode goes on as the one that it overlaps most, and gives nothing to the others, at steps too. */
export function handOver(
  slope: Slope,
  slides: bool,
  amplitudes: StaticArray<Complex>,
  out: StaticArray<Complex>,
): void {
  for (let mode = 0; mode < slope.forth.far.count; mode++) out[mode] = complex(0)
  for (let mode = 0; mode < slope.forth.near.count; mode++) {
    const other = slope.partner[mode]
    if (other >= 0) out[other] = mul(amplitudes[mode], slides ? slope.gauge[mode] : slope.forth.entry(other, mode))
  }
}
