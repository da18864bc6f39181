// The sines on which the hops are solved: how steep they go, how many there are, and where the ionosphere is swept.
import { fockScale } from '../integral/contour'
import { fockRootsOf } from '../integral/fock'
import type { AirMedium } from '../integral/integral-kernel'
import { AIR_SCALE_HEIGHT_KM, airExcess } from '../medium/air'
import { EARTH_RADIUS_KM, wavenumberPerKm } from '../medium/constants'
import type { Ground } from '../medium/ground'
import { smoothStep } from '../numeric/smooth-step'
import type { Pointer } from '../numeric/wasm'
import { groundKey, guideOf, layerTable, type FieldDirection } from '../waveguide/guide'
import { RESPONSE_FLOATS, type Kernel } from '../waveguide/kernel-host'
import type { HopKernel } from './hop-kernel'
import { densityPerKmOf, profileOf, thicknessKmOf, type Mirror } from './mirror'

/** Steep waves are faded out by exp(-((1 - S)/width)^power). */
export interface Fade {
  width: number
  power: number
}

export interface Table {
  pointer: Pointer
  /** An estimate of the reflection that is lost or made by starting the sweep where it did. */
  topError: number
}

/** The grid ends where the fade has lost this many nepers. The ceiling turns waves beyond the fade, and to cut those off rings. */
const FADED_NEPERS = 40
const LEAST_SINE = 0.01
/** Room above the slowest wave, into which a sloping mirror may shift it. */
const GUARD = 0.005
const LEAST_NODES = 12
const ANGLES_AT_KM = 90
/** It keeps the strong field at the start from spilling back onto the path's end. A short path has as much as its length. */
const PADDING = { leastKm: 300, usualKm: 500, share: 0.22 }
const PERIODS_PER_OCTAVE = 6
const FINE_PER_SINE = 1.7
/**
 * What a wave is made to lose once round the period, so that it does not come back to the start. Undoing that magnifies
 * every error, so a long period, in which the guide takes its own toll, has less.
 */
const DAMPING = { nepers: 5, sparedNepers: 2.5, fromKm: 3500, toKm: 10_000 }
/** Between these values of Fock's t the waves no longer reach the ground, and are dropped. */
const SLOWEST = { from: 4, to: 5.5 }
/** The most phase of light between two points of the ground. */
const FINE_STEP_RAD = 8
/** k times the step between swept angles, how many more there are per radian of the arctangent, and its width times m. */
const SWEPT = { radPerKm: 0.07, crowd: 10, crowdWidth: 2 }
/** Waves that are all this shallow can be swept in longer steps. */
const SHALLOW = { cosine: 0.75, coarseness: 1.5 }
const NO_GROUND: Ground = { conductivitySPerM: 1, permittivity: 1 }

function sinesOf({ frequencyKHz }: AirMedium, { width, power }: Fade): { least: number; span: number; unit: number } {
  const unit = 0.5 / fockScale(frequencyKHz) ** 2
  const least = Math.max(LEAST_SINE, 1 - width * FADED_NEPERS ** (1 / power))
  return { least, span: 1 + SLOWEST.to * unit + GUARD - least, unit }
}

/** The period of the sum over the sines, in which a path and some padding fit. Paths of like length get the same. */
export function periodKmFor(lengthKm: number): number {
  const leastKm = lengthKm + Math.max(PADDING.leastKm, Math.min(PADDING.usualKm, lengthKm), PADDING.share * lengthKm)
  return 2 ** (Math.ceil(PERIODS_PER_OCTAVE * Math.log2(leastKm)) / PERIODS_PER_OCTAVE)
}

/** 4n - 1 angles, of which every other one is swept. They crowd near grazing, where the Earth's curvature shapes the waves. */
function nodesBetween(firstRad: number, lastRad: number, frequencyKHz: number, density: number): number[] {
  const perRad = (density * wavenumberPerKm(frequencyKHz)) / SWEPT.radPerKm
  const crowdRad = SWEPT.crowdWidth / fockScale(frequencyKHz)
  const countTo = (rad: number): number => perRad * rad + SWEPT.crowd * Math.atan(rad / crowdRad)
  const whole = countTo(lastRad - firstRad)
  const steps = 2 * Math.max(LEAST_NODES, 2 * Math.ceil(whole / 2)) - 2
  let rad = 0
  return Array.from({ length: steps + 1 }, (_, node) => {
    for (let pass = 0; pass < 4; pass++)
      rad += ((node * whole) / steps - countTo(rad)) / (perRad + (SWEPT.crowd * crowdRad) / (crowdRad ** 2 + rad ** 2))
    return firstRad + rad
  })
}

