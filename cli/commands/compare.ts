import type { Command } from 'commander'
import { addCommand, numberBetween } from '../common-options'
import { addPhaseOptions, type PhaseFlags } from '../phase-options'
import { addMaskOptions, addRecordingOptions, type MaskFlags, type RecordingFlags } from '../recording-options'
import { offsetOption } from '../recordings/options'

export interface CompareFlags extends RecordingFlags, MaskFlags, PhaseFlags {
  stepMin: number
  offsetDb?: number
}

export function addCompare(program: Command): void {
  const command = addCommand(
    program,
    'compare <scenario> <recording>',
    'a recording against the prediction for its dates',
  )
  addRecordingOptions(command)
    .optionsGroup('Comparing:')
    .option('--step-min <minutes>', 'the time between predicted instants', numberBetween(0.1, 1440), 5)
    .addOption(offsetOption())
  addMaskOptions(addPhaseOptions(command)).action(async (scenario: string, recording: string, flags: CompareFlags) => {
    const { runCompare } = await import('../recordings/run-compare')
    await runCompare(scenario, recording, flags)
  })
}
