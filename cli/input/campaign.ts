import type { Warning } from '../../core/field/results'
import { InputError } from '../../core/input-error'
import type { ReadCampaign, ReadCampaignOptions } from '../../core/runtime/read-campaign'
import { compareOptionsOf, type ComparingFlags } from '../flags/comparing'
import type { RecordingFlags } from '../flags/reading'
import { progressLine } from '../output/progress'

const MOST_LISTED = 10

/** Reads files, folders and archives as the flags say. Each file that is left out is among the warnings. */
export async function loadCampaign(
  names: string[],
  flags: RecordingFlags & ComparingFlags,
  options: ReadCampaignOptions,
): Promise<ReadCampaign> {
  if (flags.positions !== undefined || flags.partner !== undefined)
    throw new InputError('--positions and --partner apply to one recording, and not to a campaign.')
  // The readers are large, so only a command that reads a recording loads them.
  const { readCampaign } = await import('../../core/runtime/read-campaign')
  const { onProgress, clear } = progressLine()
  const read = await readCampaign(
    names,
    { ...flags, columns: flags.column, frequencyKHz: flags.frequencyKhz, ...options },
    { onProgress },
  ).finally(clear)
  const left = read.skipped.map(({ file, reason }): Warning => ({
    code: 'file-skipped',
    message: `${file} was left out. ${reason}`,
  }))
  if (read.paths.length === 0) {
    const reasons = left.slice(0, MOST_LISTED).map(({ message }) => `\n  ${message}`)
    throw new InputError(`There is no usable recording in ${names.join(', ')}.${reasons.join('')}`)
  }
  const paths = read.paths.map(({ scenario, recordings }) => ({
    scenario,
    recordings: recordings.map(({ series, options: own }) => {
      const given = compareOptionsOf(flags, series)
      return { series, options: { ...given, offsetDb: given.offsetDb ?? own?.offsetDb } }
    }),
  }))
  return { ...read, paths, warnings: [...left, ...read.warnings] }
}
