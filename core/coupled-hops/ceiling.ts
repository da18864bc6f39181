// Describes the ionosphere of one instant to the kernel.
import { wavenumberPerKm } from '../medium/constants'
import { waitLogDensityPerM3 } from '../medium/plasma'
import { smoothStep } from '../numeric/smooth-step'
import { profileOf, thicknessKmOf, type Mirror } from './mirror'
import type { MirrorLine } from './mirror-line'
import type { PathTables } from './path-tables'
import type { SineBand } from './sine-band'

const DIFFERENCE_KM = 80
const LEAST_POINTS = 32
/** All that the kernel has room for. */
const MOST_POINTS = 1024
const POINTS_PER_HARMONIC = 2.2
const CYCLES_PER_NODE = 0.4
/** A node costs little when its tables come from a lattice. */
const SHARED_NODES_PER_CELL = 1.4

/** False if the mirror changes too fast for the kernel to follow. */
export function layCeiling(band: SineBand, line: MirrorLine, tables: PathTables): boolean {
  const { sum, periodKm } = band
  const { wasm } = band.kernel
  const { lengthKm } = line
  const nodesKm = line.nodesKm(tables.cells, tables.thrift.shares ? SHARED_NODES_PER_CELL : 1)
  const reach = reachOf(band, line, nodesKm)
  const points = Math.max(LEAST_POINTS, 2 ** Math.ceil(Math.log2(POINTS_PER_HARMONIC * reach)))
  if (points > MOST_POINTS) return false
  for (const km of nodesKm) {
    const mirror = line.at(km)
    tables.add(km, mirror)
    const [density, slope] = derivativesAt(line, km, mirror, band.medium.frequencyKHz)
    // The last term is the bend of the third moment, which the square of the slope's change stands for.
    wasm.addNode(sum, km, density.first, slope.first, density.second, slope.second, 0.5 * slope.first ** 2)
  }
  for (let point = 0; point < points; point++) {
    const km = (point * periodKm) / points
    const mirror = line.at(Math.min(km, lengthKm))
    const returned = smoothStep(smoothStep((km - lengthKm) / (periodKm - lengthKm)))
    wasm.setPoint(sum, point, mirror.heightKm, thicknessKmOf(mirror), returned)
  }
  wasm.setIonosphere(sum, points, (line.lowestKm + line.highestKm) / 2, reach)
  return true
}

/** The highest harmonic of the period: a tilt turns a wave by twice its angle, and each bend spreads it further. */
function reachOf({ periodKm, steepestCosine, medium }: SineBand, line: MirrorLine, nodesKm: number[]): number {
  let finestKm = (periodKm - line.lengthKm) / 3
  for (let node = 1; node < nodesKm.length; node++) finestKm = Math.min(finestKm, nodesKm[node] - nodesKm[node - 1])
  const turnedPerKm = (line.steepestTilt * steepestCosine * wavenumberPerKm(medium.frequencyKHz)) / Math.PI
  return Math.ceil(periodKm * (turnedPerKm + CYCLES_PER_NODE / finestKm))
}

/** By the km along the path. */
interface Derivatives {
  first: number
  second: number
}

/** Those of ln N at the height of `mirror`, and of its slope with height. Each neighbour counts in its own scale heights. */
function derivativesAt(line: MirrorLine, distanceKm: number, mirror: Mirror, frequencyKHz: number): Derivatives[] {
  const stepKm = Math.min(DIFFERENCE_KM, line.lengthKm / 2)
  const middleKm = Math.max(stepKm, Math.min(line.lengthKm - stepKm, distanceKm))
  const logDensityOf = (one: Mirror): number => waitLogDensityPerM3(profileOf(one, frequencyKHz), mirror.heightKm)
  const own = logDensityOf(mirror)
  const [densities, slopes]: number[][] = [[], []]
  for (let side = -1; side <= 1; side++) {
    const near = line.at(middleKm + side * stepKm)
    const ratio = Math.exp(mirror.logSlope - near.logSlope)
    densities.push(ratio * (logDensityOf(near) - own))
    slopes.push(Math.exp(mirror.logSlope) * (1 - ratio))
  }
  return [densities, slopes].map((values) => {
    const second = (values[0] - 2 * values[1] + values[2]) / stepKm ** 2
    return { first: (values[2] - values[0]) / (2 * stepKm) + (distanceKm - middleKm) * second, second }
  })
}
