import { InputError } from '../../input-error'
import type { TableProfile } from '../../medium/profile'
import { LINE_END } from '../decode-text'
import { shortText } from './file-text'
import type { DensityUnit } from './read-options'
import { ReadingLog } from './reading-log'
import { rowsOfIriListing } from './table/foreign-rows'
import { tableOf, type Table } from './table/layout'
import { readAnyTable, sourceOf } from './table/read-any-table'
import { rowsOfText } from './table/rows'

export interface HeadedProfile {
  profile: TableProfile
  unit: DensityUnit
  notes: string[]
}

/**
 * Reads text whose headings name a height and an electron density, and is undefined for any other. `unit` serves where
 * the headings state none.
 */
export function readHeadedProfile(content: string, unit: DensityUnit): HeadedProfile | undefined {
  const text = shortText(content.split(LINE_END).join('\n'))
  const log = new ReadingLog()
  let table: Table
  try {
    table = tableOf(rowsOfIriListing(text, log) ?? rowsOfText(text))
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
  const source = sourceOf(table, { fallbackDensityUnit: unit }, log)
  const profile = source.roles.includes('density') ? readAnyTable(source).profile : undefined
  if (profile && log.open.length > 0) throw new InputError(log.open[0].text)
  return profile && { profile, unit: log.guessed.densityUnit ?? unit, notes: log.notes }
}
