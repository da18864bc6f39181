// Any table of time and X-ray flux: SWPC's JSON, NCEI's CSV, or the user's own.
import type { XRayFlux } from '../../../measurements/recording'
import { AmbiguousInputError } from '../read-options'
import { extract } from '../table/extract'
import { wordsOf } from '../table/heading-words'
import type { Column } from '../table/layout'
import { bandIn } from '../table/other-roles'
import { rowClockOf } from '../table/row-clock'
import { useColumn, type Source } from '../table/source'
import { asGoesMeans, fluxOf, noteScaling } from './flux'

/** GOES 15 gave its last operational X-ray data then. */
const LAST_SCALED_MS = Date.UTC(2020, 2, 5)
const SCALES: [RegExp, number][] = [
  [/\bergs?\b|\bm ?w\b/, 1e-3],
  [/\bu ?w\b/, 1e-6],
  [/\bn ?w\b/, 1e-9],
]

export function readFluxTable(source: Source): XRayFlux {
  const { log } = source
  const clock = rowClockOf(source)
  if (!clock) throw new AmbiguousInputError('columns', 'None of the columns reads as the time of the flux.')
  const [long, short, band] = (['flux', 'short-flux', 'band'] as const).map((role) => useColumn(source, role))
  const flags = [long, short].map((column) => flagFor(source, column))
  const columns = [long, short, band, ...flags].filter((column) => column !== undefined)
  const { timeMs, values, words } = extract(source, columns, clock)
  const valuesOf = (column?: Column): Float64Array | undefined => column && values.get(column)

  const fluxes = [long, short].map((column, i) => {
    const heading = wordsOf(column?.heading ?? '')
    const scale = SCALES.find(([spelling]) => spelling.test(heading))?.[1] ?? 1
    const isBad = valuesOf(flags[i])?.map((flag) => (/xrs._flag$/i.test(flags[i]?.name ?? '') ? flag & 3 : flag))
    return (valuesOf(column) ?? timeMs.map(() => NaN)).map((value, row) => {
      if (isBad?.[row]) log.tally('Fluxes that the file flags as bad, read as gaps')
      return isBad?.[row] ? NaN : scale * (/\blog/.test(heading) ? 10 ** value : value)
    })
  })
  const bandIds = valuesOf(band)
  const bands = bandIds && Array.from(bandIds, (id) => bandIn(words[id]))
  const [timesMs, longFlux, shortFlux] = bands ? paired(timeMs, fluxes[0], bands) : [timeMs, ...fluxes]
  if (long && !band && !bandIn(long.heading)) log.note('The flux was taken as that of the band from 0.1 to 0.8 nm.')
  const xray = fluxOf(timesMs, longFlux, shortFlux, log)
  if (xray.timeMs[0] < LAST_SCALED_MS && !/xrsb/i.test(long?.name ?? '')) {
    noteScaling(log, /^(?:b_avg|xl)$/i.test(long?.name ?? ''))
  }
  // NOAA heads its times so. Any other table is taken to give the flux at each time.
  return source.table.columns.some(({ name }) => name === 'time_tag') ? asGoesMeans(xray) : xray
}

/** A row for each time and band, as a row for each time. */
function paired(timeMs: Float64Array, flux: Float64Array, bands: ReturnType<typeof bandIn>[]): Float64Array[] {
  const rows: number[][] = []
  const latest = new Map<number, number[]>()
  bands.forEach((band, row) => {
    const at = band === 'flux' ? 1 : 2
    let pair = latest.get(timeMs[row])
    if (!pair || !Number.isNaN(pair[at])) rows.push((pair = [timeMs[row], NaN, NaN]))
    latest.set(timeMs[row], pair)
    if (band) pair[at] = flux[row]
  })
  return [0, 1, 2].map((at) => Float64Array.from(rows, (pair) => pair[at]))
}

/** The column of quality flags that goes with a band, such as B_QUAL_FLAG with B_AVG. */
function flagFor({ table, used }: Source, column: Column | undefined): Column | undefined {
  const [band] = wordsOf(column?.name ?? '').split(' ')
  const flag = table.columns.find(({ name }) => new RegExp(`^${band} (?:qual )?flags?$`).test(wordsOf(name)))
  if (flag) used.add(flag.index)
  return flag
}
