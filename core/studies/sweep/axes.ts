// What a sweep varies: any number in a scenario, or its time.
import { InputError } from '../../input-error'
import { isoTimeMs, isoTimeText } from '../../numeric/iso-time'
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, startOfDayMs } from '../../numeric/time'
import { isOnEarth, type Scenario } from '../../path/scenario'
import { parseScenario } from '../../scenario/parse'
import { isRecord } from '../../schema/schema'
import { MOST_POINTS, stepsOf } from './steps'

export interface SweepAxis {
  /** `time`, or a number's place, as in `ionosphere.hPrimeKm`, `segments[0].dipDeg` or `segments[*].dipDeg`. Its end will do. */
  key: string
  /** For `time`: ISO times, or hours from the start of the scenario's day. */
  values: (number | string)[]
}

export type SweepValues = Record<string, number | string>

const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`
const ISO_TIME = String.raw`\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:\d\d)?)?`
const STEP_MS: Record<string, number> = { s: 1000, m: MS_PER_MINUTE, min: MS_PER_MINUTE, h: MS_PER_HOUR, d: MS_PER_DAY }

/** KEY=FROM:TO:STEP or KEY=A,B,C. Between ISO times the step is in minutes, unless it ends in s, min, h or d. */
export function parseSweepAxis(text: string): SweepAxis {
  const [, key, given = ''] = /^\s*([^=\s]+)\s*=\s*(.*?)\s*$/.exec(text) ?? []
  const rangeOf = (end: string, unit = ''): string[] | undefined =>
    new RegExp(`^(${end}):(${end}):(${NUMBER})${unit}$`, 'i').exec(given)?.slice(1)
  const unit = key === 'time' ? ' ?(s|m|min|h|d)?' : ''
  const [numbers, times] = [rangeOf(NUMBER, unit), unit ? rangeOf(ISO_TIME, unit) : undefined]
  if (numbers) {
    const [from, to, step] = numbers.map(Number)
    return {
      key,
      values: stepsOf(from, to, numbers[3] ? (step * STEP_MS[numbers[3].toLowerCase()]) / MS_PER_HOUR : step),
    }
  }
  if (times) {
    const stepMs = Number(times[2]) * STEP_MS[times[3]?.toLowerCase() ?? 'min']
    return { key, values: stepsOf(timeMsOf(times[0]), timeMsOf(times[1]), stepMs, Math.round).map(isoTimeText) }
  }
  const isNumber = (item: string): boolean => new RegExp(`^${NUMBER}$`, 'i').test(item)
  const items = given.split(/\s*,\s*/)
  if (key && items.every((item) => isNumber(item) || (unit && isoTimeMs(item) !== undefined))) {
    return { key, values: items.map((item) => (isNumber(item) ? Number(item) : item)) }
  }
  throw new InputError('It must be KEY=FROM:TO:STEP or KEY=A,B,C, such as ionosphere.hPrimeKm=70:76:0.5.')
}

function timeMsOf(text: string): number {
  const timeMs = isoTimeMs(text)
  if (timeMs === undefined) throw new InputError(`"${text}" is not a real time, like 2021-07-10T06:00Z.`)
  return timeMs
}

export function pointCount(axes: SweepAxis[]): number {
  return axes.reduce((count, { values }) => count * values.length, 1)
}

/** Every combination of the axes' values, with the last axis running fastest, each as a checked scenario. */
export function sweepPoints(scenario: Scenario, axes: SweepAxis[]): { values: SweepValues; scenario: Scenario }[] {
  const count = pointCount(axes)
  if (count > MOST_POINTS) throw new InputError(`The sweep has ${count} points, and may have ${MOST_POINTS}.`)
  const places = axes.map(({ key }) => placeOf(scenario, key))
  const twice = axes.find((_, axis) => places.findIndex((place) => place.join() === places[axis].join()) < axis)
  if (twice) throw new InputError(`${twice.key} is varied twice.`)
  let points: SweepValues[] = [{}]
  for (const { key, values } of axes) {
    const settled = key === 'time' ? values.map((value) => timeOf(scenario, value)) : values
    points = points.flatMap((point) => settled.map((value) => ({ ...point, [key]: value })))
  }
  return points.map((values) => {
    const changed = axes.reduce(
      (whole: unknown, { key }, axis) => withValue(whole, places[axis], values[key], key),
      scenario,
    )
    return { values, scenario: atPoint(values, () => parseScenario(changed)) }
  })
}

export function describePoint(values: SweepValues): string {
  return Object.entries(values)
    .map(([key, value]) => `${key} = ${value}`)
    .join(', ')
}

/** Names the point in any `InputError`. */
export function faultAtPoint(values: SweepValues, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`At ${describePoint(values)}: ${error.message}`) : error
}

function atPoint<Result>(values: SweepValues, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw faultAtPoint(values, error)
  }
}

function timeOf(scenario: Scenario, value: number | string): string {
  if (!isOnEarth(scenario)) throw new InputError('A guide of given segments has no time to vary.')
  if (typeof value === 'string') return isoTimeText(timeMsOf(value))
  if (!(Math.abs(value) < 1e6)) throw new InputError(`A time of ${value} hours is too far from the scenario's day.`)
  return isoTimeText(startOfDayMs(Date.parse(scenario.time)) + Math.round(value * MS_PER_HOUR))
}

/** The key's own parts, or those of the only number in the scenario whose place ends with them. */
function placeOf(scenario: Scenario, key: string): string[] {
  const parts = key.split(/[.[\]]+/).filter(Boolean)
  const fitting = [...new Set(placesOfNumbers(scenario))].filter((place) => `.${place}`.endsWith(`.${parts.join('.')}`))
  if (fitting.length > 1) throw new InputError(`${key} may be ${fitting.slice(0, 5).join(' or ')}.`)
  if (fitting.length === 1) return fitting[0].split('.')
  const hasWait = isOnEarth(scenario) && scenario.ionosphere?.model === 'uniform'
  if (/^(?:ionosphere\.)?(?:hPrimeKm|betaPerKm)$/.test(key) && isOnEarth(scenario) && !hasWait) {
    throw new InputError(
      `To vary ${key}, give the scenario an ionosphere such as {"model": "uniform", "hPrimeKm": 74, "betaPerKm": 0.3}.`,
    )
  }
  return parts
}

/** All the items of a list share one place. */
function placesOfNumbers(value: unknown, place = ''): string[] {
  if (typeof value === 'number') return [place.slice(1)]
  if (Array.isArray(value)) return value.flatMap((item) => placesOfNumbers(item, `${place}.*`))
  return isRecord(value) ? Object.entries(value).flatMap(([key, item]) => placesOfNumbers(item, `${place}.${key}`)) : []
}

function withValue(whole: unknown, [part, ...rest]: string[], value: number | string, key: string): unknown {
  if (part === undefined) return value
  if (Array.isArray(whole)) {
    if (part !== '*' && !(/^\d+$/.test(part) && Number(part) < whole.length)) {
      throw new InputError(`In ${key}, "${part}" must be * or an index from 0 to ${whole.length - 1}.`)
    }
    return whole.map((item, index) =>
      part === '*' || Number(part) === index ? withValue(item, rest, value, key) : item,
    )
  }
  const record = isRecord(whole) ? whole : {}
  return { ...record, [part]: withValue(Object.hasOwn(record, part) ? record[part] : undefined, rest, value, key) }
}
