import { Option, type Command } from 'commander'
import { OBSERVABLES, type Observable } from '../../core/study/fit/contract'
import { addCommand, numberBetween } from '../common-options'
import { addPhaseOptions, type PhaseFlags } from '../phase-options'
import { addMaskOptions, addRecordingOptions, type MaskFlags, type RecordingFlags } from '../recording-options'

export interface FitFlags extends RecordingFlags, MaskFlags, PhaseFlags {
  use?: Observable
  free?: string[]
  offsetDb?: number
  save?: string
}

export function addFit(program: Command): void {
  const command = addCommand(
    program,
    'fit <scenario> <recording> [more...]',
    'the ionosphere that best explains a recording, or several pairs of scenario and recording',
  )
  addRecordingOptions(command)
    .optionsGroup('Fitting:')
    .addOption(new Option('--use <what>', 'what to fit (default: all that was recorded)').choices(OBSERVABLES))
    .option('--free <names>', 'up to ten parameters to fit, with commas between', (text) => text.split(/\s*,\s*/))
    .option('--offset-db <n>', 'the recorded level minus dB(µV/m) (default: fitted)', numberBetween(-400, 400))
    .option('--save <file>', 'write the fitted scenario to a new file')
  addMaskOptions(addPhaseOptions(command)).action(
    async (scenario: string, recording: string, more: string[], flags: FitFlags) => {
      const { runFit } = await import('../fitting/run-fit')
      await runFit([scenario, recording, ...more], flags)
    },
  )
}
