import { LRUCache } from 'lru-cache'
import type { Place } from '../../core/medium/place'
import { isOnEarth, type EarthScenario } from '../../core/path/scenario'
import type { Engine, JobControl } from '../../core/runtime/engine-contract'
import { compareSeries, daysOf } from '../../core/study/compare/compare'
import { masked, masksOf } from '../../core/study/compare/masks'
import { overlayDays } from '../../core/study/compare/overlay'
import { compareTrack, placeTrack } from '../../core/study/compare/track'
import type { Series, Track } from '../../core/study/recording'
import { mergeReports } from '../../core/study/report'
import type { DayResult } from '../../core/study/results'
import type { Params, Result } from '../contract'
import type { OpenProject } from './open-project'
import type { Recordings } from './recordings'

/** Longer recordings are drawn in wider bins than one minute. */
const DAYS_PER_BIN_MINUTE = 35
const MOST_DRAWN_PLACES = 500

/** The job's control for the `index`th of `count` equal parts of it. */
export function partOf({ signal, onProgress }: JobControl, index: number, count: number): JobControl {
  return { signal, onProgress: (fraction) => onProgress?.((index + fraction) / count) }
}

function placesOf({ latDeg, lonDeg }: Track): Place[] {
  if (!latDeg || !lonDeg) return []
  const stride = Math.ceil(latDeg.length / MOST_DRAWN_PLACES)
  const drawn = [...latDeg.keys()].filter((i) => i % stride === 0 && Number.isFinite(latDeg[i] + lonDeg[i]))
  return drawn.map((i) => ({ latDeg: latDeg[i], lonDeg: lonDeg[i] }))
}

/** Lays recordings over their predictions, and over one another. */
export class Comparisons {
  /** A new mask or calibration changes no prediction. */
  private readonly days = new LRUCache<string, DayResult>({ max: 800 })

  constructor(
    private readonly engine: Engine,
    private readonly project: OpenProject,
    private readonly recordings: Recordings,
  ) {}

  /** Predicts each of the recording's own dates on the path. */
  async series(params: Params<'compare'>, job: JobControl): Promise<Result<'compare'>> {
    const scenario = this.project.scenarioFor(params.scenario)
    const series = await this.recordings.series(params)
    const dates = daysOf(series)
    const days: DayResult[] = []
    for (const [index, date] of dates.entries()) {
      days.push(await this.day({ ...scenario, time: `${date}T00:00:00Z` }, partOf(job, index, dates.length)))
    }
    const { fileId, seriesIndex } = params
    const binMin = Math.ceil(dates.length / DAYS_PER_BIN_MINUTE)
    return {
      ...mergeReports(days),
      ...compareSeries(series, days, { ...params.comparison, binMin }),
      fileId,
      seriesIndex,
    }
  }

  async track(params: Params<'compareTrack'>, job: JobControl): Promise<Result<'compareTrack'>> {
    const track = await this.recordings.track(params)
    const placed = placeTrack(track, this.project.scenarioFor(params.scenario))
    const predicted = await this.engine.distance(placed.scenario, {}, job)
    const { bearingDeg, time }: Partial<EarthScenario> = isOnEarth(placed.scenario) ? placed.scenario : {}
    const { powerKW, modeTables, segments } = predicted
    return {
      ...compareTrack(placed, predicted, params.comparison),
      powerKW,
      modeTables,
      segments,
      places: placesOf(track),
      bearingDeg,
      time,
    }
  }

  /** Each recording is masked by its own settings. */
  async overlay(signals: Params<'overlay'>): Promise<Result<'overlay'>> {
    const all: Series[] = []
    for (const signal of signals) {
      const series = await this.recordings.series(signal)
      all.push({
        ...series,
        amplitudeDb: masked(series.timeMs, series.amplitudeDb, masksOf(series, signal.comparison)),
      })
    }
    return overlayDays(all, { autoMask: false })
  }

  private async day(scenario: EarthScenario, job: JobControl): Promise<DayResult> {
    const key = JSON.stringify(scenario)
    const known = this.days.get(key)
    if (known) return known
    const day = await this.engine.day(scenario, {}, job)
    this.days.set(key, { ...day, modeTables: { solved: 0, cached: day.modeTables.solved + day.modeTables.cached } })
    return day
  }
}
