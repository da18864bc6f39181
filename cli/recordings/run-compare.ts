import { InputError } from '../../core/input-error'
import { isOnEarth, type Scenario } from '../../core/path/scenario'
import { withFileName } from '../../core/runtime/input-files'
import { compareSeries, daysOf } from '../../core/study/compare/compare'
import { mismatchWarnings, signalFor } from '../../core/study/compare/match'
import type { PhaseOptions } from '../../core/study/compare/phase'
import { compareTrack, placeTrack } from '../../core/study/compare/track'
import { requireEarth } from '../../core/study/day'
import type { MeasuredSignal, Recording, Series, Track } from '../../core/study/recording'
import { mergeReports } from '../../core/study/report'
import type { DayResult, StudyReport, Warning } from '../../core/study/results'
import type { CompareFlags } from '../commands/compare'
import { studyOptionsOf } from '../common-options'
import { printResult, printWarnings, type Table } from '../output'
import { loadScenario, progressLine, withEngine } from '../session'
import { seriesCurves, seriesSummary, trackTable } from './comparison-tables'
import { loadRecording, maskOptionsOf, namesOf } from './load'
import { printJson } from './print-json'

interface Outcome {
  result: StudyReport
  table(): Table
}

export async function runCompare(scenarioFile: string, recordingFile: string, flags: CompareFlags): Promise<void> {
  const scenario = loadScenario(scenarioFile)
  const recording = await loadRecording(
    recordingFile,
    flags,
    isOnEarth(scenario) ? scenario.time.slice(0, 10) : undefined,
  )
  try {
    const signal = chosenSignal<Series | Track>(recording, [...recording.series, ...(recording.tracks ?? [])], scenario)
    const { result, table } = recording.tracks
      ? await alongTrack(signal, scenario, flags)
      : await throughTime(signal as Series, scenario, flags)
    const warnings: Warning[] = [...result.warnings, ...mismatchWarnings(signal, recording.site, scenario)]
    const { notes, skippedRows } = recording
    if (!flags.json) return printResult(flags, { warnings }, table)
    printWarnings(warnings)
    await printJson({ name: signal.name, ...result, warnings, notes, skippedRows })
  } catch (error) {
    throw withFileName(recordingFile, error)
  }
}

function chosenSignal<T extends MeasuredSignal>({ format }: Recording, signals: T[], scenario: Scenario): T {
  if (signals.length === 0) throw new InputError(`This ${format} holds no received signal to compare.`)
  const signal = signalFor(signals, scenario)
  if (!signal) {
    const frequency = `${scenario.transmitter.frequencyKHz} kHz`
    throw new InputError(
      `It is not clear which of ${namesOf(signals)} is the one on ${frequency}. Choose with --series.`,
    )
  }
  if (signal.amplitudeDb.every(Number.isNaN)) throw new InputError(`Every sample of "${signal.name}" is missing.`)
  return signal
}

async function throughTime(series: Series, anyScenario: Scenario, flags: CompareFlags): Promise<Outcome> {
  const scenario = requireEarth(anyScenario, 'A recording against time')
  const dates = daysOf(series)
  const progress = progressLine()
  const predicted: DayResult[] = []
  await withEngine(flags, Infinity, async (engine) => {
    for (const [index, date] of dates.entries()) {
      const onProgress = (fraction: number): void => progress.onProgress?.((index + fraction) / dates.length)
      const options = { ...studyOptionsOf(flags), stepMin: flags.stepMin }
      predicted.push(await engine.day({ ...scenario, time: `${date}T00:00:00Z` }, options, { onProgress }))
    }
  }).finally(progress.clear)

  const jumpDeg = Number(flags.jumpDeg) as PhaseOptions['jumpDeg']
  const comparison = compareSeries(series, predicted, { ...flags, jumpDeg, ...maskOptionsOf(flags, [series]) })
  const result = { days: dates, ...mergeReports(predicted), ...comparison }
  return { result, table: () => (flags.csv ? seriesCurves(result) : seriesSummary(series.name, result)) }
}

async function alongTrack(track: Track, scenario: Scenario, flags: CompareFlags): Promise<Outcome> {
  if (flags.mask) throw new InputError('--mask applies to a recording against time, but this is a drive or flight.')
  const placed = placeTrack(track, scenario)
  const predicted = await withEngine(flags, 1, (engine) => engine.distance(placed.scenario, studyOptionsOf(flags)))
  const result = { ...mergeReports([predicted]), ...compareTrack(placed, predicted, flags) }
  return { result, table: () => trackTable(track.name, result) }
}
