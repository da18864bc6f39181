import { InputError } from '../../input-error'
import { SHARPEST_BETA_PER_KM, USUAL_BETA_RISE_PER_KM } from '../../medium/events/flare-response'
import { requireEarth, type Scenario } from '../../path/scenario'
import type { StudyContext } from '../../field/context'
import { receiverDistanceKm } from '../../field/link'
import { startReport } from '../../field/report'
import type { FlareData, FlareOptions, FlareResult } from './types'
import { departuresOf, PIN_MS } from './departures'
import { fluxThrough } from './flux'
import { invertFlare, type Inversion } from './invert'
import { FlarePath, NO_FLARE, WHOLLY_SUNLIT } from './response'
import { isStillRaised, spanOf } from './span'
import { flareWarnings } from './warnings'

/** The share of the path in sunlight from which a flare can be followed. */
const LEAST_SUNLIT = 0.5

/** h′ and β through a solar flare, from the recording's departure from its quiet curve. */
export function flareStudy(
  given: Scenario,
  data: FlareData,
  options: FlareOptions,
  context: StudyContext,
): FlareResult {
  const { series, xray } = data
  const { betaRisePerKm = USUAL_BETA_RISE_PER_KM } = options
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

  // The report is made now, so that it has no warnings about trial ionospheres that are not part of the result.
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
    warnings: [...warnings, ...flareWarnings(found, sunlit, xray && (flux ?? false))],
  }
}

function isoOf(timeMs: number): string {
  return `${new Date(timeMs).toISOString().slice(0, 16)}Z`
}
