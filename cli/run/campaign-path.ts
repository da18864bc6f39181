// One path's part of a campaign, checked and masked so that it can be learned from.
import type { Warning } from '../../core/field/results'
import { InputError } from '../../core/input-error'
import { asDigest, digestMasks } from '../../core/measurements/digest'
import { isOffTune, otherSiteKm } from '../../core/measurements/match'
import { isOnEarth, type EarthScenario } from '../../core/path/scenario'
import { withOffer } from '../../core/studies/campaign/checks'
import type { CampaignPath, CampaignRecording, ReceiverCheck } from '../../core/studies/campaign/types'
import type { ComparingFlags } from '../flags/comparing'
import type { RecordingFlags } from '../flags/reading'
import { runStudy } from './plan'
import { loadCampaign } from '../input/campaign'

interface CheckedPath {
  /** A correction may have moved its receiver. */
  scenario: EarthScenario
  recordings: CampaignRecording[]
  warnings: Warning[]
}

export const correctionWarning = ({ message }: ReceiverCheck): Warning => ({
  code: 'receiver-corrected',
  message: `Corrected: ${message}`,
})

const faultWarning = ({ kind, message }: ReceiverCheck): Warning => ({
  code: `receiver-${kind}`,
  message: `${message} Unless --correct mends it, it is learned as the path's own.`,
})

/** Recordings of other paths are counted in a warning, as are the disturbances. */
export async function campaignRecordings(
  names: string[],
  flags: RecordingFlags & ComparingFlags & { correct?: boolean },
  scenario: EarthScenario,
): Promise<CheckedPath> {
  const { paths, xray, warnings } = await loadCampaign(names, flags, { scenarios: [scenario] })
  const isOwn = ({ scenario: other }: CampaignPath): boolean =>
    isOnEarth(other) &&
    !isOffTune(other.transmitter, scenario.transmitter) &&
    !otherSiteKm(other.receiver, scenario.receiver)
  const read = { scenario, recordings: paths.filter(isOwn).flatMap(({ recordings }) => recordings) }
  if (read.recordings.length === 0)
    throw new InputError(`No recording in ${names.join(', ')} is of the scenario's frequency and site.`)
  const unused = paths.filter((path) => !isOwn(path)).flatMap(({ recordings }) => recordings).length

  const { checks, events } = (await runStudy('campaign', { ...flags, paths: [read], xray }, flags)).result
  const path = checks.filter(({ isCorrected }) => isCorrected).reduce(withOffer, read)
  const disturbed = flags.autoMask ? events.map(({ startMs, endMs }) => ({ startMs, endMs })) : []
  return {
    scenario: path.scenario,
    recordings: path.recordings.map(({ series, options }) => ({
      series,
      options: { ...options, masks: [...digestMasks(asDigest(series), options), ...disturbed], autoMask: false },
    })),
    warnings: [
      ...warnings,
      ...checks.map((check) => (check.isCorrected ? correctionWarning(check) : faultWarning(check))),
      ...(disturbed.length > 0
        ? [{ code: 'disturbances-masked', message: `Sudden disturbances were masked: ${disturbed.length}.` }]
        : []),
      ...(unused > 0
        ? [{ code: 'other-paths', message: `Recordings of other stations or sites were not used: ${unused}.` }]
        : []),
    ],
  }
}
