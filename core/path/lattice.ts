import { wavenumberPerKm } from '../medium/constants'
import { cellSizes, instantAt, type Instant } from '../medium/ionosphere/model'
import { MS_PER_MINUTE } from '../numeric/time'
import type { DoubtSink } from '../propagation/doubt'
import { carryWithJumps } from '../propagation/jump'
import { loopField } from '../propagation/loop'
import type { Piece } from '../propagation/pieces'
import { missesSteepModes } from './carried-modes'
import type { EarthPath } from './earth-path'
import { controlledNodesKm, type Probe } from './error-control'
import { firstGuideOf, latticeLine, latticePieces } from './lattice-pieces'
import { NodeGuides, type Grid } from './node-guides'
import { firstNodesKm } from './nodes'
import { largestChange, type Vertex } from './polyline'
import { MOST_HALVINGS, findResolution, finerOf, type Resolution } from './resolution'
import { reportJump } from './steps'

/** Of the steepest ray that matters: what it climbs and falls in three hops, its least cosine, and its phase across a cell. */
const HOPS_HEIGHT_KM = 450
const GRAZING_COSINE = 0.2
const MOST_PHASE_PER_CELL_RAD = 0.22
/** The resolution is tested at the multiples of the first time, and of the second beside a test that called for more. */
const TEST_EVERY_MS = [20 * MS_PER_MINUTE, 5 * MS_PER_MINUTE]
/** The test compares the field at these distances before the end of the path, so that a null cannot mislead it. */
const TEST_BEFORE_KM = [300, 200, 100, 0]
/** As shares of the field: the error that calls for a finer lattice, and one that is reported. */
const TOLERANCE = 0.03
const REPORTED_ERROR = 0.05
/** A step of the model that is this near to the receiver is checked at every instant. */
const STEP_REACH_KM = 200

/** In units of the coordinates, along the whole path. */
const MOST_UNITS_CROSSED = 4

/** A test is made up to this many instants before its own is asked for. */
const RECENT_INSTANTS = 12

/** The model's own ionosphere at one instant, and its pieces by the halvings that have been tried. */
interface Described {
  samples: Vertex[]
  pieces: Map<string, Piece[]>
}

/** What an instant needs of the lattice. It `isWide` if it needs steep modes that the night did not. */
interface Need extends Resolution {
  isWide: boolean
}

const EQUINOX_MS = Date.UTC(2020, 2, 20)
const ORIGIN_PARTS = 64

/**
 * One path at any number of instants. Its nodes follow the geomagnetic field alone, and at each the guides are solved
 * at whole values of the ionosphere's coordinates, so that all instants share them.
 */
export class Lattice {
  private readonly nodeGuides: NodeGuides
  private wideGuides?: NodeGuides
  /** Every other node, the nodes themselves, and then each halving of their intervals. */
  private readonly nodesKm: number[][]
  /** Guides to a unit of the smooth coordinates, before any test. */
  private readonly firstDensity: number
  private readonly grid: Grid
  /** No halving on any axis. */
  private readonly unhalved: number[]
  private readonly tests = new Map<number, Need>()
  private readonly recent = new Map<number, Described>()

