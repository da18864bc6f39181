import { describe, expect, test } from 'vitest'
import { Link } from '../../../core/field/link'
import { byModes } from '../../../core/field/summation'
import { wrapDeg } from '../../../core/numeric/angles'
import { parseScenario } from '../../../core/scenario/parse'
import { coverageRadial } from '../../../core/studies/coverage/coverage'
import { dayPart } from '../../../core/studies/day/day'
import { isOutsideNulls, pointsOf } from '../../differential/comparisons'
import { quickCurve } from '../../differential/hop-comparisons'
import { randomHopScenario } from '../../differential/random-scenarios'
import { ICE, LAND, codesOf, library, run } from '../../support/guides'

/** From England to the Alps, with a sunrise on the way. */
const path = (changes = {}, frequencyKHz = 60) =>
  parseScenario({
    receiver: { latDeg: 46.5, lonDeg: 9 },
    time: '2021-03-15T05:40:00Z',
    output: { stepKm: 25 },
    ...changes,
    transmitter: { latDeg: 54.9, lonDeg: -3.3, frequencyKHz, powerKW: 1, ...changes['transmitter'] },
  })
const worstDb = (tested, reference) => Math.max(...pointsOf(tested, reference).map(({ errorDb }) => errorDb))

describe('the choice of a sum', () => {
  const sumFor = (scenario, options = {}) =>
    new Link(scenario, { nearestKm: 0, farthestKm: 150, grade: 'draft', ...options }, { library }).summation

  test('a quick curve at LF has coupled hops, and an exact one has modes', () => {
    expect(sumFor(path())).toBe('coupled-hops')
    expect(sumFor(path({ ionosphere: { model: 'uniform', hPrimeKm: 74, betaPerKm: 0.3 } }))).toBe('coupled-hops')
    expect(sumFor(path(), { grade: 'path' })).toBe('modes')
    expect(sumFor(path(), { fineness: 2 })).toBe('modes')
    expect(sumFor(path({}, 198), { grade: 'path' })).toBe('coupled-hops')
  })

  test.each([
    ['VLF', path({}, 24)],
    ['asking for them', path({ output: { sum: 'modes' } })],
    ['a raised receiver', path({ receiver: { latDeg: 46.5, lonDeg: 9, altitudeKm: 3 } })],
    ['a slanting antenna', path({ transmitter: { inclinationDeg: 30 } })],
    ['steps', path({ ionosphere: { model: 'lwpc' } })],
    ['a table', path({ ionosphere: { model: 'table', heightKm: [60, 95], electronDensityPerM3: [1e5, 1e11] } })],
    ['layers', path({ ground: { ...LAND, layers: [{ thicknessM: 30, conductivitySPerM: 1e-4, permittivity: 5 }] } })],
    [
      'a patch',
      path({
        ionosphere: { model: 'climate', disturbances: [{ latDeg: 52, lonDeg: 0, radiusKm: 200, hPrimeChangeKm: -5 }] },
      }),
    ],
    [
      'a profile of its own on a stretch',
      path({ overrides: [{ startKm: 50, endKm: 90, profile: { model: 'uniform', hPrimeKm: 70, betaPerKm: 0.4 } }] }),
    ],
  ])('%s keeps the modes', (_, scenario) => expect(sumFor(scenario)).toBe('modes'))
})

describe('through a sunrise and across coasts', () => {
  const modes = run(path())

  test.each([false, true])('they follow the modes in level and phase, with shared tables: %s', (shares) => {
    const hops = quickCurve(path(), modes.distanceKm, shares, { library })
    expect(worstDb(hops, modes)).toBeLessThan(0.4)
    const gapsDeg = modes.distanceKm.map((km, point) =>
      km < 100 || isOutsideNulls(modes, km, modes.amplitudeDb[point])
        ? Math.abs(wrapDeg(hops.phaseDeg[point] - modes.phaseDeg[point]))
        : 0,
    )
    expect(Math.max(...gapsDeg)).toBeLessThan(3)
    for (const point of [0, 1, 2]) expect(hops.amplitudeDb[point]).toBeCloseTo(modes.amplitudeDb[point], 1)
    expect([hops.warnings, hops.modeTables.solved]).toEqual([[], 0])
  })

  test('an instant of a day does not depend on those before it', () => {
    const timeMs = Date.parse(path().time)
    const last = (timesMs) => dayPart(path(), timesMs, {}, { library }).instants.at(-1)!.signal
    expect(last([timeMs - 3e6, timeMs + 2e7, timeMs])).toEqual(last([timeMs]))
  })
})

