// The reflection matrices at any place on one path, for any mirror.
import { quadraticStencil, type Stencil } from '../numeric/stencil'
import type { PathGeometry } from '../path/route'
import type { Kernel } from '../waveguide/kernel-host'
import { Cells, MOST_PARTS } from './cells'
import type { Mirror } from './mirror'
import type { SineBand, Table } from './sine-band'
import type { Thrift } from './thrift'

/** More than the cells of either coordinate of a mirror. */
const KEY_RADIX = 1024
const FIELD_SAMPLE_KM = 400
/** A factor on the cells, and how far the geomagnetic field may turn between two places of the lattice. */
const FULL = { cells: 1, fieldTurn: 0.1 }
const DRAFT = { cells: 1.8, fieldTurn: 0.25 }
const ONE_PLACE_UNDER = 0.25
const ONE_PLACE: Stencil = { first: 0, weights: [1] }
/** Near the magnetic equator the reflection changes much faster with the dip. */
const EQUATORIAL_DIP_DEG = 15
const STEEP_COSINE = 0.9
const MOST_TOP_ERROR = 0.01

export class PathTables {
  private readonly lattice = new Map<number, Table>()
  private readonly gaps: number
  readonly cells: Cells

  /** For the path's first `lengthKm`. */
  constructor(
    private readonly band: SineBand,
    private readonly solver: Kernel,
    private readonly geometry: PathGeometry,
    private readonly lengthKm: number,
    readonly thrift: Thrift,
  ) {
    const { cells, fieldTurn } = thrift.isDraft ? DRAFT : FULL
    const gaps = fieldTurnOf(geometry, lengthKm) / fieldTurn
    this.gaps = gaps < ONE_PLACE_UNDER ? 0 : Math.max(2, Math.ceil(gaps))
    this.cells = new Cells(band.medium.frequencyKHz, cells)
  }

  /** Adds the matrices at a place to the node that the kernel is making. */
  add(distanceKm: number, mirror: Mirror): void {
    const { band } = this
    if (this.thrift.shares && this.addFromLattice(distanceKm, mirror)) return
    const { pointer } = band.newTable(this.solver, mirror, this.geometry.fieldAt(distanceKm))
    band.kernel.wasm.addTable(band.sum, pointer, 1, 1, 0, 0)
  }

  /** Adini's cubic, from the values and the gradients at the four corners of a cell. False if a corner is unsound. */
  private addFromLattice(distanceKm: number, mirror: Mirror): boolean {
    const { band, gaps, cells } = this
    const { first, weights } = gaps === 0 ? ONE_PLACE : quadraticStencil((distanceKm / this.lengthKm) * gaps, 0, gaps)
    const atColumn = cells.columnOf(mirror)
    const column = Math.floor(atColumn)
    const parts = band.steepestCosine > STEEP_COSINE ? cells.partsOfRowAt(column) : 1
    const atRow = parts * cells.rowOf(mirror)
    const row = Math.floor(atRow)
    for (let corner = 0; corner < 4 * weights.length; corner++) {
      const { topError } = this.tableAt(
        first + (corner >> 2),
        (row + (corner & 1)) / parts,
        column + ((corner >> 1) & 1),
      )
      if (topError > MOST_TOP_ERROR) return false
    }
    for (let corner = 0; corner < 4; corner++) {
      const [i, j] = [corner & 1, corner >> 1]
      const [x, y] = [Math.abs(atRow - row - i), Math.abs(atColumn - column - j)]
      const own = 1 + x + y - 2 * (x * x + y * y)
      const byHeight = (1 - 2 * i) * x * (1 - x) * (cells.heightKm / parts)
      const byThickness = (1 - 2 * j) * y * (1 - y) * cells.widthKmAt(column + j)
      for (let tap = 0; tap < weights.length; tap++) {
        const weight = (1 - x) * (1 - y) * weights[tap]
        const { pointer } = this.tableAt(first + tap, (row + i) / parts, column + j)
        band.kernel.wasm.addTable(band.sum, pointer, weight, weight * own, weight * byHeight, weight * byThickness)
      }
    }
    return true
  }

  private tableAt(place: number, row: number, column: number): Table {
    const key = (place * KEY_RADIX + MOST_PARTS * row) * KEY_RADIX + column
    let table = this.lattice.get(key)
    if (!table) {
      const mirror = this.cells.mirrorAt(row, column)
      table = this.band.newTable(
        this.solver,
        mirror,
        this.geometry.fieldAt(this.lengthKm * (this.gaps === 0 ? 0.25 : place / this.gaps)),
      )
      this.lattice.set(key, table)
    }
    return table
  }
}

/** How far the geomagnetic field's vector moves along a path, in units of its own length. */
function fieldTurnOf(geometry: PathGeometry, lengthKm: number): number {
  const count = Math.ceil(lengthKm / FIELD_SAMPLE_KM)
  const placesKm = Array.from({ length: count + 1 }, (_, sample) => (sample * lengthKm) / count)
  const fields = placesKm.map((km) => geometry.fieldVectorAt(km))
  let turn = 0
  for (let at = 0; at < count; at++)
    turn += Math.hypot(...fields[at].map((part, axis) => fields[at + 1][axis] - part)) / Math.hypot(...fields[at])
  const isEquatorial = placesKm.some((km) => Math.abs(geometry.dipAtDeg(km)) < EQUATORIAL_DIP_DEG)
  return (isEquatorial ? 2 : 1) * turn
}
