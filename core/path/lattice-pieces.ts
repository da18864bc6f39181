// One ionosphere along a path, described from guides that are solved at whole values of its coordinates.
import type { InterpolationTerm, Piece } from '../propagation/pieces'
import type { Guide } from '../waveguide/guide'
import { cellsOf, type Cell } from './cells'
import type { LocalMedium } from './earth-path'
import type { Grid, NodeGuides } from './node-guides'
import { simplify, type Vertex } from './polyline'
import { indexAtKm, type Stretch } from './stretches'

/** How far the line may stray from the model, in cells of the lattice. */
const MOST_STRAY = 0.02

/** The model's smooth coordinates against distance, in cells of a lattice. */
export interface LatticeLine {
  /** By axis, the cells of the finest grid that make one of these. */
  strides: readonly number[]
  corners: Vertex[]
  /** Where the nearest point of the lattice changes, or the side on which the line passes it. */
  cutsKm: number[]
}

export function latticeLine(samples: readonly Vertex[], grid: Grid, strides: readonly number[]): LatticeLine {
  const densities = strides.map((stride) => grid.density / stride)
  const corners = simplify(samples, MOST_STRAY, densities).map(({ startKm, at }) => ({
    startKm,
    at: at.map((value, axis) => (value - grid.origin[axis]) * densities[axis]),
  }))
  return { strides, corners, cutsKm: halfUnitCrossingsKm(corners) }
}

export function latticePieces(
  guides: NodeGuides,
  nodesKm: readonly number[],
  media: readonly Stretch<LocalMedium>[],
  line: LatticeLine,
): Piece[] {
  const point = line.strides.map(() => 0)
  return cellsOf(nodesKm, media, line.cutsKm).map((cell) => pieceOf(guides, cell, line, point))
}

/** The guide of the lattice that is nearest to the line's start. */
export function firstGuideOf(guides: NodeGuides, local: LocalMedium, { corners, strides }: LatticeLine): Guide {
  const point = corners[0].at.map((value, axis) => (Math.round(value) * strides[axis]) | 0)
  return guides.guideIn(guides.columnAt(0, local), point)
}

/** The nearest guide of the lattice, with a term towards the next node and one for each coordinate. `point` is scratch. */
function pieceOf(guides: NodeGuides, cell: Cell, { corners, strides }: LatticeLine, point: number[]): Piece {
  const { startKm, endKm, local } = cell
  const index = Math.min(corners.length - 2, indexAtKm(corners, (startKm + endKm) / 2))
  const a = corners[index]
  const b = corners[index + 1]
  const startShare = (startKm - a.startKm) / (b.startKm - a.startKm)
  const endShare = (endKm - a.startKm) / (b.startKm - a.startKm)
  const axes = local.profile ? 0 : strides.length
  for (let axis = 0; axis < axes; axis++) {
    const middle = a.at[axis] + 0.5 * (startShare + endShare) * (b.at[axis] - a.at[axis])
    // A small integer is found in a map far sooner than any other number.
    point[axis] = (Math.round(middle) * strides[axis]) | 0
  }

  const column = guides.columnAt(cell.nodeKm, local)
  const guide = guides.guideIn(column, point)
  const terms: InterpolationTerm[] = [
    { toward: guides.guideIn(guides.columnAt(cell.neighbourKm, local), point), from: cell.from, to: cell.to },
  ]
  for (let axis = 0; axis < axes; axis++) {
    const own = point[axis]
    const offset = a.at[axis] - own / strides[axis]
    const from = offset + startShare * (b.at[axis] - a.at[axis])
    const to = offset + endShare * (b.at[axis] - a.at[axis])
    if (Math.abs(from + to) < 1e-9) continue
    const side = from + to > 0 ? 1 : -1
    point[axis] = (own + side * strides[axis]) | 0
    terms.push({ toward: guides.guideIn(column, point), from: side * from, to: side * to })
    point[axis] = own
  }
  return { startKm, endKm, guide, terms }
}

/** The line's corners, and where any coordinate passes a whole or a half value. */
function halfUnitCrossingsKm(line: readonly Vertex[]): number[] {
  const crossingsKm: number[] = []
  for (let index = 1; index < line.length; index++) {
    const a = line[index - 1]
    const b = line[index]
    crossingsKm.push(b.startKm)
    for (let axis = 0; axis < a.at.length; axis++) {
      const from = a.at[axis]
      const to = b.at[axis]
      for (let half = Math.floor(2 * Math.min(from, to)) + 1; half < 2 * Math.max(from, to); half++)
        crossingsKm.push(a.startKm + ((b.startKm - a.startKm) * (half / 2 - from)) / (to - from))
    }
  }
  return crossingsKm
}
