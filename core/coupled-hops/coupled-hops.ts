// The sky wave as a series of reflections that couple the sines, where modes would be too many. See
// docs/maintainers/coupled-hops.md.
import type { Corridor } from '../integral/corridor'
import { newFields, placesBy } from '../integral/fields'
import { profileAt, type Instant } from '../medium/ionosphere/model'
import { isValidated, type WaitProfile } from '../medium/profile'
import { smoothStep } from '../numeric/smooth-step'
import type { Pointer } from '../numeric/wasm'
import type { EarthPath } from '../path/earth-path'
import { bandFor } from './band-store'
import { layCeiling } from './ceiling'
import { contrastsOf } from './contrasts'
import { faintLevelsOf } from './faintness'
import { mirrorOf, thicknessKmOf, type Mirror } from './mirror'
import { MirrorLine } from './mirror-line'
import { PathTables } from './path-tables'
import type { SineBand } from './sine-band'
import { FadeChooser } from './steepness'
import { SURFACE_COMPONENTS, setComponent } from './surface-field'
import type { Thrift } from './thrift'

/** Near distances need steep waves and close nodes, and far ones a long period. So each scale has a sum of its own. */
const SCALES = { ratio: 4, leastOuterKm: 800, innerKm: 300, leastOverInner: 1.5 }
/** The hops must settle over at least this last share of a scale. */
const WATCHED_SHARE = 0.15
/** The kernel's phases are fitted for mirrors beneath this. */
const HIGHEST_MIRROR_KM = 120
/**
 * Deep in a high, thick layer at a low dip, the geomagnetic field's change along the path matters, and nothing here allows for
 * it. That costs up to 2 dB, so it is left to the modes at the frequencies at which they can be had.
 */
const MISLED = { aboveKm: 97, thicknessKm: 4.5, dipDeg: 35, belowKHz: 110 }

export interface SkyFields {
  /** In µV/m. */
  fields: Float64Array
  /** See faintness.ts. */
  faintLevels: number[]
}

/** What a path keeps in the kernel for one band. */
interface Kept {
  contrasts: Pointer
  /** By the length of their scale. */
  tables: Map<number, PathTables>
}

/** For Wait's profiles over plain grounds, an upright antenna on the ground, and a receiver on the ground. */
export class CoupledHops {
  private readonly kept = new WeakMap<SineBand, Kept>()
  private fades?: FadeChooser

  constructor(
    private readonly path: EarthPath,
    private readonly thrift: Thrift,
  ) {}

  /** Undefined if the ionosphere is anywhere of a kind that only the modes can judge. */
  mirrorUnder(instant: Instant): MirrorLine | undefined {
    const { path } = this
    const { model, frequencyKHz } = path.medium
    let isServed = true
    const line = new MirrorLine(path.geometry.lengthKm, (km) => {
      const profile = profileAt(model, path.siteAt(km, instant), instant.member) as WaitProfile
      isServed &&= isValidated(profile)
      return isServed ? mirrorOf(profile, frequencyKHz) : { heightKm: 0, logSlope: 0 }
    })
    const isMisled = (mirror: Mirror, index: number): boolean =>
      mirror.heightKm > MISLED.aboveKm &&
      thicknessKmOf(mirror) > MISLED.thicknessKm &&
      Math.abs(path.geometry.dipAtDeg(index * line.stepKm)) < MISLED.dipDeg
    if (frequencyKHz < MISLED.belowKHz && line.samples.some(isMisled)) return undefined
    return isServed && line.highestKm < HIGHEST_MIRROR_KM ? line : undefined
  }

  /** At each of the rising distances. Undefined if the series does not settle. */
  skyFields(
    corridor: Corridor,
    whole: MirrorLine,
    distancesKm: readonly number[],
    components: readonly number[],
  ): SkyFields | undefined {
    const fields = newFields(distancesKm.length)
    const faintLevels = distancesKm.map(() => 0)
    const scalesKm = scalesOf(whole.lengthKm)
    const scaleAt = (km: number): number => scalesKm.findLast((scaleKm) => scaleKm >= km) ?? whole.lengthKm
    this.fades ??= new FadeChooser(corridor, this.path.geometry, this.thrift)
    for (const [lengthKm, points] of placesBy(distancesKm, scaleAt)) {
      corridor.checkpoint?.()
      const line = lengthKm === whole.lengthKm ? whole : new MirrorLine(lengthKm, (km) => whole.at(km))
      const nearestKm = distancesKm[points[0]]
      const band = bandFor(corridor, this.fades.fadeFor(nearestKm, line), line)
      const { sum } = band
      const { wasm, views } = band.kernel
      const { contrasts, tables: byScale } = this.keptFor(band, corridor)
      const tables =
        byScale.get(lengthKm) ?? new PathTables(band, corridor.kernel, this.path.geometry, lengthKm, this.thrift)
      byScale.set(lengthKm, tables)
      const floor = band.floorOf(corridor.grounds[0].value)
      if (!layCeiling(band, line, tables)) return undefined
      const hops = wasm.addHops(sum, floor, contrasts, Math.min(nearestKm, (1 - WATCHED_SHARE) * lengthKm), lengthKm)
      if (hops === 0) return undefined
      const kms = points.map((point) => distancesKm[point])
      components.forEach((component, rank) => {
        const { lane, timesSine } = SURFACE_COMPONENTS[component]
        wasm.receive(sum, floor, contrasts, lane, Number(timesSine))
        const sizeAt = (km: number, point?: number): number => {
          const at = wasm.fieldAt(sum, floor, km) / 8
          const [re, im] = [views.reals[at], views.reals[at + 1]]
          if (point !== undefined) setComponent(fields, point, component, corridor, km, re, im)
          return Math.abs(corridor.antennas.moment[2]) * Math.sqrt(re * re + im * im)
        }
        const sizes = kms.map((km, at) => sizeAt(km, points[at]))
        if (rank === 0)
          faintLevelsOf(sizeAt, lengthKm, kms, sizes).forEach((level, at) => (faintLevels[points[at]] = level))
      })
    }
    return { fields, faintLevels }
  }

  private keptFor(band: SineBand, { grounds, medium }: Corridor): Kept {
    const known = this.kept.get(band)
    if (known) return known
    const { periodKm, fineSize } = band
    const values = contrastsOf(grounds, medium.frequencyKHz, periodKm / fineSize, fineSize)
    // The period must close smoothly. Its last twelfth lies past the end of every line that the band serves.
    for (let at = Math.floor((values.length * 11) / 12); at < values.length; at++)
      values[at] *= smoothStep(12 * (1 - (at >> 2) / fineSize))
    const kept = {
      contrasts: band.kernel.put(values),
      tables: new Map<number, PathTables>(),
    }
    this.kept.set(band, kept)
    return kept
  }
}

/** The longest first. */
function scalesOf(lengthKm: number): number[] {
  const scalesKm = [lengthKm]
  for (let km = lengthKm / SCALES.ratio; km >= SCALES.leastOuterKm; km /= SCALES.ratio) scalesKm.push(km)
  return lengthKm > SCALES.leastOverInner * SCALES.innerKm ? [...scalesKm, SCALES.innerKm] : scalesKm
}
