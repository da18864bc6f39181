// Faults and flares are put into days that are made from a path's own forecast and some weather, and are found again.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { onGrid, recordedDays } from '../../../core/measurements/campaign/days'
import { findFloor } from '../../../core/measurements/campaign/floor'
import { corrected, fastMinAt } from '../../../core/measurements/correction'
import { digestOf } from '../../../core/measurements/digest'
import { withFloor } from '../../../core/measurements/noise-floor'
import { createEngine } from '../../../core/runtime/engine'
import { eventColumns } from '../../../core/studies/campaign/columns'
import { dailyCurve, DAY, flareShape, HOUR, MINUTE, pathFrom, seriesOf, SITE, weather } from '../../support/campaign'

// About the solstice twilight hardly moves, so one day's curve serves for all.
const START = Date.parse('2021-06-13')
const DAYS = 18
const at = (day: number, hours: number) => START + day * DAY + hours * HOUR
const ground = { conductivitySPerM: 4, permittivity: 81 }
const PATHS = ['DHO38', 'HWU'].map((call) => ({ ...pathFrom(call), ground }))

const engine = createEngine({ workers: 0, keptResults: 50 })
let quiet: ((ms: number) => number)[]

afterAll(() => engine.close())

type Level = (db: (ms: number) => number, ms: number, path: number) => number

function campaign(level: Level = (db, ms) => db(ms), more = {}) {
  const paths = PATHS.map((scenario, path) => ({
    scenario,
    recordings: [{ series: seriesOf((ms) => level(quiet[path], ms, path), START, DAYS, MINUTE / 2, path + 1) }],
  }))
  return engine.run('campaign', { paths, ...more })
}

const xrayOf = (peaksMs: number[]) => {
  const timeMs = new Float64Array(DAYS * 1440).map((_, i) => START + i * MINUTE)
  const longWPerM2 = timeMs.map(
    (ms) => 1e-6 * 20 ** Math.max(...peaksMs.map((peakMs) => flareShape(ms + MINUTE, peakMs))),
  )
  return { timeMs, longWPerM2, shortWPerM2: longWPerM2 }
}

