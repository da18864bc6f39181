// Beyond the seam the field is a sum of modes, or else the ground wave and a sum of hops. At LF a guide has hundreds of
// modes, whose coupling through a sunrise takes seconds or minutes, and only a few hops.
import { InputError } from '../input-error'
import type { Corridor } from '../integral/corridor'
import { keepOnly, newFields } from '../integral/fields'
import { groundWaveFields } from '../integral/ground-wave'
import { hopSum } from '../integral/hop-series'
import { seamKm } from '../integral/near-field'
import { HOPS_FROM_KHZ } from '../integral/weak-sky'
import { subsolarPoint, zenithDeg } from '../medium/sun'
import { addScaled } from '../numeric/complex-array'
import { geodesicLine } from '../path/geodesic'
import type { Effort } from '../path/mode-limit'
import { routeOf } from '../path/route'
import { isOnEarth, type EarthScenario, type Scenario, type Summation } from '../path/scenario'
import { scenarioModel } from '../path/scenario-model'
import type { Doubt } from '../propagation/doubt'
import { FIELD_LENGTH } from '../waveguide/field-components'
import { LEAST_LEVEL } from './doubt-log'
import { kmInWords } from './warning'
import type { WayOptions } from './way'

const USUALLY_HOPS_FROM_KHZ = 110
const MOST_HOPS_KM = 12_000
/** Below this the modes are as quick. */
const COUPLED_FROM_KHZ = 35
const MOST_COUPLED_KM = 8000
/** The ionosphere changes fast between these zenith angles. */
const TWILIGHT_DEG = [75, 102]
const SAMPLE_KM = 200
/** How far the hops have been from the modes on changing paths, beyond each distance, at nine points in ten. */
const HOP_ERRORS: [fromKm: number, errorDb: number][] = [
  [1000, 3.5],
  [2000, 11],
]

/** What a link asks of its sum. */
export interface SumNeed extends Pick<WayOptions, 'method' | 'model' | 'manyInstants'> {
  farthestKm: number
  effort: Pick<Effort, 'grade'>
}

/** Plain hops take each medium where they touch it. Coupled ones follow the whole path, but serve fewer kinds of it. */
export type Sum = Summation | 'coupled-hops'

export function sumOf(scenario: Scenario, need: SumNeed): Sum {
  const summation = summationOf(scenario, need.farthestKm, need.manyInstants)
  return (summation === 'hops' || need.effort.grade !== 'path') && canCouple(scenario, need)
    ? 'coupled-hops'
    : summation
}

export function canCouple(
  scenario: Scenario,
  { farthestKm, method = 'coupled', model: given }: Omit<SumNeed, 'effort'>,
): boolean {
  if (!isOnEarth(scenario)) return false
  const { transmitter, receiver, ground, overrides = [], output: { sum, longPath } = {} } = scenario
  if (sum === 'modes' || longPath || (!sum && transmitter.frequencyKHz < COUPLED_FROM_KHZ)) return false
  const model = given ?? scenarioModel(scenario)
  const isSmooth = model.waitAt ? !model.finestKm : !model.smoothAt && model.profileOf(0, []).model === 'uniform'
  const grounds = [ground, ...overrides.map((override) => override.ground)]
  return (
    method === 'coupled' &&
    farthestKm <= MOST_COUPLED_KM &&
    !(transmitter.altitudeKm || transmitter.inclinationDeg || receiver?.altitudeKm) &&
    !model.stepAt &&
    isSmooth &&
    !overrides.some(({ profile }) => profile) &&
    !grounds.some((one) => one && 'layers' in one && one.layers?.length)
  )
}

/** Whether the hops are wanted even where they cannot be coupled. */
export function summationOf(scenario: Scenario, farthestKm: number, manyInstants = false): Summation {
  const { sum, longPath } = scenario.output ?? {}
  const { frequencyKHz } = scenario.transmitter
  const canHop = frequencyKHz >= HOPS_FROM_KHZ && farthestKm <= MOST_HOPS_KM && !longPath
  if (sum === 'hops' && !canHop) {
    throw new InputError(
      `output.sum is "hops", but hops serve only from ${HOPS_FROM_KHZ} kHz, out to ${kmInWords(MOST_HOPS_KM)} km, and ` +
        'without the long path. Leave it out, or give "modes".',
    )
  }
  if (sum) return sum
  if (!canHop || !isOnEarth(scenario) || frequencyKHz < USUALLY_HOPS_FROM_KHZ) return 'modes'
  return manyInstants || meetsTwilight(scenario, farthestKm) ? 'hops' : 'modes'
}

function meetsTwilight(scenario: EarthScenario, lengthKm: number): boolean {
  const { from, bearingDeg } = routeOf(scenario)
  const [line, subsolar] = [geodesicLine(from, bearingDeg), subsolarPoint(Date.parse(scenario.time))]
  const count = Math.ceil(lengthKm / SAMPLE_KM)
  const anglesDeg = Array.from({ length: count + 1 }, (_, at) => zenithDeg(line((at * lengthKm) / count), subsolar))
  return Math.max(...anglesDeg) > TWILIGHT_DEG[0] && Math.min(...anglesDeg) < TWILIGHT_DEG[1]
}

/** A hop takes each medium where it touches it, which is exact only in a uniform guide. */
export function hopDoubts(scenario: Scenario): Doubt[] {
  if (!isOnEarth(scenario) && scenario.segments.length === 1) return []
  return HOP_ERRORS.map(([startKm, errorDb]) => ({
    code: 'hops-approximate',
    startKm,
    endKm: Infinity,
    error: LEAST_LEVEL * (10 ** (errorDb / 20) - 1),
  }))
}

/** For a study that shows the modes. */
export function byModes<Given extends Scenario>(scenario: Given): Given {
  return { ...scenario, output: { ...scenario.output, sum: 'modes' } }
}

/** The six components in µV/m at each of the rising distances. They are 0 short of the seam. */
export function fieldsByHops(
  corridor: Corridor,
  distancesKm: readonly number[],
  components: readonly number[],
  pinnedKm?: number,
): Float64Array {
  const fields = newFields(distancesKm.length)
  const farKm = distancesKm.filter((km) => km > seamKm(corridor.antennas)[0])
  if (farKm.length === 0) return fields
  const ground = groundWaveFields(corridor, farKm)
  const sum = hopSum(corridor, farKm, { components, ground, pinnedKm })
  addScaled(sum, 1, ground)
  keepOnly(sum, components)
  fields.set(sum, FIELD_LENGTH * (distancesKm.length - farKm.length))
  return fields
}
