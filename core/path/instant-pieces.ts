import type { Instant } from '../medium/ionosphere/model'
import type { Piece } from '../propagation/pieces'
import type { Guide } from '../waveguide/guide'
import { cellsOf } from './cells'
import type { EarthPath, LocalMedium } from './earth-path'
import { controlledNodesKm, type Divisible, type Probe } from './error-control'
import { NodeGuides } from './node-guides'
import { firstNodesKm } from './nodes'

/** A path at one instant, solved outright: its nodes lie on the path, close together where the modes change fast. */
export function instantPieces(path: EarthPath, instant: Instant, probe: Probe): Piece[] {
  const { smoothAt } = instant.member ?? path.medium.model
  const nodeGuides = new NodeGuides(path, probe.effort)
  const coordinates = new Map<number, number[]>()
  const guideAt = (nodeKm: number, local: LocalMedium): Guide => {
    const smooth = coordinates.get(nodeKm) ?? smoothAt?.(path.siteAt(nodeKm, instant)) ?? []
    coordinates.set(nodeKm, smooth)
    return nodeGuides.guideIn(nodeGuides.columnAt(nodeKm, local), smooth)
  }
  const media = path.mediaUnder(instant)
  const divisible: Divisible = {
    nodeGuides,
    media,
    hasStepsAloft: media.some(({ value }) => value.profile !== undefined || value.step !== media[0].value.step),
    receiverKm: path.geometry.receiverKm,
    sourceGuide: () => guideAt(0, media[0].value),
    piecesOn: (nodesKm, through) =>
      cellsOf(nodesKm, through).map(({ startKm, endKm, local, nodeKm, neighbourKm, from, to }) => ({
        startKm,
        endKm,
        guide: guideAt(nodeKm, local),
        terms: [{ toward: guideAt(neighbourKm, local), from, to }],
      })),
  }
  const firstKm = firstNodesKm(path.geometry, path.smoothLine(instant), probe.effort)
  return divisible.piecesOn(controlledNodesKm(firstKm, divisible, probe), media)
}
