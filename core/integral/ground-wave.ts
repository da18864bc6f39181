// The ground wave over mixed ground: the exact wave over the ground at one end, times what Fock's series says of the rest.
import { Complex } from 'complex.js'
import { EARTH_RADIUS_KM, wavenumberPerKm } from '../medium/constants'
import type { Ground } from '../medium/ground'
import { wrapDeg, DEG_PER_RAD } from '../numeric/angles'
import { indexAtKm, type Stretch } from '../path/stretches'
import { COMPONENT } from '../waveguide/field-components'
import type { Terrain } from './corridor'
import { addTimes, fieldAt, newFields, placesBy } from './fields'
import { fockAttenuation } from './fock'
import type { Antennas } from './integral-kernel'
import { horizonKm, octaveOf, uniformGroundWave } from './uniform-ground-wave'

/** The ground's weight falls as exp(-x/L)/√x from the foot of a slanting ray. These are five of its quantiles, over L. */
export const FOREGROUND_QUANTILES = [0.008, 0.074, 0.227, 0.537, 1.35]

/** The ground that stands for the whole path at one distance, and the factor that makes up for the others. */
interface Share {
  point: number
  ground: Ground
  factor: Complex
}

/** The six components in µV/m at each distance, induction field included, without the phase of a wave at the speed of light. */
export function groundWaveFields(terrain: Terrain, distancesKm: readonly number[]): Float64Array {
  const { medium, antennas } = terrain
  const [x, y, z] = antennas.moment
  const fields = newFields(distancesKm.length)
  // What a level dipole launches depends on the ground beneath it, as a height gain does.
  const parts: [Antennas['moment'], boolean][] = [
    [[0, 0, z], antennas.sourceKm > antennas.receiverKm],
    [[x, y, 0], true],
  ]
  for (const [moment, followsSource] of parts) {
    if (Math.hypot(...moment) <= 1e-12 * Math.hypot(x, y, z)) continue
    const shares = sharesOf(terrain, distancesKm, followsSource)
    for (const [ground, places] of placesBy(shares, (share) => share.ground)) {
      // Whole octaves are asked for, so that the radials of a map ask for the same.
      const octaves = new Set(places.map((place) => octaveOf(distancesKm[shares[place].point])))
      const points = [...distancesKm.keys()].filter((point) => octaves.has(octaveOf(distancesKm[point])))
      const kms = points.map((point) => distancesKm[point])
      const uniform = uniformGroundWave(ground, medium, { ...antennas, moment }, kms)
      const rankOf = new Map(points.map((point, rank) => [point, rank]))
      for (const { point, factor } of places.map((place) => shares[place]))
        addTimes(fieldAt(fields, point), fieldAt(uniform, rankOf.get(point) ?? 0), factor.re, factor.im)
    }
  }
  return fields
}

function sharesOf(terrain: Terrain, distancesKm: readonly number[], followsSource: boolean): Share[] {
  const { grounds, medium, antennas } = terrain
  if (grounds.length === 1)
    return distancesKm.map((_, point) => ({ point, ground: grounds[0].value, factor: Complex.ONE }))
  const over = (seen: Terrain['grounds'], kms: readonly number[]): Complex[] =>
    complexList(fockAttenuation(seen, medium, kms))
  const only = (value: Ground): Stretch<Ground>[] => [{ startKm: 0, value }]

  if (antennas.sourceKm + antennas.receiverKm === 0) {
    const mixed = over(grounds, distancesKm)
    const endAt = (km: number): Ground => grounds[followsSource ? 0 : indexAtKm(grounds, km - 1e-9)].value
    return [...placesBy(distancesKm, endAt)].flatMap(([ground, points]) => {
      const kms = points.map((point) => distancesKm[point])
      const uniform = over(only(ground), kms)
      return points.map((point, rank) => ({ point, ground, factor: mixed[point].div(uniform[rank]) }))
    })
  }
  return distancesKm.flatMap((km, point) =>
    FOREGROUND_QUANTILES.map((quantile) => {
      const seen = groundsSeen(terrain, km, quantile)
      const ground = seen[followsSource ? 0 : seen.length - 1].value
      const ratio = seen.length === 1 ? Complex.ONE : over(seen, [km])[0].div(over(only(ground), [km])[0])
      return { point, ground, factor: ratio.div(FOREGROUND_QUANTILES.length) }
    }),
  )
}

/** A raised antenna does not feel the ground beneath it. That where the first Fresnel zone touches down takes its place. */
function groundsSeen({ grounds, medium, antennas }: Terrain, distanceKm: number, quantile: number): Stretch<Ground>[] {
  const { sourceKm, receiverKm } = antennas
  const unfeltKm = (heightKm: number): number => {
    const reachKm = (wavenumberPerKm(medium.frequencyKHz) * heightKm ** 2) / (2 * quantile)
    return Math.min(horizonKm(heightKm), (distanceKm * reachKm) / (distanceKm + reachKm))
  }
  const specularKm = (distanceKm * sourceKm) / (sourceKm + receiverKm)
  const [fromKm, toKm] = [unfeltKm(sourceKm), distanceKm - unfeltKm(receiverKm)]
  const [first, last] = (fromKm < toKm ? [fromKm, toKm] : [specularKm, specularKm]).map((km) => indexAtKm(grounds, km))
  return [{ startKm: 0, value: grounds[first].value }, ...grounds.slice(first + 1, last + 1)]
}

