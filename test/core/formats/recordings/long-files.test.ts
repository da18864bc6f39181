// A table of over 4 MB is decoded in blocks, which must not show.
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { readRecordingFrom } from '../../../../core/formats/recordings/read-recording'
import { fileOnDisk } from '../../../../core/runtime/file-on-disk'

const folder = mkdtempSync(join(tmpdir(), 'greyline-long-'))
const file = join(folder, 'log.csv')
afterAll(() => rmSync(folder, { recursive: true }))

const ROWS = 20_000
const START_S = 1_626_000_000
const rows = Array.from({ length: ROWS }, (_, i) => `${START_S + i},${i % 90},${'é'.repeat(210 + (i % 7))}`)
const onDisk = (bytes: Uint8Array) => (writeFileSync(file, bytes), fileOnDisk(file, 'recording', Infinity))

test.each([
  ['UTF-8 with a mark', '\uFEFF', '\n', 'utf8'],
  ['Windows-1252 with two returns', '', '\r\r\n', 'latin1'],
  ['returns alone', '', '\r', 'utf8'],
] as const)('a long table in %s is read in small parts, to the last line', async (_, mark, end, encoding) => {
  const lines = ['time,level (dBµV/m),remark', ...rows, 'the end é,1', '\x1a']
  const { length, subarray } = onDisk(Buffer.from(mark + lines.join(end), encoding))
  let longest = 0
  const watched = (from: number, to: number) => ((longest = Math.max(longest, to - from)), subarray(from, to))
  const { series, notes, skippedRows } = await readRecordingFrom({ length, subarray: watched }, {})
  const [{ timeMs, amplitudeDb, calibrated }] = series
  expect([timeMs.length, calibrated, skippedRows, longest < length / 50]).toEqual([ROWS, true, 1, true])
  expect(timeMs.every((ms, i) => ms === 1000 * (START_S + i) && amplitudeDb[i] === i % 90)).toBe(true)
  expect(notes.join()).toMatch(new RegExp(`line ${ROWS + 2}.*the end é`))
})

test('a file that shrinks while it is read is refused', async () => {
  const bytes = onDisk(Buffer.from(['time,dB,remark', ...rows].join('\n')))
  truncateSync(file, 1e6)
  await expect(readRecordingFrom(bytes, {})).rejects.toThrow('it was cut short meanwhile')
})
