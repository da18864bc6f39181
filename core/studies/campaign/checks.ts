// What the paths of one site show about its receiver, in words, each with the offer that corrects it.
import { findClockFault, type ClockFault } from '../../measurements/campaign/clock'
import type { SuddenEvent } from '../../measurements/campaign/events'
import { NEAR_DB } from '../../measurements/campaign/floor'
import { corrected, type ClockPiece } from '../../measurements/correction'
import type { Span } from '../../measurements/masks'
import type { XRayFlare } from '../../measurements/flares'
import { isoTimeText } from '../../numeric/iso-time'
import { toDecimals } from '../../numeric/rounding'
import { median } from '../../numeric/statistics'
import { isoDate, MS_PER_DAY } from '../../numeric/time'
import type { EarthScenario } from '../../path/scenario'
import type { PathAnalysis } from './analyse-path'
import type { CampaignDay, CampaignRecording, ReceiverCheck } from './types'

export interface AnalysedPath {
  /** Its index among the campaign's paths. */
  index: number
  name: string
  scenario: EarthScenario
  analysis: PathAnalysis
}

const MOST_PIECES_IN_WORDS = 3
const DAYS_BESIDE_A_STEP = 5

/** A day beyond the recordings at each end, so that a corrected clock leaves no sample outside. */
function spanOf(site: readonly AnalysedPath[]): Span {
  const startsMs = site.flatMap(({ analysis }) => analysis.days.map(({ date }) => Date.parse(date)))
  return { startMs: Math.min(...startsMs) - MS_PER_DAY, endMs: Math.max(...startsMs) + 2 * MS_PER_DAY }
}

export function siteChecks(site: AnalysedPath[], events: SuddenEvent[], flares: XRayFlare[]): ReceiverCheck[] {
  const span = spanOf(site)
  const fault = findClockFault(
    site.map(({ analysis }) => analysis.shifts),
    span,
    events,
    flares,
  )
  const steps = gainChecks(site, span)
  // A floor is a level, so it can be judged only on one gain.
  const steady = site.filter(({ index }) => steps.every(({ paths }) => !paths.includes(index)))
  return [...(fault ? [clockCheck(fault, site, span)] : []), ...steps, ...steady.flatMap(floorCheck)]
}

function clockCheck({ pieces, sigmaMin, flares }: ClockFault, site: AnalysedPath[], span: Span): ReceiverCheck {
  const inWords = (piece: ClockPiece): string => {
    const { fastMinPerDay, startMs } = piece
    const fromMs = Math.max(startMs, span.startMs + MS_PER_DAY)
    const fastMin = piece.fastMin + (fastMinPerDay * (fromMs - startMs)) / MS_PER_DAY
    const error =
      Math.abs(fastMin) < 0.5 ? 'right' : `${Math.abs(fastMin).toFixed(0)} min ${fastMin > 0 ? 'fast' : 'slow'}`
    const drift = `, and ${fastMinPerDay > 0 ? 'gains' : 'loses'} ${Math.abs(fastMinPerDay).toFixed(1)} min a day`
    return `${error} ${fastMinPerDay ? 'on' : 'from'} ${isoDate(fromMs)}${fastMinPerDay ? drift : ''}`
  }
  const more = pieces.length - MOST_PIECES_IN_WORDS
  const listed = [
    ...pieces.slice(0, MOST_PIECES_IN_WORDS).map(inWords),
    ...(more > 0 ? [`set ${more} more times`] : []),
  ]
  const evidence = flares > 0 ? `the X-rays of ${flares} flare${flares > 1 ? 's' : ''}` : 'twilight alone'
  return {
    kind: 'clock',
    message: `The clock seems to be ${listed.join('; ')}. That is judged by ${evidence}, to about ${sigmaMin.toFixed(0)} min.`,
    paths: site.map(({ index }) => index),
    correction: {
      clock: pieces.map((piece) => ({
        ...piece,
        fastMin: toDecimals(piece.fastMin, 2),
        fastMinPerDay: toDecimals(piece.fastMinPerDay, 4),
      })),
    },
  }
}

