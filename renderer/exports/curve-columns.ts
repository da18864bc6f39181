import type { Column } from '../../core/formats/exports/csv'
import type { ChartSpec, Reading } from '../charts/chart-spec'
import { isoOf } from '../time/utc'

/**
 * A chart's curves on the union of their abscissae, left empty where a curve has no point. Each is named by the reading
 * of its colour, or else numbered. Those that only set the scene, off the scale, are left out.
 */
export function curveColumns({ axis, panes }: ChartSpec, readings: Reading[]): Column[] {
  const curves = panes.flatMap(({ label, unit, decades, lines }) =>
    lines
      .filter(({ offScale }) => !offScale)
      .map(({ x, y, shift = 0, colour, dashed, symbol }, index, all) => {
        const name = readings.find((reading) => reading.colour === colour)?.name ?? `curve ${index + 1}`
        const which = all.length > 1 ? `: ${name}${dashed ? ', dashed' : ''}${symbol ? `, ${symbol}s` : ''}` : ''
        const points = new Map(Array.from(x, (position, i) => [position, y[i] + shift]))
        return { heading: `${label}${which} (${decades ? 'log10 ' : ''}${unit})`, points }
      }),
  )
  const x = [...new Set(curves.flatMap(({ points }) => [...points.keys()]))].sort((a, b) => a - b)
  return [
    axis.kind === 'time'
      ? { heading: 'Time (UTC)', values: x.map(isoOf) }
      : { heading: axis.label.replace(/, (\S+)$/, ' ($1)'), values: x, digits: 3 },
    ...curves.map(({ heading, points }) => ({ heading, values: x.map((at) => points.get(at) ?? null), digits: 4 })),
  ]
}