  /** `dateMs` is any time in the season of the instants. */
  constructor(
    private readonly path: EarthPath,
    private readonly probe: Probe,
    dateMs: number,
  ) {
    const { geometry, medium } = path
    this.firstDensity = latticeDensity(medium.frequencyKHz, geometry.lengthKm, probe.effort.fineness)
    // The geomagnetic field matters most, and steep modes last longest, at night. So night places the nodes for all times.
    const night = path.midnightEverywhere(dateMs)
    // Night is steady for hours and is the most sensitive, so the lattice has a point there. The date is fixed, and the
    // point is rounded, so that all dates share it.
    const equinoxNight = path.midnightEverywhere(EQUINOX_MS)
    const middle = path.siteAt(geometry.receiverKm / 2, equinoxNight)
    const origin = (equinoxNight.member?.smoothAt?.(middle) ?? []).map(
      (value) => Math.round(ORIGIN_PARTS * value) / ORIGIN_PARTS,
    )
    this.grid = { origin, density: this.firstDensity * strideOf(0) }
    this.unhalved = [0, ...origin.map(() => 0)]
    const nodeGuides = (this.nodeGuides = new NodeGuides(path, probe.effort, this.grid))
    const strides = origin.map(() => strideOf(0))
    const line = latticeLine(path.smoothLine(night), this.grid, strides)
    const media = path.mediaUnder(night)
    const nodesKm = controlledNodesKm(
      firstNodesKm(geometry, path.smoothLine({ ...night, member: {} }), probe.effort),
      {
        nodeGuides,
        media,
        receiverKm: geometry.receiverKm,
        sourceGuide: () => firstGuideOf(nodeGuides, media[0].value, line),
        hasStepsAloft: medium.model.stepAt !== undefined || medium.overrides.some(({ profile }) => profile),
        piecesOn: (some, through) => latticePieces(nodeGuides, some, through, line),
      },
      probe,
    )
    this.nodesKm = [nodesKm.filter((_, index) => index % 2 === 0), nodesKm]
    for (let halvings = 1; halvings <= MOST_HALVINGS; halvings++) this.nodesKm.push(this.halved(this.nodesKm[halvings]))
  }

  /** A member gets the resolution of the model's own ionosphere, so that the field is a smooth function of its figures. */
  under(instant: Instant, onDoubt: DoubtSink): Piece[] {
    const { halvings, isWide, error } = this.needAt(instant.timeMs)
    const pieces = this.piecesOf(instant, halvings, isWide)
    if (error > REPORTED_ERROR) onDoubt({ code: 'not-converged', startKm: 0, endKm: Infinity, error })
    if (this.path.medium.model.stepAt && this.hasStepNearEnd(instant)) {
      const { wave, guides, listener } = this.probe
      for (const jump of carryWithJumps(wave, guides, pieces, listener).jumps)
        reportJump(jump, { ...this.probe, onDoubt })
    }
    return pieces
  }

  /**
   * Whether the path crosses so many cells of a fine lattice at this instant that one day would not use them often
   * enough to pay for them. That is so in twilight at LF and on short paths.
   */
  isDearerThanSolving(instant: Instant): boolean {
    if (this.firstDensity < 2 * this.probe.effort.fineness) return false
    const line = this.described(instant).samples
    const crossed = line.slice(1).reduce((sum, vertex, index) => sum + largestChange(line[index], vertex), 0)
    return crossed > MOST_UNITS_CROSSED
  }

  private hasStepNearEnd(instant: Instant): boolean {
    const fromKm = this.path.geometry.lengthKm - STEP_REACH_KM
    const media = this.path.mediaUnder(instant)
    return media.some(
      ({ startKm, value }, index) => index > 0 && startKm > fromKm && value.step !== media[index - 1].value.step,
    )
  }

  /** `halvings` has an entry for the intervals between nodes, and then one for each coordinate. */
  private piecesOf(instant: Instant, halvings: readonly number[], isWide: boolean): Piece[] {
    const { samples, pieces } = this.described(instant)
    const key = `${halvings.join()} ${isWide}`
    let known = pieces.get(key)
    if (!known) {
      const line = latticeLine(samples, this.grid, halvings.slice(1).map(strideOf))
      const guides = isWide ? (this.wideGuides ??= this.nodeGuides.widened()) : this.nodeGuides
      known = latticePieces(guides, this.nodesKm[halvings[0] + 1], this.path.mediaUnder(instant), line)
      pieces.set(key, known)
    }
    return known
  }

