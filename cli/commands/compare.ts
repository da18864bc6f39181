import { Option, type Command } from 'commander'
import { addCommand, numberBetween } from '../common-options'
import { addMaskOptions, addRecordingOptions, type MaskFlags, type RecordingFlags } from '../recording-options'

export interface CompareFlags extends RecordingFlags, MaskFlags {
  stepMin: number
  offsetDb?: number
  jumpDeg: '90' | '180' | '360'
  driftDegPerHour?: number
  invertPhase?: boolean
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
    .option('--offset-db <n>', 'the recorded level minus dB(µV/m) (default: fitted)', numberBetween(-400, 400))
    .addOption(
      new Option('--jump-deg <n>', "the receiver's phase jumps, or 360 for none")
        .choices(['90', '180', '360'])
        .default('90'),
    )
    .option('--drift-deg-per-hour <n>', "the oscillator's drift (default: fitted)", numberBetween(-1e5, 1e5))
    .option('--invert-phase', 'the receiver counts a delay as positive')
  addMaskOptions(command).action(async (scenario: string, recording: string, flags: CompareFlags) => {
    const { runCompare } = await import('../recordings/run-compare')
    await runCompare(scenario, recording, flags)
  })
}
