import { InputError } from '../../input-error'
import { withPositions } from '../../measurements/positions'
import type { Recording } from '../../measurements/recording'
import { isWithin, rangeText } from '../../schema/range'
import { quote } from '../quote'
import type { FileBytes } from './file-text'
import { readContent, type Content, type Seen } from './read-content'
import {
  AmbiguousInputError,
  NUMBER_SETTINGS,
  type Question,
  type ReadOptions,
  type ReadSettings,
} from './read-options'
import { ReadingLog } from './reading-log'
import { unpack } from './unpack'

export type { ReadOptions } from './read-options'

/** How a file was understood, for the user to check and correct. It is plain data, and can cross between processes. */
export interface RecordingPreview extends Seen {
  /** The settings that were in effect, as far as the reading got. */
  settings: ReadSettings
  /** What to ask the user: first whatever stopped the reading, then the guesses that are only likely. */
  questions: Question[]
  /** Either the recording, or why there is none. */
  recording?: Recording
  error?: string
}

/**
 * Reads a recording of any known format, recognised by its content. Bad input rejects with an `InputError`, which is an
 * `AmbiguousInputError` if a setting would settle it.
 */
export async function readRecording(bytes: Uint8Array, options: ReadOptions = {}): Promise<Recording> {
  return readRecordingFrom(bytes, options)
}

/** The same for a file that need not be in memory. Of a long table in plain text, only the numbers are then held. */
export function readRecordingFrom(file: FileBytes, options: ReadOptions): Promise<Recording> {
  return read(file, options, new ReadingLog(), {})
}

/** Reads as `readRecording` does, but also tells how, and reports bad input in its result. */
export async function previewRecording(bytes: Uint8Array, options: ReadOptions = {}): Promise<RecordingPreview> {
  const log = new ReadingLog()
  const preview: RecordingPreview = { columns: [], rows: [], settings: log.guessed, questions: log.doubts }
  try {
    preview.recording = await read(bytes, options, log, preview)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    if (error instanceof AmbiguousInputError) preview.questions.unshift(...error.questions)
    preview.error = error instanceof AmbiguousInputError ? error.question.text : error.message
  }
  return preview
}

async function read(packed: FileBytes, options: ReadOptions, log: ReadingLog, seen: Partial<Seen>): Promise<Recording> {
  for (const [key, range] of Object.entries(NUMBER_SETTINGS)) {
    const value = options[key as keyof typeof NUMBER_SETTINGS]
    if (value !== undefined && !isWithin(range, value)) throw new InputError(`${key} must be ${rangeText(range)}.`)
  }
  let content = await readContent(await unpack(packed), options, log, seen).catch((error: unknown) => {
    if (error instanceof AmbiguousInputError)
      for (const { option, text, choices } of error.questions) log.ask(option, text, choices)
    // A fault that follows an open question may be that of its stand-in.
    if (error instanceof InputError) log.requireAnswers()
    throw error
  })
  log.requireAnswers()
  if (!(content.xray ?? content.positions ?? content.places ?? content.profile)) requireValues(content, log)
  if (options.partner && content.format !== 'AWESOME') content = await placed(content, options.partner, log)
  if (options.antennaFactorDb !== undefined) addAntennaFactor(content, options.antennaFactorDb)
  seen.format = content.format
  return { ...content, skippedRows: log.skippedRows, notes: log.notes }
}

/** A log against time as tracks, along the positions of a second file. */
async function placed(
  { format, series }: Content,
  partner: NonNullable<ReadOptions['partner']>,
  log: ReadingLog,
): Promise<Content> {
  if (series.length === 0) throw new InputError('Positions can be added only to a log of signals against time.')
  const label = partner.fileName ?? 'The file of positions'
  const fallbackDate = new Date(series[0].timeMs[0]).toISOString().slice(0, 10)
  const { positions, notes } = await readRecording(partner.bytes, { fileName: partner.fileName, fallbackDate }).catch(
    (error: unknown) => {
      throw error instanceof InputError
        ? new InputError(`${label}: ${error instanceof AmbiguousInputError ? error.question.text : error.message}`)
        : error
    },
  )
  if (!positions)
    throw new InputError(`${label} has no track. Positions come from GPX, KML, NMEA or a table of them alone.`)
  for (const note of notes) log.note(`${label}: ${note.replace(/ If that is wrong, .*/, '')}`)
  const tracks = series.map((one) => withPositions(one, positions))
  const left = series[0].timeMs.length - tracks[0].amplitudeDb.length
  if (left > 0) log.note(`${left} samples were taken outside the times of the positions, and were left out.`)
  return { format, series: [], tracks }
}

function addAntennaFactor({ series, tracks = [] }: Pick<Recording, 'series' | 'tracks'>, factorDb: number): void {
  for (const signal of [...series, ...tracks]) {
    if (signal.calibrated)
      throw new InputError(`${quote(signal.name)} is already a field strength, so it takes no antenna factor.`)
    signal.amplitudeDb = signal.amplitudeDb.map((db) => db + factorDb)
    signal.calibrated = true
  }
  for (const signal of series) signal.fullScaleDb &&= signal.fullScaleDb + factorDb
}

function requireValues({ series, tracks = [] }: Pick<Recording, 'series' | 'tracks'>, log: ReadingLog): void {
  const signals = [...series, ...tracks]
  const empty = signals.filter(({ amplitudeDb }) => amplitudeDb.every(Number.isNaN))
  if (empty.length === signals.length) {
    throw new InputError(['The file has no amplitudes: every sample is missing.', ...log.notes].join(' '))
  }
  for (const { name } of empty) log.note(`Every sample of ${quote(name)} is missing.`)
}
