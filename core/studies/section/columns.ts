// The command and the window write the same columns. Each keeps the order in which it first wrote them.
import type { Column } from '../column'
import type { Mode } from '../modes/modes'
import type { SectionMode, SectionResult } from './section'

/** The backward mode is that of the same rank. */
type Row = SectionMode & { atKm: number; backward?: Mode }
type Name = keyof typeof COLUMNS

const column = (heading: string, digits: number, read: (row: Row) => number | string | undefined) => {
  return (rows: Row[]): Column => ({ heading, digits, values: rows.map((row) => read(row) ?? null) })
}

const COLUMNS = {
  number: column('Mode', 0, (row) => row.number),
  polarisation: column('Polarisation', 0, (row) => row.polarisation),
  attenuation: column('Attenuation (dB/Mm)', 3, (row) => row.attenuationDbPerMm),
  velocity: column('v/c', 5, (row) => row.phaseVelocity),
  excitation: column('Excitation (dB µV/m)', 3, (row) => row.excitationDb),
  share: column('Share (%)', 3, (row) => 100 * row.share),
  backwardAttenuation: column('Backward (dB/Mm)', 3, (row) => row.backward?.attenuationDbPerMm),
  backwardVelocity: column('Backward v/c', 5, (row) => row.backward?.phaseVelocity),
  distance: column('Distance (km)', 1, (row) => row.atKm),
  sineRe: column('Re S0', 7, (row) => row.sineRe),
  sineIm: column('Im S0', 7, (row) => row.sineIm),
  level: column('Level (dB µV/m)', 3, (row) => row.amplitudeDb),
}
const WINDOW_ORDER: Name[] = [
  'distance',
  'number',
  'sineRe',
  'sineIm',
  'attenuation',
  'velocity',
  'polarisation',
  'excitation',
  'level',
  'share',
  'backwardAttenuation',
  'backwardVelocity',
]
/** As many as a terminal has room for. */
const SUMMARY_COLUMNS = 8

function rowsOf({ atKm, modes, backwardModes }: SectionResult): Row[] {
  return modes.map((mode, rank) => ({ ...mode, atKm, backward: backwardModes.at(rank) }))
}

/** The modes by rank. */
export function sectionColumns(result: SectionResult): Column[] {
  return Object.values(COLUMNS).map((columnOf) => columnOf(rowsOf(result)))
}

export function sectionSummary(result: SectionResult): Column[] {
  return sectionColumns(result).slice(0, SUMMARY_COLUMNS)
}

/** The modes by number, whether or not the view lists them. */
export function modesViewColumns(result: SectionResult): Column[] {
  const rows = rowsOf(result).sort((a, b) => a.number - b.number)
  return WINDOW_ORDER.map((name) => COLUMNS[name](rows))
}