/** One grid of sines in the kernel. It serves every path that fits in its period. */
export class SineBand {
  readonly sum: Pointer
  readonly fineSize: number
  /** The cosine of the steepest wave that is not yet faded. */
  readonly steepestCosine: number
  /** The sines at which the ionosphere is swept, as a contour without weights. */
  private readonly contour: number[]
  private readonly impedances: Pointer
  private readonly floors = new Map<string, Pointer>()

  constructor(
    readonly kernel: HopKernel,
    readonly medium: AirMedium,
    fade: Fade,
    readonly periodKm: number,
    angleDensity: number,
  ) {
    const { wasm } = kernel
    const k = wavenumberPerKm(medium.frequencyKHz)
    const { least, span, unit } = sinesOf(medium, fade)
    const step = (2 * Math.PI) / (k * periodKm)
    const size = Math.ceil(span / step)
    this.fineSize = 2 ** Math.ceil(Math.log2(Math.max(FINE_PER_SINE * size, (k * this.periodKm) / FINE_STEP_RAD)))
    this.steepestCosine = Math.sqrt(1 - (0.985 - 0.9 * fade.width) ** 2)
    const spared = smoothStep((this.periodKm - DAMPING.fromKm) / (DAMPING.toKm - DAMPING.fromKm))
    const damping = (DAMPING.nepers - spared * DAMPING.sparedNepers) / (k * this.periodKm)
    const air = wasm.newAir(k, EARTH_RADIUS_KM, airExcess(medium.refractivityN), AIR_SCALE_HEIGHT_KM)
    const grid = wasm.newGrid(air, least, step, damping, size, this.fineSize, fade.width, fade.power)

    // Angles are counted from the horizontal, at a height above every wave's turning point.
    const most = 1 + SLOWEST.to * unit
    const grazing = Math.max(most + 1.5 * unit, 1 + ANGLES_AT_KM / EARTH_RADIUS_KM)
    const angleOf = (sine: number): number => Math.acos(Math.min(most, sine) / grazing)
    const nodesRad = nodesBetween(angleOf(most), angleOf(least), medium.frequencyKHz, angleDensity)
    const nodes = nodesRad.map((angleRad) => grazing * Math.cos(angleRad))
    const sines = Array.from({ length: size }, (_, index) => least + index * step)
    this.sum = wasm.newSum(
      grid,
      kernel.put(nodes),
      kernel.put(nodesRad),
      kernel.put(sines.map(angleOf)),
      kernel.put(sines.map((sine) => smoothStep((most - sine) / ((SLOWEST.to - SLOWEST.from) * unit)))),
    )
    this.contour = nodes.flatMap((sine, node) => (node % 2 === 0 ? [sine, -damping] : []))
    this.impedances = wasm.newReals((RESPONSE_FLOATS * this.contour.length) / 2)
  }

  floorOf(ground: Ground): Pointer {
    const { kernel, medium } = this
    let floor = this.floors.get(groundKey(ground))
    if (!floor) {
      const layers = kernel.put(layerTable(ground, medium.frequencyKHz))
      floor = kernel.wasm.newFloor(this.sum, layers, kernel.put(fockRootsOf(ground, medium)))
      this.floors.set(groundKey(ground), floor)
    }
    return floor
  }

  /** The reflection matrices of one ionosphere, which `solver` sweeps. */
  newTable(solver: Kernel, mirror: Mirror, field: FieldDirection): Table {
    const profile = profileOf(mirror, this.medium.frequencyKHz)
    const guide = guideOf({ ...this.medium, ...field, profile, ground: NO_GROUND })
    const { baseKm, topError, responses } = solver.responsesOf(
      guide,
      this.contour,
      mirror.heightKm,
      this.steepestCosine < SHALLOW.cosine ? SHALLOW.coarseness : 1,
    )
    this.kernel.views.floats.set(responses, this.impedances / 4)
    const pointer = this.kernel.wasm.newTable(
      this.sum,
      baseKm,
      this.impedances,
      mirror.heightKm,
      thicknessKmOf(mirror),
      densityPerKmOf(mirror, this.medium.frequencyKHz),
      Math.exp(mirror.logSlope),
    )
    return { pointer, topError }
  }
}
