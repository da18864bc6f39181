import { InvalidArgumentError, type Command } from 'commander'
import { parsePlace } from '../../core/formats/coordinates'
import type { Place } from '../../core/medium/place'
import { requireStation } from '../../core/medium/stations'
import { eventColumns } from '../../core/studies/campaign/columns'
import { addCommand } from '../flags/common'
import {
  addMaskOptions,
  addPhaseOptions,
  noiseFloorOption,
  offsetOption,
  type ComparingFlags,
} from '../flags/comparing'
import { addRecordingOptions, type RecordingFlags } from '../flags/reading'
import { loadCampaign } from '../input/campaign'
import { printTimed } from '../output/timed-json'
import { correctionWarning } from '../run/campaign-path'
import { runStudy } from '../run/plan'

interface CampaignFlags extends RecordingFlags, ComparingFlags {
  site?: Place
  station?: string
  correct?: boolean
  fit?: boolean
  events?: boolean
  pictures?: boolean
}

export function addCampaign(program: Command): void {
  const command = addCommand(
    program,
    'campaign <file-or-folder...>',
    "months of recordings: each day's figures, sudden disturbances, and checks of the receiver",
  )
  addRecordingOptions(command)
    .option('--site <place>', 'where the receiver was, as "36.8 N, 10.1 E" or a locator', placeOf)
    .option('--station <call>', 'the transmitter of signals that name none')
    .optionsGroup('Studying:')
    .option('--correct', 'correct the place, the clock, the gain and the noise floor as the checks offer')
    .option('--fit', 'fit h′ and β to each day, with the disturbances masked')
    .option('--events', 'print the disturbances instead of the paths or the days')
    .option('--pictures', 'with --json, add the levels by date and time of day')
    .addOption(offsetOption())
    .addOption(noiseFloorOption())
  addMaskOptions(addPhaseOptions(command)).action(runCampaign)
}

function placeOf(text: string): Place {
  try {
    return parsePlace(text)
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message)
  }
}

async function runCampaign(names: string[], flags: CampaignFlags): Promise<void> {
  if (flags.station !== undefined) requireStation(flags.station)
  const { paths, xray, skipped, warnings } = await loadCampaign(names, flags, {
    site: flags.site,
    station: flags.station,
  })
  const { result, table } = await runStudy('campaign', { ...flags, paths, xray }, flags)
  const whole = { ...result, skipped }
  // A list or a CSV has no caption in which to say what was corrected.
  const corrections = flags.csv || flags.events ? result.checks.filter(({ isCorrected }) => isCorrected) : []
  await printTimed(flags, { result: whole, table: flags.events ? () => ({ columns: eventColumns(result) }) : table }, [
    ...warnings,
    ...corrections.map(correctionWarning),
  ])
}
