import { GROUND_CLASSES, type Ground } from '../medium/ground'
import type { GroundMap } from '../medium/ground-map'
import { atMidnight, instantAt, type Instant, type IonosphereModel, type Site } from '../medium/ionosphere/model'
import type { Place } from '../medium/place'
import type { Profile } from '../medium/profile'
import { isMorning, zenithDeg } from '../medium/sun'
import type { Vertex } from './polyline'
import type { Override } from './scenario'
import { stretchesOf, valueAtKm, type Stretch } from './stretches'
import type { PathGeometry } from './route'

const GROUND_SPACING_KM = 10
const GROUND_PRECISION_KM = 1
const IONOSPHERE_SPACING_KM = 50
const FINEST_SPACING_KM = 2
const STEP_PRECISION_KM = 2e-4
/** Every instant asks for the same places, but the search for a step asks for ever new ones. */
const MOST_KEPT_SITES = 1000

export interface PathMedium {
  frequencyKHz: number
  refractivityN?: number
  model: IonosphereModel
  ground: Ground | GroundMap
  overrides: readonly Override[]
}

/** What is constant between two steps of a path: the ground, and the model's step or a profile in its place. */
export interface LocalMedium {
  ground: Ground
  step: number
  profile?: Profile
}

type FixedSite = Pick<Site, 'distanceKm' | 'place' | 'dipDeg'>

/** The media along one path: all that can be known before any mode is solved. */
export class EarthPath {
  private readonly grounds: Stretch<Ground>[]
  private readonly spacingKm: number
  private readonly samples: FixedSite[]
  private readonly media = new Map<Ground, Map<Profile | number, LocalMedium>>()
  private readonly sites = new Map<number, FixedSite>()
  private steadyMedia?: Stretch<LocalMedium>[]

  constructor(
    readonly geometry: PathGeometry,
    readonly medium: PathMedium,
  ) {
    const { ground, model } = medium
    const { lengthKm } = geometry
    const mapped = (map: GroundMap): Stretch<Ground>[] =>
      stretchesOf(
        (km) => GROUND_CLASSES[map.classAt(geometry.placeAt(km)) - 1],
        lengthKm,
        GROUND_SPACING_KM,
        GROUND_PRECISION_KM,
      )
    this.grounds = 'classAt' in ground ? mapped(ground) : [{ startKm: 0, value: ground }]
    this.spacingKm = Math.max(FINEST_SPACING_KM, Math.min(IONOSPHERE_SPACING_KM, (model.finestKm ?? Infinity) / 2))
    const count = Math.ceil(lengthKm / this.spacingKm)
    const samplesKm = Array.from({ length: count }, (_, index) => index * this.spacingKm)
    this.samples = [...new Set([...samplesKm, geometry.receiverKm, lengthKm])]
      .sort((a, b) => a - b)
      .map((km) => this.fixedSite(km))
  }

  siteAt(distanceKm: number, instant: Instant): Site {
    return underSun(this.fixedSite(distanceKm), instant)
  }

  /** The model's smooth coordinates at close intervals. */
  smoothLine(instant: Instant): Vertex[] {
    const { smoothAt } = instant.member ?? this.medium.model
    return this.samples.map((site) => ({ startKm: site.distanceKm, at: smoothAt?.(underSun(site, instant)) ?? [] }))
  }

  /** The model's ionosphere with each point of the path at its own midnight. */
  midnightEverywhere(dateMs: number): Instant {
    const { stepAt, smoothAt } = this.medium.model
    return instantAt(dateMs, {
      stepAt: stepAt && ((site) => stepAt(atMidnight(site))),
      smoothAt: smoothAt && ((site) => smoothAt(atMidnight(site))),
    })
  }

  zenithRangeDeg(subsolar: Place): [least: number, most: number] {
    const range: [number, number] = [180, 0]
    for (const { place } of this.samples) {
      const angleDeg = zenithDeg(place, subsolar)
      range[0] = Math.min(range[0], angleDeg)
      range[1] = Math.max(range[1], angleDeg)
    }
    return range
  }

  /** Equal media are the same object, at any time. */
  mediaUnder(instant: Instant): Stretch<LocalMedium>[] {
    const { stepAt } = instant.member ?? this.medium.model
    if (!stepAt) return (this.steadyMedia ??= this.merge([{ startKm: 0, value: 0 }]))
    const stepAtKm = (km: number): number => stepAt(this.siteAt(km, instant))
    return this.merge(stretchesOf(stepAtKm, this.geometry.lengthKm, this.spacingKm, STEP_PRECISION_KM))
  }

  overrideAt(distanceKm: number): Override | undefined {
    return this.medium.overrides.find(({ startKm, endKm }) => startKm <= distanceKm && distanceKm < endKm)
  }

  private merge(steps: Stretch<number>[]): Stretch<LocalMedium>[] {
    const edgesKm = this.medium.overrides.flatMap(({ startKm, endKm }) => [startKm, endKm])
    const startsKm = [...this.grounds, ...steps].map(({ startKm }) => startKm).concat(edgesKm)
    const merged: Stretch<LocalMedium>[] = []
    for (const startKm of startsKm.sort((a, b) => a - b)) {
      if (startKm >= this.geometry.lengthKm) break
      const override = this.overrideAt(startKm)
      const ground = override?.ground ?? valueAtKm(this.grounds, startKm)
      const value = this.localMediumOf(ground, override?.profile ?? valueAtKm(steps, startKm))
      if (merged.at(-1)?.value !== value) merged.push({ startKm, value })
    }
    return merged
  }

  private localMediumOf(ground: Ground, above: Profile | number): LocalMedium {
    const byAbove = this.media.get(ground) ?? new Map<Profile | number, LocalMedium>()
    const local =
      byAbove.get(above) ?? (typeof above === 'number' ? { ground, step: above } : { ground, step: 0, profile: above })
    this.media.set(ground, byAbove.set(above, local))
    return local
  }

  private fixedSite(distanceKm: number): FixedSite {
    let site = this.sites.get(distanceKm)
    if (!site) {
      site = { distanceKm, place: this.geometry.placeAt(distanceKm), dipDeg: this.geometry.dipAtDeg(distanceKm) }
      if (this.sites.size < MOST_KEPT_SITES) this.sites.set(distanceKm, site)
    }
    return site
  }
}

function underSun({ distanceKm, place, dipDeg }: FixedSite, { timeMs, subsolar }: Instant): Site {
  return {
    distanceKm,
    place,
    dipDeg,
    timeMs,
    subsolar,
    zenithDeg: zenithDeg(place, subsolar),
    morning: isMorning(place, subsolar),
  }
}
