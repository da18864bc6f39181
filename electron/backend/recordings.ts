import { previewRecording } from '../../core/formats/recordings/read-recording'
import { InputError } from '../../core/input-error'
import type { Engine, JobControl } from '../../core/runtime/engine-contract'
import { compareSeries, daysOf } from '../../core/study/compare/compare'
import type { DayResult } from '../../core/study/results'
import type { Params, Result } from '../contract'
import type { OpenProject } from './open-project'

/** Longer recordings are drawn in wider bins than one minute. */
const DAYS_PER_BIN_MINUTE = 7

export async function importRecording(
  project: OpenProject,
  { name, bytes, settings }: Params<'importRecording'>,
): Promise<Result<'importRecording'>> {
  const {
    recording,
    error,
    questions,
    rows,
    settings: used,
  } = await previewRecording(bytes, { ...settings, fileName: name })
  for (const question of questions) {
    const { option } = question
    // The roles of columns take more than one answer, so they are not asked for.
    if (option !== 'columns' && settings[option] === undefined) return { question, guess: used[option], rows }
  }
  if (!recording) throw new InputError(error)
  const { format, site, notes } = recording
  const series = recording.series
    .map((one, seriesIndex) => {
      const { station, frequencyKHz } = one
      return { seriesIndex, summary: { name: one.name, format, days: daysOf(one), station, frequencyKHz, site, notes } }
    })
    .filter(({ summary }) => summary.days.length > 0)
  if (series.length === 0) throw new InputError(`${name} (${format}) holds no received signal against time.`)
  return { file: project.addRecording({ name, bytes }, settings, recording), series }
}

/** Predicts each of the recording's own dates on the path, and lays the recording over them. */
export async function compareRecording(
  engine: Engine,
  project: OpenProject,
  { scenario: path, fileId, seriesIndex, settings }: Params<'compare'>,
  { signal, onProgress }: JobControl,
): Promise<Result<'compare'>> {
  const scenario = project.scenarioFor(path)
  const series = (await project.recording(fileId, settings)).series.at(seriesIndex)
  if (!series) throw new InputError('The recording no longer has this series. Open its file again.')
  const dates = daysOf(series)
  const days: DayResult[] = []
  for (const [index, date] of dates.entries()) {
    const job = { signal, onProgress: (fraction: number) => onProgress?.((index + fraction) / dates.length) }
    days.push(await engine.day({ ...scenario, time: `${date}T00:00:00Z` }, {}, job))
  }
  const binMin = Math.ceil(dates.length / DAYS_PER_BIN_MINUTE)
  const total = (key: 'solved' | 'cached'): number => days.reduce((sum, day) => sum + day.modeTables[key], 0)
  const modeTables = { solved: total('solved'), cached: total('cached') }
  return { ...compareSeries(series, days, { binMin }), powerKW: days[0].powerKW, modeTables }
}
