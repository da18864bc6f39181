// The ground's conductivity along a drive, from how fast the ground wave falls. Mixed ground is by Millington's rule.
import { GROUND_CLASSES, type Soil } from '../../medium/ground'
import { interpolate } from '../../numeric/rising'
import { mean, median } from '../../numeric/statistics'

export interface GroundStretch {
  startKm: number
  endKm: number
  /** The median of what the data allow, and the range that holds nine tenths of it. */
  conductivitySPerM: number
  leastSPerM: number
  /** Absent if the data cannot tell this ground from the sea, so that `leastSPerM` is all that they say. */
  mostSPerM?: number
}

export interface GroundEstimate {
  stretches: GroundStretch[]
  /** The level above the predicted one, once the ground is allowed for, and one standard deviation of it. */
  gainDb: number
  gainSigmaDb: number
}

/** A fix at which the ground wave is much the stronger. */
export interface GroundSample {
  distanceKm: number
  /** Measured minus predicted. */
  residualDb: number
  /** What the scenario's own ground took from the prediction, which is negative. */
  groundDb: number
}

const STEPS_PER_DECADE = 4
const CONDUCTIVITIES = Array.from({ length: 23 }, (_, step) => 1e-5 * 10 ** (step / STEPS_PER_DECADE))

/** Neighbouring fixes share their errors, so each band of distance counts once. */
const BANDS = 24
const LEAST_BANDS = 6
const LEAST_BANDS_PER_STRETCH = 5
/** One boundary is tried at the edge of each band. Two take far longer, and are tried at fewer places. */
const PLACES_FOR_TWO = 8

/** About the error of Millington's rule, below which a better fit means nothing. */
const FLOOR_DB = 0.15

/** With the permittivity of the nearest of LWPC's classes. */
export const TRIAL_SOILS: Soil[] = CONDUCTIVITIES.map((conductivitySPerM) => ({
  conductivitySPerM,
  permittivity: (
    GROUND_CLASSES.findLast((soil) => soil.conductivitySPerM <= 1.01 * conductivitySPerM) ?? GROUND_CLASSES[0]
  ).permittivity,
}))

interface Layout {
  edgesKm: number[]
  /** The sum of the likelihoods, over the number of combinations. */
  evidence: number
  /** For each stretch, the weight of each of TRIAL_SOILS. */
  weights: number[][]
  gainDb: number
  gainSigmaDb: number
}

/**
 * `lossesDb` gives the ground wave over each of TRIAL_SOILS against that over a perfect flat ground, at rising
 * distances. Undefined if the samples cover too few distances.
 */
export function estimateGround(
  samples: readonly GroundSample[],
  lossesDb: (distancesKm: number[]) => number[][],
): GroundEstimate | undefined {
  const farthestKm = samples.reduce((most, { distanceKm }) => Math.max(most, distanceKm), 0)
  const bandOf = ({ distanceKm }: GroundSample): number =>
    Math.min(BANDS - 1, Math.floor((BANDS * distanceKm) / farthestKm))
  const bands = Array.from({ length: BANDS }, (_, band) => samples.filter((sample) => bandOf(sample) === band)).filter(
    ({ length }) => length > 0,
  )
  if (bands.length < LEAST_BANDS) return undefined
  const distancesKm = bands.map((band) => median(band.map(({ distanceKm }) => distanceKm)))
  const levelsDb = bands.map((band) => median(band.map(({ residualDb, groundDb }) => residualDb + groundDb)))

  const tableKm = Array.from({ length: 61 }, (_, step) => 1.001 * farthestKm * (step / 60) ** 2)
  const table = lossesDb(tableKm.slice(1)).map((losses) => [0, ...losses])
  const lossDb = (soil: number, km: number): number => interpolate(tableKm, table[soil], km)

  /** A stretch's part of the loss at each band: the mean of the way out and the way back. */
  const partDb = (soil: number, startKm: number, endKm: number): number[] =>
    distancesKm.map((km) => {
      const [from, to] = [Math.min(startKm, km), Math.min(endKm, km)]
      return (lossDb(soil, to) - lossDb(soil, from) + lossDb(soil, km - from) - lossDb(soil, km - to)) / 2
    })

  const placesKm = (count: number): number[] =>
    Array.from({ length: count - 1 }, (_, place) => (farthestKm * (place + 1)) / count)
  const isResolved = (edgesKm: number[]): boolean =>
    edgesKm
      .slice(1)
      .every((endKm, i) => distancesKm.filter((km) => km > edgesKm[i] && km <= endKm).length >= LEAST_BANDS_PER_STRETCH)
  const byCount = [
    [[]],
    placesKm(BANDS).map((km) => [km]),
    placesKm(PLACES_FOR_TWO).flatMap((km, i, all) => all.slice(i + 1).map((next) => [km, next])),
  ].map((boundaries: number[][]) =>
    boundaries
      .map((inner) => [0, ...inner, farthestKm])
      .filter(isResolved)
      .map((edgesKm) =>
        weigh(
          edgesKm,
          levelsDb,
          edgesKm.slice(1).map((endKm, i) => TRIAL_SOILS.map((_, soil) => partDb(soil, edgesKm[i], endKm))),
        ),
      ),
  )
  // More stretches are taken only if they are clearly more probable.
  const evidences = byCount.map((layouts, count) => (mean(layouts.map(({ evidence }) => evidence)) || 0) / 5 ** count)
  return joined(byCount[evidences.indexOf(Math.max(...evidences))])
}

