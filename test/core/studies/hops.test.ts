import { describe, expect, test } from 'vitest'
import { summationOf } from '../../../core/field/summation'
import { parseScenario } from '../../../core/scenario/parse'
import { atPower } from '../../../core/studies/at-power'
import { dayPart } from '../../../core/studies/day/day'
import { hopsColumns, skyLevels } from '../../../core/studies/hops/columns'
import { hopsDayStudy, hopsStudy } from '../../../core/studies/hops/hops'
import { LAND, NO_FIELD, codesOf, gap, given, library, run, segment } from '../../support/guides'

const onEarth = (frequencyKHz, time, output = {}) =>
  parseScenario({
    transmitter: { latDeg: 52.3, lonDeg: -2.1, frequencyKHz, powerKW: 1 },
    receiver: { latDeg: 50.5, lonDeg: 3 },
    time: `2021-03-15T${time}:00Z`,
    output,
  })

describe('under a sharp mirror at 80 km', () => {
  const profile = { model: 'sharp', heightKm: 80, electronDensityPerM3: 1e13, collisionFrequencyPerS: 1e7 }
  const guide = { startKm: 0, ...NO_FIELD, conductivitySPerM: 4, permittivity: 81, profile }
  const result = hopsStudy(given([guide], { frequencyKHz: 60, rangeKm: 600, stepKm: 100 }), { hops: 3 }, { library })
  const rayOf = (km, hop) => {
    const [angle, top] = [km / (2 * hop * 6369), 6449]
    const legKm = Math.hypot(top * Math.sin(angle), top * Math.cos(angle) - 6369)
    return { lengthKm: 2 * hop * legKm, sine: (top * Math.sin(angle)) / legKm }
  }

  test('each hop has the lag and the level of its ray', () => {
    for (const { hop, lagUs, amplitudeDb } of result.hops) {
      for (const point of [1, 3]) {
        const km = result.distanceKm[point]
        const { lengthKm, sine } = rayOf(km, hop)
        expect(Math.abs(lagUs[point] - (lengthKm - km) / 0.299792)).toBeLessThan(1)
        // The mirror is concave, which gains a little, and neither it nor the sea is perfect.
        expect(Math.abs(amplitudeDb[point] - 20 * Math.log10((6e5 * sine ** 2) / lengthKm))).toBeLessThan(0.7)
      }
    }
  })

  test('the range at which the waves are equal is where their curves cross', () => {
    const fine = run(given([guide], { frequencyKHz: 60, rangeKm: 300, stepKm: 10, groundWave: true }))
    const first = fine.distanceKm[fine.skyWaveDb.findIndex((db, point) => db >= fine.groundWaveDb[point])]
    expect(first - result.equalRangeKm).toBeGreaterThanOrEqual(0)
    expect(first - result.equalRangeKm).toBeLessThan(10)
  })

  test('levels follow the power, and lags and ratios do not', () => {
    const raised = atPower(result, 100, skyLevels)
    expect(raised.hops[1].amplitudeDb[2] - result.hops[1].amplitudeDb[2]).toBeCloseTo(20, 9)
    expect(raised.skyWaveDb[2] - raised.groundWaveDb[2]).toBeCloseTo(raised.skyToGroundDb[2], 9)
    expect(hopsColumns(raised).at(-1)).toMatchObject({ heading: 'Hop 3 lag (µs)', values: result.hops[2].lagUs })
  })
})

test('a hop deep in its shadow is null, and hops at 5 kHz say that they are rough', () => {
  const result = hopsStudy(
    given([segment(LAND)], { frequencyKHz: 80, rangeKm: 9000, stepKm: 4500 }),
    { hops: 1 },
    { library },
  )
  expect(result.hops[0].amplitudeDb[1]).toBeNull()
  const low = hopsStudy(given([segment()], { frequencyKHz: 5, rangeKm: 400, stepKm: 200 }), { hops: 1 }, { library })
  expect(codesOf(low)).toContain('hops-not-parted')
})

test('by night the sky wave is stronger and later, and is equal to the ground wave sooner', () => {
  const result = hopsDayStudy(onEarth(40, '00:00'), { stepMin: 720, hops: 1 }, { library })
  const [night, day] = [0, 1]
  expect(result.light).toEqual(['night', 'day'])
  expect(result.hops[0].amplitudeDb[night] - result.hops[0].amplitudeDb[day]).toBeGreaterThan(6)
  expect(result.hops[0].lagUs[night] - result.hops[0].lagUs[day]).toBeGreaterThan(20)
  expect(result.equalRangeKm[day] - result.equalRangeKm[night]).toBeGreaterThan(100)
})

describe('hops in place of modes', () => {
  test('are chosen high in the band, for a day or for twilight', () => {
    expect(summationOf(onEarth(198, '06:00'), 400)).toBe('hops')
    expect(summationOf(onEarth(198, '00:00'), 400)).toBe('modes')
    expect(summationOf(onEarth(198, '00:00'), 400, true)).toBe('hops')
    expect(summationOf(onEarth(100, '06:00'), 400, true)).toBe('modes')
    expect(summationOf(onEarth(198, '06:00', { sum: 'modes' }), 400)).toBe('modes')
    expect(() => summationOf(onEarth(10, '06:00', { sum: 'hops' }), 400)).toThrow(/only from 15 kHz/)
  })

  test('give the same curve in a uniform guide', () => {
    const [modes, hops] = ['modes', 'hops'].map((sum) =>
      run(given([segment(LAND)], { frequencyKHz: 60, rangeKm: 2500, sum })),
    )
    expect(gap(modes, hops).meanDb).toBeLessThan(0.1)
    expect(hops.warnings).toEqual([])
  })

  test('follow the modes through a sunrise and across two coasts, and agree with a day', () => {
    const [modes, hops] = ['modes', 'hops'].map((sum) => run(onEarth(60, '05:50', { sum, stepKm: 10 })))
    expect(gap(modes, hops).meanDb).toBeLessThan(0.2)
    expect(hops.modeTables.solved).toBe(0)
    const { instants } = dayPart(
      onEarth(60, '00:00', { sum: 'hops' }),
      [Date.parse('2021-03-15T05:50Z')],
      {},
      { library },
    )
    expect(instants[0].signal.amplitudeDb).toBeCloseTo(hops.receiver.amplitudeDb, 1)
  })

  test('say that they are not exact on a long path, if they cannot be coupled', () => {
    const long = onEarth(40, '12:00', { sum: 'hops', rangeKm: 1200, stepKm: 600 })
    expect(codesOf(run(long))).toEqual([])
    expect(codesOf(run({ ...long, ionosphere: { model: 'lwpc' } }))).toContain('hops-approximate')
  })
})
