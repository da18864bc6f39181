import { describe, expect, it } from 'vitest'
import { isMorning, lightAt, subsolarPoint, zenithDeg } from '../../../core/medium/sun'

const sunAt = (time) => subsolarPoint(Date.parse(time))

describe('the subsolar point', () => {
  it.each([
    ['equinox', '2021-03-20T09:37Z', 0],
    ['June solstice', '2021-06-21T03:32Z', 23.44],
    ['December solstice', '2021-12-21T15:59Z', -23.44],
  ])('has the latitude of the %s', (_, time, latDeg) => {
    expect(sunAt(time).latDeg).toBeCloseTo(latDeg, 1)
  })

  it('follows the equation of time, before 1970 too', () => {
    expect(sunAt('2021-11-03T12:00Z').lonDeg).toBeCloseTo(-16.45 / 4, 1)
    expect(sunAt('1966-02-11T06:00Z').lonDeg).toBeCloseTo(90 + 14.3 / 4, 1)
  })
})

describe('the zenith angle', () => {
  const sun = { latDeg: 20, lonDeg: 170 }

  it('runs from 0° under the sun to 180° opposite it', () => {
    expect(zenithDeg(sun, sun)).toBe(0)
    expect(zenithDeg({ latDeg: 0, lonDeg: -100 }, sun)).toBeCloseTo(90, 9)
    expect(zenithDeg({ latDeg: 90, lonDeg: 12 }, sun)).toBeCloseTo(70, 9)
    expect(zenithDeg({ latDeg: -20, lonDeg: -10 }, sun)).toBeCloseTo(180, 5)
  })

  it('tells morning from afternoon across the date line', () => {
    expect(isMorning({ latDeg: 0, lonDeg: 100 }, sun)).toBe(true)
    expect(isMorning({ latDeg: 0, lonDeg: -170 }, sun)).toBe(false)
  })

  it('counts both 90° and 99° as the terminator', () => {
    expect([89.9, 90, 99, 99.1].map(lightAt)).toEqual(['day', 'terminator', 'terminator', 'night'])
  })
})
