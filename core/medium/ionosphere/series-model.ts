// Profiles listed by range or by zenith angle.
import type { Profile } from '../profile'
import { blendProfiles, checkBlendable, referenceHeightKm } from './blend'
import { cellSizes, smoothWaitModel, type IonosphereModel, type Site } from './model'
import type { RangeSpec, ZenithSpec } from './spec'

export function seriesModel(spec: RangeSpec | ZenithSpec, frequencyKHz: number): IonosphereModel {
  const starts = spec.entries.map((entry) => ('startKm' in entry ? entry.startKm : entry.startDeg))
  const profiles = spec.entries.map(({ profile }) => profile)
  const signed = starts[0] < 0
  const argumentAt = (site: Site): number => {
    if (spec.model === 'range') return site.distanceKm
    return signed && site.morning ? -site.zenithDeg : site.zenithDeg
  }
  const gaps = starts.slice(1).map((start, index) => start - starts[index])
  const finestKm = Math.min(...gaps) * (spec.model === 'range' ? 1 : 111)
  if (!spec.interpolate || profiles.length === 1) {
    const stepAt = (site: Site): number => Math.floor(positionIn(starts, argumentAt(site)))
    return { stepAt, profileOf: (step) => profiles[step], finestKm }
  }
  return { ...interpolatedModel(profiles, (site) => positionIn(starts, argumentAt(site)), frequencyKHz), finestKm }
}

/** The index of the last start at or below `value`, plus the share of the way to the next. */
function positionIn(starts: number[], value: number): number {
  const index = starts.findLastIndex((start) => start <= value)
  if (index < 0 || index === starts.length - 1) return Math.max(0, index)
  return index + (value - starts[index]) / (starts[index + 1] - starts[index])
}

function interpolatedModel(
  profiles: Profile[],
  positionAt: (site: Site) => number,
  frequencyKHz: number,
): IonosphereModel {
  const split = (position: number): [number, number] => {
    const index = Math.min(profiles.length - 2, Math.max(0, Math.floor(position)))
    return [index, position - index]
  }
  if (profiles.every((profile) => profile.model === 'uniform')) {
    return smoothWaitModel(frequencyKHz, (site) => {
      const [index, share] = split(positionAt(site))
      const [a, b] = [profiles[index], profiles[index + 1]]
      return {
        hPrimeKm: a.hPrimeKm + share * (b.hPrimeKm - a.hPrimeKm),
        betaPerKm: a.betaPerKm + share * (b.betaPerKm - a.betaPerKm),
      }
    })
  }
  checkBlendable(profiles)
  const heightsKm = profiles.map(referenceHeightKm)
  const riseKm = Math.max(...heightsKm.slice(1).map((heightKm, index) => Math.abs(heightKm - heightsKm[index])))
  const cells = 4 + Math.ceil(riseKm / cellSizes(frequencyKHz).hPrimeKm)
  return {
    smoothAt: (site) => [cells * positionAt(site)],
    profileOf(_, [coordinate]) {
      const [index, share] = split(coordinate / cells)
      return blendProfiles(profiles[index], profiles[index + 1], share)
    },
  }
}
