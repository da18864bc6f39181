import { palette } from '../theme/palette'
import type { Pane } from './chart-spec'

/** Amplitude above phase. */
export function signalPanes(
  x: number[],
  { amplitudeDb, phaseDeg }: { amplitudeDb: number[]; phaseDeg: number[] },
): Pane[] {
  const { accent, phase } = palette.value
  return [
    { label: 'Amplitude', unit: 'dB(µV/m)', weight: 1.8, lines: [{ x, y: amplitudeDb, colour: accent }] },
    { label: 'Phase', unit: '°', weight: 1, lines: [{ x, y: phaseDeg, colour: phase }] },
  ]
}
