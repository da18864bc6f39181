import { expect, test } from 'vitest'
import { parseQuantity } from '../../renderer/controls/quantity'
import { FREQUENCY, LATITUDE, LONGITUDE, POWER } from '../../renderer/inspector/quantities'
import { fixed } from '../../renderer/path/labels'
import { parseClock } from '../../renderer/time/utc'

test.each([
  ['53,39', LATITUDE, 53.39],
  ['12.5 s', LATITUDE, -12.5],
  ['6.34°W', LONGITUDE, -6.34],
  ['6.34E', LONGITUDE, 6.34],
  ['−67.2', LONGITUDE, -67.2],
  ['1e-3', POWER, 0.001],
])('reads %s', (text, quantity, value) => expect(parseQuantity(text, quantity)).toBe(value))

test.each([
  ['', FREQUENCY, /from 3 to 100 kHz/],
  ['24000', FREQUENCY, /write 24/],
  ['-6 W', LONGITUDE, /Give a number/],
  ['6 W', LATITUDE, /Give a number/],
  ['114', LATITUDE, /longitude/],
  ['1,000', POWER, /comma/],
])('refuses "%s"', (text, quantity, reason) => expect(parseQuantity(text, quantity)).toMatch(reason))

test('reads times of day', () => {
  const texts = ['6:05', '0605', '605', '6', '23', '23.59', '24:00', '6:60', '']
  expect(texts.map(parseClock)).toEqual([365, 365, 365, 360, 1380, 1439, undefined, undefined, undefined])
})

test('never shows NaN or −0', () => {
  expect([NaN, -Infinity, -0.01, -1.26].map((value) => fixed(value, 1))).toEqual(['—', '—', '0.0', '−1.3'])
})
