// A column of phases, in whatever unit, as degrees.
import { findStation } from '../../../medium/stations'
import { DEG_PER_RAD } from '../../../numeric/angles'
import { convert } from '../pick-rows'
import { PHASE_UNITS } from '../read-options'
import { phaseUnitIn } from './heading-words'
import type { Column } from './layout'
import { labelOf } from './roles'
import type { Source } from './source'

export interface Phase {
  phaseDeg?: Float64Array
  /** The lead as a time. */
  phaseUs?: Float64Array
}

export const FILL_VALUES = [-999, -999.9, -9999, -99_999, 9999, 99_999]
const DEG_PER_UNIT = { deg: 1, rad: DEG_PER_RAD, cycles: 360, cec: 3.6 }

export function phaseOf({ options, dialect, log, used }: Source, column: Column, values: Float64Array): Phase {
  used.add(column.index)
  let unit = options.phaseUnit ?? phaseUnitIn(column.heading) ?? (dialect.unit && 'deg')
  if (!unit && /[([]\s*(?:[mn]?s|mrad)\s*[)\]]|_(?:[mn]?s|mrad)$/.test(column.heading)) {
    log.ask('phaseUnit', `The unit of ${labelOf(column)} is not one that phases are read in.`, PHASE_UNITS)
  } else if (!unit && values.some(Boolean) && !values.some((value) => Math.abs(value) > 2 * Math.PI)) {
    const text = `The phases in ${labelOf(column)} stay within ±2π, so they may be radians or degrees.`
    log.ask('phaseUnit', text, ['deg', 'rad'])
  }
  unit ??= 'deg'
  log.guessed.phaseUnit = unit
  // An unwrapped phase may pass through a fill value, but not jump to it.
  let last = 0
  const kept = convert(values, (value) => {
    if (Number.isNaN(value) || (FILL_VALUES.includes(value) && Math.abs(value - last) > 180)) return NaN
    return (last = value)
  })
  if (unit !== 'us' && unit !== 'us-delay') return { phaseDeg: convert(kept, (value) => value * DEG_PER_UNIT[unit]) }
  if (unit === 'us' && !options.phaseUnit) {
    log.doubt('phaseUnit', `The microseconds of ${labelOf(column)} were taken as a lead, not a delay.`, [
      'us',
      'us-delay',
    ])
  }
  return { phaseUs: unit === 'us' ? kept : convert(kept, (us) => -us) }
}

/** The signal with any phase in microseconds turned into degrees at its frequency. */
export function withPhaseInDegrees<Signal extends Phase & { station?: string; frequencyKHz?: number }>(
  { options, log }: Source,
  { phaseUs, ...signal }: Signal,
): Omit<Signal, 'phaseUs'> {
  const own = { ...signal, ...(options.frequencyKHz && { frequencyKHz: options.frequencyKHz }) }
  if (!phaseUs) return own
  const statedKHz = own.frequencyKHz ?? findStation(own.station ?? '')?.frequencyKHz
  const frequencyKHz = statedKHz ?? options.fallbackFrequencyKHz
  if (!frequencyKHz) log.ask('frequencyKHz', 'The phase is in microseconds, and the file does not give the frequency.')
  else if (statedKHz) log.note(`The phase was turned from microseconds into degrees at ${frequencyKHz} kHz.`)
  else log.doubt('frequencyKHz', `The phase was turned into degrees at the scenario's ${frequencyKHz} kHz.`)
  return { ...own, phaseDeg: phaseUs.map((us) => 0.36 * (frequencyKHz ?? NaN) * us) }
}
