// How steep the waves may be that still count at a distance. A steeper one makes more hops, and loses more at each.
import { Complex } from 'complex.js'
import type { Corridor } from '../integral/corridor'
import { rayOf } from '../integral/hop-contour'
import type { AirMedium } from '../integral/integral-kernel'
import { EARTH_RADIUS_KM } from '../medium/constants'
import type { PathGeometry } from '../path/route'
import { guideOf, type FieldDirection } from '../waveguide/guide'
import type { Kernel } from '../waveguide/kernel-host'
import { profileOf, type Mirror } from './mirror'
import type { MirrorLine } from './mirror-line'
import type { Fade } from './sine-band'
import type { Thrift } from './thrift'

const FADES: readonly Fade[] = [
  { width: 0.09, power: 12 },
  { width: 0.15, power: 14 },
  { width: 0.25, power: 16 },
  { width: 0.4, power: 20 },
  { width: 0.6, power: 24 },
  { width: 0.9, power: 24 },
]
/** At the edge of a fade, each hop is made this much weaker. */
const EDGE_LOSS = 0.03
const GRAZING_SINE = 0.995
const LEAST_HOPS = 2
/** Of the grazing wave. The losses are those of the best polarisation over a perfect ground, so the true share is less. */
const NEGLIGIBLE_SHARE = { full: 0.04, draft: 0.08 }
/** The losses are found this far apart, for a mirror that is rounded to these steps. */
const PROBE_KM = 600
const ROUGH: Mirror = { heightKm: 3, logSlope: 0.25 }
/** A grazing wave, and then the edge of each fade but the last. */
const SINES = [GRAZING_SINE, ...FADES.slice(0, -1).map(({ width, power }) => 1 - width * EDGE_LOSS ** (1 / power))]
const CONTOUR = SINES.flatMap((sine) => [sine, 0, 0, 0])

/** For each of those sines: the least that a reflection loses, in nepers, and the length of a hop. */
type HopLosses = { nepers: number; hopKm: number }[]

function hopLossesOf(solver: Kernel, medium: AirMedium, mirror: Mirror, field: FieldDirection): HopLosses {
  const profile = profileOf(mirror, medium.frequencyKHz)
  const guide = guideOf({ ...medium, ...field, profile, ground: { conductivitySPerM: 1, permittivity: 1 } })
  const { baseKm, impedances } = solver.impedancesOf(guide, CONTOUR, false)
  const angleAt = (sine: number, heightKm: number): number => Math.acos(sine / (1 + heightKm / EARTH_RADIUS_KM))
  return SINES.map((sine, index) => ({
    nepers: -Math.log(strongestReflection(impedances.subarray(16 * index), Math.sin(angleAt(sine, baseKm)))),
    hopKm: 2 * EARTH_RADIUS_KM * (angleAt(sine, mirror.heightKm) - angleAt(sine, 0)),
  }))
}

/** The larger singular value of (C + Z)⁻¹·(C - Z). */
function strongestReflection(z: Float64Array, cosine: number): number {
  const [a, b, c, d] = [0, 2, 4, 6].map((at) => new Complex(z[at], z[at + 1]))
  const across = b.mul(c)
  const determinant = (first: number, second: number): number =>
    a.add(first).mul(d.add(second)).sub(across).abs() / a.add(cosine).mul(d.add(cosine)).sub(across).abs()
  const mixed =
    (4 * cosine ** 2 * (b.abs() ** 2 + c.abs() ** 2)) / a.add(cosine).mul(d.add(cosine)).sub(across).abs() ** 2
  const half = (determinant(-cosine, cosine) ** 2 + determinant(cosine, -cosine) ** 2 + mixed) / 2
  return Math.sqrt(half + Math.sqrt(Math.max(0, half ** 2 - determinant(-cosine, -cosine) ** 2)))
}

/** Chooses for one path, from losses that its instants have in common. */
export class FadeChooser {
  private readonly losses = new Map<string, HopLosses>()

  constructor(
    private readonly corridor: Pick<Corridor, 'kernel' | 'medium'>,
    private readonly geometry: PathGeometry,
    private readonly thrift: Thrift,
  ) {}

  /** The narrowest that leaves out nothing of note at a distance. */
  fadeFor(distanceKm: number, line: MirrorLine): Fade {
    const needed = rayOf(distanceKm, LEAST_HOPS, line.highestKm).sine
    const last = FADES.length - 1
    // With two levels the losses swing too, and a few probes say nothing of them.
    if (needed < SINES[last] || line.hasTwoLevels) return FADES[last]
    const count = Math.max(2, Math.ceil(distanceKm / PROBE_KM))
    const probesKm = Array.from({ length: count }, (_, probe) => (distanceKm * (probe + 0.5)) / count)
    const losses = probesKm.map((km) => this.lossesAt(km, line.at(km)))
    const nepersAt = (index: number): number =>
      losses.reduce((sum, each) => sum + (each[index].nepers * distanceKm) / each[index].hopKm / count, 0)
    const matters = (index: number): boolean =>
      SINES[index] > needed ||
      SINES[index] ** 2.5 * Math.exp(nepersAt(0) - nepersAt(index)) >
        (this.thrift.isDraft ? NEGLIGIBLE_SHARE.draft : NEGLIGIBLE_SHARE.full)
    let chosen = last
    while (chosen > 0 && !matters(chosen)) chosen--
    // Each fade has its own lattice, so instants that share keep to every other one.
    return FADES[this.thrift.shares ? chosen | 1 : chosen]
  }

  private lossesAt(distanceKm: number, { heightKm, logSlope }: Mirror): HopLosses {
    const rough = {
      heightKm: ROUGH.heightKm * Math.round(heightKm / ROUGH.heightKm),
      logSlope: ROUGH.logSlope * Math.round(logSlope / ROUGH.logSlope),
    }
    const key = `${distanceKm} ${rough.heightKm} ${rough.logSlope}`
    const { kernel, medium } = this.corridor
    const losses = this.losses.get(key) ?? hopLossesOf(kernel, medium, rough, this.geometry.fieldAt(distanceKm))
    this.losses.set(key, losses)
    return losses
  }
}