function complexList(values: Float64Array): Complex[] {
  return Array.from({ length: values.length / 2 }, (_, at) => new Complex(values[2 * at], values[2 * at + 1]))
}

/**
 * The ground wave as ITU-R P.368 means it, with no induction field. For upright antennas on the ground it is Fock's series.
 * Any others get the exact wave, less what the induction field adds for those at the same slant range.
 */
export function radiatedGroundWave(
  terrain: Terrain,
  distancesKm: readonly number[],
  exact = groundWaveFields(terrain, distancesKm),
): Float64Array {
  const { grounds, medium, antennas } = terrain
  const isPlain = antennas.sourceKm + antennas.receiverKm === 0 && antennas.moment[0] === 0 && antennas.moment[1] === 0
  const plain: Antennas = isPlain ? antennas : { sourceKm: 0, receiverKm: 0, moment: [0, 0, 1] }
  const slantsKm = distancesKm.map((km) => Math.hypot(km, antennas.sourceKm - antennas.receiverKm))
  const whole = isPlain ? exact : groundWaveFields({ ...terrain, antennas: plain }, slantsKm)
  const fields = newFields(distancesKm.length)
  complexList(fockAttenuation(grounds, medium, slantsKm)).forEach((attenuation, point) => {
    const radiated = attenuation.mul(plain.moment[2] / slantsKm[point])
    const [electric, magnetic] = [COMPONENT.ez, COMPONENT.hy].map((component) =>
      radiated.div(complexList(fieldAt(whole, point))[component]),
    )
    complexList(fieldAt(exact, point)).forEach((value, component) => {
      const { re, im } = value.mul(component < COMPONENT.hx ? electric : magnetic.neg())
      if (Number.isFinite(re + im)) fieldAt(fields, point).set([re, im], 2 * component)
    })
  })
  return fields
}

/** Close enough for the phase to be followed: it changes as the root of the distance past the transmitter or a coast. */
const ANCHORS_PAST_CHANGE_KM = [1e-3, 0.01, 0.1, 0.3, 1, 3, 10, 30]
const ANCHOR_SPACING_KM = 50

/** How far the phase of the radiated vertical E, from an upright antenna, is behind light in vacuum. */
export function groundWaveDelaysUs(terrain: Terrain, distancesKm: readonly number[]): number[] {
  const { grounds, medium, antennas } = terrain
  const farthestKm = distancesKm.reduce((most, km) => Math.max(most, km), 0)
  const anchorsKm = [
    ...grounds.flatMap(({ startKm }) => ANCHORS_PAST_CHANGE_KM.map((km) => startKm + km)),
    ...Array.from({ length: Math.floor(farthestKm / ANCHOR_SPACING_KM) }, (_, at) => (at + 1) * ANCHOR_SPACING_KM),
  ]
  const allKm = [...anchorsKm.filter((km) => km < farthestKm), ...distancesKm].sort((a, b) => a - b)
  const lagsDeg = new Map<number, number>()
  let lagDeg = 0
  complexList(fockAttenuation(grounds, medium, allKm)).forEach((attenuation, at) => {
    lagDeg += wrapDeg(attenuation.arg() * DEG_PER_RAD - lagDeg)
    lagsDeg.set(allKm[at], lagDeg)
  })
  const usPerDeg = 1000 / (360 * medium.frequencyKHz)
  if (antennas.sourceKm + antennas.receiverKm === 0) return distancesKm.map((km) => usPerDeg * (lagsDeg.get(km) ?? 0))

  const raised = radiatedGroundWave({ ...terrain, antennas: { ...antennas, moment: [0, 0, 1] } }, distancesKm)
  return distancesKm.map((km, point) => {
    const roughDeg = roughLagDeg(terrain, km, lagsDeg.get(km) ?? 0)
    const foundDeg = complexList(fieldAt(raised, point))[COMPONENT.ez].arg() * DEG_PER_RAD
    return usPerDeg * (roughDeg + wrapDeg(foundDeg - roughDeg))
  })
}

/** For raised antennas, to choose the cycle: the straight line between them, or the way round the bulge of the Earth. */
function roughLagDeg({ medium, antennas }: Terrain, distanceKm: number, surfaceLagDeg: number): number {
  const { sourceKm, receiverKm } = antennas
  const sightKm = horizonKm(sourceKm) + horizonKm(receiverKm)
  const litKm = Math.min(distanceKm, sightKm)
  const [from, to] = [EARTH_RADIUS_KM + sourceKm, EARTH_RADIUS_KM + receiverKm]
  const chordKm = Math.hypot(from - to, 2 * Math.sqrt(from * to) * Math.sin(litKm / EARTH_RADIUS_KM / 2))
  const k = wavenumberPerKm(medium.frequencyKHz)
  // The ground's lag builds up along the part of the way that lies within the first Fresnel zone.
  const grazing = 1 / (1 + (k * (sourceKm + receiverKm) ** 2) / (2 * distanceKm))
  return k * (chordKm - litKm) * DEG_PER_RAD + surfaceLagDeg * Math.max(1 - litKm / distanceKm, grazing ** 4)
}
