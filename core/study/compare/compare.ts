import { InputError } from '../../input-error'
import { MS_PER_DAY, MS_PER_MINUTE, type Series } from '../recording'
import type { DayResult, Light } from '../results'
import { binMedians, binsOf } from './bins'
import { PredictedCurve } from './prediction'
import { agreementOf } from './statistics'

export interface CompareOptions {
  /** A fixed calibration: the recorded level minus dB(µV/m). By default it is fitted. */
  offsetDb?: number
  /** The width of the curves' bins. */
  binMin?: number
}

/** Medians over bins of time, ready to plot. NaN marks a gap. */
export interface ComparisonCurves {
  timeMs: number[]
  /** Less `offsetDb`, so on the prediction's scale. */
  measuredDb: number[]
  predictedDb: number[]
  residualDb: number[]
  light: Light[]
}

export interface Comparison {
  /** Measured minus predicted. */
  offsetDb: number
  /** Over the samples, after removing `offsetDb`. */
  rmsDb: number
  samples: number
  curves: ComparisonCurves
}

/** The UTC dates, as YYYY-MM-DD, on which a series has a value. */
export function daysOf(series: Series): string[] {
  const days = new Set<number>()
  series.timeMs.forEach((timeMs, i) => {
    if (!Number.isNaN(series.amplitudeDb[i])) days.add(Math.floor(timeMs / MS_PER_DAY))
  })
  return [...days].map((day) => new Date(day * MS_PER_DAY).toISOString().slice(0, 10))
}

/** Lays a series over the predictions for its own dates, `daysOf(series)`. */
export function compareSeries(series: Series, predicted: DayResult[], options: CompareOptions = {}): Comparison {
  const curve = new PredictedCurve(predicted)
  const predictedDb = series.timeMs.map((timeMs) => curve.amplitudeDbAt(timeMs))
  const raw = agreementOf(series.amplitudeDb, predictedDb)
  if (raw.samples === 0) throw new InputError(`"${series.name}" has no sample on the predicted days.`)
  const offsetDb = options.offsetDb ?? raw.bias
  const measuredDb = series.amplitudeDb.map((db) => db - offsetDb)
  const bins = binsOf(series.timeMs, (options.binMin ?? 1) * MS_PER_MINUTE)
  const binnedDb = binMedians(bins, measuredDb)
  const curveDb = bins.timeMs.map((timeMs) => curve.amplitudeDbAt(timeMs))
  return {
    offsetDb,
    rmsDb: agreementOf(measuredDb, predictedDb).rms,
    samples: raw.samples,
    curves: {
      timeMs: bins.timeMs,
      measuredDb: binnedDb,
      predictedDb: curveDb,
      residualDb: binnedDb.map((db, i) => db - curveDb[i]),
      light: bins.timeMs.map((timeMs) => curve.lightAt(timeMs)),
    },
  }
}
