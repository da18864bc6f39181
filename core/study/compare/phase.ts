import { wrapDeg } from '../../numeric/angles'
import { firstAtLeast, usualStep } from '../../numeric/rising'
import { median } from '../../numeric/statistics'
import { MS_PER_HOUR, MS_PER_MINUTE } from '../../numeric/time'

export interface PhaseOptions {
  /** The receiver's ambiguity, in multiples of which it jumps: 90° for MSK (the default), 180°, or 360° for none. */
  jumpDeg?: 90 | 180 | 360
  /** The oscillator's known drift; 0 if both ends are locked. By default it is fitted. */
  driftDegPerHour?: number
  /** For a receiver that counts a delay as positive. */
  invertPhase?: boolean
}

export interface PhaseJump {
  timeMs: number
  sizeDeg: number
}

export interface UnwrappedPhase {
  /** Continuous, with the jumps taken out. NaN in gaps, and for samples caught in the middle of a jump. */
  phaseDeg: Float64Array
  jumps: PhaseJump[]
}

/** The level on each side of a jump is the median of this many samples. */
const WINDOW = 5
/** A receiver's filter spreads a jump over up to this many samples, if they are dense. */
const SPREAD = 3
const DENSE_STEP_MS = 30_000
const LEAST_STEP_DEG = 15
const GREATEST_SCATTER_DEG = 12
const TOLERANCE_DEG = 25
const LEAST_GAP_MS = 2 * MS_PER_MINUTE
/** The phase is compared from this far to twice this far on each side of a minimum. */
const FADE_MS = 15 * MS_PER_MINUTE
const SLIP_TOLERANCE_DEG = 90
const SLOPE_SPAN_MS = 10 * MS_PER_MINUTE

/**
 * Unwraps a recorded phase and removes the receiver's jumps. The drift stays in. `guideDeg`, a prediction at the same
 * times, carries the phase across gaps and between sparse samples.
 */
export function unwrapPhase(
  timeMs: Float64Array,
  recordedDeg: Float64Array,
  guideDeg: Float64Array = new Float64Array(timeMs.length),
  jumpDeg = 90,
): UnwrappedPhase {
  const stepMs = usualStep(timeMs)
  const runs = runsOf(
    timeMs,
    (i) => Number.isFinite(recordedDeg[i] - guideDeg[i]),
    Math.max(LEAST_GAP_MS, 3.5 * stepMs),
  )
  const jumps: PhaseJump[] = []
  const pieces = runs.map((rows): Piece => {
    const times = Float64Array.from(rows, (row) => timeMs[row])
    const guide = Float64Array.from(rows, (row) => guideDeg[row])
    const deg = Float64Array.from(rows, (row) => recordedDeg[row] - guideDeg[row])
    for (let i = 1; i < deg.length; i++) deg[i] = deg[i - 1] + wrapDeg(deg[i] - deg[i - 1])
    removeJumps({ times, deg }, guide, jumpDeg, stepMs <= DENSE_STEP_MS ? SPREAD : 1, jumps)
    return { times, deg }
  })
  joinAcrossGaps(pieces, jumpDeg, jumps)

  const phaseDeg = new Float64Array(timeMs.length).fill(NaN)
  runs.forEach((rows, run) => rows.forEach((row, i) => (phaseDeg[row] = pieces[run].deg[i] + guideDeg[row])))
  return { phaseDeg, jumps: jumps.sort((a, b) => a.timeMs - b.timeMs) }
}

/**
 * Through a deep minimum the phase swings half a turn, in a direction that the slightest change can reverse. Where the
 * recording and the guide went opposite ways, this takes out the whole turn that is left between them.
 */
export function withoutSlips(
  timeMs: Float64Array,
  unwrapped: UnwrappedPhase,
  guideDeg: Float64Array,
  minimaMs: number[],
): UnwrappedPhase {
  const residualDeg = unwrapped.phaseDeg.map((deg, i) => deg - guideDeg[i])
  const slopeDegPerMs = median(slopesOf({ times: timeMs, deg: residualDeg })) || 0
  const levelDeg = (fromMs: number): number =>
    median(residualDeg.subarray(firstAtLeast(timeMs, fromMs), firstAtLeast(timeMs, fromMs + FADE_MS + 1)))
  const phaseDeg = unwrapped.phaseDeg.slice()
  const jumps = [...unwrapped.jumps]
  let lastMs = -Infinity
  for (const ms of minimaMs) {
    const changeDeg = levelDeg(ms + FADE_MS) - levelDeg(ms - 2 * FADE_MS) - 3 * FADE_MS * slopeDegPerMs
    const sizeDeg = 360 * Math.round(changeDeg / 360)
    if (!sizeDeg || Math.abs(changeDeg - sizeDeg) > SLIP_TOLERANCE_DEG || ms - lastMs < 4 * FADE_MS) continue
    for (let i = firstAtLeast(timeMs, ms); i < phaseDeg.length; i++) phaseDeg[i] -= sizeDeg
    jumps.push({ timeMs: (lastMs = ms), sizeDeg })
  }
  return { phaseDeg, jumps: jumps.sort((a, b) => a.timeMs - b.timeMs) }
}

