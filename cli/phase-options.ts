import { Option, type Command } from 'commander'
import { numberBetween } from './common-options'

export interface PhaseFlags {
  jumpDeg: '90' | '180' | '360'
  driftDegPerHour?: number
  invertPhase?: boolean
}

export function addPhaseOptions(command: Command): Command {
  const jumps = new Option('--jump-deg <n>', "the receiver's phase jumps, or 360 for none")
  return command
    .addOption(jumps.choices(['90', '180', '360']).default('90'))
    .option('--drift-deg-per-hour <n>', "the oscillator's drift (default: fitted)", numberBetween(-1e5, 1e5))
    .option('--invert-phase', 'the receiver counts a delay as positive')
}
