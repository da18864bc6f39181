// The flares in the sun's X-ray flux, and those of them that a path sees.
import type { Flare } from '../medium/events/events'
import { flareClassOf } from '../medium/events/flare-class'
import { fluxCurveOf, seriesCurve, type FluxCurve } from '../medium/events/flare-flux'
import { exposureOf, flareDropKm } from '../medium/events/flare-response'
import { firstAtLeast } from '../numeric/rising'
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../numeric/time'
import type { EarthScenario } from '../path/scenario'
import { placesAlong, zenithsDeg } from '../path/sunlight'
import type { Span } from './masks'
import type { XRayFlux } from './recording'

/** The span runs from the flare's rise until the ionosphere has about recovered. */
export interface XRayFlare extends Span {
  peakMs: number
  /** When the logarithm of the flux, which the signal follows, had made half of its rise. NaN if the series starts after it. */
  halfMs: number
  /** At 0.1 to 0.8 nm. */
  fluxWPerM2: number
}

/** It lasts while it lowers some part of the path noticeably. */
export interface KnownFlare extends Span {
  peakMs: number
  flareClass: string
}

type LongFlux = Pick<XRayFlux, 'timeMs' | 'longWPerM2'>
type Candidate = Omit<XRayFlare, 'halfMs'> & { curve: FluxCurve }

/** Class C1. Weaker flares are seldom seen at VLF. */
const LEAST_W_PER_M2 = 1e-6

/** A peak is the highest value this far to each side, and this many times the lowest of the hour before it. */
const SEPARATION_MS = 15 * MS_PER_MINUTE
const LEAST_RISE = 1.5

/** A flare lasts while its excess over the flux before it is more than this share of that flux, or of C1. */
const LASTING_SHARE = 0.5
const LONGEST_DECAY_MS = 4 * MS_PER_HOUR
const RECOVERY_MS = 15 * MS_PER_MINUTE

/** On a path, a flare counts from a fall of h′ like that at C1, and while the fall is more than days differ anyway. */
const DROP_KM = { peak: 1.5, lasting: 0.7 }
const STEP_MS = 2 * MS_PER_MINUTE

export function flaresIn({ timeMs, longWPerM2 }: LongFlux): XRayFlare[] {
  const flares: XRayFlare[] = []
  const rowAt = (ms: number): number => firstAtLeast(timeMs, ms)
  longWPerM2.forEach((flux, peak) => {
    if (!(flux >= LEAST_W_PER_M2) || longWPerM2[peak - 1] >= flux || longWPerM2[peak + 1] > flux) return
    const peakMs = timeMs[peak]
    const around = longWPerM2.subarray(rowAt(peakMs - SEPARATION_MS), rowAt(peakMs + SEPARATION_MS))
    if (around.some((other) => other > flux) || peakMs - (flares.at(-1)?.peakMs ?? -Infinity) < SEPARATION_MS) return
    const earliest = Math.max(0, Math.min(peak - 1, rowAt(peakMs - MS_PER_HOUR)))
    // A series may start in the middle of a flare, and only its decay then tells the quiet level.
    const beside = peak > 0 ? longWPerM2.subarray(earliest, peak) : longWPerM2.subarray(0, rowAt(peakMs + MS_PER_HOUR))
    const before = beside.reduce((least, other) => (other < least ? other : least), flux)
    if (flux < LEAST_RISE * before) return
    const level = Math.min(before + LASTING_SHARE * Math.max(before, LEAST_W_PER_M2), (before + flux) / 2)
    let [first, last] = [peak, peak]
    while (first > earliest && !(longWPerM2[first] <= level)) first--
    while (!(longWPerM2[last] <= level) && timeMs[last + 1] - peakMs <= LONGEST_DECAY_MS) last++
    const halfLevel = Math.sqrt(flux * Math.max(before, Math.min(LEAST_W_PER_M2, flux / 2)))
    let below = peak - 1
    while (below > earliest && !(longWPerM2[below] <= halfLevel)) below--
    const share = Math.log(halfLevel / longWPerM2[below]) / Math.log(longWPerM2[below + 1] / longWPerM2[below])
    const halfMs = Math.round(timeMs[below] + (share || 0) * (timeMs[below + 1] - timeMs[below]))
    flares.push({ startMs: timeMs[first], halfMs, peakMs, endMs: timeMs[last] + RECOVERY_MS, fluxWPerM2: flux })
  })
  return flares
}

