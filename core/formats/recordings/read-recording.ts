import { InputError } from '../../input-error'
import type { Recording } from '../../study/recording'

export interface ReadOptions {
  fileName?: string
}

/** Reads a SuperSID file, or a CSV of time and amplitude in dB. */
export async function readRecording(bytes: Uint8Array, options: ReadOptions = {}): Promise<Recording> {
  const header = new Map<string, string>()
  const timeMs: number[] = []
  const values: number[] = []
  for (const line of new TextDecoder().decode(bytes).split(/\r\n?|\n/)) {
    const entry = /^#\s*(\w+)\s*=(.*)/.exec(line)
    if (entry) header.set(entry[1], entry[2].trim())
    const row = /^(\d{4}-\d\d-\d\d)[T ]([\d:.]+)Z?,(.*)/.exec(line)
    if (!row) continue
    timeMs.push(Date.parse(`${row[1]}T${row[2]}Z`))
    values.push(parseFloat(row[3]))
  }
  if (timeMs.length === 0) throw new InputError(`${options.fileName ?? 'The file'} has no rows of time and amplitude.`)
  const station = header.get('StationID')
  const amplitudeDb = Float64Array.from(values, (value) => (station ? 10 * Math.log10(value || NaN) : value))
  const series = { name: station ?? 'amplitude', timeMs: Float64Array.from(timeMs), amplitudeDb }
  if (!station) return { format: 'Table', series: [series], notes: [] }
  return {
    format: 'SuperSID',
    site: { name: header.get('Site'), latDeg: Number(header.get('Latitude')), lonDeg: Number(header.get('Longitude')) },
    series: [{ ...series, station, frequencyKHz: Number(header.get('Frequency')) / 1000 }],
    notes: [],
  }
}
