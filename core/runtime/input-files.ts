import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { InputError } from '../input-error'
import { isOnEarth, mapFileOf, type Scenario } from '../path/scenario'

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
}

/** A file that the user named. `what` says what it should be, for the message if it cannot be read. */
export function readInputFile(file: string, what: string, mostBytes: number): Uint8Array {
  try {
    const { size } = statSync(file)
    if (size <= mostBytes) return readFileSync(file)
    throw new Error(`it has ${Math.ceil(size / 2 ** 20)} MB, and the limit is ${mostBytes / 2 ** 20} MB`)
  } catch (error) {
    throw new InputError(`Cannot read the ${what} ${file}: ${reasonOf(error)}.`)
  }
}

export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException
  return REASONS[code] ?? message
}

/** Puts the file's name before the message of any `InputError` from `work`. */
export function namingFile<T>(file: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw withFileName(file, error)
  }
}

export function withFileName(file: string, error: unknown): unknown {
  if (error instanceof InputError) error.message = `${file}: ${error.message}`
  return error
}

/** The scenario with the names of its ground map and its X-ray files made absolute. */
export function anchoredTo(scenarioFile: string, scenario: Scenario): Scenario {
  if (!isOnEarth(scenario)) return scenario
  const beside = (file: string): string => resolve(dirname(scenarioFile), file)
  const mapFile = mapFileOf(scenario)
  const events = scenario.events?.map((event) => ('file' in event ? { ...event, file: beside(event.file) } : event))
  return {
    ...scenario,
    ...(mapFile !== undefined && { ground: { mapFile: beside(mapFile) } }),
    ...(events && { events }),
  }
}
