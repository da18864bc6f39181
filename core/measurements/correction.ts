// Corrections for a receiver's clock and gain.
import { MS_PER_DAY, MS_PER_MINUTE } from '../numeric/time'
import type { Digest } from './digest'
import type { Span } from './masks'
import type { Series } from './recording'

/** From `startMs` up to `endMs`, the clock was ahead by `fastMin` at first, and by so much more each day. */
export interface ClockPiece extends Span {
  fastMin: number
  fastMinPerDay: number
}

export interface GainPiece extends Span {
  addDb: number
}

/** Spans are on the receiver's own clock. Pieces that overlap add up. */
export interface Correction {
  clock?: ClockPiece[]
  gain?: GainPiece[]
}

const holds = ({ startMs, endMs }: Span, timeMs: number): boolean => timeMs >= startMs && timeMs < endMs

export function fastMinAt(clock: readonly ClockPiece[], timeMs: number): number {
  let sum = 0
  for (const piece of clock) {
    if (holds(piece, timeMs)) sum += piece.fastMin + (piece.fastMinPerDay * (timeMs - piece.startMs)) / MS_PER_DAY
  }
  return sum
}

/** The true time at which the receiver's clock showed `shownMs`. */
export const trueTimeMs = (clock: readonly ClockPiece[], shownMs: number): number =>
  Math.round(shownMs - MS_PER_MINUTE * fastMinAt(clock, shownMs))

/** What the clock showed at a true time. Its error changes slowly, so two steps find it. */
export function shownTimeMs(clock: readonly ClockPiece[], trueMs: number): number {
  const step = (ms: number): number => trueMs + MS_PER_MINUTE * fastMinAt(clock, ms)
  return Math.round(step(step(trueMs)))
}

/** Where a clock was set, corrected times can overlap. The earlier samples then stay. */
export function corrected<Given extends Series | Digest>(series: Given, correction: Correction = {}): Given {
  const { clock = [], gain = [] } = correction
  if (clock.length + gain.length === 0) return series
  const trueMs = (ms: number): number => trueTimeMs(clock, ms)
  const addedDb = (ms: number): number => gain.reduce((sum, piece) => sum + (holds(piece, ms) ? piece.addDb : 0), 0)
  const timeMs = series.timeMs.map(trueMs)
  let lastMs = -Infinity
  const isKept = Uint8Array.from(timeMs, (ms) => (ms > lastMs ? ((lastMs = ms), 1) : 0))
  const kept = (values: Float64Array): Float64Array => values.filter((_, row) => isKept[row])
  const { fullScaleDb, phaseDeg } = series
  return {
    ...series,
    timeMs: kept(timeMs),
    amplitudeDb: kept(series.amplitudeDb.map((db, row) => db + addedDb(series.timeMs[row]))),
    ...(phaseDeg && { phaseDeg: kept(phaseDeg) }),
    ...(fullScaleDb !== undefined && { fullScaleDb: fullScaleDb + addedDb(series.timeMs[0]) }),
    ...('found' in series && {
      found: series.found.map((mask) => ({ ...mask, startMs: trueMs(mask.startMs), endMs: trueMs(mask.endMs) })),
    }),
  }
}

/** One correction that does what `first` and then `second` do. The times of `second` are those that `first` gave. */
export function joinedCorrection({ clock = [], gain = [] }: Correction, second: Correction): Correction {
  const onOwnClock = <Piece extends Span>(piece: Piece): Piece => ({
    ...piece,
    startMs: shownTimeMs(clock, piece.startMs),
    endMs: shownTimeMs(clock, piece.endMs),
  })
  return {
    clock: [...clock, ...(second.clock ?? []).map(onOwnClock)],
    gain: [...gain, ...(second.gain ?? []).map(onOwnClock)],
  }
}

/** The pieces that act on a span. It is undefined if there are none. */
export function correctionWithin({ clock = [], gain = [] }: Correction, span: Span): Correction | undefined {
  const acts = ({ startMs, endMs }: Span): boolean => startMs < span.endMs && endMs > span.startMs
  const within = { clock: clock.filter(acts), gain: gain.filter(acts) }
  return within.clock.length + within.gain.length > 0 ? within : undefined
}
