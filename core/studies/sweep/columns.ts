import { signalColumns, type Column } from '../column'
import type { SweepOptions, SweepResult } from './definition'

export function sweepColumns({ points }: SweepResult, { vary }: Pick<SweepOptions, 'vary'>): Column[] {
  const rows = points.flatMap(({ curve, ...point }) =>
    curve
      ? curve.distanceKm.map((distanceKm, at) => ({
          ...point,
          distanceKm,
          amplitudeDb: curve.amplitudeDb[at],
          phaseDeg: curve.phaseDeg[at],
        }))
      : [point],
  )
  const isWarned = points.some(({ warnings }) => warnings.length > 0)
  return [
    // As text, so that no value loses a digit.
    ...vary.map(({ key }) => ({ heading: key, values: rows.map(({ values }) => String(values[key])) })),
    { heading: 'Distance (km)', values: rows.map(({ distanceKm }) => distanceKm), digits: 3 },
    ...signalColumns({ amplitudeDb: rows.map((row) => row.amplitudeDb), phaseDeg: rows.map((row) => row.phaseDeg) }),
    ...(isWarned ? [{ heading: 'Warning codes', values: rows.map(({ warnings }) => warnings.join(' ')) }] : []),
  ]
}