  /** The tests of an instant and its field share this. A member's is made anew. */
  private described(instant: Instant): Described {
    const { recent } = this
    const known = instant.member ? undefined : recent.get(instant.timeMs)
    if (known) return known
    const described: Described = { samples: this.path.smoothLine(instant), pieces: new Map() }
    if (!instant.member) recent.set(instant.timeMs, described)
    if (recent.size > RECENT_INSTANTS) recent.delete(recent.keys().next().value as number)
    return described
  }

  /** The greater of the needs that the tests on either side have found. */
  private needAt(timeMs: number): Need {
    let need = { halvings: this.unhalved, error: 0, isWide: false }
    if (this.probe.effort.grade === 'draft') return need
    for (const everyMs of TEST_EVERY_MS) {
      const [before, after] = [Math.floor, Math.ceil].map((round) => this.testedAt(everyMs * round(timeMs / everyMs)))
      need = { ...finerOf(before, after), isWide: before.isWide || after.isWide }
      if (need.halvings.every((halvings) => halvings === 0)) break
    }
    return need
  }

  private testedAt(timeMs: number): Need {
    let need = this.tests.get(timeMs)
    if (!need) this.tests.set(timeMs, (need = this.test(instantAt(timeMs), false)))
    return need
  }

  private test(instant: Instant, isWide: boolean): Need {
    const { wave, guides, listener, effort } = this.probe
    const { lengthKm } = this.path.geometry
    const distancesKm = TEST_BEFORE_KM.map((km) => lengthKm - Math.min(1, lengthKm / 1000) * km)
    const heard = (fields: Float64Array): Float64Array => {
      if (listener.loopBearingDeg === undefined) return fields
      // A loop may be turned away from the strong component.
      const turnDeg = listener.loopBearingDeg - this.path.geometry.bearingAtDeg(lengthKm)
      return Float64Array.from(distancesKm.flatMap((_, point) => loopField(fields, point, turnDeg)))
    }
    const first = this.piecesOf(instant, this.unhalved, isWide)
    const { fields, narrowings } = wave.rememberedAlong(first, distancesKm, listener)
    if (!isWide && missesSteepModes(guides, wave.atSource(first[0].guide), narrowings, listener, effort))
      return this.test(instant, true)

    const fieldsWith = (halvings: readonly number[]): Float64Array => {
      const pieces = this.piecesOf(instant, halvings, isWide)
      if (pieces === first) return heard(fields)
      // Doubled cells only serve the test.
      if (halvings.includes(-1)) return heard(wave.fieldsAlong(pieces, distancesKm, listener))
      return heard(wave.rememberedAlong(pieces, distancesKm, listener).fields)
    }
    return { ...findResolution(this.unhalved.length, fieldsWith, TOLERANCE / effort.fineness ** 2), isWide }
  }

  /** The nodes with one more in each interval, which needs the modes that its neighbours do. */
  private halved(nodesKm: readonly number[]): number[] {
    return nodesKm.flatMap((km, index) => {
      if (index === 0) return [km]
      const middleKm = (nodesKm[index - 1] + km) / 2
      this.nodeGuides.insertBetween(nodesKm[index - 1], middleKm, km)
      return [middleKm, km]
    })
  }
}

/** The cells of the finest grid that make one cell of a lattice. */
function strideOf(halvings: number): number {
  return 1 << (MOST_HALVINGS - halvings)
}

/** A first guess. Shorter paths live on steeper rays, whose modes change faster with the height, and more so at LF. */
export function latticeDensity(frequencyKHz: number, lengthKm: number, fineness: number): number {
  const cosine = Math.max(GRAZING_COSINE, Math.min(0.7, HOPS_HEIGHT_KM / lengthKm))
  const phaseRad = wavenumberPerKm(frequencyKHz) * cosine * cellSizes(frequencyKHz).hPrimeKm
  return fineness * Math.min(frequencyKHz < 30 ? 2 : 3, Math.ceil(phaseRad / MOST_PHASE_PER_CELL_RAD))
}
