import { DEG_PER_RAD, wrapDeg } from '../../../numeric/angles'
import { quantile } from '../../../numeric/statistics'
import type { Series } from '../../../measurements/recording'
import { convert } from '../pick-rows'
import { AMPLITUDE_UNITS, type AmplitudeUnit } from '../read-options'
import { isCalibrated, SID_FULL_SCALE_VOLTS, toDb } from '../units'
import { withoutFilterDips } from './filter-dips'
import type { Extract } from './extract'
import { amplitudeUnitIn, magneticUnitIn, wordsOf } from './heading-words'
import type { Column } from './layout'
import { FILL_VALUES, phaseOf, type Phase } from './phases'
import { labelOf } from './roles'
import { columnsWith, type Source } from './source'

/** A phase that was written as a time waits in `phaseUs` until the signal's frequency is known. */
export type UntimedSignal = Omit<Series, 'timeMs'> & Phase

const CALL_SIGN = /(?<![A-Za-z\d])(?!AMP|VLF|RMS|RAW|ADC|ADU|PSD|PWR|PHA|DEG|RAD|DB)[A-Z]{3}\d{0,2}(?![A-Za-z\d])/

/** One for each amplitude column, in dB and with its phase in degrees, for every row of the extract. */
export function signalsOf(source: Source, { values }: Extract): UntimedSignal[] {
  const valuesOf = (column: Column): Float64Array => values.get(column) ?? new Float64Array()
  const amplitudes = columnsWith(source, 'amplitude')
  const { stations = [], isCartesian } = source.dialect
  for (const { index } of amplitudes) source.used.add(index)
  if (isCartesian)
    return [{ name: stations[0]?.station ?? 'amplitude', ...stations[0], ...polarOf(amplitudes.map(valuesOf)) }]

  const phases = columnsWith(source, 'phase')
  return amplitudes.map((column, i) => {
    const stated = stations.length === amplitudes.length ? stations[i] : stations[column.index - firstSignal(source)]
    const known = source.dialect.format === 'Table' && amplitudes.length > 1 ? undefined : stated
    const station = known?.station ?? callSignIn(column)
    const unit = unitOf(source, column, valuesOf(column))
    const levels =
      source.dialect.format === 'SuperSID' ? withoutFilterDips(valuesOf(column), source.log) : valuesOf(column)
    const signal: UntimedSignal = {
      name: station ?? (column.name || (amplitudes.length > 1 ? `column ${column.index + 1}` : 'amplitude')),
      amplitudeDb: decibelsOf(source, column, levels, unit),
    }
    const phase = phaseFor(column, amplitudes, phases)
    if (phase) Object.assign(signal, phaseOf(source, phase, valuesOf(phase)))
    if (station) signal.station = station
    if (known?.frequencyKHz) signal.frequencyKHz = known.frequencyKHz
    if (isCalibrated(unit)) signal.calibrated = true
    if (unit === 'sid-volts') signal.fullScaleDb = toDb(SID_FULL_SCALE_VOLTS, unit)
    return signal
  })
}

/** Where the format lists its stations by column, the first one's column. */
function firstSignal({ dialect }: Source): number {
  return dialect.roles?.indexOf('amplitude') ?? NaN
}

function callSignIn({ name }: Column): string | undefined {
  return CALL_SIGN.exec(name)?.[0]
}

/** The phase column of the same station, or else the one in the same place among the phases. */
function phaseFor(amplitude: Column, amplitudes: Column[], phases: Column[]): Column | undefined {
  const call = callSignIn(amplitude)
  const named = phases.filter((phase) => callSignIn(phase) === call)
  if (call && named.length === 1) return named[0]
  const fits = (phase: Column | undefined): boolean => !call || !phase || (callSignIn(phase) ?? call) === call
  const candidate =
    phases.length === amplitudes.length
      ? phases[amplitudes.indexOf(amplitude)]
      : phases.find(({ index }) => index === amplitude.index + 1)
  return fits(candidate) ? candidate : undefined
}

function unitOf(source: Source, column: Column, values: Float64Array): AmplitudeUnit {
  const { options, dialect, table, log } = source
  const stated = `${column.heading} ${table.facts.get('unit') ?? table.facts.get('units') ?? ''}`
  // At a fixed site a magnetic level stays relative unless the user says otherwise, as the first release read it.
  const moves =
    options.partner !== undefined || [...columnsWith(source, 'distance'), ...columnsWith(source, 'latitude')].length > 0
  const magnetic = moves ? magneticUnitIn(wordsOf(stated)) : undefined
  let unit = options.unit ?? dialect.unit ?? magnetic ?? amplitudeUnitIn(wordsOf(stated))
  const stride = Math.ceil(values.length / 10_000)
  const sample = values.filter((value, i) => i % stride === 0 && !FILL_VALUES.includes(value))
  const [low, middle, high] = [0.05, 0.5, 0.99].map((fraction) => quantile(sample, fraction))
  // A linear scale is never negative, so a "power" or "voltage" that is must be something else.
  if (low < 0 && !options.unit && !dialect.unit && !unit?.startsWith('dB')) unit = undefined
  if (!unit && !Number.isNaN(middle)) {
    const text = `The unit of ${labelOf(column)}, with values from ${low.toPrecision(3)} to ${high.toPrecision(3)},`
    // Within ±10 they could be volts or mV/m, and no field is 140 dB above 1 µV/m.
    const isLikeDb = low > -200 && high < 140 && (low < -10 || middle > 10)
    if (isLikeDb) log.doubt('unit', `${text} is not stated and was taken as dB.`, AMPLITUDE_UNITS)
    else
      log.ask(
        'unit',
        `${text} is not stated.${high < 0.01 && low > 0 ? ' If it is X-ray flux, give it the role flux.' : ''}`,
        AMPLITUDE_UNITS,
      )
  }
  unit ??= 'dB'
  log.guessed.unit ??= unit
  return unit
}

function decibelsOf({ log }: Source, column: Column, values: Float64Array, unit: AmplitudeUnit): Float64Array {
  const missed = `Values of ${labelOf(column)} that mark a missed sample (zero or a fill value), read as gaps`
  return convert(values, (value) => {
    const db = toDb(value, unit)
    if (Number.isNaN(db) && !Number.isNaN(value)) log.tally(missed)
    return db
  })
}

/** The mean power of one or two x, y pairs, and their mean phase. The two may differ by half a turn. */
function polarOf([x1, y1, x2 = x1, y2 = y1]: Float64Array[]): Pick<UntimedSignal, 'amplitudeDb' | 'phaseDeg'> {
  const amplitudeDb = x1.map((_, i) => toDb((x1[i] ** 2 + y1[i] ** 2 + x2[i] ** 2 + y2[i] ** 2) / 2, 'power'))
  const phaseDeg = x1.map((_, i) => {
    const firstDeg = Math.atan2(y1[i], x1[i]) * DEG_PER_RAD
    const secondDeg = Math.atan2(y2[i], x2[i]) * DEG_PER_RAD
    return Number.isNaN(amplitudeDb[i]) ? NaN : wrapDeg(firstDeg + wrapDeg(2 * (secondDeg - firstDeg)) / 4)
  })
  return { amplitudeDb, phaseDeg }
}
