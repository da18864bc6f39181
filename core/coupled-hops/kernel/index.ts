// The kernel's whole interface; ../hop-kernel.ts declares it for TypeScript. Memory is an arena that `reset` empties.
import { Air } from '../../integral/kernel/air'
import { Complex, complex } from '../../waveguide/kernel/complex'
import { Ground } from '../../waveguide/kernel/ground'
import { Ceiling } from './ceiling'
import { Floor } from './floor'
import { HopSum } from './hop-sum'
import { Reflections } from './reflections'
import { SineGrid } from './sine-grid'
import { Symbol } from './symbol'

export { arenaBytes } from '../../waveguide/kernel/arena'

const FIELD = memory.data(16, 16)

export function reset(): void {
  heap.reset()
}

/** Two of these make a complex number. */
export function newReals(length: i32): StaticArray<f64> {
  return new StaticArray<f64>(length)
}

/** `excess` is ε - 1 at the ground. */
export function newAir(wavenumberPerKm: f64, earthRadiusKm: f64, excess: f64, scaleHeightKm: f64): Air {
  return new Air(wavenumberPerKm, earthRadiusKm, excess, scaleHeightKm)
}

/** The sines are leastSine + j·step - i·damping. */
// prettier-ignore
export function newGrid(
  air: Air, leastSine: f64, step: f64, damping: f64, size: i32, fineSize: i32, width: f64, power: i32,
): SineGrid {
  return new SineGrid(air, complex(leastSine, -damping), step, size, fineSize, width, power)
}

/** A table has every other one of the `sines`. The last three arrays are those of `Ceiling`. */
export function newSum(
  grid: SineGrid,
  sines: StaticArray<f64>,
  nodesRad: StaticArray<f64>,
  anglesRad: StaticArray<f64>,
  shares: StaticArray<f64>,
): HopSum {
  const swept = new StaticArray<f64>((sines.length + 1) / 2)
  for (let j = 0; j < swept.length; j++) swept[j] = sines[2 * j]
  return new HopSum(
    grid,
    new Ceiling(grid, new Symbol(grid, new Reflections(grid, swept), sines), nodesRad, anglesRad, shares),
  )
}

export function newFloor(sum: HopSum, layers: StaticArray<f64>, roots: StaticArray<Complex>): Floor {
  return new Floor(sum.grid, new Ground(layers), roots)
}

export function newTable(
  sum: HopSum,
  baseKm: f64,
  responses: usize,
  mirrorKm: f64,
  thicknessKm: f64,
  densityPerKm: f64,
  slopePerKm: f64,
): usize {
  const reflections = sum.ceiling.symbol.reflections
  const table = reflections.newTable(baseKm, responses, mirrorKm, thicknessKm)
  reflections.addGradients(table, mirrorKm, thicknessKm, densityPerKm, slopePerKm)
  return table
}

/** The matrix at a node of the path is a weighted sum of tables. */
export function addTable(sum: HopSum, table: usize, weight: f64, own: f64, byHeight: f64, byThickness: f64): void {
  sum.ceiling.symbol.addTable(table, weight, own, byHeight, byThickness)
}

export function addNode(
  sum: HopSum,
  distanceKm: f64,
  density: f64,
  slope: f64,
  densityBend: f64,
  slopeBend: f64,
  curveBend: f64,
): void {
  sum.ceiling.symbol.addNode(distanceKm, density, slope, densityBend, slopeBend, curveBend)
}

export function setPoint(sum: HopSum, point: i32, mirrorKm: f64, thicknessKm: f64, returned: f64): void {
  const symbol = sum.ceiling.symbol
  symbol.mirrorKm[point] = mirrorKm
  symbol.thicknessKm[point] = thicknessKm
  symbol.returned[point] = returned
}

/** After the nodes and the points. `reach` is the highest harmonic of the period that is kept. */
export function setIonosphere(sum: HopSum, points: i32, datumKm: f64, reach: i32): void {
  sum.ceiling.prepare(points, datumKm, reach)
}

/** Gives the number of hops, or 0 if they did not settle. */
export function addHops(sum: HopSum, floor: Floor, contrasts: StaticArray<Complex>, fromKm: f64, toKm: f64): i32 {
  return sum.add(floor, contrasts, fromKm, toKm)
}

export function receive(sum: HopSum, floor: Floor, contrasts: StaticArray<Complex>, lane: i32, timesSine: bool): void {
  sum.receive(floor, contrasts, lane, timesSine)
}

export function fieldAt(sum: HopSum, floor: Floor, distanceKm: f64): usize {
  v128.store(FIELD, sum.fieldAt(floor, distanceKm))
  return FIELD
}
