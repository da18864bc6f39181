// The rows of each signal, where a column names the station or gives the frequency.
import { requireCount } from '../limits'
import { parseFrequencyKHz } from '../site'
import type { Extract } from './extract'
import type { UntimedSignal } from './signals'
import { useColumn, type Source } from './source'

export interface Group {
  signals: UntimedSignal[]
  /** All of them, if it is absent. */
  rows?: Uint32Array
}

/** A receiver may log the frequency that it measures, which wanders. Channels are at least 100 Hz apart. */
const SAME_CHANNEL_KHZ = 0.04

export function groupsOf(source: Source, { values, words }: Extract, signals: UntimedSignal[]): Group[] {
  const [ids, frequencies] = (['station', 'frequency'] as const).map((role) => {
    const column = useColumn(source, role)
    return column && values.get(column)
  })
  if (!ids && !frequencies) return [{ signals }]
  const calls = words.map(callOf)
  const channels: { station?: string; frequencyKHz?: number; count: number }[] = []
  // There are at most 256 channels.
  const channelOf = new Uint8Array(signals[0]?.amplitudeDb.length ?? 0)
  for (let row = 0; row < channelOf.length; row++) {
    const station = ids && calls[ids[row]]
    const frequencyKHz = frequencies && parseFrequencyKHz(frequencies[row])
    const channel = channels.findIndex(
      (each) =>
        each.station === station && !(Math.abs((each.frequencyKHz ?? NaN) - (frequencyKHz ?? NaN)) > SAME_CHANNEL_KHZ),
    )
    channelOf[row] = channel < 0 ? channels.length : channel
    if (channel >= 0) channels[channel].count++
    else requireCount(channels.push({ station, frequencyKHz, count: 1 }), 'columns')
  }
  return channels.map(({ station, frequencyKHz, count }, channel) => {
    const own = new Uint32Array(count)
    for (let i = 0, row = -1; i < count; i++) own[i] = row = channelOf.indexOf(channel, row + 1)
    const isShared = channels.filter((each) => each.station === station).length > 1
    const label = [station, isShared && `${frequencyKHz} kHz`].filter(Boolean).join(' ')
    const named = (signal: UntimedSignal): UntimedSignal => ({
      ...signal,
      ...(station !== undefined && { station }),
      ...(frequencyKHz && { frequencyKHz }),
      name: signals.length > 1 || !label ? `${label} ${signal.name}`.trim() : label,
    })
    return { signals: signals.map(named), rows: own }
  })
}

function callOf(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/[^\p{L}\p{N}-]+/gu, ' ')
    .trim()
    .toUpperCase()
}
