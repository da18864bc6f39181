import Database from 'better-sqlite3'
import { randomBytes } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { CACHE_FILE_NAME, ModeCache } from '../../../core/runtime/mode-cache'
import { scratchFolder } from '../../support/scratch'

const file = scratchFolder()
const BYTES = Buffer.from([1, 2, 3, 4])
afterEach(() => vi.useRealTimers())

function filled(name, entries = { a: BYTES }, limitBytes = undefined) {
  const cache = new ModeCache(file(name), limitBytes)
  for (const [key, bytes] of Object.entries(entries)) cache.put(key, bytes)
  cache.close()
  return file(name)
}

function read(path, key) {
  const cache = new ModeCache(path)
  const bytes = cache.get(key)
  cache.close()
  return bytes
}

test('keeps what it is given until it is cleared', () => {
  const cache = new ModeCache(filled('kept.sqlite'))
  expect([cache.get('a'), cache.get('b'), cache.usage().tables]).toEqual([BYTES, undefined, 1])
  cache.clear()
  expect([cache.get('a'), cache.usage().tables]).toEqual([undefined, 0])
  cache.close()
})

test('stays under its limit by dropping what was used longest ago', () => {
  const batch = (prefix) =>
    Object.fromEntries(Array.from({ length: 150 }, (_, index) => [prefix + index, randomBytes(3500)]))
  vi.useFakeTimers({ now: Date.parse('2026-01-01') })
  const path = filled('limited.sqlite', batch('old'), 2 ** 20)
  vi.setSystemTime(Date.parse('2026-01-02'))
  expect(read(path, 'old0')).toBeDefined()
  filled('limited.sqlite', batch('new'), 2 ** 20)

  const cache = new ModeCache(path)
  expect(cache.usage().sizeBytes).toBeLessThanOrEqual(2 ** 20)
  expect(['old0', 'old1', 'new0', 'new149'].map((key) => cache.get(key) !== undefined)).toEqual([
    true,
    false,
    true,
    true,
  ])
  cache.close()
})

test('takes a damaged entry for a missing one', () => {
  const path = filled('entry.sqlite')
  new Database(path).exec("UPDATE entries SET bytes = x'01020305'").close()
  expect(read(path, 'a')).toBeUndefined()
})

test.each([
  ['pages', 'pages.sqlite', 200],
  ['header', CACHE_FILE_NAME, 0],
])('rebuilds a file with damaged %s', (_, name, from) => {
  const path = filled(name)
  writeFileSync(path, readFileSync(path).fill(0xab, from))
  expect(read(path, 'a')).toBeUndefined()
  expect(read(filled(name), 'a')).toEqual(BYTES)
})

test('empties a file of another schema', () => {
  const path = filled('schema.sqlite')
  new Database(path).exec('PRAGMA user_version = 99').close()
  expect(read(path, 'a')).toBeUndefined()
  expect(read(filled('schema.sqlite'), 'a')).toEqual(BYTES)
})

test("leaves alone a file that is the user's", () => {
  writeFileSync(file('notes.txt'), 'A year of measurements. '.repeat(50))
  new Database(file('other.sqlite')).exec('CREATE TABLE entries (text)').close()
  for (const path of [file('notes.txt'), file('other.sqlite')]) {
    const before = readFileSync(path)
    expect(() => new ModeCache(path)).toThrow(/is not a Greyline mode cache/)
    expect(readFileSync(path)).toEqual(before)
  }
})

test('turns itself off, and says why, where it cannot be made', () => {
  writeFileSync(file('plain'), '')
  const cache = new ModeCache(file('plain/cache.sqlite'))
  cache.put('a', BYTES)
  cache.flush()
  expect(cache.get('a')).toBeUndefined()
  expect(cache.fault).toMatch(/plain.cache.sqlite is not in use/)
})
