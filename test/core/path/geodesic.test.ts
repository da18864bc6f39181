import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { geodesicLine, inverse } from '../../../core/path/geodesic'

const QUARTER_MERIDIAN_KM = 10_001.965729
const EQUATOR_KM_PER_DEG = (6378.137 * Math.PI) / 180
const at = (latDeg, lonDeg) => ({ latDeg, lonDeg })
const near = (value) => expect.closeTo(value, 5)

describe('inverse', () => {
  it('crosses the date line the short way', () => {
    const course = { distanceKm: near(2 * EQUATOR_KM_PER_DEG), bearingDeg: 270, arrivalBearingDeg: 270 }
    expect(inverse(at(0, -179), at(0, 179))).toEqual(course)
  })

  it('leaves a pole down a meridian', () => {
    expect(inverse(at(90, 0), at(0, 40))).toMatchObject({
      distanceKm: near(QUARTER_MERIDIAN_KM),
      arrivalBearingDeg: 180,
    })
  })

  it('has finite bearings at zero length', () => {
    const course = inverse(at(53, -6), at(53, -6))
    expect(course.distanceKm).toBe(0)
    expect(Object.values(course).every(Number.isFinite)).toBe(true)
  })

  it('joins antipodes over a pole', () => {
    expect(inverse(at(0, 0), at(0, 180)).distanceKm).toBeCloseTo(2 * QUARTER_MERIDIAN_KM, 5)
    expect(inverse(at(30, 10), at(-30, -170)).distanceKm).toBeCloseTo(2 * QUARTER_MERIDIAN_KM, 5)
  })
})

describe('geodesicLine', () => {
  it('turns south over the north pole', () => {
    const point = geodesicLine(at(0, 10), 0)(2 * QUARTER_MERIDIAN_KM)
    expect(point).toEqual({ latDeg: near(0), lonDeg: near(-170), bearingDeg: 180 })
  })

  it('goes on beyond the antipode, and backwards', () => {
    const line = geodesicLine(at(0, 0), 90)
    expect(line(270 * EQUATOR_KM_PER_DEG)).toEqual({ latDeg: near(0), lonDeg: near(-90), bearingDeg: 90 })
    expect(line(-10 * EQUATOR_KM_PER_DEG).lonDeg).toBeCloseTo(-10, 9)
  })

  it('ends where inverse aimed it, from the poles too', () => {
    const place = fc.record({ latDeg: fc.integer({ min: -90, max: 90 }), lonDeg: fc.integer({ min: -180, max: 360 }) })
    fc.assert(
      fc.property(place, place, (from, to) => {
        const { bearingDeg, distanceKm } = inverse(from, to)
        expect(inverse(geodesicLine(from, bearingDeg)(distanceKm), to).distanceKm).toBeLessThan(1e-6)
      }),
    )
  })
})
