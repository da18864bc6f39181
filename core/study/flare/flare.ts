import { InputError } from '../../input-error'
import { interpolate } from '../../numeric/rising'
import { MS_PER_HOUR } from '../../numeric/time'
import type { Scenario } from '../../path/scenario'
import type { Span } from '../compare/masks'
import { agreementOf } from '../compare/statistics'
import type { StudyContext } from '../context'
import { requireEarth } from '../day'
import { receiverDistanceKm } from '../link'
import type { XRayFlux } from '../recording'
import { startReport } from '../report'
import type { Warning } from '../results'
import type { FlareData, FlareOptions, FlareResult } from './contract'
import { departuresOf, PIN_MS } from './departures'
import { invertFlare, type Inversion } from './invert'
import { FlarePath, NO_FLARE, SHARPEST_BETA_PER_KM } from './response'
import { flareClassOf, isStillRaised, largestFlare } from './span'

/** A flare that lowers h′ by 13 km then takes β from 0.39 to 0.54. */
export const DEFAULT_BETA_RISE_PER_KM = 0.03
const MOST_BETA_RISE_PER_KM = 0.05
const LONGEST_SPAN_MS = 12 * MS_PER_HOUR
/** The shares of the path in sunlight from which a flare can be followed, and from which it counts as all of it. */
const LEAST_SUNLIT = 0.5
const WHOLLY_SUNLIT = 0.9
const AMBIGUOUS_KM = 5

/** h′ and β through a solar flare, from the recording's departure from its quiet curve. */
export function flareStudy(
  given: Scenario,
  data: FlareData,
  options: FlareOptions,
  context: StudyContext,
): FlareResult {
  const { series, xray } = data
  const { betaRisePerKm = DEFAULT_BETA_RISE_PER_KM } = options
  if (!(betaRisePerKm >= 0 && betaRisePerKm <= MOST_BETA_RISE_PER_KM)) {
    throw new InputError(`The rise of β is ${betaRisePerKm} per km, but it must be from 0 to ${MOST_BETA_RISE_PER_KM}.`)
  }
  const [firstMs, lastMs] = [series.timeMs[0], series.timeMs[series.timeMs.length - 1]]
  if (firstMs === undefined) throw new InputError(`"${series.name}" has no samples.`)
  const finishReport = startReport(context.library)
  const scenario = { ...requireEarth(given, 'A flare'), time: new Date(firstMs).toISOString() }
  const path = new FlarePath(scenario, betaRisePerKm, options, context)
  const span = spanOf(options, xray, (ms) => ms >= firstMs && ms <= lastMs && path.sunlitShareAt(ms) >= LEAST_SUNLIT)
  if (span.endMs < firstMs || span.startMs > lastMs) {
    throw new InputError(`"${series.name}" runs from ${isoOf(firstMs)} to ${isoOf(lastMs)}, which misses the flare.`)
  }
  const pinAfter = !(xray && isStillRaised(xray, span)) && path.sunlitShareAt(span.endMs + PIN_MS) >= WHOLLY_SUNLIT
  const { timeMs, measuredDb, amplitudeDb, phaseDeg, pinnedAfter } = departuresOf(
    path,
    data,
    { ...span, pinAfter },
    options,
  )

  const hasPhase = phaseDeg.some(Number.isFinite)
  if (options.use === 'phase' && !hasPhase) throw new InputError(`"${series.name}" has no phase through the flare.`)
  const use = hasPhase ? (options.use ?? 'both') : 'amplitude'
  const sunlit = timeMs.map((ms) => path.sunlitShareAt(ms))
  const usable = (values: number[], isUsed: boolean): number[] =>
    values.map((value, row) => (isUsed && sunlit[row] > 0 ? value : NaN))
  const used = {
    timeMs,
    amplitudeDb: usable(amplitudeDb, use !== 'phase'),
    phaseDeg: usable(phaseDeg, use !== 'amplitude'),
  }
  if (![...used.amplitudeDb, ...used.phaseDeg].some(Number.isFinite)) {
    const isDark = sunlit.length > 0 && sunlit.every((share) => share === 0)
    const cause = isDark ? 'The path is dark' : `"${series.name}" has no usable sample`
    throw new InputError(`${cause} from ${isoOf(span.startMs)} to ${isoOf(span.endMs)}, so no flare can be seen.`)
  }

  // Taken now, since most of the ionospheres that are about to be tried have no part in the result.
  const distanceKm = receiverDistanceKm(scenario)
  const { warnings } = finishReport(path.link, distanceKm, distanceKm)
  const found = invertFlare(path, used, use !== 'both', context.onProgress)
  const curve = (valueOf: (inversion: Inversion, timeMs: number) => number): number[] =>
    found.map((inversion, row) => (inversion ? valueOf(inversion, timeMs[row]) : NaN))
  const heightKm = (dropKm: number, ms: number): number => path.meanWait({ dropKm, excess: 0 }, ms).hPrimeKm
  const quiet = timeMs.map((ms) => path.meanWait(NO_FLARE, ms))
  const hPrimeKm = curve(({ state }, ms) => heightKm(state.dropKm, ms))
  const betaPerKm = curve(({ state }, ms) => path.meanWait(state, ms).betaPerKm)
  const dropsKm = quiet.map((wait, row) => wait.hPrimeKm - hPrimeKm[row])
  const peak = dropsKm.indexOf(Math.max(...dropsKm.filter(Number.isFinite)))
  const flux = xray && fluxThrough(xray, timeMs, dropsKm)
  const tie =
    `β rises by ${betaRisePerKm} per km for each km that h′ falls, levelling off at ${SHARPEST_BETA_PER_KM} per km, ` +
    `since the ${use} alone cannot give both.`
  return {
    ...span,
    use,
    assumptions: [
      ...(use === 'both' ? [] : [tie]),
      "The flare changes the scenario's quiet ionosphere alike over the sunlit path.",
      `The quiet amplitude is ${data.quiet?.length ? 'the median of the quiet days' : 'the prediction'}, ` +
        `pinned to the recording before ${pinnedAfter ? 'and after the flare' : 'the flare only'}.`,
    ],
    timeMs,
    measuredDb,
    quietDb: measuredDb.map((db, row) => db - amplitudeDb[row]),
    departureDb: amplitudeDb,
    modelledDb: curve(({ modelled }) => modelled.amplitudeDb),
    ...(use !== 'amplitude' && { departureDeg: phaseDeg, modelledDeg: curve(({ modelled }) => modelled.phaseDeg) }),
    hPrimeKm,
    betaPerKm,
    hPrimeLowKm: curve(({ mostDropKm }, ms) => heightKm(mostDropKm, ms)),
    hPrimeHighKm: curve(({ leastDropKm }, ms) => heightKm(leastDropKm, ms)),
    quietHPrimeKm: quiet.map((wait) => wait.hPrimeKm),
    quietBetaPerKm: quiet.map((wait) => wait.betaPerKm),
    explained: found.map((inversion) => inversion?.explained ?? false),
    peak: { timeMs: timeMs[peak], hPrimeKm: hPrimeKm[peak], betaPerKm: betaPerKm[peak], dropKm: dropsKm[peak] },
    xray: flux,
    ...finishReport(path.link),
    warnings: [...warnings, ...flareWarnings(found, sunlit, xray && !flux)],
  }
}

