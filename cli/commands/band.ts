import type { Command } from 'commander'
import { addCommand, numberBetween } from '../common-options'
import { addMaskOptions, addRecordingOptions, type MaskFlags, type RecordingFlags } from '../recording-options'
import { offsetOption } from '../recordings/options'

export interface BandFlags extends RecordingFlags, MaskFlags {
  stepMin: number
  scale?: number
  offsetDb?: number
}

export function addBand(program: Command): void {
  const command = addCommand(
    program,
    'band <scenario> [recording]',
    "the day with the band for the ionosphere's ordinary spread, and the share of a recording inside it",
  )
    .option('--step-min <minutes>', 'the time between instants', numberBetween(0.1, 1440), 5)
    .option('--scale <n>', 'a factor on the ordinary spread (default: 1)', numberBetween(0.01, 3))
    .addOption(offsetOption())
  addMaskOptions(addRecordingOptions(command)).action(
    async (scenario: string, recording: string | undefined, flags: BandFlags) => {
      const { runBand } = await import('../fitting/run-band')
      await runBand(scenario, recording, flags)
    },
  )
}
