import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { InputError } from '../../../core/input-error'
import { requireStation } from '../../../core/medium/stations'
import { EXAMPLE_PROJECT } from '../../../core/runtime/project/example'
import { ProjectStore } from '../../../core/runtime/project/project-store'
import { migrate, MIGRATIONS } from '../../../core/runtime/project/schema'

const BYTES = Uint8Array.of(0, 255, 13, 10, 26)
let folder, file

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'greyline-project-'))
  file = join(folder, 'test.greyline')
})
afterEach(() => rmSync(folder, { recursive: true }))

function using(handle, action) {
  try {
    return action(handle)
  } finally {
    handle.close()
  }
}
const withStore = (action) => using(new ProjectStore(file), action)
const withDatabase = (action, name = file) => using(new Database(name), action)

function saveSample() {
  return withStore((store) => {
    const [{ scenario }] = EXAMPLE_PROJECT.paths
    const summary = { name: 'NAA', format: 'SuperSID', days: ['2021-07-10'], notes: [] }
    const project = {
      paths: [
        { id: 'z', scenario: { ...scenario, name: "'; DROP TABLE paths; --" } },
        { id: 'a', scenario: { ...scenario, ground: { mapFile: store.addFile('map', Uint8Array.of(1)).id } } },
      ],
      recordings: [
        {
          id: 'r',
          pathId: 'a',
          fileId: store.addFile('day.csv', BYTES).id,
          seriesIndex: 0,
          settings: { unit: 'mV/m' },
          summary,
        },
      ],
      view: { pathId: 'a', tab: 'compare' },
    }
    store.save(project)
    return project
  })
}

test('a new file holds no project', () => {
  expect(withStore((store) => store.load())).toBeUndefined()
})

test('gives back the project in order, and its files byte for byte', () => {
  const project = saveSample()
  expect(withStore((store) => store.load())).toEqual(project)
  expect([...withStore((store) => store.readFile(project.recordings[0].fileId)).bytes]).toEqual([...BYTES])
})

test('a save that fails half way changes nothing', () => {
  const project = saveSample()
  const broken = { ...project, recordings: [{ ...project.recordings[0], fileId: 'absent' }] }
  expect(() => withStore((store) => store.save(broken))).toThrow(/FOREIGN KEY/)
  expect(withStore((store) => store.load())).toEqual(project)
})

test('keeps one copy of a file, and drops only those that nothing uses', () => {
  const project = saveSample()
  withStore((store) => {
    store.addFile('day.csv', BYTES)
    store.addFile('unused', Uint8Array.of(2))
    store.dropUnusedFiles(project)
    expect(store.files().map(({ name }) => name)).toEqual(['day.csv', 'map'])
  })
})

test('the example has the catalogue’s figures', () => {
  const { station, ...figures } = EXAMPLE_PROJECT.paths[0].scenario.transmitter
  expect(requireStation(station)).toMatchObject(figures)
})

test.each([
  ['text', /not a Greyline project/, () => writeFileSync(file, 'Some notes. '.repeat(100))],
  ['another database', /not a Greyline project/, () => withDatabase((db) => db.exec('PRAGMA application_id = 7'))],
  ['a newer format', /newer Greyline/, () => withDatabase((db) => db.pragma('user_version = 99'))],
  ['a cut file', /damaged/, () => writeFileSync(file, readFileSync(file).subarray(0, 6000))],
  ['a damaged row', /damaged/, () => withDatabase((db) => db.exec(`UPDATE paths SET scenario = '{}'`))],
])('refuses %s and leaves it untouched', (_name, message, spoil) => {
  saveSample()
  spoil()
  const before = readFileSync(file)
  const load = () => withStore((store) => store.load())
  expect(load).toThrow(InputError)
  expect(load).toThrow(message)
  expect(readFileSync(file).equals(before)).toBe(true)
})

describe('a migration', () => {
  const addColumn = 'ALTER TABLE paths ADD COLUMN colour TEXT'
  const stateOf = (name) =>
    withDatabase(
      (db) => ({
        version: db.pragma('user_version', { simple: true }),
        colours: db
          .prepare('SELECT * FROM paths')
          .all()
          .map((row) => 'colour' in row),
      }),
      name,
    )
  const OLD = { version: MIGRATIONS.length, colours: [false, false] }

  test('keeps the data, after a backup', () => {
    saveSample()
    withDatabase((db) => migrate(db, [...MIGRATIONS, addColumn]))
    expect(stateOf(file)).toEqual({ version: MIGRATIONS.length + 1, colours: [true, true] })
    expect(stateOf(`${file}.v${MIGRATIONS.length}.bak`)).toEqual(OLD)
  })

  test('that fails leaves the old version whole', () => {
    saveSample()
    expect(() => withDatabase((db) => migrate(db, [...MIGRATIONS, addColumn, 'NONSENSE']))).toThrow(/syntax/)
    expect(stateOf(file)).toEqual(OLD)
  })
})
