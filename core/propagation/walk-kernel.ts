// The door to the WebAssembly kernel that carries modes along a path. kernel/index.ts describes each function.
import { WALK_BUILDS } from '../../generated/kernel'
import { EmbeddedModule, MemoryViews, type Pointer } from '../numeric/wasm'

export const WALK_MODULE = /* @__PURE__ */ new EmbeddedModule(WALK_BUILDS)

export interface WalkExports {
  memory: WebAssembly.Memory
  arenaBytes(): number
  reset(): void
  newModes(count: number, wavenumberPerKm: number, earthRadiusKm: number, gridKm: number, fineness: number): Pointer
  recordsOf(modes: Pointer): Pointer
  fieldsOf(modes: Pointer, heightKm: number): Pointer
  newTransfer(near: Pointer, far: Pointer): Pointer
  entriesOf(transfer: Pointer): Pointer
  newSlope(forth: Pointer, back: Pointer): Pointer
  partnersOf(slope: Pointer): Pointer
  couplingOf(slope: Pointer): Pointer
  configure(isCoupled: number, heightKm: number, wantedComponents: number): void
  setPiece(modes: Pointer, startKm: number, endKm: number): void
  addLean(slope: Pointer, from: number, to: number): void
  excite(altitudeKm: number, x: number, y: number, z: number): void
  amplitudes(): Pointer
  enter(shifts: number): void
  leave(shifts: number): void
  stepAcross(transfer: Pointer): void
  crossBy(slope: Pointer, slides: number): void
  visit(distanceKm: number): Pointer
  sinesVisited(): Pointer
  spread(distanceKm: number): void
  sumModes(first: number, end: number): Pointer
  fieldAt(distanceKm: number): Pointer
  nearFocusFactor(distanceKm: number, earthRadiusKm: number, zRe: number, zIm: number): Pointer
}

/** One instance of the kernel, which the studies of a thread use in turn. */
export class WalkKernel {
  readonly wasm = WALK_MODULE.instantiate<WalkExports>()
  readonly views = new MemoryViews(this.wasm.memory)
  /** How often it has been emptied. A pointer from an earlier epoch is void. */
  epoch = 0

  empty(): void {
    this.wasm.reset()
    this.epoch++
  }
}
