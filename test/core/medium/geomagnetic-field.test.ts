import { describe, expect, it } from 'vitest'
import { InputError } from '../../../core/input-error'
import { geomagneticModel } from '../../../core/medium/geomagnetic-field'

const modelOn = (date) => geomagneticModel(Date.parse(date))

// Computed with ppigrf 2.1.0, an independent implementation; its polar values are from 0.00001° off the pole.
const PPIGRF = [
  ['1900-01-01', 51.5, 0, 0, 67.064, -16.4485, 47.3778],
  ['1966-06-15', 55.75, 37.6, 80, 70.5485, 7.7801, 49.3405],
  ['1997-09-01', -21.8, 114.2, 80, -55.6807, 0.0982, 51.1128],
  ['2021-07-10', 44.6, -67.3, 80, 67.5961, -15.7821, 50.0301],
  ['2021-04-03', -12.5, -76.8, 80, -1.8901, -2.5858, 23.7883],
  ['2026-01-01', -77.8, 166.7, 0, -80.1531, 140.0242, 61.9739],
  ['2029-12-31', 0, 180, 100, -5.4533, 9.9568, 32.3835],
  ['2020-01-01', 90, 30, 80, 88.2483, 32.0587, 54.8947],
  ['2020-01-01', -90, 30, 80, -72.3639, -61.2013, 52.5887],
]

describe('IGRF-14', () => {
  it.each(PPIGRF)(
    'agrees with ppigrf on %s at %d°, %d°',
    (date, latDeg, lonDeg, altitudeKm, dip, declination, field) => {
      expect(modelOn(date).at({ latDeg, lonDeg }, altitudeKm)).toEqual({
        dipDeg: expect.closeTo(dip, 3),
        declinationDeg: expect.closeTo(declination, 3),
        fieldMicroT: expect.closeTo(field, 3),
      })
    },
  )

  it('continues the last trend after 2030, and says so', () => {
    const dipOn = (date) => modelOn(date).at({ latDeg: -12.5, lonDeg: -76.8 }, 80).dipDeg
    expect(dipOn('2035-01-01') - dipOn('2030-01-01')).toBeCloseTo(dipOn('2030-01-01') - dipOn('2025-01-01'), 1)
    expect(dipOn('3000-01-01')).toBe(dipOn('2100-01-01'))
    expect(modelOn('2030-01-01').extrapolated).toBe(false)
    expect(modelOn('2030-01-02').extrapolated).toBe(true)
  })

  it('refuses a time before 1900, or none', () => {
    expect(() => modelOn('1899-12-31')).toThrow(/1899-12-31.*from 1900/)
    expect(() => geomagneticModel(NaN)).toThrow(InputError)
  })
})
