// The drift of a clock, from how far a run of disturbances lies from the flares that caused them.
import { mean } from '../../numeric/statistics'
import { MS_PER_DAY, MS_PER_MINUTE } from '../../numeric/time'
import { fastMinAt, type ClockPiece } from '../correction'
import type { XRayFlare } from '../flares'
import { halfRiseMs, type SuddenEvent } from './events'

/** The signal follows the X-rays by about this time, and one flare times a clock to about the second. */
export const FLARE_LAG_MIN = 1
export const FLARE_SIGMA_MIN = 2

/** A disturbance is put down to the largest flare this near to where twilight puts it. */
const REACH_MIN = 60

/** So many of them must lie on one line that chance hardly does it. */
const LEAST = { flares: 4, share: 2 / 3, sigmas: 4 }
const MOST_TRIED = 60

interface Point {
  /** From the start of the piece. */
  day: number
  errorMin: number
}

/** The piece, put right where its flares show that it has the wrong rate. */
export function withFlareDrift(
  piece: ClockPiece,
  events: readonly SuddenEvent[],
  flares: readonly XRayFlare[],
): ClockPiece {
  const points = events.flatMap((event) => {
    if (event.timeMs < piece.startMs || event.timeMs >= piece.endMs) return []
    const dueMs = halfRiseMs(event) - (fastMinAt([piece], event.timeMs) + FLARE_LAG_MIN) * MS_PER_MINUTE
    const [flare] = flares
      .filter(({ halfMs }) => Math.abs(dueMs - halfMs) <= REACH_MIN * MS_PER_MINUTE)
      .sort((a, b) => b.fluxWPerM2 - a.fluxWPerM2)
    const day = (event.timeMs - piece.startMs) / MS_PER_DAY
    return flare ? { day, errorMin: (dueMs - flare.halfMs) / MS_PER_MINUTE } : []
  })
  const aligned = mostOnOneLine(points)
  if (aligned.length < Math.max(LEAST.flares, LEAST.share * points.length)) return piece

  const [middleDay, middleMin] = [mean(aligned.map(({ day }) => day)), mean(aligned.map(({ errorMin }) => errorMin))]
  const spread = mean(aligned.map(({ day }) => (day - middleDay) ** 2))
  const slope = mean(aligned.map(({ day, errorMin }) => (day - middleDay) * (errorMin - middleMin))) / spread
  const leastMinPerDay = (LEAST.sigmas * FLARE_SIGMA_MIN) / Math.sqrt(spread * aligned.length)
  if (Math.abs(slope) < leastMinPerDay) return piece
  // Twilight may have shown a drift that is not there.
  const fastMinPerDay = Math.abs(piece.fastMinPerDay + slope) < leastMinPerDay ? 0 : piece.fastMinPerDay + slope
  const fastAtMiddleMin = piece.fastMin + piece.fastMinPerDay * middleDay + middleMin
  return { ...piece, fastMin: fastAtMiddleMin - fastMinPerDay * middleDay, fastMinPerDay }
}

/** Of the lines through two points at least a day apart, the points near the one that has most. */
function mostOnOneLine(points: Point[]): Point[] {
  const tried = points.filter((_, i) => i % Math.ceil(points.length / MOST_TRIED) === 0)
  let most: Point[] = []
  for (const a of tried) {
    for (const b of tried.filter(({ day }) => day >= a.day + 1)) {
      const slope = (b.errorMin - a.errorMin) / (b.day - a.day)
      const near = points.filter(
        ({ day, errorMin }) => Math.abs(errorMin - a.errorMin - slope * (day - a.day)) <= 2 * FLARE_SIGMA_MIN,
      )
      if (near.length > most.length) most = near
    }
  }
  return most
}
