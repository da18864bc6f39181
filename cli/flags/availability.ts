import { InvalidArgumentError, type Command } from 'commander'
import { parsePlace } from '../../core/formats/coordinates'
import type { Place } from '../../core/medium/place'
import {
  AREA_SHARE,
  HOUR,
  HOUR_STEP,
  MONTH,
  NOISE_LEVEL,
  PERCENTILE,
  SIGNAL_TO_NOISE,
  WEATHER_COUNT,
} from '../../core/medium/quantities'
import type { AvailabilityOptions } from '../../core/studies/availability/types'
import { numberIn } from './common'
import { addGisOptions, addNoiseOptions, addRadialOptions, type GisFlags, type NoiseFlags } from './planning'

export interface AvailabilityFlags extends NoiseFlags, GisFlags, Omit<AvailabilityOptions, 'interferer'> {
  snrDb?: number
  fieldDb?: number
  interferer?: string
}

/** In the flag's own form a lone comma parts the two numbers, though elsewhere "60,5" may be a decimal. */
const cornerOf = (text: string): Place => parsePlace(text.replace(/^(\s*[-+]?\d+),(?=\d+\s*$)/, '$1, '))

function cornersOf(text: string): Place[] {
  try {
    return text
      .split(';')
      .filter((corner) => corner.trim() !== '')
      .map(cornerOf)
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message)
  }
}

export function addAvailabilityOptions(command: Command): Command {
  addRadialOptions(command)
    .option('--members <n>', 'days of weather at each instant, up to 24 (default: 96 in all)', numberIn(WEATHER_COUNT))
    .optionsGroup('The need:')
    .option('--snr-db <dB>', 'the required signal-to-noise ratio, with --bandwidth-hz', numberIn(SIGNAL_TO_NOISE))
    .option('--field-db <dB>', 'the required field, in dB(µV/m)', numberIn(NOISE_LEVEL))
    .option('--interferer <scenario>', 'a scenario whose transmitter interferes, with --protection-db')
    .option('--protection-db <dB>', "the required ratio to the interferer's field", numberIn(SIGNAL_TO_NOISE))
    .option('--percent <n>', 'the share of the time (default: 95)', numberIn(PERCENTILE))
    .option('--months <list>', 'with commas between (default: 1,4,7,10)', (text) =>
      text.split(',').map(numberIn(MONTH)),
    )
    .option('--step-hours <n>', 'the time between instants (default: 2)', numberIn(HOUR_STEP))
    .option('--from-hour <UTC>', 'the first of the hours (default: 0)', numberIn(HOUR))
    .option('--to-hour <UTC>', 'their end, which may be past midnight (default: 24)', numberIn(HOUR))
    .option('--area <corners>', 'an area to serve, as "LAT,LON; LAT,LON; LAT,LON"', cornersOf)
    .option('--area-percent <n>', 'the share of it that must be served (default: 100)', numberIn(AREA_SHARE))
  return addGisOptions(addNoiseOptions(command))
}
