import type { AmplitudeUnit, DistanceUnit } from './read-options'

/** dB = scale·log10(value + bias) + addDb, or value + addDb without a scale. */
const CONVERSIONS: Record<AmplitudeUnit, { scale?: number; bias?: number; addDb?: number }> = {
  'dBuV/m': {},
  'dBmV/m': { addDb: 60 },
  'dBV/m': { addDb: 120 },
  'uV/m': { scale: 20 },
  'mV/m': { scale: 20, addDb: 60 },
  'V/m': { scale: 20, addDb: 120 },
  dB: {},
  linear: { scale: 20 },
  power: { scale: 10 },
  // The monitor's output is roughly linear in amplitude, from zero at -5 V.
  'sid-volts': { scale: 20, bias: 5 },
}

export const SID_FULL_SCALE_VOLTS = 5

export const KM_PER_UNIT: Record<DistanceUnit, number> = { km: 1, m: 1e-3, Mm: 1e3, mi: 1.609344, nmi: 1.852 }

/** No receiver spans this range: such a level is a fill value like -999 or 9999. */
const WILDEST_DB = 400

/** NaN for what cannot be a measurement: a fill value, or zero or less on a linear scale. */
export function toDb(value: number, unit: AmplitudeUnit): number {
  const { scale, bias = 0, addDb = 0 } = CONVERSIONS[unit]
  const db = (scale ? scale * Math.log10(value + bias) : value) + addDb
  return Math.abs(db) < WILDEST_DB ? db : NaN
}

export function isCalibrated(unit: AmplitudeUnit): boolean {
  return unit.endsWith('V/m')
}

const UNIT_SPELLINGS: [RegExp, AmplitudeUnit][] = [
  [/\bd ?b (?:re |rel |above )?(?:1 ?)?u ?v (?:per )?m\b|\bd ?b ?u ?v ?(?:per )?m\b/, 'dBuV/m'],
  [/\bd ?b ?m ?v (?:per )?m\b/, 'dBmV/m'],
  [/\bd ?b ?v (?:per )?m\b/, 'dBV/m'],
  [/\bd ?b(?:m|fs|u|u ?v|v|w|r|pt|ft)?\b|decibel|(?:amp|amplitude|level|power|signal)db\b/, 'dB'],
  [/\bu ?v ?(?:per )?m\b|microvolts? (?:per )?m/, 'uV/m'],
  [/\bm ?v ?(?:per )?m\b|millivolts? (?:per )?m/, 'mV/m'],
  [/\bv (?:per )?m\b/, 'V/m'],
  [/\b(?:power|psd|pwr|[mun]?w|watts?)\b/, 'power'],
  [/\b(?:[mu]?v|volts?|voltage|[pfn]t|counts?|adu|linear|lin)\b/, 'linear'],
]

/** The unit that a column's heading states, given as `wordsOf` it. */
export function amplitudeUnitIn(words: string): AmplitudeUnit | undefined {
  return UNIT_SPELLINGS.find(([spelling]) => spelling.test(words))?.[1]
}

export function distanceUnitIn(heading: string): DistanceUnit | undefined {
  if (/(?:^|[^A-Za-z])Mm\b/.test(heading)) return 'Mm'
  const words = wordsOf(heading)
  if (/\b(?:km|kilomet)/.test(words)) return 'km'
  if (/\b(?:nmi?|nautical)\b/.test(words)) return 'nmi'
  if (/\b(?:mi|miles?)\b/.test(words)) return 'mi'
  return /\b(?:m|met(?:er|re)s?)\b/.test(words) ? 'm' : undefined
}

/** A heading as plain lower-case words: "fieldStrength [µV/m]" gives "field strength uv m". */
export function wordsOf(heading: string): string {
  return heading
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[μΜ]/g, 'u')
    .replace(/°/g, ' deg ')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}