/** The earlier days are brought to the latest gain, so that the files that are still to come need no correction. */
function gainChecks(site: AnalysedPath[], span: Span): ReceiverCheck[] {
  const steps = site
    .flatMap((path) => path.analysis.gainSteps.map((step) => ({ ...step, path })))
    .sort((a, b) => a.timeMs - b.timeMs)
  const groups: (typeof steps)[] = []
  for (const step of steps) {
    const isSame = (other: typeof step): boolean =>
      other.path !== step.path &&
      step.timeMs - other.timeMs < MS_PER_DAY &&
      Math.abs(other.stepDb - step.stepDb) < Math.max(1.5, Math.abs(step.stepDb) / 4)
    const group = groups.find((each) => each.every(isSame))
    if (group) group.push(step)
    else groups.push([step])
  }
  return groups.map((group) => {
    const stepDb = toDecimals(median(group.map((step) => step.stepDb)), 2)
    const { timeMs } = group[Math.floor((group.length - 1) / 2)]
    // The weather can hide a step on one path. Once another has dated it, the daily gains are evidence enough.
    const followed = (path: AnalysedPath): boolean =>
      steps.every((step) => step.path !== path || Math.abs(step.timeMs - timeMs) >= MS_PER_DAY) &&
      Math.abs(gainChangeDb(path.analysis.days, timeMs) / stepDb - 1) < 0.4
    const moved = site.filter((path) => group.some((step) => step.path === path) || followed(path))
    const cause =
      moved.length > 1
        ? 'The receiver’s gain seems to have changed.'
        : 'The receiver’s gain, or the transmitter’s power, seems to have changed.'
    const names =
      moved.length > 1 && moved.length === site.length ? 'every station' : moved.map(({ name }) => name).join(' and ')
    const when = isoTimeText(timeMs).slice(0, 16).replace('T', ' ')
    return {
      kind: 'gain-step',
      message: `The level of ${names} ${stepDb > 0 ? 'rises' : 'falls'} by ${Math.abs(stepDb).toFixed(1)} dB at about ${when} UTC, and stays there. ${cause}`,
      paths: moved.map(({ index }) => index),
      correction: { gain: [{ startMs: span.startMs, endMs: timeMs, addDb: stepDb }] },
    }
  })
}

/** Between the days just before a time and those just after. NaN if either side has none. */
function gainChangeDb(days: CampaignDay[], timeMs: number): number {
  const gainDb = (way: number): number =>
    median(
      days.flatMap(({ date, offsetDb, biasDb }) => {
        const daysAway = way * (Date.parse(date) / MS_PER_DAY - Math.floor(timeMs / MS_PER_DAY))
        return daysAway > 0 && daysAway <= DAYS_BESIDE_A_STEP ? offsetDb + biasDb : []
      }),
    )
  return gainDb(1) - gainDb(-1)
}

function floorCheck({ index, name, analysis: { floor } }: AnalysedPath): ReceiverCheck[] {
  if (!floor) return []
  const noiseFloorDb = toDecimals(floor.noiseFloorDb, 1)
  const evidence =
    floor.evidence === 'outages' ? 'the level while the transmitter was off' : 'a flat bottom of the curves'
  const message =
    `${name} is within ${NEAR_DB} dB of the receiver’s noise for ${Math.round(100 * floor.share)}% of the time. ` +
    `The noise is at ${noiseFloorDb} dB, judged by ${evidence}.`
  return [{ kind: 'noise-floor', message, paths: [index], noiseFloorDb }]
}

/** A path after a check's offer has been taken. */
export function withOffer<Path extends { scenario: EarthScenario; recordings: CampaignRecording[] }>(
  path: Path,
  { receiver, correction, noiseFloorDb }: ReceiverCheck,
): Path {
  return {
    ...path,
    scenario: { ...path.scenario, receiver: { ...path.scenario.receiver, ...receiver } },
    recordings: path.recordings.map(({ series, options }) => ({
      series: corrected(series, correction),
      options: { ...options, ...(noiseFloorDb !== undefined && { noiseFloorDb }) },
    })),
  }
}