/** The slope of the least-squares line through the finite values. */
export function driftDegPerHourOf(timeMs: Float64Array, phaseDeg: Float64Array): number {
  let [count, meanHours, meanDeg, sumHH, sumHD] = [0, 0, 0, 0, 0]
  phaseDeg.forEach((deg, i) => {
    if (Number.isNaN(deg)) return
    const hours = (timeMs[i] - timeMs[0]) / MS_PER_HOUR
    const fromMean = hours - meanHours
    meanHours += fromMean / ++count
    meanDeg += (deg - meanDeg) / count
    sumHH += fromMean * (hours - meanHours)
    sumHD += fromMean * (deg - meanDeg)
  })
  return sumHH > 0 ? sumHD / sumHH : 0
}

/** The phase less the guide, over a stretch without gaps. */
interface Piece {
  times: Float64Array
  deg: Float64Array
}

function runsOf(timeMs: Float64Array, isUsable: (row: number) => boolean, gapMs: number): number[][] {
  const runs: number[][] = []
  let lastMs = -Infinity
  timeMs.forEach((ms, row) => {
    if (!isUsable(row)) return
    if (runs.length === 0 || ms - lastMs > gapMs) runs.push([])
    runs[runs.length - 1].push(row)
    lastMs = ms
  })
  return runs
}

/** A jump is a sudden change, by about a multiple of `jumpDeg`, between two steady levels. */
function removeJumps(
  { times, deg }: Piece,
  guide: Float64Array,
  jumpDeg: number,
  spread: number,
  jumps: PhaseJump[],
): void {
  const source = deg.slice()
  let removedDeg = 0
  for (let i = 1; i < deg.length; i++) {
    deg[i] -= removedDeg
    if (Math.abs(source[i] - source[i - 1]) < LEAST_STEP_DEG) continue
    const end = Math.min(i + spread - 1, deg.length - 1)
    const [beforeDeg, afterDeg] = [source.subarray(Math.max(0, i - WINDOW), i), source.subarray(end, end + WINDOW)].map(
      (window) => (spread > 1 ? steadyLevel(window) : NaN),
    )
    const changeDeg = spread > 1 ? afterDeg - beforeDeg : sparseChange(source, i)
    const sizeDeg = jumpDeg * Math.round(changeDeg / jumpDeg)
    // The step must be in the recording itself, not in the guide.
    const suddenDeg = source[end] + guide[end] - source[i - 1] - guide[i - 1]
    if (!sizeDeg || Math.abs(changeDeg - sizeDeg) > TOLERANCE_DEG || suddenDeg / sizeDeg < 0.6) continue
    jumps.push({ timeMs: times[i], sizeDeg })
    deg.fill(NaN, i, end)
    removedDeg += sizeDeg
    deg[end] = source[end] - removedDeg
    i = end
  }
}

/** The median of a window, or NaN if its values scatter. */
function steadyLevel(windowDeg: Float64Array): number {
  const levelDeg = median(windowDeg)
  return median(windowDeg.map((deg) => Math.abs(deg - levelDeg))) < GREATEST_SCATTER_DEG ? levelDeg : NaN
}

/** A step less the trend of the steps beside it; NaN if they disagree, as in a fade. */
function sparseChange(deg: Float64Array, i: number): number {
  const [before, after] = [deg[i - 1] - deg[i - 2], deg[i + 1] - deg[i]]
  const trendDeg = median([before, after])
  return Math.abs(before - after) > GREATEST_SCATTER_DEG ? NaN : deg[i] - deg[i - 1] - trendDeg
}

/** A receiver locks again at any multiple of its ambiguity. Takes the one nearest to where the drift leads. */
function joinAcrossGaps(pieces: Piece[], jumpDeg: number, jumps: PhaseJump[]): void {
  const slopeDegPerMs = median(pieces.flatMap(slopesOf)) || 0
  const endOf = ({ times, deg }: Piece, from: number, to?: number): number =>
    median(
      deg
        .subarray(from, to)
        .map((value, i) => value - slopeDegPerMs * (times.subarray(from, to)[i] - pieces[0].times[0])),
    )
  // Only what the earlier jumps and whole turns do not explain is reported as a jump.
  const inPieces = jumps.length
  let [counted, earlierDeg] = [0, 0]
  for (let i = 1; i < pieces.length; i++) {
    const changeDeg = endOf(pieces[i], 0, WINDOW) - endOf(pieces[i - 1], -WINDOW)
    const shiftDeg = jumpDeg * Math.round(changeDeg / jumpDeg)
    while (counted < inPieces && jumps[counted].timeMs < pieces[i].times[0]) earlierDeg += jumps[counted++].sizeDeg
    pieces[i].deg = pieces[i].deg.map((deg) => deg - shiftDeg)
    const sizeDeg = wrapDeg(shiftDeg - earlierDeg)
    earlierDeg += sizeDeg
    if (sizeDeg !== 0) jumps.push({ timeMs: pieces[i].times[0], sizeDeg })
  }
}

function slopesOf({ times, deg }: Piece): number[] {
  const slopes: number[] = []
  for (let from = 0, to = 1; to < times.length; to++) {
    if (times[to] - times[from] < SLOPE_SPAN_MS) continue
    slopes.push((deg[to] - deg[from]) / (times[to] - times[from]))
    from = to
  }
  return slopes
}
