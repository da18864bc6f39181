import { DEFAULT_NUMERICS, guideOf, type Guide } from '../waveguide/guide'
import type { EarthPath, LocalMedium } from './earth-path'
import { numericsAt, type CarriedModes, type Effort } from './mode-limit'

/** The guides whose smooth coordinates begin with the same values. */
interface Branch {
  guide?: Guide
  next?: Map<number, Branch>
}

/** A lattice in the model's smooth coordinates, at its finest. */
export interface Grid {
  /** Cells to a unit of each coordinate. */
  density: number
  /** The coordinates of its point 0. */
  origin: readonly number[]
}

/** The guides at one node and in one medium. */
export interface Column {
  nodeKm: number
  local: LocalMedium
  doublings: number
  guides: Branch
}

interface Node {
  /** The distance from which its guides may be used. */
  fromKm: number
  carried?: CarriedModes
  byMedium: Map<LocalMedium, Column>
}

/** The guides of one path, each made once so that it can be known by identity. */
export class NodeGuides {
  private readonly nodes = new Map<number, Node>()
  private readonly origins = new Map<Guide, Column>()

  /** With a `grid`, guides are asked for by its points, and otherwise by the model's own coordinates. */
  constructor(
    private readonly path: EarthPath,
    private readonly effort: Effort,
    private readonly grid?: Grid,
  ) {}

  columnAt(nodeKm: number, local: LocalMedium): Column {
    const { byMedium } = this.nodeAt(nodeKm)
    let column = byMedium.get(local)
    if (!column) byMedium.set(local, (column = newColumn(nodeKm, local, 0)))
    return column
  }

  guideIn(column: Column, smooth: readonly number[]): Guide {
    let branch = column.guides
    for (let axis = 0; axis < smooth.length && !column.local.profile; axis++) {
      const byValue = (branch.next ??= new Map<number, Branch>())
      const known = byValue.get(smooth[axis])
      if (known) branch = known
      else byValue.set(smooth[axis], (branch = newBranch()))
    }
    return (branch.guide ??= this.newGuide(column, smooth))
  }

  has(nodeKm: number): boolean {
    return this.nodes.has(nodeKm)
  }

  /** Says from where a new node's guides are used, and which modes they need. */
  add(nodeKm: number, fromKm: number, carried: CarriedModes): void {
    this.nodes.set(nodeKm, { fromKm, carried, byMedium: new Map() })
  }

  /** Drops a node's guides, so that they can be made again with fewer modes. */
  forget(nodeKm: number): void {
    this.nodes.delete(nodeKm)
  }

  /** Gives a new node all the modes that the two on either side of it have. */
  insertBetween(nearKm: number, nodeKm: number, farKm: number): void {
    const sides = [this.nodeAt(nearKm), this.nodeAt(farKm)]
    const node: Node = {
      fromKm: (nearKm + nodeKm) / 2,
      carried: {
        leastSine: Math.min(...sides.map(({ carried }) => carried?.leastSine ?? 0)),
        lossDoublings: Math.max(...sides.map(({ carried }) => carried?.lossDoublings ?? 0)),
      },
      byMedium: new Map(),
    }
    for (const [local, { doublings }] of sides.flatMap(({ byMedium }) => [...byMedium]))
      node.byMedium.set(local, newColumn(nodeKm, local, Math.max(doublings, node.byMedium.get(local)?.doublings ?? 0)))
    this.nodes.set(nodeKm, node)
  }

  /** The same nodes, with none of the steep modes dropped. */
  widened(): NodeGuides {
    const wide = new NodeGuides(this.path, this.effort, this.grid)
    for (const [nodeKm, { fromKm, carried, byMedium }] of this.nodes) {
      wide.nodes.set(nodeKm, {
        fromKm,
        carried: carried && { ...carried, leastSine: Math.min(carried.leastSine, DEFAULT_NUMERICS.leastSine) },
        byMedium: new Map([...byMedium].map(([local, { doublings }]) => [local, newColumn(nodeKm, local, doublings)])),
      })
    }
    return wide
  }

  doublingsOf(guide: Guide): number {
    return this.origins.get(guide)?.doublings ?? 0
  }

  /** From now on, the guides at this one's node and in its medium have their mode limit doubled so many times. */
  raise(guide: Guide, doublings: number): void {
    Object.assign(this.origins.get(guide) ?? {}, { doublings, guides: newBranch() })
  }

  private newGuide(column: Column, smooth: readonly number[]): Guide {
    const { grid, path } = this
    const { nodeKm, local, doublings } = column
    const { frequencyKHz, refractivityN, model } = path.medium
    const { fromKm, carried } = this.nodeAt(nodeKm)
    const coordinates = grid ? smooth.map((value, axis) => grid.origin[axis] + value / grid.density) : smooth
    const profile = local.profile ?? model.profileOf(local.step, coordinates)
    const { azimuthDeg, dipDeg, fieldMicroT } = path.geometry.fieldAt(nodeKm)
    const section = { frequencyKHz, refractivityN, profile, ground: local.ground, azimuthDeg, dipDeg, fieldMicroT }
    const needs = { leastSine: carried?.leastSine, lossDoublings: carried?.lossDoublings, doublings }
    const guide = guideOf(section, numericsAt(this.effort, fromKm, section, needs))
    this.origins.set(guide, column)
    return guide
  }

  private nodeAt(nodeKm: number): Node {
    let node = this.nodes.get(nodeKm)
    if (!node) this.nodes.set(nodeKm, (node = { fromKm: nodeKm / 2, byMedium: new Map() }))
    return node
  }
}

function newBranch(): Branch {
  return { guide: undefined, next: undefined }
}

function newColumn(nodeKm: number, local: LocalMedium, doublings: number): Column {
  return { nodeKm, local, doublings, guides: newBranch() }
}
