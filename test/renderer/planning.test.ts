import { expect, test } from 'vitest'
import { readNoiseTable } from '../../core/formats/noise-table'
import { layerOf, partialGrid, readingAt, valueAt } from '../../renderer/coverage/coverage-layer'
import { curveColumns } from '../../renderer/exports/curve-columns'
import { titledSvg } from '../../renderer/exports/titled-svg'
import { levelsOf, rgbAt, scaleFor } from '../../renderer/planning/colour-scale'
import { noiseText } from '../../renderer/planning/noise-text'
import { palette } from '../../renderer/theme/palette'

const SCENARIO = { transmitter: { latDeg: 0, lonDeg: 0, frequencyKHz: 60 }, time: '2025-03-20T12:00:00Z' }
const bearingDeg = [0, 90, 180, 270]
const distanceKm = [100, 200, 250]
const amplitudeDb = bearingDeg.map((bearing) => distanceKm.map((km) => 80 - km / 10 + bearing / 90))

test('coverage is read linearly along and between radials, across north, and not beyond its range', () => {
  const grid = { bearingDeg, distanceKm, values: amplitudeDb }
  expect(valueAt(grid, 45, 150)).toBeCloseTo(65.5)
  expect(valueAt(grid, -45, 225)).toBeCloseTo(57.5 + 1.5)
  expect(valueAt(grid, 360, 250)).toBeCloseTo(55)
  expect(valueAt(grid, 0, 251)).toBeNaN()
})

test('a finished radial fills its own sector alone', () => {
  const layer = layerOf(SCENARIO, partialGrid([{ bearingDeg: 90, distanceKm, amplitudeDb: amplitudeDb[1] }], 4))
  expect([44, 46, 134, 136].map((bearing) => valueAt(layer, bearing, 200))).toEqual([NaN, 61, 61, NaN])
  expect(layer).toMatchObject({ complete: false, contours: [] })
})

test('with a noise, the map is of the field less the noise in the bandwidth', () => {
  const layer = layerOf(SCENARIO, { bearingDeg, distanceKm, amplitudeDb }, { levelDb: 20, bandwidthHz: 100 })
  // A degree of the equator is 111.32 km.
  expect(readingAt(layer, { latDeg: 0, lonDeg: 1 }).valueDb).toBeCloseTo(81 - 11.132 - 40, 2)
})

test('a colour scale has round ends, ignores a lone null, and clips what is beyond it', () => {
  const scale = scaleFor([-200, ...Array.from({ length: 100 }, (_, i) => 23 + i / 4)], 10)
  expect(levelsOf(scale)).toEqual([20, 30, 40, 50])
  expect(rgbAt(scale, -200)).toEqual(rgbAt(scale, 20))
  expect(scaleFor([30, 30], 10)).toEqual({ leastDb: 30, mostDb: 40 })
})

test('what falls short of the ratio needed is grey', () => {
  const isGrey = (valueDb) => new Set(rgbAt({ leastDb: 0, mostDb: 40, neededDb: 10 }, valueDb)).size === 1
  expect([9.9, 10].map(isGrey)).toEqual([true, false])
})

test('a noise table is shown as it is read', () => {
  const table = { decFeb: [1, 2], marMay: [3, 4.5], junAug: [-5, 6], sepNov: [7, 8] }
  expect(readNoiseTable(noiseText(table))).toEqual(table)
})

test('the user’s words stay text in a picture’s title and key', () => {
  const words = '</text><script>a&b"\u0000\ud800'
  const svg = titledSvg('', { title: words, key: [{ name: words, colour: 'red' }] }, palette.value)
  expect(svg.split('&#60;/text&#62;&#60;script&#62;a&#38;b&#34;  </text>')).toHaveLength(3)
})

test('curves on different points share one column of abscissae, with units', () => {
  const lines = [
    { x: [0, 2], y: [5, 6], colour: 'red' },
    { x: [1, 2], y: [7, 8], colour: 'blue', shift: 1 },
  ]
  const axis = { kind: 'value', label: 'Distance, km', from: 0, to: 2 }
  const columns = curveColumns({ axis, panes: [{ label: 'Level', unit: 'dB', lines }] }, [
    { name: 'Sum', colour: 'red' },
  ])
  expect(columns.map(({ heading, values }) => [heading, ...values])).toEqual([
    ['Distance (km)', 0, 1, 2],
    ['Level: Sum (dB)', 5, null, 6],
    ['Level: curve 2 (dB)', null, 8, 9],
  ])
})