test('all six components agree with the modes by night', () => {
  const night = path({ time: '2021-03-15T00:00:00Z' })
  const [modes, hops] = [night, { ...night, output: { sum: 'hops' } }].map((each) => run(each).receiver.components)
  for (const field of ['electric', 'magnetic'])
    for (const component of ['vertical', 'across', 'along']) {
      const [wanted, found] = [modes[field][component], hops[field][component]]
      expect(Math.abs(found.amplitudeDb - wanted.amplitudeDb)).toBeLessThan(0.5)
      expect(Math.abs(wrapDeg(found.phaseDeg - wanted.phaseDeg))).toBeLessThan(4)
    }
})

test.each([3046, 3228, 3499])('shared tables hold under a diffuse ionosphere over ice, on path %i', (seed) => {
  const scenario = randomHopScenario(seed, [35, 110])
  const modes = run(scenario)
  expect(worstDb(quickCurve(scenario, modes.distanceKm, true, { library }), modes)).toBeLessThan(0.5)
})

test('a faint field over ice is not drowned by the edge of the grid of sines', () => {
  const scenario = randomHopScenario(3367, [35, 110])
  const [alone, inLonger] = [[3100], [3100, 3580]].map(
    (kms) => quickCurve(scenario, kms, false, { library }).amplitudeDb[0],
  )
  expect(Math.abs(alone - inLonger)).toBeLessThan(0.5)
})

test('an ionosphere that they cannot judge goes to the modes, with its warning', () => {
  const low = path({ ionosphere: { model: 'uniform', hPrimeKm: 45, betaPerKm: 0.4 } })
  const quick = quickCurve(low, [500, 1000], false, { library })
  expect(codesOf(quick)).toContain('outside-validated-range')
  expect(quick.amplitudeDb).toEqual(quickCurve(byModes(low), [500, 1000], false, { library }).amplitudeDb)
})

test('a profile that does not turn the waves back is reported', () => {
  const diffuse = path({ ionosphere: { model: 'uniform', hPrimeKm: 80, betaPerKm: 0.19 } })
  const quick = quickCurve(diffuse, [500, 1000], false, { library })
  expect([codesOf(quick), quick.modeTables.solved]).toEqual([['top-not-converged'], 0])
})

test('a sky wave that has all but died out is reported where it has', () => {
  const overGreenland = path({ time: '2021-06-15T03:00:00Z' }, 77.5)
  const { warnings } = coverageRadial(overGreenland, 320, { rangeKm: 6000, stepKm: 100 }, { library })
  expect(warnings.map(({ code }) => code)).toEqual(['hops-faint'])
  expect(warnings[0].distanceKm![0][0]).toBeGreaterThan(2000)
})

test('they stand in where the modes gain power', () => {
  const polar = randomHopScenario(13, [36, 110])
  const scenario = { ...polar, output: { stepKm: 50 } }
  const [modes, rescued] = [run(byModes(scenario)), run(scenario)]
  expect(codesOf(modes)).toContain('power-grows')
  expect(codesOf(rescued)).toEqual([])
  expect(worstDb(rescued, run({ ...scenario, output: { stepKm: 50, sum: 'hops' } }))).toBe(0)
}, 120_000)

test('the edge of an ice sheet is reported beside it, and nowhere else', () => {
  const edge = path({ ground: LAND, overrides: [{ startKm: 600, endKm: 1300, ground: ICE }] })
  expect(codesOf(quickCurve(edge, [601], false, { library }))).toEqual(['near-step'])
  expect(codesOf(quickCurve(edge, [640], false, { library }))).toEqual([])
})

test('and where the modes are 2 dB off under a diffuse ionosphere, with nothing to show for it', () => {
  const scenario = randomHopScenario(3100, [35, 110])
  const { distanceKm, amplitudeDb, receiver, warnings } = run(scenario)
  // From the modes at a fineness of 2.
  expect(Math.abs(amplitudeDb[distanceKm.indexOf(1250)] - 29.78)).toBeLessThan(0.5)
  expect(receiver.components.electric.vertical.amplitudeDb).toBeCloseTo(receiver.amplitudeDb, 1)
  expect(warnings).toEqual([])
}, 120_000)
