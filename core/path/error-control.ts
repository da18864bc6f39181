// Follows a wave from the transmitter, and decides on the way where guides are solved and which modes each one needs.
// docs/maintainers/interpolation.md derives the estimates.
import { pooledArray } from '../numeric/array-pool'
import { normAt, subtractFrom, sumOfSquares } from '../numeric/complex-array'
import type { DoubtSink } from '../propagation/doubt'
import { modeWeights } from '../propagation/mode-weights'
import type { Piece } from '../propagation/pieces'
import type { SolvedGuides } from '../propagation/solved-guides'
import type { Listener, Wave, WaveState } from '../propagation/wave'
import { FIELD_LENGTH } from '../waveguide/field-components'
import type { Guide } from '../waveguide/guide'
import { CONVERSION_KM, carriedModes, conversionKm } from './carried-modes'
import type { LocalMedium } from './earth-path'
import type { Effort, Grade } from './mode-limit'
import type { NodeGuides } from './node-guides'
import { carryAcrossSteps } from './steps'
import { valueAtKm, type Stretch } from './stretches'

/** The error allowed in an interval of 1000 km, as a share of the field. It grows with the root of the length. */
const TOLERANCE: Record<Grade, number> = { path: 0.005, shared: 0.01, draft: 0.05 }
/** An error that does not last beyond its interval may be this much larger. */
const PASSING_ALLOWANCE = 2
/** Shorter intervals are allowed as much as this one. */
const SHORT_INTERVAL_KM = 200
const SHORTEST_KM = 5
const MOST_HALVINGS = 5
/** What could not be removed by halving is reported once it adds up to this. */
const REPORTED_ERROR = 0.05
/** Errors are weighed as they stand, and again after this much more of the way. */
const LOOK_AHEAD_KM = 2000

/** The wave that the control follows. It is always that of (7), so that (4′) is solved on the same guides. */
export interface Probe {
  guides: SolvedGuides
  wave: Wave
  listener: Listener
  effort: Effort
  onDoubt: DoubtSink
  onProgress?: (fraction: number) => void
}

/** One ionosphere along a path, which can be described from any nodes. */
export interface Divisible {
  nodeGuides: NodeGuides
  receiverKm: number
  sourceGuide(): Guide
  media: readonly Stretch<LocalMedium>[]
  /** Whether the ionosphere has steps, which excite steep modes anew. */
  hasStepsAloft: boolean
  piecesOn(nodesKm: readonly number[], media: readonly Stretch<LocalMedium>[]): Piece[]
}

/** Halves each interval until halving it again would change little. The modes of each guide are settled too. */
export function controlledNodesKm(firstKm: readonly number[], path: Divisible, probe: Probe): number[] {
  const { grade, fineness, nearestKm } = probe.effort
  const lengthKm = firstKm[firstKm.length - 1]
  const nodesKm = [0]
  let state: WaveState | undefined
  let unresolved = 0
  const source = probe.wave.atSource(path.sourceGuide())
  if (nearestKm > CONVERSION_KM) path.nodeGuides.forget(0)

  /** The wave has reached `atKm`, and the node will be used from `fromKm` on. */
  const addNode = (nodeKm: number, fromKm: number, atKm: number): void => {
    if (path.nodeGuides.has(nodeKm)) return
    const aheadKm = Math.max(fromKm - atKm, conversionKm(atKm, probe.effort))
    const narrows = grade !== 'path' && !path.hasStepsAloft
    path.nodeGuides.add(nodeKm, fromKm, carriedModes(probe.guides, state ?? source, probe.listener, aheadKm, narrows))
  }
  const advance = (nearKm: number, farKm: number, halvings: number): void => {
    const nodes = [nearKm, (nearKm + farKm) / 2, farKm]
    nodes.forEach((nodeKm, index) => addNode(nodeKm, (nodeKm + (nodes[index - 1] ?? nodeKm)) / 2, nearKm))
    const { lasting, passing } = halvedError(nodes, state, path, probe)
    const allowed = (TOLERANCE[grade] / fineness ** 2) * Math.sqrt(Math.max(SHORT_INTERVAL_KM, farKm - nearKm) / 1000)
    const error = Math.max(lasting, passing)
    const isMet = lasting <= allowed && passing <= (PASSING_ALLOWANCE * TOLERANCE[grade]) / fineness ** 2
    if (!isMet && halvings < MOST_HALVINGS && farKm - nearKm >= 4 * SHORTEST_KM) {
      advance(nearKm, nodes[1], halvings + 1)
      advance(nodes[1], farKm, halvings + 1)
      return
    }
    if (!isMet) unresolved = Math.hypot(unresolved, error)
    if (!isMet && unresolved > REPORTED_ERROR)
      probe.onDoubt({ code: 'not-converged', startKm: nearKm, endKm: Infinity, error: unresolved })
    state = carryAcrossSteps(() => path.piecesOn(nodes, path.media), state, path.nodeGuides, probe)
    nodesKm.push(nodes[1], farKm)
    probe.onProgress?.(farKm / lengthKm)
  }
  for (let index = 1; index < firstKm.length; index++) advance(firstKm[index - 1], firstKm[index], 0)
  return nodesKm
}

/**
 * The error of interpolating between three nodes. The wave crosses the interval with and without the middle one, in
 * the medium of the middle. The error is of second order, so a third of the difference remains (Richardson).
 */
function halvedError(
  nodesKm: number[],
  state: WaveState | undefined,
  path: Divisible,
  probe: Probe,
): { lasting: number; passing: number } {
  const { guides, wave, listener, effort } = probe
  const [nearKm, middleKm, farKm] = nodesKm
  const media = [{ startKm: 0, value: valueAtKm(path.media, middleKm) }]
  const quarterKm = (nearKm + middleKm) / 2
  const [fine, coarse] = [nodesKm, [nearKm, farKm]].map((nodes) => {
    const pieces = path.piecesOn(nodes, media)
    const sample = { atKm: quarterKm, field: pooledArray(Float64Array, FIELD_LENGTH) }
    return { ...wave.carry(pieces, state, { listener, sample }), field: sample.field, firstGuide: pieces[0].guide }
  })
  const difference = subtractFrom(coarse.amplitudes, fine.amplitudes)
  const errorAfter = (aheadKm: number): number =>
    modeWeights(guides, fine, listener, aheadKm).weights.reduce(
      (sum, weight, mode) => sum + weight * normAt(difference, mode),
      0,
    )
  const toReceiverKm = conversionKm(farKm, effort)
  const lastKm = Math.min(LOOK_AHEAD_KM, Math.abs(path.receiverKm - farKm))
  const lasting = Math.sqrt(Math.max(errorAfter(toReceiverKm), errorAfter(lastKm))) / 3
  if (farKm <= effort.nearestKm) return { lasting, passing: 0 }
  // Steep modes may shape the field early in the interval, and be dead by its end.
  const { heardPower } = modeWeights(guides, state ?? wave.atSource(fine.firstGuide), listener, quarterKm - nearKm)
  const gap = sumOfSquares(subtractFrom(coarse.field, fine.field))
  return { lasting, passing: Math.sqrt(gap / Math.max(heardPower, sumOfSquares(fine.field))) / 2 }
}
