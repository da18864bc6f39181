// The numbers of a path that Sweep can vary, with their names, units and usual ranges.
import * as Q from '../../../core/medium/quantities'
import { denoised, toSignificant } from '../../../core/numeric/rounding'
import { scenarioOf } from '../../../core/runtime/project/path-scenario'
import type { PathScenario } from '../../../core/runtime/project/project'
import type { SweepRange } from '../../../core/runtime/project/sweep-settings'
import { isRecord } from '../../../core/schema/schema'
import { clamp } from '../../ui/numbers/arithmetic'
import { DAY_PROFILE } from '../path/media'

export interface Variable {
  /** As `--vary` takes it. */
  key: string
  name: string
  quantity: Q.Quantity
  /** The path's own value. */
  value: number
}

const ANY_NUMBER: Q.Quantity = { unit: '', min: -1e20, max: 1e20, step: 1 }
/** By the last part of a key. Any other number goes by its key, and the scenario's own check limits it. */
const NAMED: Record<string, [name: string, quantity: Q.Quantity] | undefined> = {
  hPrimeKm: ['h′', Q.H_PRIME],
  betaPerKm: ['β', Q.BETA],
  hPrimeChangeKm: ['change of h′', Q.H_PRIME_CHANGE],
  betaChangePerKm: ['change of β', Q.BETA_CHANGE],
  frequencyKHz: ['frequency', { ...Q.FREQUENCY, step: 0.5 }],
  powerKW: ['power', Q.POWER],
  altitudeKm: ['height', Q.ALTITUDE],
  inclinationDeg: ['tilt', Q.TILT],
  headingDeg: ['heading', Q.BEARING],
  latDeg: ['latitude', Q.LATITUDE],
  lonDeg: ['longitude', Q.LONGITUDE],
  bearingDeg: ['bearing', Q.BEARING],
  loopBearingDeg: ['loop’s bearing', Q.BEARING],
  conductivitySPerM: ['conductivity', Q.CONDUCTIVITY],
  permittivity: ['permittivity', Q.PERMITTIVITY],
  thicknessM: ['thickness', Q.THICKNESS],
  refractivityN: ['refractivity', Q.REFRACTIVITY],
  azimuthDeg: ['azimuth', Q.BEARING],
  dipDeg: ['dip', Q.DIP],
  fieldMicroT: ['geomagnetic field', Q.FIELD],
  radiusKm: ['radius', Q.RADIUS],
  startKm: ['start', Q.DISTANCE],
  endKm: ['end', Q.DISTANCE],
}
const TIME: Variable = { key: 'time', name: 'Time, UTC', quantity: { ...Q.HOUR, step: 0.25 }, value: 12 }
/** A list that is longer than this, such as a profile for each of many ranges, is left to the command. */
const MOST_ITEMS = 12
const USUAL_STEPS = 16

export const isWaitKey = (key: string): boolean => /^ionosphere\.(?:hPrimeKm|betaPerKm)$/.test(key)

function numbersIn(value: unknown, key: string): [key: string, value: number][] {
  if (typeof value === 'number') return [[key, value]]
  if (Array.isArray(value)) {
    const isOffered = value.length <= MOST_ITEMS && value.every(isRecord)
    return isOffered ? value.flatMap((item, index) => numbersIn(item, `${key}[${index}]`)) : []
  }
  const entries = isRecord(value) ? Object.entries(value).filter(([part]) => !['output', 'learned'].includes(part)) : []
  return entries.flatMap(([part, item]) => numbersIn(item, key ? `${key}.${part}` : part))
}

/** `segments[1].dipDeg` is "Segment 2 dip". */
function variableAt(key: string, value: number): Variable {
  const parts = key.split('.')
  const last = parts.pop() ?? key
  const [name, quantity] = NAMED[last] ?? [last, ANY_NUMBER]
  if (isWaitKey(key)) return { key, name, quantity, value }
  const owners = parts
    .filter((part, index) => !(part === 'transmitter' && last === 'frequencyKHz') && !(index > 0 && part === 'profile'))
    .map((part) =>
      part.replace(/^(.*)s\[\*\]/, 'every $1’s').replace(/s?\[(\d+)\]/, (_, index) => ` ${Number(index) + 1}`),
    )
  return { key, name: [...owners, name].join(' ').replace(/^[a-z]/, (first) => first.toUpperCase()), quantity, value }
}

/** h′ and β come first. A path that has none of its own is offered those of a uniform day. */
export function variablesOf(path: PathScenario): Variable[] {
  const { guide, ionosphere } = path
  const wait = ionosphere?.model === 'uniform' ? ionosphere : DAY_PROFILE
  const isInAll = (part: string): boolean => guide?.every((segment) => part in segment) ?? false
  const ofAll = ['hPrimeKm', 'betaPerKm', 'conductivitySPerM', 'permittivity', 'azimuthDeg', 'dipDeg', 'fieldMicroT']
  const own = new Map(numbersIn(guide?.[0], ''))
  const first: [string, number][] = guide
    ? ofAll.filter(isInAll).map((part) => [`segments[*].${part}`, own.get(part) ?? 0])
    : numbersIn({ hPrimeKm: wait.hPrimeKm, betaPerKm: wait.betaPerKm }, 'ionosphere')
  const implied = { transmitter: { altitudeKm: 0, inclinationDeg: 0 }, receiver: { altitudeKm: 0 } }
  const scenario = scenarioOf(path)
  const numbers = new Map([
    ...first,
    ['transmitter.frequencyKHz', path.transmitter.frequencyKHz],
    ...numbersIn(implied, ''),
    ...numbersIn(guide?.length === 1 ? { ...scenario, segments: [] } : scenario, ''),
  ])
  // The first segment starts at the transmitter.
  numbers.delete('segments[0].startKm')
  const variables = [...numbers].map(([key, value]) => variableAt(key, value))
  return guide ? variables : variables.toSpliced(3, 0, TIME)
}

/** Some steps around the path's own value, moved to lie within the quantity's limits. */
export function usualRange({ key, quantity, value }: Variable): SweepRange {
  if (key === 'time') return { key, from: 0, to: 24, step: quantity.step }
  // These span many powers of ten, so their steps go by the value.
  const isScaled =
    [ANY_NUMBER, Q.CONDUCTIVITY, Q.POWER, Q.DISTANCE, Q.RADIUS, Q.THICKNESS].includes(quantity) && value !== 0
  const step = isScaled ? toSignificant(Math.abs(value) / 10, 1) : quantity.step
  const span = USUAL_STEPS * step
  const from = denoised(clamp(value - span / 2, quantity.min, quantity.max - span))
  return { key, from, to: denoised(from + span), step }
}
