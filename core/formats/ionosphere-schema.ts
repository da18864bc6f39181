import * as z from 'zod/mini'
import { PARAMETER_FACTS } from '../medium/ionosphere/default-parameters'
import type { Disturbance, IonosphereSpec } from '../medium/ionosphere/spec'
import type { Profile, TableProfile } from '../medium/profile'
import { distanceKm, latDeg, lonDeg } from './quantity-schema'
import { MOST_HEIGHTS, MOST_IONS } from './scenario-limits'
import {
  between,
  checkRising,
  checkStretches,
  chosen,
  flag,
  listOf,
  mustBeOneOf,
  numberWhere,
  once,
  oneOf,
  positive,
  readBy,
  record,
  sameAdvice,
  withRule,
} from './schema'
import type { Report, Schema } from './schema'

const MOST_ENTRIES = 5000
const MOST_DISTURBANCES = 100

/** What every model takes at the top level, but a profile within an entry or a segment does not. */
type Extras = { disturbances: z.ZodMiniOptional<Schema<Disturbance[]>> }
type Models<T> = Record<string, () => Schema<T>>

export const waitKeys = once(() => ({
  hPrimeKm: between(40, 110, (value) => value > 0 && value <= 2 && 'Are hPrimeKm and betaPerKm swapped?'),
  betaPerKm: between(0.1, 2),
}))

function checkTable(table: TableProfile, report: Report): void {
  checkRising(table.heightKm, (index) => ['heightKm', index], report)
  const checkLength = (path: PropertyKey[], column?: number[]): void => {
    const count = table.heightKm.length
    if (column && column.length !== count) report(path, `it must have a value for each of the ${count} heights.`)
  }
  checkLength(['electronDensityPerM3'], table.electronDensityPerM3)
  checkLength(['collisionFrequencyPerS'], table.collisionFrequencyPerS)
  table.ions?.forEach((ion, index) => {
    checkLength(['ions', index, 'densityPerM3'], ion.densityPerM3)
    checkLength(['ions', index, 'collisionFrequencyPerS'], ion.collisionFrequencyPerS)
  })
}

function tableSchema(extras: Partial<Extras>): Schema<TableProfile> {
  const column = listOf(positive(), 2, MOST_HEIGHTS)
  const ion = record({
    charge: numberWhere('a whole number other than 0', (value) => Number.isInteger(value) && value !== 0),
    massAmu: positive(),
    densityPerM3: column,
    collisionFrequencyPerS: column,
  })
  const table = record({
    model: z.literal('table'),
    heightKm: listOf(between(0, 1000), 2, MOST_HEIGHTS),
    electronDensityPerM3: column,
    collisionFrequencyPerS: z.optional(column),
    ions: z.optional(listOf(ion, 0, MOST_IONS)),
    ...extras,
  })
  return withRule<TableProfile>(table, checkTable)
}

function profileModels(extras: Partial<Extras>): Models<Profile> {
  return {
    uniform: once(() => record({ model: z.literal('uniform'), ...waitKeys(), ...extras })),
    sharp: once(() =>
      record({
        model: z.literal('sharp'),
        heightKm: between(40, 110),
        electronDensityPerM3: positive(),
        collisionFrequencyPerS: positive(),
        ...extras,
      }),
    ),
    table: once(() => tableSchema(extras)),
  }
}

function byModel<T>(models: Models<T>, whenAbsent?: string): Schema<T> {
  const names = Object.keys(models)
  const unknownModel = (model: unknown): Schema<T> =>
    readBy((value, report) => {
      if (typeof value === 'object' && value !== null) report(['model'], mustBeOneOf(names, model))
      else report([], 'it must be an object with a "model".')
      return z.NEVER
    })
  return chosen(({ model = whenAbsent }) =>
    typeof model === 'string' && names.includes(model) ? models[model]() : unknownModel(model),
  )
}

export const profileSchema = once(() => byModel(profileModels({})))

function disturbanceSchema(): Schema<Disturbance> {
  return record({
    latDeg: latDeg(),
    lonDeg: lonDeg(),
    radiusKm: positive(20_000),
    hPrimeChangeKm: z.optional(between(-50, 50)),
    betaChangePerKm: z.optional(between(-2, 2)),
  })
}

function rangeSchema(extras: Extras): Schema<IonosphereSpec> {
  const entries = listOf(record({ startKm: distanceKm(), profile: profileSchema() }), 1, MOST_ENTRIES)
  return record({
    model: z.literal('range'),
    entries: withRule(entries, checkStretches),
    interpolate: z.optional(flag()),
    ...extras,
  })
}

function zenithSchema(extras: Extras): Schema<IonosphereSpec> {
  const entries = listOf(record({ startDeg: between(-180, 180), profile: profileSchema() }), 1, MOST_ENTRIES)
  return record({
    model: z.literal('zenith'),
    entries: withRule(entries, (list, report) => {
      const startsDeg = list.map(({ startDeg }) => startDeg)
      checkRising(startsDeg, (index) => [index, 'startDeg'], report)
    }),
    interpolate: z.optional(flag()),
    ...extras,
  })
}

function defaultSchema(extras: Extras): Schema<IonosphereSpec> {
  const parameters = Object.fromEntries(
    Object.entries(PARAMETER_FACTS).map(([name, { least, most }]) => [name, z.optional(between(least, most))]),
  )
  return record(
    { model: z._default(z.literal('default'), 'default'), ...parameters, ...extras },
    sameAdvice(['hPrimeKm', 'betaPerKm'], 'It goes with "model": "uniform".'),
  )
}

function lwpcSchema(extras: Extras): Schema<IonosphereSpec> {
  return record({ model: z.literal('lwpc'), condition: z.optional(oneOf('day', 'night')), ...extras })
}

export const ionosphereSchema = once(() => {
  const extras = { disturbances: z.optional(listOf(disturbanceSchema(), 0, MOST_DISTURBANCES)) }
  const models: Models<IonosphereSpec> = {
    default: once(() => defaultSchema(extras)),
    lwpc: once(() => lwpcSchema(extras)),
    ...profileModels(extras),
    range: once(() => rangeSchema(extras)),
    zenith: once(() => zenithSchema(extras)),
  }
  return byModel(models, 'default')
})
