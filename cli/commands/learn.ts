import { statSync } from 'node:fs'
import type { Command } from 'commander'
import type { Warning } from '../../core/field/results'
import { InputError } from '../../core/input-error'
import type { LearnRecording } from '../../core/studies/learn/types'
import { addCommand } from '../flags/common'
import { addMaskOptions, addPhaseOptions, compareOptionsOf, type ComparingFlags } from '../flags/comparing'
import { addRecordingOptions, type RecordingFlags } from '../flags/reading'
import { campaignRecordings } from '../run/campaign-path'
import { loadSeries } from '../input/recordings'
import { loadEarthScenario } from '../input/scenarios'
import { printResult } from '../output/print'
import { checkNewFile, saveScenario } from '../output/save-scenario'
import { runStudy } from '../run/plan'

interface LearnFlags extends RecordingFlags, ComparingFlags {
  save?: string
  correct?: boolean
}

export function addLearn(program: Command): void {
  const command = addCommand(
    program,
    'learn <scenario> <recording...>',
    "adapt the path's forecast to its recordings, or to a campaign's folders or archives",
  )
  addRecordingOptions(command)
    .optionsGroup('Learning:')
    .option('--save <file>', 'write the scenario to a new file')
    .option('--correct', "first correct the receiver's faults in a folder or archive, as `campaign` does")
  addMaskOptions(addPhaseOptions(command)).action(runLearn)
}

async function runLearn(scenarioFile: string, names: string[], flags: LearnFlags): Promise<void> {
  if (flags.save !== undefined) checkNewFile(flags.save)
  let scenario = loadEarthScenario(scenarioFile, 'Learning')
  const recordings: LearnRecording[] = []
  const mismatches = new Map<string, Warning>()
  const folders = names.filter(holdsFiles)
  if (flags.correct && folders.length === 0)
    throw new InputError('--correct applies to a folder or an archive, and none was given.')
  for (const file of names.filter((name) => !folders.includes(name))) {
    const { series, warnings } = await loadSeries(file, scenario, flags)
    recordings.push({ series, options: compareOptionsOf(flags, series) })
    for (const warning of warnings) mismatches.set(warning.message, warning)
  }
  if (folders.length > 0) {
    const campaign = await campaignRecordings(folders, flags, scenario)
    scenario = campaign.scenario
    recordings.push(...campaign.recordings)
    for (const warning of campaign.warnings) mismatches.set(warning.message, warning)
  }
  const { result, table } = await runStudy('learn', { ...flags, scenario, recordings }, flags)
  printResult(flags, { ...result, warnings: [...mismatches.values(), ...result.warnings] }, table)
  if (flags.save !== undefined) saveScenario(flags.save, result.scenario)
}

function holdsFiles(name: string): boolean {
  return /\.zip$/i.test(name) || (statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false)
}