/** Those of the scenario and of the list that overlap `within` on the path's sunlit part. Flares that overlap are one. */
export function knownFlares(scenario: EarthScenario, within: Span, xray?: XRayFlux): KnownFlare[] {
  const events = (scenario.events ?? []).filter((event) => event.kind === 'flare')
  const candidates = [...events.flatMap(flaresOfEvent), ...(xray ? flaresOfCurve(curveAround(xray, within)) : [])]
  const places = candidates.length > 0 ? placesAlong(scenario) : []
  const seen = candidates.flatMap(({ curve, ...flare }) => {
    const lowered: { ms: number; dropKm: number }[] = []
    const firstMs = Math.max(within.startMs, STEP_MS * Math.floor(flare.startMs / STEP_MS))
    for (let ms = firstMs; ms < Math.min(within.endMs, flare.endMs) + STEP_MS; ms += STEP_MS) {
      const exposure = exposureOf({ zenithDeg: Math.min(...zenithsDeg(places, ms)) })
      const dropKm = exposure && exposure * flareDropKm([curve], ms)
      if (dropKm >= DROP_KM.lasting) lowered.push({ ms, dropKm })
    }
    if (!lowered.some(({ dropKm }) => dropKm >= DROP_KM.peak)) return []
    return { ...flare, startMs: lowered[0].ms - STEP_MS, endMs: lowered[lowered.length - 1].ms + STEP_MS }
  })
  const joined: typeof seen = []
  for (const flare of seen.sort((a, b) => a.startMs - b.startMs)) {
    const last = joined.at(-1)
    if (!last || last.endMs < flare.startMs) joined.push(flare)
    else {
      const span = { startMs: last.startMs, endMs: Math.max(last.endMs, flare.endMs) }
      Object.assign(last, flare.fluxWPerM2 > last.fluxWPerM2 && flare, span)
    }
  }
  return joined.map(({ startMs, endMs, peakMs, fluxWPerM2 }) => ({
    startMs,
    endMs,
    peakMs,
    flareClass: flareClassOf(fluxWPerM2),
  }))
}

function flaresOfEvent(event: Flare): Candidate[] {
  const curve = fluxCurveOf(event)
  if ('series' in event) return flaresOfCurve(curve)
  const { startMs, endMs, samplesMs, fluxWPerM2 } = curve
  return [{ startMs, endMs, peakMs: samplesMs[0], fluxWPerM2: fluxWPerM2[0], curve }]
}

function flaresOfCurve(curve: FluxCurve): Candidate[] {
  const flux = { timeMs: Float64Array.from(curve.samplesMs), longWPerM2: Float64Array.from(curve.fluxWPerM2) }
  return flaresIn(flux).map((flare) => ({ ...flare, curve }))
}

/** The list around a span, at no more than a value a minute. */
function curveAround({ timeMs, longWPerM2 }: LongFlux, { startMs, endMs }: Span): FluxCurve {
  const rows: number[] = []
  for (let row = firstAtLeast(timeMs, startMs - MS_PER_DAY); timeMs[row] <= endMs + MS_PER_DAY; row++) {
    if (longWPerM2[row] > 0 && !(timeMs[row] - timeMs[rows[rows.length - 1]] < MS_PER_MINUTE)) rows.push(row)
  }
  const [times, fluxes] = [timeMs, longWPerM2].map((column) => rows.map((row) => column[row]))
  return seriesCurve(times, fluxes)
}
