import { InputError } from '../../../input-error'
import type { Recording, Series, MeasuredTrack } from '../../../measurements/recording'
import { quote } from '../../quote'
import { allRows, keptRows, pick } from '../pick-rows'
import { AmbiguousInputError, type ColumnRole } from '../read-options'
import { isPlace, siteOf } from '../site'
import { rowsInTimeOrder, spreadSharedTimes } from '../time-order'
import { altitudesOf, axesOf, hasMoved, type Axes } from './axes'
import { extract } from './extract'
import { groupsOf, type Group } from './groups'
import { withPhaseInDegrees } from './phases'
import { TIME_ROLES } from './roles'
import { rowClockOf, type RowClock } from './row-clock'
import { signalsOf, type UntimedSignal } from './signals'
import { columnsWith, type Source } from './source'

type Content = Omit<Recording, 'format' | 'notes'>

const SINGLE_ROLES: ColumnRole[] = ['distance', 'latitude', 'longitude', 'altitude', 'station', 'frequency']

/** A table as series against time or, if the receiver moved, as tracks. */
export function readTable(source: Source): Content {
  const { table, roles, log } = source
  const mayMove = roles.includes('distance') || (roles.includes('latitude') && roles.includes('longitude'))
  const clock = mayMove ? optionalClock(source) : rowClockOf(source)
  requireRoles(source, mayMove || clock !== undefined)
  const columns = [
    ...columnsWith(source, 'amplitude'),
    ...columnsWith(source, 'phase'),
    ...SINGLE_ROLES.flatMap((role) => columnsWith(source, role).slice(0, 1)),
  ]
  const data = extract(source, columns, clock)
  const axes = axesOf(source, data)
  const groups = groupsOf(source, data, signalsOf(source, data))
  const { facts } = table
  const stated = {
    name: facts.get('site')?.replace(/^localhost.*/, ''),
    latitude: axes.latDeg?.find(Number.isFinite) ?? facts.get('latitude'),
    longitude: axes.lonDeg?.find(Number.isFinite) ?? facts.get('longitude'),
  }

  if (!clock || hasMoved(axes)) {
    const withHeights = { ...axes, ...altitudesOf(source, data) }
    const tracks = groups.flatMap((group) => tracksOf(source, group, withHeights))
    return { series: [], tracks }
  }
  const series = groups.flatMap((group) => seriesOf(source, group, data.timeMs))
  return { site: siteOf(stated, log), series }
}

function requireRoles({ table: { columns }, roles, log }: Source, hasAxis: boolean): void {
  const list = columns.map(({ name, index }) => (name ? quote(name) : index + 1)).join(', ')
  if (!hasAxis && roles.some((role) => TIME_ROLES.includes(role))) {
    throw new AmbiguousInputError('columns', 'The columns give only a part of the time.')
  }
  if (!hasAxis) {
    const first = `the first starts with ${quote(columns[0].sample[0] ?? '')}`
    const text = `None of the columns (${list}) reads as a time, a distance or a position; ${first}.`
    log.ask('columns', text)
    const isBare = columns.every(({ kind }) => kind === 'number' || kind === 'empty')
    if (isBare) log.ask('intervalS', 'If the rows have no times, their interval and their start are needed.')
    log.requireAnswers()
  }
  if (roles.includes('amplitude')) return
  if (!columns.some(({ kind, index }) => kind === 'number' && roles[index] === 'ignore')) {
    throw new InputError(`None of the columns (${list}) holds amplitudes.`)
  }
  throw new AmbiguousInputError('columns', `It is not clear which of the columns (${list}) holds the amplitude.`)
}

/** A track is compared by distance, so it can do without times that are open to doubt. */
export function optionalClock(source: Source): RowClock | undefined {
  const { log } = source
  const before = log.open.length
  const clock = rowClockOf(source)
  const raised = log.open.splice(before)
  for (const { option, text, choices } of raised) {
    Reflect.deleteProperty(log.guessed, option)
    log.doubt(option, `${text} They were left out.`, choices)
  }
  return raised.length > 0 ? undefined : clock
}

function seriesOf(source: Source, { signals, rows: own }: Group, allTimesMs: Float64Array): Series[] {
  if (!own && allTimesMs.every((ms, row) => !(ms <= allTimesMs[row - 1]))) {
    return signals.map((signal) => ({ ...withPhaseInDegrees(source, signal), timeMs: allTimesMs }))
  }
  const rows = own ?? allRows(allTimesMs.length)
  const columns = signals.flatMap((signal) =>
    [signal.amplitudeDb, signal.phaseDeg ?? signal.phaseUs ?? []].filter((each) => each instanceof Float64Array),
  )
  spreadSharedTimes(rows, allTimesMs, columns[0], source.log)
  const kept = rowsInTimeOrder(rows, allTimesMs, columns, source.log)
  const timeMs = pick(allTimesMs, kept)
  return signals.map((signal) => ({ ...pickSignal(source, signal, kept), timeMs }))
}

function tracksOf(source: Source, { signals, rows }: Group, axes: Axes): MeasuredTrack[] {
  const { log } = source
  const { distanceKm, latDeg, lonDeg } = axes
  const placed = keptRows(rows ?? allRows(signals[0].amplitudeDb.length), (row) => {
    // A GPS receiver without a fix writes 0, 0.
    const hasPlace = latDeg && lonDeg && isPlace(latDeg[row], lonDeg[row]) && (latDeg[row] !== 0 || lonDeg[row] !== 0)
    const isUsable = distanceKm ? distanceKm[row] >= 0 : hasPlace
    if (!isUsable) log.skipRow(`for having no usable ${distanceKm ? 'distance' : 'position'}`)
    return isUsable
  })
  if (placed.length === 0 && !distanceKm) {
    throw new InputError('No row has a latitude within ±90° and a longitude within ±180°. Are the two swapped?')
  }
  const picked = Object.fromEntries(Object.entries(axes).map(([key, values]) => [key, pick(values, placed)]))
  return signals.map((signal) => ({ ...pickSignal(source, signal, placed), ...picked }))
}

function pickSignal(source: Source, untimed: UntimedSignal, rows: Uint32Array): Omit<Series, 'timeMs'> {
  const signal = withPhaseInDegrees(source, untimed)
  const amplitudeDb = pick(signal.amplitudeDb, rows)
  return { ...signal, amplitudeDb, ...(signal.phaseDeg && { phaseDeg: pick(signal.phaseDeg, rows) }) }
}
