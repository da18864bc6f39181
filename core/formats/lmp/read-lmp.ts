// LongwaveModePropagator's ExponentialInput, TableInput and BatchInput: metres, tesla, radians and Hz, for 1 kW.
import { InputError } from '../../input-error'
import type { TableProfile } from '../../medium/profile'
import { DEG_PER_RAD } from '../../numeric/angles'
import { denoised } from '../../numeric/rounding'
import type { Warning } from '../../study/results'
import type { Imported, ImportedPath } from '../imported'
import { parseJson } from '../json-text'
import { parseScenario } from '../scenario-file'
import { isRecord } from '../schema'
import { likelyMeant } from '../spelling'
import { outputCovering } from './output-grid'

type Input = Record<string, unknown>
type Limits = [least: number, most: number, unit: string, hint?: string]

const LABELS = ['name', 'description', 'datetime']
const SHARED = [
  'segment_ranges',
  'b_mags',
  'b_dips',
  'b_azs',
  'ground_sigmas',
  'ground_epsrs',
  'frequency',
  'output_ranges',
]
const EXPONENTIAL = ['hprimes', 'betas']
const TABLE = ['altitude', 'density', 'collision_frequency']
const IN_RADIANS = 'Is it in degrees?'
const LIMITS: Record<string, Limits> = {
  frequency: [3000, 100_000, 'Hz', 'Is it in kHz?'],
  segment_ranges: [0, 4e7, 'm'],
  output_ranges: [0, 4e7, 'm'],
  hprimes: [40, 110, 'km'],
  betas: [0.1, 2, 'per km'],
  b_mags: [0, 1e-4, 'T'],
  b_dips: [-1.571, 1.571, 'rad', IN_RADIANS],
  b_azs: [-6.284, 6.284, 'rad', IN_RADIANS],
  ground_sigmas: [1e-12, 1e9, 'S/m'],
  ground_epsrs: [1, 1e6, ''],
  altitude: [0, 1e6, 'm'],
  density: [0, 1e20, 'per m³'],
  collision_frequency: [0, 1e20, 'per s'],
}
const MOST_INPUTS = 20_000
const MOST_OUTPUT_RANGES = 200_000
/** Stands for a zero amid a table, which has no logarithm. */
const LEAST_VALUE = 1e-4
/** Over a larger ratio between rows, linear and logarithmic interpolation differ by more than 6%. */
const COARSE_RATIO = 2

export function readLmp(fileStem: string, text: string): Imported {
  const file = parseJson(text)
  if (!isRecord(file)) throw new InputError('A LongwaveModePropagator file must hold one object.')
  if ('amplitude' in file || 'outputs' in file)
    throw new InputError("This is LongwaveModePropagator's output. Give its input file.")
  const warnings = new Map<string, Warning>()
  const warn = (code: string, message: string): void => void warnings.set(code, warnings.get(code) ?? { code, message })
  const labels = labelsOf(file, fileStem)
  const read = { kind: 'lmp' as const, coverages: [], notes: [] }
  if (!('inputs' in file)) {
    const path = readInput(file, labels, warn)
    return { ...read, paths: [path], warnings: [...warnings.values()] }
  }
  const inputs = isRecord(file.inputs) ? [file.inputs] : file.inputs
  if (!Array.isArray(inputs) || inputs.length === 0 || inputs.length > MOST_INPUTS) {
    throw new InputError(`inputs must be a list of 1 to ${MOST_INPUTS} objects.`)
  }
  const paths = inputs.map((input: unknown, index) => {
    try {
      if (!isRecord(input)) throw new InputError('it must be an object.')
      return readInput(input, labelsOf(input, `${labels.name} ${index + 1}`), warn)
    } catch (error) {
      throw error instanceof InputError ? new InputError(`inputs[${index}]: ${error.message}`) : error
    }
  })
  return { ...read, batch: labels, paths, warnings: [...warnings.values()] }
}

function labelsOf({ name, description }: Input, otherwise: string): { name: string; description?: string } {
  return {
    name: typeof name === 'string' && name ? name : otherwise,
    ...(typeof description === 'string' && { description }),
  }
}

