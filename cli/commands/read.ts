import type { Command } from 'commander'
import { addCommand } from '../common-options'
import { addMaskOptions, addRecordingOptions, type MaskFlags, type RecordingFlags } from '../recording-options'

export interface ReadFlags extends RecordingFlags, MaskFlags {
  overlay?: boolean
}

export function addRead(program: Command): void {
  const command = addCommand(program, 'read <recording...>', "what a receiver's file or a table holds, in UTC and dB")
  addRecordingOptions(command)
    .optionsGroup('Overlaying:')
    .option('--overlay', 'all the days of one signal against the time of day, with their median')
  addMaskOptions(command).action(async (files: string[], flags: ReadFlags) => {
    const { runRead } = await import('../recordings/run-read')
    await runRead(files, flags)
  })
}
