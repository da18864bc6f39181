import { firstAtLeast, usualStep } from '../../numeric/rising'
import { median, quantile } from '../../numeric/statistics'
import { MS_PER_MINUTE } from '../../numeric/time'
import type { Series } from '../recording'
import { binMedians, binsOf } from './bins'

/** A stretch of time, both ends included. */
export interface Span {
  startMs: number
  endMs: number
}

/** Samples that say nothing about propagation. */
export interface Mask extends Span {
  reason: 'outage' | 'clipping' | 'user'
}

export interface MaskOptions {
  /** The user's own. */
  masks?: Span[]
  /** Find outages and clipping; on by default. */
  autoMask?: boolean
}

/** Outages are sought in medians over this time, which lightning and single dropouts do not move. */
const LEVEL_BIN_MS = 10_000
/** A transmitter goes off within this time. The sharpest fades and flares take minutes to move as far. */
const EDGE_MS = 30_000
const OUTAGE_DROP_DB = 10
/** Needed where the evidence is weaker: only one edge was recorded, or the samples are too far apart to time it. */
const SURE_DROP_DB = 15
/** There the level must also be as flat as noise is, where a signal would vary through the day. */
const NOISE_SPREAD_DB = 5
const COARSE_STEP_MS = MS_PER_MINUTE

/** Clipped samples lie this close to the highest level. */
const CEILING_DB = 0.1
/** They are this many times as dense as the samples just below, where a natural peak has fewer. */
const PILE_UP = 4
const LEAST_CLIPPED_SHARE = 0.01
/** Data that is smoother than this has no noise, so a flat top may be real. */
const LEAST_NOISE_DB = 0.02
const FULL_SCALE_MARGIN_DB = 0.5
const CLIP_PAUSE_MS = MS_PER_MINUTE

/** The user's masks and those found, in order of their start. They may overlap. */
export function masksOf(series: Series, { masks = [], autoMask = true }: MaskOptions = {}): Mask[] {
  const given = masks.map(({ startMs, endMs }): Mask => ({ startMs, endMs, reason: 'user' }))
  const found = autoMask ? [...findOutages(series), ...findClipping(series)] : []
  return [...given, ...found].sort((a, b) => a.startMs - b.startMs)
}

/** A copy of `values` with NaN inside the spans. */
export function masked(timeMs: Float64Array, values: Float64Array, spans: Span[]): Float64Array {
  const copy = values.slice()
  for (const { startMs, endMs } of spans) {
    const end = firstAtLeast(timeMs, endMs)
    copy.fill(NaN, firstAtLeast(timeMs, startMs), timeMs[end] === endMs ? end + 1 : end)
  }
  return copy
}

/** Stretches where the level falls abruptly, stays down, and comes back as abruptly. */
export function findOutages({ timeMs, amplitudeDb }: Series): Mask[] {
  const bins = binsOf(timeMs, LEVEL_BIN_MS)
  const allDb = binMedians(bins, amplitudeDb)
  const filled = allDb.flatMap((db, bin) => (Number.isNaN(db) ? [] : [bin]))
  const levelsDb = filled.map((bin) => allDb[bin])
  const timesMs = filled.map((bin) => bins.timeMs[bin])
  const stepMs = Math.max(LEVEL_BIN_MS, usualStep(timeMs))

  // Going backwards finds an outage that the recording starts in.
  const last = filled.length - 1
  const backwards = offRuns(levelsDb.toReversed(), timesMs.toReversed(), stepMs).filter(([, end]) => end === last)
  const runs = [...backwards.map(([start]) => [0, last - start]), ...offRuns(levelsDb, timesMs, stepMs)]
  // The edges themselves are masked too.
  const margin = stepMs > COARSE_STEP_MS ? 0 : edgeLength(stepMs)
  return runs.map(([start, end]) => ({
    startMs: timeMs[bins.starts[filled[Math.max(0, start - margin)]]],
    endMs: timeMs[bins.starts[filled[Math.min(last, end + margin)] + 1] - 1],
    reason: 'outage',
  }))
}

/** How many levels an edge may take. */
function edgeLength(stepMs: number): number {
  return stepMs > COARSE_STEP_MS ? 1 : Math.max(2, Math.round(EDGE_MS / stepMs))
}