/** The likeliest boundaries, with ranges that allow for the others: a boundary further out trades against poorer ground. */
function joined(layouts: Layout[]): GroundEstimate {
  const sumOf = (value: (layout: Layout) => number): number => layouts.reduce((sum, one) => sum + value(one), 0)
  const meanOf = (value: (layout: Layout) => number): number =>
    sumOf((one) => one.evidence * value(one)) / sumOf(({ evidence }) => evidence)
  const { edgesKm } = layouts.reduce((best, one) => (one.evidence > best.evidence ? one : best))
  const gainDb = meanOf((one) => one.gainDb)
  return {
    stretches: edgesKm.slice(1).map((endKm, i) => ({
      startKm: edgesKm[i],
      endKm,
      ...rangeOf(TRIAL_SOILS.map((_, soil) => sumOf(({ weights }) => weights[i][soil]))),
    })),
    gainDb,
    // The errors of the rule and of the assumed permittivity are shared by the bands, and do not average out.
    gainSigmaDb: Math.sqrt(FLOOR_DB ** 2 + meanOf((one) => one.gainSigmaDb ** 2 + (one.gainDb - gainDb) ** 2)),
  }
}

/** Tries every combination of soils. The gain and the size of the noise are unknown, and are integrated out. */
function weigh(edgesKm: number[], levelsDb: number[], partsDb: number[][][]): Layout {
  const count = levelsDb.length
  const weights = partsDb.map(() => TRIAL_SOILS.map(() => 0))
  let [gainSum, squareSum] = [0, 0]
  function visit(stretch: number, leftDb: number[]): number {
    if (stretch < partsDb.length) {
      return partsDb[stretch].reduce((sum, part, soil) => {
        const weight = visit(
          stretch + 1,
          leftDb.map((db, band) => db - part[band]),
        )
        weights[stretch][soil] += weight
        return sum + weight
      }, 0)
    }
    const gainDb = mean(leftDb)
    const variance = leftDb.reduce((sum, db) => sum + (db - gainDb) ** 2, 0) / count + FLOOR_DB ** 2
    const weight = variance ** (-(count - 1) / 2)
    gainSum += weight * gainDb
    squareSum += weight * (gainDb ** 2 + variance / (count - 3))
    return weight
  }
  const total = visit(0, levelsDb)
  const gainDb = gainSum / total
  const evidence = total / TRIAL_SOILS.length ** partsDb.length
  return { edgesKm, evidence, weights, gainDb, gainSigmaDb: Math.sqrt(Math.max(0, squareSum / total - gainDb ** 2)) }
}

function rangeOf(weights: number[]): Omit<GroundStretch, 'startKm' | 'endKm'> {
  const total = weights.reduce((sum, weight) => sum + weight)
  const at = (share: number): number => {
    let [soil, below] = [0, 0]
    while (soil < weights.length - 1 && below + weights[soil] < share * total) below += weights[soil++]
    const position = soil - 0.5 + (share * total - below) / weights[soil]
    return Number((CONDUCTIVITIES[0] * 10 ** (position / STEPS_PER_DECADE)).toPrecision(2))
  }
  const isLikeSea = weights[weights.length - 1] > 0.05 * Math.max(...weights)
  return { conductivitySPerM: at(0.5), leastSPerM: at(0.05), ...(!isLikeSea && { mostSPerM: at(0.95) }) }
}