function spanOf({ startMs, endMs }: Partial<Span>, xray: XRayFlux | undefined, isSeen: (ms: number) => boolean): Span {
  if (startMs === undefined || endMs === undefined) {
    if (!xray) throw new InputError('Give the start and the end of the flare, or the X-ray flux to find them in.')
    const found = largestFlare(xray, (ms) => ms >= (startMs ?? ms) && ms <= (endMs ?? ms) && isSeen(ms))
    return { startMs: startMs ?? found.startMs, endMs: endMs ?? found.endMs }
  }
  if (endMs > startMs && endMs - startMs <= LONGEST_SPAN_MS) return { startMs, endMs }
  throw new InputError(`A flare must end after it starts, and within ${LONGEST_SPAN_MS / MS_PER_HOUR} hours.`)
}

/** Undefined if the flux is known at none of the times. */
function fluxThrough(xray: XRayFlux, timeMs: number[], dropsKm: number[]): FlareResult['xray'] {
  const logs = xray.longWPerM2.map(Math.log)
  const logFlux = timeMs.map((ms) => interpolate(xray.timeMs, logs, ms))
  const isDuring = (ms: number): boolean => ms >= timeMs[0] && ms <= timeMs[timeMs.length - 1]
  const during = xray.longWPerM2.map((flux, row) => (isDuring(xray.timeMs[row]) && flux) || 0)
  const mostWPerM2 = during.reduce((most, flux) => Math.max(most, flux), 0)
  if (mostWPerM2 === 0) return undefined
  return {
    longWPerM2: logFlux.map(Math.exp),
    peakMs: xray.timeMs[during.indexOf(mostWPerM2)],
    flareClass: flareClassOf(mostWPerM2),
    correlation: agreementOf(dropsKm, logFlux).correlation,
  }
}

function* flareWarnings(found: (Inversion | undefined)[], sunlit: number[], lacksFlux?: boolean): Generator<Warning> {
  const solved = found.filter((inversion) => inversion !== undefined)
  const unexplained = solved.filter(({ explained }) => !explained).length
  if (unexplained > 0) {
    const message =
      `At ${unexplained} of ${solved.length} times no ionosphere tried gives the departure, and the nearest is shown. ` +
      'Fit the quiet ionosphere first, or change the tie of β to h′.'
    yield { code: 'flare-unexplained', message }
  }
  const ambiguous = solved.filter(({ leastDropKm, mostDropKm }) => mostDropKm - leastDropKm > AMBIGUOUS_KM).length
  if (ambiguous > 0) {
    const message = `At ${ambiguous} of ${solved.length} times the data leave h′ open by more than ${AMBIGUOUS_KM} km.`
    yield { code: 'flare-ambiguous', message }
  }
  if (sunlit.some((share) => share < WHOLLY_SUNLIT)) {
    const message = 'Part of the path is in twilight or dark for some of the time, when the quiet curve is least sure.'
    yield { code: 'flare-twilight', message }
  }
  if (lacksFlux) yield { code: 'xray-elsewhen', message: 'The X-ray flux does not cover the time of the flare.' }
}

function isoOf(timeMs: number): string {
  return `${new Date(timeMs).toISOString().slice(0, 16)}Z`
}
