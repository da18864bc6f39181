import fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatPlace, parseAngle, parsePlace } from '../../../core/formats/coordinates'
import { locatorOf } from '../../../core/formats/locator'
import { InputError } from '../../../core/input-error'

it.each([
  '53.39, -6.34',
  '53.39,-6.34',
  '53.39 −6.34',
  '53,39 -6,34',
  '53,39; 353,66',
  '53.39N 6.34W',
  'N53.39 W6.34',
  '6.34° W, 53.39° N',
  `53°23'24"N 6°20'24"W`,
  '53° 23′ 24″ n, 6° 20′ 24″ w',
  '53 23 24 -6 20 24',
  '53:23.4 N / 6:20.4 W',
  'N 53 23.4 W 006 20.4',
])('reads %s', (text) => {
  expect(parsePlace(text)).toEqual({ latDeg: expect.closeTo(53.39, 9), lonDeg: expect.closeTo(-6.34, 9) })
})

it('keeps the sign of an angle under a degree', () => {
  expect(parseAngle('-0 30', 'longitude')).toBe(-0.5)
})

it('reads a locator as the middle of its square, and writes one', () => {
  expect(parsePlace('jj00')).toEqual({ latDeg: expect.closeTo(0.5, 9), lonDeg: expect.closeTo(1, 9) })
  expect(locatorOf({ latDeg: 41.7148, lonDeg: -72.7273 })).toBe('FN31pr')
  expect(locatorOf({ latDeg: 90, lonDeg: 180 })).toBe('AR09ax')
})

it('carries rounded seconds into the degrees', () => {
  expect(formatPlace({ latDeg: 9.999999, lonDeg: 353.66 }, 'dms')).toBe('10°00′00.0″ N, 6°20′24.0″ W')
})

it.each([
  ['decimal', 1e-5],
  ['dms', 2e-5],
  ['locator', 1 / 24 + 1e-9],
] as const)('reads back what it writes as %s', (style, withinDeg) => {
  const within = (limit: number) => fc.double({ min: -limit, max: limit, noNaN: true })
  const property = fc.property(within(90), within(179.9), (latDeg, lonDeg) => {
    const place = parsePlace(formatPlace({ latDeg, lonDeg }, style))
    expect(Math.max(Math.abs(place.latDeg - latDeg), Math.abs(place.lonDeg - lonDeg))).toBeLessThan(withinDeg)
  })
  fc.assert(property, { seed: 1 })
})

it.each([
  ['120 45', /swapped/],
  ['53,39', /not a position/],
  ['53 61 N 6 0 W', /under 60/],
  ['-53N 6W', /both a minus sign and N/],
  ['53N 6S', /no side for a longitude/],
  ['53.5 10 N 6 W', /not a latitude/],
  ['ZZ00', /not a position/],
  ['', /not a position/],
])('refuses "%s"', (text, message) => {
  expect(() => parsePlace(text)).toThrow(InputError)
  expect(() => parsePlace(text)).toThrow(message)
})
