import type { Command } from 'commander'
import { samplesTables, summaryTable } from '../../core/formats/exports/recording-columns'
import { InputError } from '../../core/input-error'
import type { Recording } from '../../core/measurements/recording'
import { addCommand } from '../flags/common'
import { addMaskOptions, compareOptionsOf, type MaskFlags } from '../flags/comparing'
import { addRecordingOptions, type RecordingFlags } from '../flags/reading'
import { loadRecording, namesOf } from '../input/recordings'
import { printCsvParts, printResult } from '../output/print'
import { printJson } from '../output/timed-json'
import { runStudy } from '../run/plan'

interface ReadFlags extends RecordingFlags, MaskFlags {
  overlay?: boolean
}

export function addRead(program: Command): void {
  const command = addCommand(
    program,
    'read <recording...>',
    'what a recording, a table, X-ray flux, a track or a list holds',
  )
  addRecordingOptions(command)
    .optionsGroup('Overlaying:')
    .option('--overlay', 'all the days of one signal against the time of day, with their median')
  addMaskOptions(command).action(runRead)
}

async function runRead(files: string[], flags: ReadFlags): Promise<void> {
  if (!flags.overlay && (flags.mask || flags.binMin || !flags.autoMask)) {
    throw new InputError('--mask, --no-auto-mask and --bin-min apply to --overlay, which was not given.')
  }
  // Over millions of rows, V8 would grow its space for new objects to 128 MB, although hardly any of them live.
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString('--semi-space-growth-factor=1')
  const recordings: Recording[] = []
  for (const file of files) recordings.push(await loadRecording(file, flags))
  if (flags.overlay) return printOverlay(recordings, flags)
  if (flags.csv) return printCsvParts(samplesTables(recordings))
  for (const [index, recording] of recordings.entries()) {
    if (flags.json) await printJson(recording)
    else printResult(flags, {}, () => summaryTable(recording), { file: files[index], index, count: files.length })
  }
}

async function printOverlay(recordings: Recording[], flags: ReadFlags): Promise<void> {
  const series = recordings.flatMap((recording) => recording.series)
  if (series.length === 0) throw new InputError('--overlay needs a signal against time, and there is none.')
  if (series.some(({ name }) => name !== series[0].name)) {
    throw new InputError(`--overlay takes one signal, but there are ${namesOf(series)}. Choose one with --series.`)
  }
  const { result, table } = await runStudy('overlay', { ...compareOptionsOf(flags, ...series), series }, flags)
  const named: object = { name: series[0].name, ...result }
  printResult(flags, named, table)
}
