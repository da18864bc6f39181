import { InputError } from '../../input-error'

/** `dB` has an arbitrary zero, `linear` is proportional to the field, and `sid-volts` is a Stanford monitor's ±5 V. */
export const AMPLITUDE_UNITS = [
  'dBuV/m',
  'dBmV/m',
  'dBV/m',
  'uV/m',
  'mV/m',
  'V/m',
  'dB',
  'linear',
  'power',
  'sid-volts',
] as const
export type AmplitudeUnit = (typeof AMPLITUDE_UNITS)[number]

/** The first three count from midnight. The rest count from an epoch, and need no date. */
export const TIME_UNITS = ['seconds', 'minutes', 'hours', 'unix', 'unix-ms', 'excel', 'mjd', 'jd', 'matlab'] as const
export type TimeUnit = (typeof TIME_UNITS)[number]

export const PHASE_UNITS = ['deg', 'rad'] as const
export const DISTANCE_UNITS = ['km', 'm', 'Mm', 'mi', 'nmi'] as const
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export const DECIMAL_MARKS = ['point', 'comma'] as const
export const DELIMITERS = ['tab', 'semicolon', 'bar', 'comma', 'space'] as const
type PhaseUnit = (typeof PHASE_UNITS)[number]
export type DistanceUnit = (typeof DISTANCE_UNITS)[number]
export type DateOrder = (typeof DATE_ORDERS)[number]
export type DecimalMark = (typeof DECIMAL_MARKS)[number]
export type Delimiter = (typeof DELIMITERS)[number]

/** A `time` column holds a date, a time of day or both. The parts from `year` to `second` are plain numbers. */
export const COLUMN_ROLES = [
  'time',
  'amplitude',
  'phase',
  'distance',
  'latitude',
  'longitude',
  'station',
  'year',
  'month',
  'day',
  'day-of-year',
  'hour',
  'minute',
  'second',
  'ignore',
] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

/** Corrections to what the reader would guess. */
export interface ReadSettings {
  /** By a column's name, or its number from 1. A role given here is not guessed for any other column. */
  columns?: Record<string, ColumnRole>
  unit?: AmplitudeUnit
  phaseUnit?: PhaseUnit
  distanceUnit?: DistanceUnit
  /** For times that are plain numbers. */
  timeUnit?: TimeUnit
  /** YYYY-MM-DD of the first row, for times without a date. With THH:MM:SS, it is the start of elapsed times. */
  date?: string
  dateOrder?: DateOrder
  /** For times that state none: an offset such as +02:00, or a name such as Europe/Dublin. UTC by default. */
  timeZone?: string
  decimal?: DecimalMark
  delimiter?: Delimiter
  /** A workbook's sheet, by name or number from 1. */
  sheet?: string
}

export interface ReadOptions extends ReadSettings {
  /** Without its folder. It never decides the format, but may supply a date or a call sign that the content lacks. */
  fileName?: string
  /** The other file of an AWESOME pair; see `partnerFileName`. */
  partner?: { bytes: Uint8Array; fileName?: string }
  /** YYYY-MM-DD, used with a note if nothing else dates the rows. */
  fallbackDate?: string
}

/** The command line's flag for each setting. */
export const FLAGS: Record<keyof ReadSettings, string> = {
  columns: '--column',
  unit: '--unit',
  phaseUnit: '--phase-unit',
  distanceUnit: '--distance-unit',
  timeUnit: '--time-unit',
  date: '--date',
  dateOrder: '--date-order',
  timeZone: '--time-zone',
  decimal: '--decimal',
  delimiter: '--delimiter',
  sheet: '--sheet',
}

/** Something that the file leaves open, and the setting that settles it. */
export interface Question {
  option: keyof ReadSettings
  flag: string
  /** Names no flag, so the window can show it. */
  text: string
  /** Empty if the answer is free text. */
  choices: readonly string[]
}

const FREE_TEXT: Partial<Record<keyof ReadSettings, string>> = {
  columns: 'NAME=ROLE, such as 1=time or 2=amplitude',
  date: 'YYYY-MM-DD',
  timeZone: 'and an offset or a name, such as +02:00 or Europe/Dublin',
}

export function questionOf(option: keyof ReadSettings, text: string, choices: readonly string[] = []): Question {
  return { option, flag: FLAGS[option], text, choices }
}

/** The file can be read in more than one way, and a guess could be wrong unnoticed. */
export class AmbiguousInputError extends InputError {
  readonly question: Question

  constructor(option: keyof ReadSettings, text: string, choices: readonly string[] = []) {
    super(`${text} Settle it with ${FLAGS[option]} ${choices.join('|') || FREE_TEXT[option]}.`)
    this.question = questionOf(option, text, choices)
  }
}
