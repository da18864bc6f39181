// What a recording holds, as tables.
import { InputError } from '../../input-error'
import type { MeasuredTrack, Recording, XRayFlux } from '../../measurements/recording'
import { isoTimesOf, isoTimeText } from '../../numeric/iso-time'
import { quantile } from '../../numeric/statistics'
import type { Column, Table } from '../../studies/column'
import { listingTable } from './listing-columns'

type SampleKey = 'timeMs' | 'latDeg' | 'lonDeg' | 'altitudeKm' | 'distanceKm' | 'amplitudeDb' | 'phaseDeg'

const PART_ROWS = 250

function signalsOf({ series, tracks = [] }: Recording): MeasuredTrack[] {
  return [...series, ...tracks]
}

export function summaryTable(recording: Recording): Table {
  const listing = listingTable(recording)
  if (listing) return listing
  const { format, site, xray } = recording
  const place = site?.latDeg === undefined ? undefined : `${site.latDeg.toFixed(3)}°, ${site.lonDeg?.toFixed(3)}°`
  const where = [site?.name, place].filter(Boolean).join(' at ')
  const caption = [`Format: ${format}`, ...(where ? [`Site: ${where}`] : [])]
  if (xray) return { caption, columns: xrayColumns([xray]) }

  const signals = signalsOf(recording)
  const column = (
    heading: string,
    of: (signal: MeasuredTrack) => number | string | undefined,
    digits?: number,
  ): Column => ({
    heading,
    values: signals.map((signal) => of(signal) ?? null),
    digits,
  })
  const gapsOf = ({ amplitudeDb }: MeasuredTrack): number =>
    amplitudeDb.reduce((sum, db) => sum + Number(Number.isNaN(db)), 0)
  const timeAt = (timeMs: number | undefined): string | undefined =>
    timeMs === undefined ? undefined : isoTimeText(timeMs)
  const columns = [
    column('Signal', ({ name }) => name),
    column('Frequency (kHz)', ({ frequencyKHz }) => frequencyKHz),
    column('From (UTC)', ({ timeMs }) => timeAt(timeMs?.[0])),
    column('To (UTC)', ({ timeMs }) => timeAt(timeMs?.at(-1))),
    column('Out to (km)', ({ distanceKm }) => distanceKm && quantile(distanceKm, 1), 1),
    column('Positions', ({ latDeg }) => latDeg && 'yes'),
    column('Samples', (signal) => signal.amplitudeDb.length - gapsOf(signal), 0),
    column('Gaps', gapsOf, 0),
    column('Median', ({ amplitudeDb }) => quantile(amplitudeDb, 0.5)),
    column('Unit', ({ calibrated }) => (calibrated ? 'dB(µV/m)' : 'dB')),
    column('Phase', ({ phaseDeg }) => (phaseDeg ? 'yes' : 'no')),
  ]
  return { caption, columns: columns.filter(({ values }) => Array.from(values).some((value) => value !== null)) }
}

/** Every sample of every signal, one under another, in a form that `read` reads back. It comes in parts, to bound the memory. */
export function* samplesTables(recordings: Recording[]): Generator<Table> {
  const [listing] = recordings.flatMap((recording) => listingTable(recording) ?? [])
  if (listing && recordings.length > 1)
    throw new InputError('Positions, places and profiles are read one file at a time.')
  if (listing) return yield listing
  const signals = recordings.flatMap(signalsOf)
  const xrays = recordings.flatMap(({ xray }) => xray ?? [])
  if (signals.length === 0) return yield { columns: xrayColumns(xrays) }
  if (xrays.length > 0)
    throw new InputError('X-ray flux and received signals do not fit in one table. Read them apart.')

  const isSeveral = new Set(signals.map(({ name }) => name)).size > 1
  const unit = signals.every(({ calibrated }) => calibrated) ? 'dB µV/m' : 'dB'
  for (const signal of signals) {
    for (let start = 0; start < signal.amplitudeDb.length; start += PART_ROWS) {
      const length = Math.min(PART_ROWS, signal.amplitudeDb.length - start)
      const column = (heading: string, key: SampleKey, digits?: number): Column[] => {
        const part = signal[key]?.subarray(start, start + length)
        const values = part && key === 'timeMs' ? isoTimesOf(part) : (part ?? Array<null>(length).fill(null))
        return signals.some((each) => each[key]) ? [{ heading, values, digits }] : []
      }
      yield {
        columns: [
          ...column('Time (UTC)', 'timeMs'),
          ...(isSeveral ? [{ heading: 'Station', values: Array<string>(length).fill(signal.name) }] : []),
          ...column('Latitude (deg)', 'latDeg', 6),
          ...column('Longitude (deg)', 'lonDeg', 6),
          ...column('Altitude (km)', 'altitudeKm', 3),
          ...column('Distance (km)', 'distanceKm', 3),
          ...column(`Amplitude (${unit})`, 'amplitudeDb', 3),
          ...column('Phase (deg)', 'phaseDeg'),
        ],
      }
    }
  }
}

function xrayColumns(lists: XRayFlux[]): Column[] {
  const fluxes = (band: 'longWPerM2' | 'shortWPerM2'): (string | null)[] =>
    lists.flatMap((list) => Array.from(list[band], (flux) => (Number.isNaN(flux) ? null : flux.toExponential(2))))
  return [
    { heading: 'Time (UTC)', values: lists.flatMap(({ timeMs }) => isoTimesOf(timeMs)) },
    { heading: '0.1-0.8 nm (W/m²)', values: fluxes('longWPerM2') },
    { heading: '0.05-0.4 nm (W/m²)', values: fluxes('shortWPerM2') },
  ]
}