describe('a campaign', { timeout: 120_000 }, () => {
  beforeAll(async () => {
    const forecasts = await Promise.all(PATHS.map((path) => engine.forecast({ ...path, time: '2021-06-21T00:00:00Z' })))
    quiet = forecasts.map(({ expectedDb }, path) => {
      const [usual, varying] = [dailyCurve(expectedDb), weather(3 + path, 0.25)]
      return (ms) => usual(ms) + varying(ms) - 30
    })
  }, 120_000)

  test('of quiet days has their gain and error, and neither an event nor a fault', async () => {
    const { paths, events, checks } = await campaign()
    expect([events, checks]).toEqual([[], []])
    expect(paths.map(({ name, days }) => [name, days.length])).toEqual([
      ['DHO38 to Testville', DAYS],
      ['HWU to Testville', DAYS],
    ])
    // The days between two forecasts are interpolated, and must agree with a forecast of their own.
    const day = paths[0].days[8]
    const own = await engine.compareForecast(PATHS[0], { series: seriesOf(quiet[0], at(8, 0), 1) })
    expect([day.date, day.rmsDb, day.offsetDb]).toEqual([
      own.days[0],
      expect.closeTo(own.rmsDb, 1),
      expect.closeTo(own.offsetDb, 1),
    ])
  })

  test('joins a flare across stations, matches its X-rays, and takes no outage or switch of power for one', async () => {
    const [both, one] = [at(3, 11), at(9, 14.5)]
    const result = await campaign(
      (db, ms, path) => {
        if (path === 0 && ms >= at(5, 7) && ms < at(5, 8)) return -20
        const switchedDb = path === 1 && ms >= at(12, 10) && ms < at(12, 11) ? -3 : 0
        return db(ms) + switchedDb + [3, -2][path] * flareShape(ms, both) + [0, 1.5][path] * flareShape(ms, one)
      },
      { xray: xrayOf([both]) },
    )
    const { events, paths } = result
    expect(events.map(({ timeMs }) => Math.abs(timeMs - (timeMs < at(5, 0) ? both : one)) <= 2 * MINUTE)).toEqual([
      true,
      true,
    ])
    expect(events[0].paths.map(({ changeDb }) => changeDb)).toEqual([expect.closeTo(3, -0.1), expect.closeTo(-2, -0.1)])
    expect(eventColumns(result).find(({ heading }) => heading === 'X-ray class')!.values).toEqual(['M2.0', 'none'])
    expect(paths[0].days.flatMap(({ date, outages }) => outages.map(() => date))).toEqual(['2021-06-18'])
    expect(result.checks).toEqual([])
  })

  test('finds a step of the gain on every station, and levels it', async () => {
    const stepMs = at(7, 15.5)
    const { checks, paths } = await campaign((db, ms) => db(ms) + (ms >= stepMs ? 4 : 0), { correct: true })
    expect(checks).toMatchObject([{ kind: 'gain-step', paths: [0, 1], isCorrected: true }])
    const [{ endMs, addDb }] = checks[0].correction!.gain!
    expect([Math.abs(endMs - stepMs) <= MINUTE, addDb]).toEqual([true, expect.closeTo(4, 0)])
    for (const { offsetDb } of paths[0].days) expect(Math.abs(offsetDb + 26)).toBeLessThan(1)
  })

  test('levels a station on which a step is hidden, once another has shown it', async () => {
    const stepMs = at(7, 15.5)
    const unsteadyDb = (ms: number) => [0, 0.9, -0.9][Math.floor(ms / DAY) % 3]
    const { checks } = await campaign((db, ms, path) => db(ms) + (ms >= stepMs ? 3 : 0) + path * unsteadyDb(ms))
    expect(checks).toMatchObject([{ kind: 'gain-step', paths: [0, 1] }])
  })

  test('finds a clock that loses two minutes a day, and is then set', async () => {
    const fastMin = (ms: number) => (ms < at(14, 0) ? (-2 * (ms - START)) / DAY : (-2 * (ms - at(14, 0))) / DAY)
    const { checks } = await campaign((db, ms) => db(ms - MINUTE * fastMin(ms)), { correct: true })
    expect(checks).toMatchObject([
      { kind: 'clock', isCorrected: true, message: expect.stringMatching(/loses (1\.[89]|2\.[012]) min a day/) },
    ])
    for (const day of [0, 7, 13, 15, 17]) {
      expect(Math.abs(fastMinAt(checks[0].correction!.clock!, at(day, 12)) - fastMin(at(day, 12)))).toBeLessThan(5)
    }
  })

  test('finds a clock on local time by twilight, and one that is 8 minutes slow by flares', async () => {
    const flareMs = at(4, 11)
    const {
      checks: [local],
    } = await campaign((db, ms) => db(ms - HOUR))
    const late = await campaign((db, ms) => db(ms - HOUR) + 3 * flareShape(ms - HOUR, flareMs), {
      xray: xrayOf([flareMs]),
    })
    expect(late.events).toMatchObject([{ xray: { fluxWPerM2: expect.closeTo(2e-5, 5) } }])
    expect(local.correction!.clock).toMatchObject([{ fastMin: expect.closeTo(60, -0.7), fastMinPerDay: 0 }])

    const peaksMs = [at(2, 10), at(11, 13)]
    const flared = (db, ms) => db(ms) + 3 * Math.max(...peaksMs.map((peakMs) => flareShape(ms, peakMs)))
    const slow = await campaign((db, ms) => flared(db, ms + 8 * MINUTE), { xray: xrayOf(peaksMs) })
    expect(slow.checks[0].correction!.clock).toMatchObject([{ fastMin: expect.closeTo(-8, -0.3) }])
    expect(slow.warnings.map(({ code }) => code)).toContain('receiver-clock')
  })

  test('times a drift by flares where twilight gives it the wrong rate', async () => {
    const peaksMs = [at(1, 10), at(5, 13), at(8, 9), at(12, 14), at(16, 11)]
    const slowBy = (ms: number, minPerDay: number) => ms + (minPerDay * MINUTE * (ms - START)) / DAY
    const checksWith = async (minPerDay: number) => {
      const flareDb = (ms: number) =>
        3 * Math.max(...peaksMs.map((peakMs) => flareShape(slowBy(ms, minPerDay), peakMs)))
      return (await campaign((db, ms) => db(slowBy(ms, 3.5)) + flareDb(ms), { xray: xrayOf(peaksMs) })).checks
    }
    const [{ correction, message }] = await checksWith(2)
    expect(message).toContain('the X-rays of 5 flares')
    for (const day of [0, 17]) expect(Math.abs(fastMinAt(correction!.clock!, at(day, 0)) + 2 * day)).toBeLessThan(1.5)
    expect(await checksWith(0)).toEqual([])
  })

  test('finds swapped coordinates', async () => {
    const scenario = { ...PATHS[1], receiver: { ...SITE, latDeg: SITE.lonDeg, lonDeg: SITE.latDeg } }
    const recordings = [{ series: seriesOf(quiet[1], at(8, 0), 1) }]
    const { checks, paths } = await engine.run('campaign', { paths: [{ scenario, recordings }], correct: true })
    expect(checks).toMatchObject([{ kind: 'position', isCorrected: true }])
    expect(paths[0].scenario.receiver).toEqual(SITE)
  })

  test('refuses a path without recordings', async () => {
    await expect(engine.run('campaign', { paths: [{ scenario: PATHS[0], recordings: [] }] })).rejects.toThrow(
      'DHO38 to Testville has no recorded day',
    )
  })
})

