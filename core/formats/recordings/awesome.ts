import { InputError } from '../../input-error'
import { MS_PER_HOUR, MS_PER_MINUTE } from '../../numeric/time'
import type { Recording, Series } from '../../measurements/recording'
import { quote } from '../quote'
import { requireCount } from './limits'
import { wholeBytes } from './file-text'
import { isMatFile, readMatFile, textOf, type MatVariables } from './mat-file'
import type { ReadOptions } from './read-options'
import type { ReadingLog } from './reading-log'
import { siteOf } from './site'
import { midnightMs, isPlausibleTime } from './table/stamps'
import { toDb } from './units'
import { unpack } from './unpack'

/** One narrowband file: amplitude or phase. */
interface Channel {
  variables: MatVariables
  isAmplitude: boolean
  startMs: number
  stepMs: number
  data: Float64Array
}

/** A and C are amplitude, at the low and the high rate; B and D are their phases. */
const CHANNEL_LETTER = /[A-D](?=\.mat(?:\.gz)?$)/i
const PARTNERS: Record<string, string> = { A: 'B', B: 'A', C: 'D', D: 'C', a: 'b', b: 'a', c: 'd', d: 'c' }

/** The name of the phase file that goes with an AWESOME amplitude file, and the other way round. */
export function partnerFileName(fileName: string): string | undefined {
  if (!CHANNEL_LETTER.test(fileName)) return undefined
  return fileName.replace(CHANNEL_LETTER, (letter) => PARTNERS[letter])
}

export async function readAwesome(
  bytes: Uint8Array,
  { fileName, partner, unit = 'linear' }: ReadOptions,
  log: ReadingLog,
): Promise<Pick<Recording, 'site' | 'series'>> {
  const channels = [await channelOf(bytes, fileName)]
  if (partner) channels.push(await partnerOf(partner, channels[0]))
  const amplitude = channels.find(({ isAmplitude }) => isAmplitude)
  const phase = channels.find(({ isAmplitude }) => !isAmplitude)
  if (!amplitude) {
    const other = partnerFileName(fileName ?? '')
    throw new InputError(`This AWESOME file holds only phase. It needs its amplitude file${other ? `, ${other}` : ''}.`)
  }

  const { variables, stepMs } = amplitude
  const startMs = Math.min(...channels.map((channel) => channel.startMs))
  const firstRow = (channel: Channel): number => Math.round((channel.startMs - startMs) / stepMs)
  const count = Math.max(...channels.map((channel) => firstRow(channel) + channel.data.length))
  requireCount(count, 'rows')
  const spread = (channel: Channel): Float64Array => {
    const values = new Float64Array(count).fill(NaN)
    values.set(channel.data, firstRow(channel))
    return values
  }
  const station = textIn(variables, 'call_sign')
  const amplitudes = spread(amplitude)
  const series: Series = {
    name: station ?? 'amplitude',
    timeMs: new Float64Array(count).map((_, i) => startMs + i * stepMs),
    amplitudeDb: amplitudes.map((value) => toDb(value, unit)),
  }
  // While the receiver is off, both files hold zeros.
  if (phase) series.phaseDeg = spread(phase).map((deg, i) => (amplitudes[i] !== 0 && Number.isFinite(deg) ? deg : NaN))
  if (phase && phase.data.length !== amplitude.data.length) {
    log.note(`There are ${amplitude.data.length} amplitudes and ${phase.data.length} phases; the rest are gaps.`)
  }
  if (station) series.station = station
  const frequencyHz = numberIn(variables, 'Fc')
  if (frequencyHz > 0) series.frequencyKHz = frequencyHz / 1000

  const coordinate = (name: string): string | number | undefined =>
    variables.get(name)?.length === 1 ? numberIn(variables, name) : textIn(variables, name)
  const name = textIn(variables, 'station_name')
  return {
    site: siteOf({ name, latitude: coordinate('latitude'), longitude: coordinate('longitude') }, log),
    series: [series],
  }
}

async function partnerOf({ bytes, fileName }: NonNullable<ReadOptions['partner']>, own: Channel): Promise<Channel> {
  const label = `The partner file${fileName ? ` ${quote(fileName)}` : ''}`
  let other: Channel
  try {
    const unpacked = wholeBytes(await unpack(bytes))
    if (!isMatFile(unpacked)) throw new InputError('It is not a MATLAB file.')
    other = await channelOf(unpacked, fileName)
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${label} cannot be read. ${error.message}`) : error
  }
  const endMs = (channel: Channel): number => channel.startMs + channel.data.length * channel.stepMs
  const mismatch = [
    other.isAmplitude === own.isAmplitude && `also holds ${own.isAmplitude ? 'amplitude' : 'phase'}`,
    textIn(other.variables, 'call_sign') !== textIn(own.variables, 'call_sign') && 'is of another station',
    other.stepMs !== own.stepMs && 'has another sampling rate',
    (other.startMs > endMs(own) || own.startMs > endMs(other)) && 'is of another time',
  ].find(Boolean)
  if (mismatch) throw new InputError(`${label} ${mismatch}, so the two are not a pair.`)
  return other
}

async function channelOf(bytes: Uint8Array, fileName = ''): Promise<Channel> {
  const variables = await readMatFile(bytes)
  const data = variables.get('data')
  const missing = ['data', 'Fs', 'start_year', 'start_month', 'start_day'].filter((name) => !variables.has(name))
  if (!data || missing.length > 0) {
    throw new InputError(`The MATLAB file is not an AWESOME recording: it lacks ${missing.join(', ')}.`)
  }
  const rateHz = numberIn(variables, 'Fs')
  if (numberIn(variables, 'is_broadband') === 1 || !(rateHz > 0 && rateHz <= 1000)) {
    throw new InputError(`Fs is ${rateHz} Hz. Only narrowband AWESOME files, sampled at up to 1000 Hz, are read.`)
  }
  const [year, month, day, hour, minute, second] = ['year', 'month', 'day', 'hour', 'minute', 'second'].map(
    (part) => variables.get(`start_${part}`)?.[0] ?? 0,
  )
  const startMs = midnightMs(year, month, day) + hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * 1000
  const stepMs = 1000 / rateHz
  if (!isPlausibleTime(startMs) || !isPlausibleTime(startMs + data.length * stepMs)) {
    throw new InputError(
      `The start, ${year}-${month}-${day} ${hour}:${minute}:${second}, or the rate is not plausible.`,
    )
  }
  // Older files do not say which they are. An amplitude is never negative.
  const letter = CHANNEL_LETTER.exec(fileName)?.[0]
  const seemsAmplitude = letter ? /[AC]/i.test(letter) : !data.some((value) => value < 0)
  const isAmplitude = variables.has('is_amp') ? numberIn(variables, 'is_amp') !== 0 : seemsAmplitude
  return { variables, isAmplitude, startMs, stepMs, data }
}

function numberIn(variables: MatVariables, name: string): number {
  return variables.get(name)?.[0] ?? NaN
}

/** Strings are stored as arrays of character codes. */
function textIn(variables: MatVariables, name: string): string | undefined {
  return textOf(variables.get(name) ?? new Uint8Array()).trim() || undefined
}
