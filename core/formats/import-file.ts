import { InputError } from '../input-error'
import { formatPlace } from './coordinates'
import { decodeText } from './decode-text'
import { fileKindOf } from './file-kind'
import type { ConvertedPlace, Imported, ImportedCoverage, Neighbours } from './imported'
import { readLmp } from './lmp/read-lmp'
import { readDeck } from './lwpc/read-deck'
import { readScenario } from './scenario-file'

export type { Imported, ImportedCoverage, Neighbours }

export const MOST_IMPORT_BYTES = 32 * 2 ** 20

/** A scenario, an LWPC deck or LongwaveModePropagator's JSON, as checked scenarios. `name` is the file's. */
export function importFile(
  name: string,
  content: string | Uint8Array,
  neighbours: Neighbours = () => undefined,
): Imported {
  if (content.length > MOST_IMPORT_BYTES) throw new InputError(`The file is over ${MOST_IMPORT_BYTES / 2 ** 20} MB.`)
  const text = decodeText(content)
  const stem = name.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '')
  const kind = fileKindOf(name, text)
  if (kind === 'lwpc') return readDeck(stem, text, neighbours)
  if (kind === 'lmp') return readLmp(stem, text)
  const scenario = readScenario(text)
  return {
    kind,
    paths: [{ name: scenario.name ?? stem, scenario, places: [] }],
    coverages: [],
    warnings: [],
    notes: [],
  }
}

export function describePlace(place: ConvertedPlace): string {
  return `${place.label}: ${formatPlace(place)} (LWPC's ${place.given}, west-positive)`
}

/** Each position that the file gave, once. */
export function convertedPlaces({ paths, coverages }: Imported): ConvertedPlace[] {
  const places = [...paths, ...coverages].flatMap((each) => each.places)
  return [...new Map(places.map((place) => [describePlace(place), place])).values()]
}