test.each([
  ['outages', 2, true],
  ['flat bottom', 9, false],
  [undefined, -20, true],
])('a noise floor shows in %s', (evidence, floorDb, hasOutage) => {
  const signalDb = (ms: number) =>
    12 +
    10 * Math.cos((2 * Math.PI * ms) / DAY) -
    (evidence === 'flat bottom' ? 8 : 0) * (1 - Math.cos((2 * Math.PI * ms) / DAY))
  const isOff = (ms: number) => hasOutage && ms >= at(0, 1) && ms < at(0, 2)
  const level = (ms: number) => withFloor(isOff(ms) ? -99 : signalDb(ms), floorDb)
  const recorded = recordedDays([{ series: digestOf(seriesOf(level, START, 2)) }])
  const floor = findFloor(
    recorded,
    recorded.map((day) => onGrid(day, (ms) => signalDb(ms) + 40)),
  )
  expect(floor).toEqual(evidence && { evidence, noiseFloorDb: expect.closeTo(floorDb, 0), share: expect.any(Number) })
})

test('a digest keeps each minute’s median and the outages of all the samples', () => {
  const digest = digestOf(
    seriesOf((ms) => (ms >= at(0, 5) && ms < at(0, 6) ? 0 : ms === START + 20_000 ? 45 : 40), START, 1, 5000),
  )
  expect([digest.timeMs.length, digest.amplitudeDb[0]]).toEqual([1440, expect.closeTo(40, 0)])
  expect(digest.found).toMatchObject([{ reason: 'outage', startMs: expect.closeTo(at(0, 5), -5.1) }])
})

test('a corrected clock keeps the times rising where it was set back', () => {
  const series = seriesOf(() => 0, START, 1, 10 * MINUTE)
  const { timeMs, amplitudeDb } = corrected(series, {
    clock: [{ startMs: START, endMs: at(0, 12), fastMin: -25, fastMinPerDay: 0 }],
    gain: [{ startMs: START, endMs: at(0, 1), addDb: 10 }],
  })
  expect([timeMs[0] - START, timeMs.length, Math.round(amplitudeDb[5]), Math.abs(Math.round(amplitudeDb[6]))]).toEqual([
    25 * MINUTE,
    142,
    10,
    0,
  ])
  expect(timeMs.every((ms, i) => i === 0 || ms > timeMs[i - 1])).toBe(true)
})
