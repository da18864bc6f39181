import type { Comparison } from '../../core/study/compare/compare'
import { MS_PER_MINUTE } from '../../core/study/recording'
import type { ChartSpec, Line, Pane } from '../charts/chart-spec'
import { lightSpans } from '../charts/strips'
import { palette } from '../theme/palette'
import { dateOf } from '../time/utc'

export function comparisonChart({ curves, phase }: Comparison): ChartSpec {
  const { timeMs } = curves
  const colours = palette.value
  const [firstMs, lastMs] = [timeMs[0], timeMs[timeMs.length - 1]]
  const [from, to] = [firstMs - MS_PER_MINUTE / 2, lastMs + MS_PER_MINUTE / 2]
  const dates = [...new Set([dateOf(firstMs), dateOf(lastMs)])].join(' to ')
  const line = (y: number[], colour: string, width?: number): Line => ({ x: timeMs, y, colour, width })

  const amplitudes = [
    { ...line(curves.maskedDb, colours.coast, 1), offScale: true },
    line(curves.measuredDb, colours.measured, 1.3),
    line(curves.predictedDb, colours.accent),
  ]
  const panes: Pane[] = [
    { label: 'Amplitude', unit: 'dB(µV/m)', weight: 2.2, lines: amplitudes },
    { label: 'Residual', unit: 'dB', weight: 1, lines: [line(curves.residualDb, colours.muted, 1)] },
  ]
  if (phase) {
    const lines = [line(phase.curves.measuredDeg, colours.measured, 1), line(phase.curves.predictedDeg, colours.phase)]
    panes.push({ label: 'Phase', unit: '°', weight: 1.2, lines })
  }
  return {
    axis: { kind: 'time', label: `Time, UTC, ${dates}`, from, to },
    panes,
    strips: [{ label: 'Light', spans: lightSpans(timeMs, curves.light, from, to) }],
  }
}
