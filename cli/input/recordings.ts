import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import type { Warning } from '../../core/field/results'
import { LIMITS } from '../../core/formats/recordings/limits'
import { InputError } from '../../core/input-error'
import type { TableProfile } from '../../core/medium/profile'
import type { EarthScenario, Scenario } from '../../core/path/scenario'
import { namingFile, readInputFile, withFileName } from '../../core/runtime/input-files'
import { mismatchWarnings, signalFor } from '../../core/measurements/match'
import type { MeasuredSignal, Recording, Series, XRayFlux } from '../../core/measurements/recording'
import type { RecordingFlags } from '../flags/reading'

/** Reads a file as the flags say, keeps the signal that `--series` names, and prints the notes to standard error. */
export async function loadRecording(
  file: string,
  flags: RecordingFlags,
  fallbackDate?: string,
  fallbackFrequencyKHz?: number,
): Promise<Recording> {
  // The readers are large, so only a command that reads a recording loads them.
  const { readRecordingFrom } = await import('../../core/formats/recordings/read-recording')
  const { partnerFileName } = await import('../../core/formats/recordings/awesome')
  const { fileOnDisk } = await import('../../core/runtime/file-on-disk')
  const bytesOf = (name: string): Uint8Array => readInputFile(name, 'recording', LIMITS.fileBytes)
  const bytes = fileOnDisk(file, 'recording', LIMITS.fileBytes)
  const beside = partnerFileName(file)
  const partnerFile = flags.positions ?? flags.partner ?? (beside && existsSync(beside) && beside)
  const partner = partnerFile ? { bytes: bytesOf(partnerFile), fileName: basename(partnerFile) } : undefined
  try {
    const settings = { ...flags, columns: flags.column, frequencyKHz: flags.frequencyKhz }
    const options = { ...settings, fileName: basename(file), partner, fallbackDate, fallbackFrequencyKHz }
    const recording = await readRecordingFrom(bytes, options)
    for (const note of recording.notes) process.stderr.write(`Note: ${file}: ${note}\n`)
    return flags.series === undefined ? recording : withOnly(recording, flags.series)
  } catch (error) {
    throw withFileName(file, error)
  }
}

/** The scenario's signal against time, with any signs that it was recorded on another path. */
export async function loadSeries(
  file: string,
  scenario: EarthScenario,
  flags: RecordingFlags,
): Promise<{ series: Series; warnings: Warning[] }> {
  return seriesIn(file, await loadFor(file, scenario, flags), scenario)
}

/** The scenario gives the date and the frequency of a file that lacks them. */
export function loadFor(file: string, scenario: EarthScenario, flags: RecordingFlags): Promise<Recording> {
  return loadRecording(file, flags, scenario.time.slice(0, 10), scenario.transmitter.frequencyKHz)
}

export function seriesIn(
  file: string,
  recording: Recording,
  scenario: EarthScenario,
): { series: Series; warnings: Warning[] } {
  if (recording.series.length === 0) throw new InputError(`${file}: It holds no received signal against time.`)
  const series = namingFile(file, () => chosenSignal(recording.series, scenario))
  return { series, warnings: mismatchWarnings(series, recording.site, scenario) }
}

export async function loadProfile(file: string): Promise<TableProfile> {
  const { profile } = await loadRecording(file, {})
  if (profile) return profile
  throw new InputError(`${file}: No columns are headed as a height and an electron density.`)
}

export async function loadTransmitters(file: string): Promise<EarthScenario['transmitter'][]> {
  const { places } = await loadRecording(file, {})
  if (!places) throw new InputError(`${file}: It is not a list of stations, with names, positions and frequencies.`)
  return places.map(({ name, frequencyKHz, ...figures }) => {
    if (frequencyKHz === undefined) throw new InputError(`${file}: "${name}" has no frequency.`)
    return { station: name, frequencyKHz, ...figures }
  })
}

function withOnly(recording: Recording, wanted: string): Recording {
  const { series, tracks } = recording
  const signals = [...series, ...(tracks ?? [])]
  const kept = signals.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? signals[Number(wanted) - 1]
  if (!kept) throw new InputError(`There is no signal "${wanted}". The file has ${namesOf(signals) || 'none'}.`)
  return { ...recording, series: series.filter((one) => one === kept), tracks: tracks?.filter((one) => one === kept) }
}

export function namesOf(signals: MeasuredSignal[]): string {
  return [...new Set(signals.map(({ name }) => `"${name}"`))].join(', ')
}

/** The only signal, or the only one on the scenario's frequency. */
export function chosenSignal<T extends MeasuredSignal>(signals: T[], scenario: Scenario): T {
  const signal = signalFor(signals, scenario)
  if (!signal) {
    const [names, frequency] = [namesOf(signals), `${scenario.transmitter.frequencyKHz} kHz`]
    throw new InputError(`It is not clear which of ${names} is the one on ${frequency}. Choose with --series.`)
  }
  if (signal.amplitudeDb.every(Number.isNaN)) throw new InputError(`Every sample of "${signal.name}" is missing.`)
  return signal
}

export async function loadFlux(file: string): Promise<XRayFlux> {
  const { xray } = await loadRecording(file, {})
  if (!xray) throw new InputError(`${file}: --xray needs a GOES list of X-ray flux, but this is not one.`)
  return xray
}
