// NCEI's netCDF-4 files of the GOES X-ray sensors: one-minute means and full rate, of GOES 16 on and reprocessed.
import { File as Hdf5File, type Dataset } from 'jsfive'
import { InputError } from '../../../input-error'
import type { XRayFlux } from '../../../measurements/recording'
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../../numeric/time'
import { LIMITS, requireCount, requireSize } from '../limits'
import type { ReadingLog } from '../reading-log'
import { parseInstantMs } from '../table/stamps'
import { asGoesMeans, fluxOf } from './flux'

const UNIT_MS: Record<string, number> = {
  milliseconds: 1,
  seconds: 1000,
  minutes: MS_PER_MINUTE,
  hours: MS_PER_HOUR,
  days: MS_PER_DAY,
}
/** The two lowest bits of a mean's flag mark an eclipse and bad data. The others tell of corrections. */
const BAD_MEAN_BITS = 3
const LARGEST_SPARE_CHUNK = 2 ** 20

export function readGoesNetCdf(bytes: Uint8Array, log: ReadingLog): XRayFlux {
  requireSize(bytes.length, LIMITS.parsedBytes, 'A netCDF file')
  try {
    const file = new Hdf5File(new Uint8Array(bytes).buffer)
    const prefix = ['xrs', ''].find((start) => file.keys.includes(`${start}b_flux`))
    if (prefix === undefined || !file.keys.includes('time')) {
      throw new InputError('The netCDF or HDF5 file is not of GOES X-ray flux: it lacks time, or xrsb_flux or b_flux.')
    }
    const { unitMs, epochMs } = timeScaleIn(bytes)
    const timeMs = valuesOf(file.get('time')).map((time) => (time > 0 ? Math.round(epochMs + time * unitMs) : NaN))
    const [long, short] = ['b', 'a'].map((band) => bandOf(file, prefix + band, timeMs.length, log))
    return asGoesMeans(fluxOf(timeMs, long, short, log))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError('The netCDF file is damaged, or stored in a way that is not supported.', { cause: error })
  }
}

function valuesOf(variable: Dataset, count = variable.shape[0]): Float64Array {
  requireCount(count, 'rows')
  if (variable.shape.length !== 1 || variable.shape[0] !== count) throw new Error('It is not one value for each time.')
  // The parser steps through the whole of each chunk, however few values there are.
  const chunk = variable._dataobjects.chunks?.reduce((size, side) => size * side, 1) ?? 0
  if (chunk > Math.max(count, LARGEST_SPARE_CHUNK)) throw new Error('Its chunks are far larger than it is.')
  return Float64Array.from(variable.value, Number)
}

function bandOf(file: Hdf5File, band: string, count: number, log: ReadingLog): Float64Array {
  const read = (name: string): Float64Array | undefined =>
    file.keys.includes(`${band}_${name}`) ? valuesOf(file.get(`${band}_${name}`), count) : undefined
  const flux = read('flux') ?? new Float64Array(count).fill(NaN)
  const flags = read('flags') ?? read('flag')?.map((flag) => flag & BAD_MEAN_BITS)
  return flux.map((value, row) => {
    if (!flags?.[row]) return value
    log.tally(`Values of ${band}_flux that the file flags as bad, read as gaps`)
    return NaN
  })
}

/** The parser misses the attributes of a variable that has many. They are plain text in the file, so they are sought there. */
function timeScaleIn(bytes: Uint8Array): { unitMs: number; epochMs: number } {
  const pattern = /((?:milli)?seconds|minutes|hours|days) since (\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d)?)?)/g
  const found = [...new TextDecoder('latin1').decode(bytes).matchAll(pattern)].map(([, unit, epoch]) => ({
    unitMs: UNIT_MS[unit],
    epochMs: parseInstantMs(epoch),
  }))
  if (new Set(found.map((scale) => JSON.stringify(scale))).size === 1) return found[0]
  throw new InputError('The netCDF file does not give one unit for its times, such as "seconds since 2000-01-01".')
}