/** The first and last index of each run that follows an abrupt drop. */
function offRuns(levelsDb: number[], timesMs: number[], stepMs: number): [number, number][] {
  const isCoarse = stepMs > COARSE_STEP_MS
  const leastDropDb = isCoarse ? SURE_DROP_DB : OUTAGE_DROP_DB
  const edge = edgeLength(stepMs)
  const runs: [number, number][] = []
  for (let i = edge; i < levelsDb.length; i++) {
    const onDb = levelsDb[i - edge]
    const spansGap = Math.abs(timesMs[i] - timesMs[i - edge]) > 2 * edge * stepMs
    if (onDb - levelsDb[i] < leastDropDb || spansGap) continue
    const floorDb = Math.min(median(levelsDb.slice(i, i + 9)), onDb - leastDropDb)
    // The signal may return weaker than it left, as when dawn has passed meanwhile.
    const returnDb = floorDb + Math.min(OUTAGE_DROP_DB, (onDb - floorDb) / 2)
    let end = i + 1
    while (end < levelsDb.length && levelsDb[end] < returnDb) end++
    const runDb = levelsDb.slice(i, end)
    const isFlat = quantile(runDb, 0.9) - quantile(runDb, 0.1) < NOISE_SPREAD_DB
    const riseDb = Math.max(...levelsDb.slice(end, end + edge)) - Math.min(...runDb.slice(-edge))
    const isOff = end < levelsDb.length ? riseDb >= 0.8 * leastDropDb : isFlat && onDb - floorDb >= SURE_DROP_DB
    if (isOff && (!isCoarse || (isFlat && runDb.length >= 3))) runs.push([i, end - 1])
    if (isOff || end === levelsDb.length) i = end
  }
  return runs
}

/** Stretches where the samples pile up against a ceiling. */
export function findClipping(series: Series): Mask[] {
  const { timeMs, amplitudeDb } = series
  const stride = Math.ceil(amplitudeDb.length / 100_000)
  const sampleDb = amplitudeDb.filter((db, i) => i % stride === 0 && !Number.isNaN(db))
  const topDb = quantile(sampleDb, 0.999)
  if (!(topDb >= (series.fullScaleDb ?? Infinity) - FULL_SCALE_MARGIN_DB) && !pilesUp(series, sampleDb, topDb))
    return []

  const masks: Mask[] = []
  const pauseMs = Math.max(CLIP_PAUSE_MS, 1.5 * usualStep(timeMs))
  amplitudeDb.forEach((db, i) => {
    if (!(db >= topDb - CEILING_DB)) return
    const open = masks.at(-1)
    if (open && timeMs[i] - open.endMs <= pauseMs) open.endMs = timeMs[i]
    else masks.push({ startMs: timeMs[i], endMs: timeMs[i], reason: 'clipping' })
  })
  return masks
}

function pilesUp({ timeMs, amplitudeDb }: Series, sampleDb: Float64Array, topDb: number): boolean {
  const countWithin = (depthDb: number): number => sampleDb.filter((db) => db >= topDb - depthDb).length
  const atCeiling = countWithin(CEILING_DB)
  const justBelow = (countWithin(4 * CEILING_DB) - atCeiling) / 3
  // Nothing at all just below means that the levels are rounded coarsely, or that the top is a step of its own.
  if (atCeiling < LEAST_CLIPPED_SHARE * sampleDb.length || justBelow === 0 || atCeiling < PILE_UP * justBelow)
    return false

  // A steady signal piles up too, but keeps its noise. A clipped one loses it.
  const [atTop, below]: number[][] = [[], []]
  for (let i = 1; i + 1 < amplitudeDb.length; i += Math.ceil(amplitudeDb.length / 100_000)) {
    const roughnessDb = Math.abs(amplitudeDb[i - 1] - 2 * amplitudeDb[i] + amplitudeDb[i + 1])
    if (amplitudeDb[i] >= topDb - CEILING_DB) atTop.push(roughnessDb)
    else below.push(roughnessDb)
  }
  const noiseDb = median(below)
  return usualStep(timeMs) <= COARSE_STEP_MS && noiseDb >= LEAST_NOISE_DB && median(atTop) < noiseDb / 5
}
