import { expect, test } from 'vitest'
import { zoomed } from '../../renderer/charts/ranges'
import { verticalScale } from '../../renderer/charts/vertical-scale'
import { Camera, framing } from '../../renderer/globe/camera'
import { courseOf } from '../../renderer/path/course'

const SIZE = { width: 800, height: 300 }

test('zooming the globe keeps the place under the pointer', () => {
  const camera = new Camera({ centre: { latDeg: 50, lonDeg: 175 }, zoom: 3 }, SIZE)
  const [x, y] = new Camera(camera.zoomed(1.3, [520, 110]), SIZE).pointOf(camera.placeAt([520, 110]))
  expect(Math.hypot(x - 520, y - 110)).toBeLessThan(1)
})

test.each([
  ['across the date line', [21, -158], [-22, 114]],
  ['over the pole', [70, 0], [70, 180]],
  ['of a few km', [53, -6], [53.02, -6]],
  ['of no length', [53, -6], [53, -6]],
])('frames a path %s', (_name, ...ends) => {
  const [transmitter, receiver] = ends.map(([latDeg, lonDeg]) => ({ latDeg, lonDeg }))
  const camera = new Camera(framing(courseOf({ transmitter, receiver }), SIZE), SIZE)
  expect([camera.shows(transmitter), camera.shows(receiver)]).toEqual([true, true])
})

test('a chart scales to what is on show, ignoring gaps', () => {
  const pane = { unit: 'dB', lines: [{ x: [0, 1, 2, 3, 4], y: [100, 80, 43, NaN, 57] }] }
  expect(verticalScale(pane, { from: 0, to: 4 }, 3)).toEqual({ min: 40, max: 100, ticks: [40, 60, 80, 100] })
  expect(verticalScale(pane, { from: 2.5, to: 4 }, 6)).toEqual({ min: 42.5, max: 57.5, ticks: [45, 50, 55] })
})

test('a chart zooms about its anchor and stays within its axis', () => {
  expect(zoomed({ from: 0, to: 1 }, 0.5, 0.5)).toEqual({ from: 0.25, to: 0.75 })
  expect(zoomed({ from: 0.75, to: 1 }, 2, 0)).toEqual({ from: 0.5, to: 1 })
})
