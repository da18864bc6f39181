import { expect, it } from 'vitest'
import { CLIMATE, CLIMATE_PARAMETERS, tunedClimate, meanWaitOf } from '../../../core/medium/ionosphere/climate-model'
import { resolvedSpec } from '../../../core/medium/ionosphere/models'
import { drawWeather } from '../../../core/medium/ionosphere/weather'
import { isMorning, subsolarPoint, zenithDeg } from '../../../core/medium/sun'
import { mean } from '../../../core/numeric/statistics'

const waitAt = meanWaitOf(CLIMATE)

/** On a dipole along the Earth's axis. */
function siteAt(latDeg, lonDeg, timeMs) {
  const [place, subsolar] = [{ latDeg, lonDeg }, subsolarPoint(timeMs)]
  const dipDeg = (Math.atan(2 * Math.tan((latDeg * Math.PI) / 180)) * 180) / Math.PI
  const sun = { subsolar, zenithDeg: zenithDeg(place, subsolar), morning: isMorning(place, subsolar) }
  return { distanceKm: 0, place, dipDeg, timeMs, ...sun }
}

it('is the model without a name or a parameter', () => {
  const specs = [undefined, { model: 'default' }, { model: 'default', nightHPrimeKm: 84 }]
  expect(specs.map((spec) => resolvedSpec(spec).model)).toEqual(['climate', 'climate', 'smooth'])
})

it.each([
  ['a tropical noon', 0, '2010-03-20T12:00Z', 70.5, 0.47],
  ['a summer noon at middle latitudes', 45, '2010-06-21T12:00Z', 71.8, 0.335],
  ['a night at middle latitudes', 40, '2006-03-20T00:00Z', 85.1, 0.63],
  ['an Arctic night', 75, '2019-12-21T00:00Z', 78, 0.6],
])('stays near the published figures for %s', (_, latDeg, time, hPrimeKm, betaPerKm) => {
  const found = waitAt(siteAt(latDeg, 0, Date.parse(time)))
  expect(Math.abs(found.hPrimeKm - hPrimeKm)).toBeLessThan(2.5)
  expect(Math.abs(Math.log(found.betaPerKm / betaPerKm))).toBeLessThan(0.2)
})

it('is continuous and plausible everywhere, and its parameters at their usual values change nothing', () => {
  for (const date of ['2008-12-21', '2014-03-20', '2024-06-21']) {
    for (let latDeg = -90; latDeg <= 90; latDeg += 15) {
      const sites = Array.from({ length: 720 }, (_, step) => siteAt(latDeg, 0, Date.parse(date) + step * 120_000))
      const waits = sites.map(waitAt)
      const heightsKm = waits.map(({ hPrimeKm }) => hPrimeKm)
      expect(Math.min(...heightsKm)).toBeGreaterThan(67)
      expect(Math.max(...heightsKm)).toBeLessThan(89)
      expect(Math.max(...heightsKm.slice(1).map((km, step) => Math.abs(km - heightsKm[step])))).toBeLessThan(1)
      expect(Math.min(...waits.map(({ betaPerKm }) => betaPerKm))).toBeGreaterThanOrEqual(0.23)
      const tunedKm = sites.map((site) => tunedClimate(CLIMATE_PARAMETERS)(site).hPrimeKm)
      expect(Math.max(...tunedKm.map((km, step) => Math.abs(km - heightsKm[step])))).toBeLessThan(1e-9)
    }
  }
})

it('has weather of zero mean and unit variance, whose ripples lose their correlation over 1000 km', () => {
  const days = drawWeather(4000, 7)
  const fieldsAt = (lonDeg, hour) => days.map((weather) => weather(siteAt(0, lonDeg, Date.UTC(2020, 2, 20, hour))))
  const product = (a, b, kind) => mean(a.map((fields, day) => fields[kind] * b[day][kind]))
  const [here, near, far, noon] = [fieldsAt(0, 0), fieldsAt(9, 0), fieldsAt(45, 0), fieldsAt(0, 12)]
  for (const kind of [0, 1, 2, 3]) {
    expect(mean(here.map((fields) => fields[kind]))).toBeCloseTo(0, 12)
    expect(Math.abs(product(here, here, kind) - 1)).toBeLessThan(0.08)
  }
  expect(Math.abs(product(here, near, 2) - Math.exp(-0.5))).toBeLessThan(0.08)
  expect(Math.abs(product(here, far, 2))).toBeLessThan(0.08)
  expect(product(here, far, 0)).toBeCloseTo(1, 9)
  expect(product(here, noon, 0)).toBeCloseTo(0, 9)
})
