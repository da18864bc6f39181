import { describe, expect, it } from 'vitest'
import { readLwpcGroundMap } from '../../../core/formats/lwpc-ground-map'
import { InputError } from '../../../core/input-error'

/** A sea-covered Earth, but for the words given by row. */
function mapText(wordsByRow = {}) {
  const rows = Array.from({ length: 360 }, (_, row) => wordsByRow[row] ?? [7200_7300])
  const offsets = [1]
  for (const words of rows) offsets.push(offsets.at(-1) + words.length)
  const fields = [...offsets, ...rows.flat()].map((value) => String(value).padStart(8))
  return fields.join('').replace(/.{1,72}/g, '$&\r\n')
}

// An island of class 4 from 49.5° to 50° N and 0° to 1° E, ice at the south pole, and land at 180° W on the equator.
const text = mapText({ 80: [3600_3624, 3625_7200, 0], 180: [19_7200], 359: [7201_7300] })

describe('readLwpcGroundMap', () => {
  it.each([
    [49.75, 0.01, 4],
    [49.51, 0.99, 4],
    [49.99, 360.5, 4],
    [50.01, 0.5, 10],
    [49.49, 0.5, 10],
    [49.75, -0.01, 10],
    [49.75, 1.01, 10],
    [-0.25, 180, 9],
    [-0.25, 179.9, 10],
    [90, 0, 10],
    [-90, 0, 1],
  ])('puts %d°, %d° in class %d', (latDeg, lonDeg, groundClass) => {
    expect(readLwpcGroundMap(text).classAt({ latDeg, lonDeg })).toBe(groundClass)
  })

  it('reads bytes with a mark, Unix line ends and a closing Ctrl-Z', () => {
    const bytes = Buffer.from(`\uFEFF${text.replaceAll('\r', '')}\n\x1a`)
    expect(readLwpcGroundMap(bytes).classAt({ latDeg: 49.75, lonDeg: 0.5 })).toBe(4)
  })

  it.each([
    ['an empty file', '', /has 0 numbers/],
    ['another file', 'time,amplitude', /line 1, column 1 has "time,amp"/],
    ['a shifted line', text.slice(1), /line 1, column 1 has " {6}1 "/],
    ['a cut file', text.slice(0, 74 * 60), /call for 362 words, and it has 179/],
    ['falling offsets', text.replace('       3', '       1'), /row offset 3 is 1/],
    ['a short row', mapText({ 20: [1000_2005] }), /latitude 80° ends at cell 200 of 720/],
  ])('names the fault in %s', (_, content, message) => {
    expect(() => readLwpcGroundMap(content)).toThrow(InputError)
    expect(() => readLwpcGroundMap(content)).toThrow(message)
  })
})
