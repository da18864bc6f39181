// A receiver's clock, timed by twilight on all the paths of its site, and by flares where there is an X-ray series.
import { mean, median, robustSigma } from '../../numeric/statistics'
import { MS_PER_DAY, MS_PER_MINUTE } from '../../numeric/time'
import { fastMinAt, type ClockPiece } from '../correction'
import type { Span } from '../masks'
import type { XRayFlare } from '../flares'
import { flareOf, halfRiseMs, type SuddenEvent } from './events'
import { FLARE_LAG_MIN, FLARE_SIGMA_MIN, withFlareDrift } from './flare-drift'
import type { DayShift } from './shifts'

export interface ClockFault {
  /** One for each run of days between settings of the clock. Together they cover the campaign. */
  pieces: ClockPiece[]
  /** About one standard deviation, of the part of the error that all the days share. */
  sigmaMin: number
  /** How many flares timed it. Without any, it rests on twilight alone. */
  flares: number
}

interface Point {
  /** The middle of the day, in days since 1970. */
  day: number
  lateMin: number
}

interface Line {
  points: Point[]
  /** At the first point. */
  lateMin: number
  minPerDay: number
}

/** With a true clock, twilight on real paths lies about this far from the forecast's. docs/tasks/campaigns.md has the figures. */
const BLIND_SIGMA_MIN = 9
const LEAST_BLIND_ERROR_MIN = 25

/** The season moves twilight against the forecast too, but more slowly than this. */
const LEAST_DRIFT_MIN_PER_DAY = 0.4
const LEAST_DRIFT_MIN = 10
const LEAST_SIGMAS = 4
const LEAST_DAYS = 5
const LEAST_SCATTER_MIN = 1

/** A jump of the clock is told from a change of the weather if it is at least this large. */
const LEAST_JUMP_MIN = 18
const DAYS_BESIDE_A_JUMP = 4

/** `span` is that of the recordings. Undefined if nothing shows the clock to be wrong. */
export function findClockFault(
  byPath: readonly DayShift[][],
  span: Span,
  events: readonly SuddenEvent[],
  flares: readonly XRayFlare[],
): ClockFault | undefined {
  const points = sitePoints(agreeing(byPath))
  const scatterMin = Math.max(
    LEAST_SCATTER_MIN,
    robustSigma(points.slice(1).map(({ lateMin }, i) => lateMin - points[i].lateMin)) / Math.SQRT2 || 0,
  )
  const judged = points.length > 0 ? runsOf(points, scatterMin).map((run) => lineOf(run, scatterMin)) : []
  // Setting a clock does not change its rate, so a run that is too short to show a drift takes that of the longest.
  const longest = judged.toSorted((a, b) => b.points.length - a.points.length).at(0)
  const lines = judged.map((line) => (line.minPerDay === 0 && longest ? lineAt(line.points, longest.minPerDay) : line))
  const drifts = lines.some(({ minPerDay }) => minPerDay !== 0)
  const blindLimitMin = LEAST_BLIND_ERROR_MIN * Math.hypot(1, 1 / points.length)
  const isOff = lines.some(({ lateMin }) => Math.abs(lateMin) >= blindLimitMin)
  const isWrong = drifts || isOff || lines.length > 1
  const blind = isWrong ? piecesOf(lines, span) : [{ ...span, fastMin: 0, fastMinPerDay: 0 }]

  const timed = blind.map((piece) => withFlareDrift(piece, events, flares))
  const errorsMin = events.flatMap((event) => {
    const fastMin = fastMinAt(timed, event.timeMs)
    const flare = flareOf(event, flares, fastMin * MS_PER_MINUTE)
    return flare ? (halfRiseMs(event) - flare.halfMs) / MS_PER_MINUTE - FLARE_LAG_MIN - fastMin : []
  })
  const scatterOfFlares = Math.max(FLARE_SIGMA_MIN, robustSigma(errorsMin))
  if (errorsMin.length > 0 && scatterOfFlares < BLIND_SIGMA_MIN) {
    const errorMin = median(errorsMin)
    const sigmaMin = Math.hypot(FLARE_LAG_MIN, scatterOfFlares / Math.sqrt(errorsMin.length))
    const pieces = timed.map((piece) => ({ ...piece, fastMin: piece.fastMin + errorMin }))
    const isSeen = pieces.some(
      ({ fastMin, fastMinPerDay }) => fastMinPerDay !== 0 || Math.abs(fastMin) >= 2.5 * sigmaMin,
    )
    return isSeen ? { pieces, sigmaMin, flares: errorsMin.length } : undefined
  }
  if (!isWrong) return undefined
  // Where the clock is about right for a while, it is taken to be right, and the rest is the forecast's own error.
  const [nearest] = blind
    .map((piece) => fastMinAt([piece], Math.max(piece.startMs, Math.floor(points[0].day) * MS_PER_DAY)))
    .sort((a, b) => Math.abs(a) - Math.abs(b))
  const biasMin = Math.abs(nearest) < BLIND_SIGMA_MIN * 1.5 && lines.length > 1 ? nearest : 0
  const pieces = blind.map((piece) => ({ ...piece, fastMin: piece.fastMin - biasMin }))
  return { pieces, sigmaMin: BLIND_SIGMA_MIN, flares: 0 }
}

