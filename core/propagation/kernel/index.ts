// The kernel's exports, which ../propagation-kernel.ts declares for TypeScript. Memory is an arena that `reset` empties.
import { Atmosphere } from '../../waveguide/kernel/atmosphere'
import { Complex, complex } from '../../waveguide/kernel/complex'
import { entryOf } from './blocks'
import { CoupledLines } from './coupled-lines'
import { Dipole } from './excitation'
import { FieldSum } from './field-sum'
import { ModeSet } from './mode-set'
import { ModeDerivatives } from './mode-derivatives'
import { forgetScratch } from './scratch'
import { Transfer, powerOf } from './transfer'

export { arenaBytes } from '../../waveguide/kernel/arena'

let lines = new CoupledLines()
let dipole = new Dipole()
let field = new FieldSum()

export function reset(): void {
  heap.reset()
  forgetScratch()
  lines = new CoupledLines()
  dipole = new Dipole()
  field = new FieldSum()
}

/** The caller fills its records. `excess` is the air's ε - 1 at the ground. */
// prettier-ignore
export function newModes(
  count: i32, wavenumberPerKm: f64, earthRadiusKm: f64, excess: f64, scaleHeightKm: f64, gridKm: f64, fineness: f64,
): ModeSet {
  return new ModeSet(count, wavenumberPerKm, earthRadiusKm, new Atmosphere(excess, scaleHeightKm), gridKm, fineness)
}

export function recordsOf(modes: ModeSet): StaticArray<Complex> {
  return modes.records
}

export function fieldsOf(modes: ModeSet, heightKm: f64): StaticArray<Complex> {
  return modes.fieldsAt(heightKm)
}

/** The caller fills its entries. */
export function newTransfer(near: ModeSet, far: ModeSet): Transfer {
  return new Transfer(near, far)
}

export { factorise, project } from './gram'

export function entriesOf(transfer: Transfer): usize {
  return transfer.entries
}

export function newDerivatives(forth: Transfer, back: Transfer, groupsModes: bool): ModeDerivatives {
  return new ModeDerivatives(forth, back, groupsModes)
}

export function partnersOf(derivatives: ModeDerivatives): StaticArray<i32> {
  return derivatives.partner
}

/** A copy in rows. */
export function couplingOf(derivatives: ModeDerivatives): StaticArray<Complex> {
  const count = derivatives.forth.near.count
  const rows = new StaticArray<Complex>(count * count)
  for (let at = 0; at < rows.length; at++) rows[at] = entryOf(derivatives.coupling, count, at / count, at % count)
  return rows
}

export function configure(isCoupled: bool, heightKm: f64, wantedComponents: i32): void {
  lines.isCoupled = isCoupled
  field.heightKm = heightKm
  field.wanted = wantedComponents
}

/** Describes the next piece, with `addTerm`. */
export function setPiece(modes: ModeSet, startKm: f64, endKm: f64): void {
  const piece = lines.piece
  piece.modes = modes
  piece.startKm = startKm
  piece.lengthKm = endKm - startKm
  piece.termCount = 0
  lines.reserve(modes.count)
}

export function addTerm(derivatives: ModeDerivatives, from: f64, to: f64): void {
  lines.piece.addTerm(derivatives, from, to)
}

/** Sets the amplitudes to those that a dipole gives at the start of the piece. */
export function excite(altitudeKm: f64, x: f64, y: f64, z: f64): void {
  dipole.altitudeKm = altitudeKm
  dipole.x = x
  dipole.y = y
  dipole.z = z
  dipole.excite(lines.piece, lines.amplitudes)
}

/** Those that the lines carry. */
export function amplitudes(): StaticArray<Complex> {
  return lines.amplitudes
}

/** Σ|a|² of the amplitudes that the lines carry. */
export function sumOfSquares(count: i32): f64 {
  return powerOf(lines.amplitudes, count)
}

export function markAmplitudes(count: i32): void {
  lines.mark(count)
}

export function markedAmplitudes(): StaticArray<Complex> {
  return lines.marked
}

export function enter(shifts: bool): void {
  lines.enter(shifts)
}

export function leave(shifts: bool): void {
  lines.leave(shifts)
}

export function stepAcross(transfer: Transfer): void {
  lines.stepAcross(transfer)
}

export function crossBy(derivatives: ModeDerivatives, isGradual: bool): void {
  lines.crossBy(derivatives, isGradual)
}

/** Returns the amplitudes at a distance, which may not fall within a piece. */
export function visit(distanceKm: f64): StaticArray<Complex> {
  lines.visit(distanceKm)
  return lines.branch
}

export function sinesVisited(): StaticArray<Complex> {
  return lines.sines
}

/** After `visit`, and before `sumModes`. */
export function spread(distanceKm: f64): void {
  field.spread(lines, distanceKm)
}

/** The six components that the modes from `first` up to `end` bring to the point. */
export function sumModes(first: i32, end: i32): StaticArray<Complex> {
  field.sum(lines, first, end)
  return field.components
}

/** The three steps above, for all the modes. */
export function fieldAt(distanceKm: f64): StaticArray<Complex> {
  lines.visit(distanceKm)
  field.spread(lines, distanceKm)
  return sumModes(0, lines.piece.modes.count)
}

/** The ratio of a mode's Bessel form to its far-field form, for kSx = z. */
export function nearFocusFactor(distanceKm: f64, earthRadiusKm: f64, zRe: f64, zIm: f64): StaticArray<Complex> {
  field.focus.moveTo(distanceKm, earthRadiusKm)
  field.components[0] = field.focus.nearFactor(complex(zRe, zIm))
  return field.components
}