function readInput(
  input: Input,
  labels: { name: string },
  warn: (code: string, message: string) => void,
): ImportedPath {
  const isTable = !('hprimes' in input) && TABLE.some((key) => key in input)
  const unknown = checkKeys(input, [...SHARED, ...(isTable ? TABLE : EXPONENTIAL)])
  if (unknown.length > 0) warn('lmp-ignored', `Not honoured: ${unknown.join(', ')}.`)
  const startsM = numbersOf(input.segment_ranges, 'segment_ranges')
  if (startsM[0] !== 0 || startsM.some((m, index) => m <= startsM[index - 1]))
    throw new InputError('segment_ranges must start at 0 and rise.')
  const column = (key: string): number[] => counted(numbersOf(input[key], key), key, startsM.length, 'segment_ranges')
  const [tesla, dips, azimuths, sigmas, permittivities] = [
    'b_mags',
    'b_dips',
    'b_azs',
    'ground_sigmas',
    'ground_epsrs',
  ].map(column)
  const [hPrimes, betas] = isTable ? [] : EXPONENTIAL.map(column)
  const profiles = isTable ? tablesOf(input, startsM.length) : undefined
  if (profiles?.some(isCoarse)) {
    warn(
      'lmp-coarse-table',
      'A table is coarse enough for it to matter that it is interpolated in the logarithm here, and linearly by LongwaveModePropagator.',
    )
  }
  const segments = startsM.map((startM, index) => ({
    startKm: startM / 1000,
    azimuthDeg: degrees(azimuths[index], 360),
    dipDeg: degrees(dips[index], 90),
    fieldMicroT: denoised(1e6 * tesla[index]),
    conductivitySPerM: sigmas[index],
    permittivity: permittivities[index],
    ...(profiles ? { profile: profiles[index] } : { hPrimeKm: hPrimes[index], betaPerKm: betas[index] }),
  }))
  const outputKm = numbersOf(input.output_ranges, 'output_ranges').map((m) => m / 1000)
  if (outputKm.length > MOST_OUTPUT_RANGES || !outputKm.some((km) => km >= 0.001)) {
    throw new InputError(
      `output_ranges must have a distance of 1 m or more, and at most ${MOST_OUTPUT_RANGES} distances.`,
    )
  }
  const [frequencyHz] = counted(numbersOf(input.frequency, 'frequency'), 'frequency', 1, 'the transmitter')
  const transmitter = { frequencyKHz: frequencyHz / 1000, powerKW: 1 }
  const scenario = parseScenario({ name: labels.name, transmitter, segments, output: outputCovering(outputKm) })
  return { ...labels, scenario, outputKm, places: [] }
}

/** Returns the keys that mean nothing. */
function checkKeys(input: Input, needed: string[]): string[] {
  const unknown = Object.keys(input).filter((key) => !needed.includes(key) && !LABELS.includes(key))
  const missing = needed.filter((key) => !(key in input))
  if (missing.length === 0) return unknown
  const slips = unknown.slice(0, 20).flatMap((key) => {
    const meant = key.length < 40 && likelyMeant(key, missing)
    return meant ? [` "${key}" should be "${meant}".`] : []
  })
  throw new InputError(`This LongwaveModePropagator input lacks ${missing.join(', ')}.${slips.join('')}`)
}

/** MATLAB writes a list of one as a bare number. */
function numbersOf(value: unknown, key: string, name = key): number[] {
  const list: unknown[] = Array.isArray(value) ? value : [value]
  if (list.length === 0) throw new InputError(`${name} is empty.`)
  const [least, most, unit, hint = ''] = LIMITS[key]
  const wrong = list.findIndex((item) => !(typeof item === 'number' && item >= least && item <= most))
  if (wrong < 0) return list as number[]
  const item = list[wrong]
  const shown = typeof item === 'object' && item !== null ? 'not a number' : JSON.stringify(item).slice(0, 40)
  const allowed = `${least} to ${most} ${unit}`.trim()
  const where = Array.isArray(value) ? `${name}[${wrong}]` : name
  throw new InputError(
    `${where} is ${shown}, but it must be a number from ${allowed}. ${typeof item === 'number' ? hint : ''}`.trim(),
  )
}

function counted<T>(list: T[], name: string, count: number, per: string): T[] {
  if (list.length === count) return list
  throw new InputError(`${name} has ${list.length} values, but ${per} has ${count}.`)
}

function degrees(radians: number, mostDeg: number): number {
  return Math.max(-mostDeg, Math.min(mostDeg, denoised(radians * DEG_PER_RAD)))
}

function tablesOf(input: Input, segments: number): TableProfile[] {
  const heightKm = numbersOf(input.altitude, 'altitude').map((m) => m / 1000)
  if (heightKm.some((km, row) => km <= heightKm[row - 1])) throw new InputError('altitude must rise.')
  if (heightKm[heightKm.length - 1] < 40)
    throw new InputError('altitude must reach the ionosphere. Is it in km, not m?')
  const [densities, collisions] = ['density', 'collision_frequency'].map((key) => {
    const value = input[key]
    const lists: unknown[] = Array.isArray(value) && Array.isArray(value[0]) ? value : [value]
    return counted(lists, key, segments, 'segment_ranges').map((list, index) =>
      counted(numbersOf(list, key, `${key}[${index}]`), `${key}[${index}]`, heightKm.length, 'altitude'),
    )
  })
  return densities.map((density, index) => {
    // A profile that is cut off below some height starts there.
    const first = density.findIndex((value) => value > 0)
    if (first < 0 || first > heightKm.length - 2)
      throw new InputError(`density[${index}] needs electrons at 2 heights or more.`)
    const kept = (values: number[]): number[] => values.slice(first).map((value) => value || LEAST_VALUE)
    return {
      model: 'table',
      heightKm: heightKm.slice(first),
      electronDensityPerM3: kept(density),
      collisionFrequencyPerS: kept(collisions[index]),
    }
  })
}

function isCoarse({ electronDensityPerM3: density }: TableProfile): boolean {
  return density.some((value, row) => Math.abs(Math.log(value / density[row - 1])) > Math.log(COARSE_RATIO))
}