/** A clock shifts every path alike. Where paths disagree, the most are believed, or else those that accuse it least. */
function agreeing(byPath: readonly DayShift[][]): DayShift[][] {
  const timed = byPath.filter(({ length }) => length > 0)
  const agrees = (a: DayShift[], b: DayShift[]): boolean => {
    const ofDay = new Map(a.map(({ startMs, lateMin }) => [startMs, lateMin]))
    return !(
      Math.abs(median(b.map(({ startMs, lateMin }) => lateMin - (ofDay.get(startMs) ?? NaN)))) > LEAST_BLIND_ERROR_MIN
    )
  }
  const sizeMin = (group: DayShift[][]): number => median(group.flat().map(({ lateMin }) => Math.abs(lateMin)))
  const groups = timed.map((own) => timed.filter((other) => agrees(own, other)))
  return groups.sort((a, b) => b.length - a.length || sizeMin(a) - sizeMin(b)).at(0) ?? []
}

/** One shift for each day. Each path has a bias of its own, which is taken out so that a missing path makes no jump. */
function sitePoints(byPath: readonly DayShift[][]): Point[] {
  const dailyOf = (biasesMin: number[]): Map<number, number> => {
    const lists = new Map<number, number[]>()
    byPath.forEach((shifts, path) =>
      shifts.forEach(({ startMs, lateMin }) =>
        lists.set(startMs, [...(lists.get(startMs) ?? []), lateMin - biasesMin[path]]),
      ),
    )
    return new Map([...lists].map(([startMs, list]) => [startMs, median(list)]))
  }
  const first = dailyOf(byPath.map(() => 0))
  const biasesMin = byPath.map((shifts) =>
    median(shifts.map(({ startMs, lateMin }) => lateMin - (first.get(startMs) ?? 0))),
  )
  return [...dailyOf(biasesMin)]
    .map(([startMs, lateMin]) => ({ day: startMs / MS_PER_DAY + 0.5, lateMin }))
    .sort((a, b) => a.day - b.day)
}

/** Cuts the days where the clock was set: where the days just after differ from those just before, less any drift. */
function runsOf(points: Point[], scatterMin: number): Point[][] {
  const slopes = points
    .slice(DAYS_BESIDE_A_JUMP)
    .map(({ day, lateMin }, i) => (lateMin - points[i].lateMin) / (day - points[i].day))
  const drift = median(slopes) || 0
  const steady = points.map(({ day, lateMin }) => lateMin - drift * (day - points[0].day))
  const sidesOf = (cut: number): number[][] => [
    steady.slice(Math.max(0, cut - DAYS_BESIDE_A_JUMP), cut),
    steady.slice(cut, cut + DAYS_BESIDE_A_JUMP),
  ]
  const jumpOf = (cut: number, middle: (values: number[]) => number): number => {
    const [before, after] = sidesOf(cut)
    const isJudged = Math.min(before.length, after.length) >= 2 && points[cut].day - points[cut - 1].day <= 10
    return isJudged ? Math.abs(middle(after) - middle(before)) : 0
  }
  const cuts = [...points.keys()]
    .filter((cut) => jumpOf(cut, median) >= Math.max(LEAST_JUMP_MIN, LEAST_SIGMAS * scatterMin))
    .sort((a, b) => jumpOf(b, mean) - jumpOf(a, mean))
    .reduce(
      (kept: number[], cut) =>
        kept.every((other) => Math.abs(other - cut) >= DAYS_BESIDE_A_JUMP) ? [...kept, cut] : kept,
      [],
    )
    .sort((a, b) => a - b)
  return [0, ...cuts].map((from, i) => points.slice(from, cuts[i]))
}

/** Theil and Sen's line, or a level if its slope could be chance or the season. */
function lineOf(points: Point[], scatterMin: number): Line {
  const sample = points.filter((_, i) => i % Math.ceil(points.length / 400) === 0)
  const slope = median(
    sample.flatMap((a, i) => sample.slice(i + 1).map((b) => (b.lateMin - a.lateMin) / (b.day - a.day))),
  )
  const days = points.map(({ day }) => day - points[0].day)
  const middleDay = mean(days)
  const leftMin = points.map(({ lateMin }, i) => lateMin - slope * days[i])
  const sigma = Math.max(scatterMin, robustSigma(leftMin)) / Math.hypot(...days.map((day) => day - middleDay))
  const least = Math.max(LEAST_DRIFT_MIN_PER_DAY, LEAST_SIGMAS * sigma, LEAST_DRIFT_MIN / days[days.length - 1])
  return lineAt(points, points.length >= LEAST_DAYS && Math.abs(slope) >= least ? slope : 0)
}

function lineAt(points: Point[], minPerDay: number): Line {
  return {
    points,
    minPerDay,
    lateMin: median(points.map(({ day, lateMin }) => lateMin - minPerDay * (day - points[0].day))),
  }
}

function piecesOf(lines: Line[], span: Span): ClockPiece[] {
  const startsMs = lines.map(({ points }, i) => (i === 0 ? span.startMs : Math.floor(points[0].day) * MS_PER_DAY))
  return lines.map(({ points, lateMin, minPerDay }, i) => ({
    startMs: startsMs[i],
    endMs: startsMs[i + 1] ?? span.endMs,
    fastMin: lateMin + minPerDay * (startsMs[i] / MS_PER_DAY - points[0].day),
    fastMinPerDay: minPerDay,
  }))
}
