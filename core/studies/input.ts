// The schemas that the inputs of several studies share, and the check of a whole input.
import * as z from 'zod/mini'
import type { StudyOptions } from '../field/context'
import { centredFlux } from '../measurements/flux'
import type { CompareOptions } from '../measurements/compare'
import type { MaskOptions } from '../measurements/masks'
import { JUMPS_DEG, type PhaseOptions } from '../measurements/phase'
import type { MeasuredTrack, Series, XRayFlux } from '../measurements/recording'
import { BIN_WIDTH, FINENESS, GAIN_OFFSET, PHASE_DRIFT, TIME_STEP } from '../medium/quantities'
import type { Scenario } from '../path/scenario'
import { parseScenario } from '../scenario/parse'
import { rangeText, type Range } from '../schema/range'
import { flag, isRecord, numberIn, oneOf, parseWith, readBy, record, type Schema } from '../schema/schema'
import type { Keys, WithScenario } from './study'

export const optional = z.optional

export function optionalNumber(range: Range): Schema<number | undefined> {
  return optional(numberIn(range))
}

export function instant(): Schema<number> {
  return z.number('it must be a time in milliseconds since 1970.')
}

export function list<Item>(item: Schema<Item>): Schema<Item[]> {
  return z.array(item, 'it must be a list.')
}

/** An object, less any keys that are not listed. */
export function objectOf<Value>(keys: Keys<Value>): Schema<Value> {
  // `Keys` holds each key's schema to the type of its value, but Zod cannot see that in a generic type.
  return z.object(keys, 'it must be an object.') as Schema<Value>
}

/** A program may pass options with more keys than a study reads, so other keys are refused only on request. */
export function parseInput<Input>(keys: Keys<Input>, value: unknown, otherKeys: 'drop' | 'refuse' = 'drop'): Input {
  if (otherKeys === 'refuse') {
    parseWith(
      record(Object.fromEntries(Object.keys(keys).map((key) => [key, optional(z.unknown())]))),
      value,
      'The input',
    )
  }
  return parseWith(objectOf(keys), value, 'The input')
}

/** A fault in the scenario is reported in the same words as for a scenario file. */
export function scenarioKey(parse = parseScenario): Schema<Scenario> {
  return readBy((value) => parse(value))
}

export function numericsKeys(): Keys<StudyOptions> {
  return { method: optional(oneOf('coupled', 'uncoupled')), fineness: optionalNumber(FINENESS) }
}

/** The scenario, with the method and the fineness. */
export function scenarioKeys(parse = parseScenario): Keys<WithScenario<StudyOptions>> {
  return { scenario: scenarioKey(parse), ...numericsKeys() }
}

export function timeStepKey(): Keys<{ stepMin?: number }> {
  return { stepMin: optionalNumber(TIME_STEP) }
}

export function maskKeys(): Keys<MaskOptions & { binMin?: number }> {
  const span = objectOf({ startMs: spanEnd(), endMs: spanEnd() })
  return { masks: optional(list(span)), autoMask: optional(flag()), binMin: optionalNumber(BIN_WIDTH) }
}

/** A mask may be open at either end. */
function spanEnd(): Schema<number> {
  return z.union([instant(), z.literal([-Infinity, Infinity])], 'it must be a time in milliseconds since 1970.')
}

export function phaseKeys(): Keys<PhaseOptions> {
  return {
    jumpDeg: optional(z.literal(JUMPS_DEG, `it must be one of ${JUMPS_DEG.join(', ')}.`)),
    driftDegPerHour: optionalNumber(PHASE_DRIFT),
    invertPhase: optional(flag()),
  }
}

export function compareKeys(): Keys<CompareOptions> {
  const floor = z.union([z.literal('fit'), numberIn(GAIN_OFFSET)], `it must be "fit" or ${rangeText(GAIN_OFFSET)}.`)
  return { offsetDb: optionalNumber(GAIN_OFFSET), noiseFloorDb: optional(floor), ...maskKeys(), ...phaseKeys() }
}

/** Checks only that the columns are there and are of one length, since a recording may have millions of samples. */
function samples<Value>(what: string, ...required: string[]): Schema<Value> {
  const lengthOf = (column: unknown): number =>
    Array.isArray(column) || column instanceof Float64Array ? column.length : NaN
  return z.custom<Value>(
    (value) => isRecord(value) && required.every((key) => lengthOf(value[key]) === lengthOf(value[required[0]])),
    `it must be ${what} from readRecording, with ${required.join(' and ')}.`,
  )
}

export const seriesKey = (): Schema<Series> => samples('a series', 'timeMs', 'amplitudeDb')
export const trackKey = (): Schema<MeasuredTrack> => samples('a track', 'amplitudeDb')
export const xrayKey = (): Schema<XRayFlux> =>
  z.pipe(samples<XRayFlux>('the X-ray flux', 'timeMs', 'longWPerM2'), z.transform(centredFlux))

/** Series, each with the options of its comparison. */
export function recordingsKey(): Schema<{ series: Series; options?: CompareOptions }[]> {
  return list(
    z.object(
      { series: seriesKey(), options: optional(objectOf<CompareOptions>(compareKeys())) },
      'it must be an object.',
    ),
  )
}
