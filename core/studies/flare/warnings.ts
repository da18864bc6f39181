import type { Warning } from '../../field/results'
import type { Inversion } from './invert'
import { WHOLLY_SUNLIT } from './response'
import type { FlareResult } from './types'

const AMBIGUOUS_KM = 5

export function* flareWarnings(
  found: (Inversion | undefined)[],
  sunlit: number[],
  /** It is false if there is a list that misses the flare. */
  flux?: FlareResult['xray'] | false,
): Generator<Warning> {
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
  if (flux && flux.correlation < 0) {
    const message =
      'h′ does not fall as the X-rays rise, so this is hardly the flare’s doing. The receiver’s clock may be off, ' +
      'which the study of a campaign checks, or the flare may be too weak to see.'
    yield { code: 'flare-unlike-xrays', message }
  }
  if (flux === false) yield { code: 'xray-elsewhen', message: 'The X-ray flux does not cover the time of the flare.' }
}
