// The TypeScript side of the WebAssembly kernel of the coupled hops. kernel/index.ts describes each function.
import { COUPLED_HOPS_BUILDS } from '../../generated/kernel'
import { EmbeddedModule, MemoryViews, type Pointer } from '../numeric/wasm'

export const COUPLED_HOPS_MODULE = /* @__PURE__ */ new EmbeddedModule(COUPLED_HOPS_BUILDS)

interface Exports {
  memory: WebAssembly.Memory
  arenaBytes(): number
  reset(): void
  newReals(length: number): Pointer
  newAir(wavenumberPerKm: number, earthRadiusKm: number, excess: number, scaleHeightKm: number): Pointer
  newGrid(
    air: Pointer,
    leastSine: number,
    step: number,
    damping: number,
    size: number,
    fineSize: number,
    width: number,
    power: number,
  ): Pointer
  newSum(grid: Pointer, sines: Pointer, nodesRad: Pointer, anglesRad: Pointer, shares: Pointer): Pointer
  newFloor(sum: Pointer, layers: Pointer, roots: Pointer): Pointer
  newTable(
    sum: Pointer,
    baseKm: number,
    responses: Pointer,
    mirrorKm: number,
    thicknessKm: number,
    densityPerKm: number,
    slopePerKm: number,
  ): Pointer
  addTable(sum: Pointer, table: Pointer, weight: number, own: number, byHeight: number, byThickness: number): void
  addNode(
    sum: Pointer,
    distanceKm: number,
    density: number,
    slope: number,
    densityBend: number,
    slopeBend: number,
    curveBend: number,
  ): void
  setPoint(sum: Pointer, point: number, mirrorKm: number, thicknessKm: number, returned: number): void
  setIonosphere(sum: Pointer, points: number, datumKm: number, reach: number): void
  addHops(sum: Pointer, floor: Pointer, contrasts: Pointer, fromKm: number, toKm: number): number
  receive(sum: Pointer, floor: Pointer, contrasts: Pointer, lane: number, timesSine: number): void
  fieldAt(sum: Pointer, floor: Pointer, distanceKm: number): Pointer
}

export class HopKernel {
  readonly wasm = COUPLED_HOPS_MODULE.instantiate<Exports>()
  readonly views = new MemoryViews(this.wasm.memory)

  put(values: ArrayLike<number>): Pointer {
    const pointer = this.wasm.newReals(values.length)
    this.views.reals.set(values, pointer / 8)
    return pointer
  }
}
