import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseScenario } from '../../core/formats/scenario-file'
import { InputError } from '../../core/input-error'
import { createEngine } from '../../core/runtime/engine'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { pathOf, scenarioOf } from '../../core/runtime/project/path-scenario'
import { courseOf } from '../../renderer/path/course'
import { antennasFor, guideFrom, PLAIN_SEGMENT } from '../../renderer/path/guide'
import { DAY_PROFILE, profileAs, SEA } from '../../renderer/path/media'
import { freeStretch, withOverride } from '../../renderer/path/overrides'
import { parseProfileText, profileText } from '../../renderer/path/profile-text'
import { withScenario } from '../../renderer/project/edits'

const [{ id, scenario: example }] = EXAMPLE_PROJECT.paths
const { transmitter, time } = example

describe('a path', () => {
  test.each([
    ['placed', { transmitter, time, receiver: { latDeg: 1, lonDeg: 2 }, route: 'long' }],
    ['on a bearing', { transmitter, time, receiver: { altitudeKm: 3 }, bearingDeg: 40, output: { rangeKm: 30_000 } }],
    [
      'of segments',
      { transmitter: { frequencyKHz: 24 }, receiver: {}, segments: [PLAIN_SEGMENT], output: { rangeKm: 9 } },
    ],
  ])('%s gives back the scenario that it came from', (_name, scenario) => {
    expect(parseScenario(scenarioOf(pathOf(parseScenario(scenario), example)))).toEqual(scenario)
  })

  test('from the user’s own station is a scenario without that name', () => {
    const own = { ...example, transmitter: { ...transmitter, station: 'Valentia' } }
    expect(parseScenario(scenarioOf(own)).transmitter).toEqual({ ...transmitter, station: undefined })
  })

  test('keeps its bearing when the transmitter moves, and loses it when the receiver is placed', () => {
    let project = withScenario(EXAMPLE_PROJECT, id, { bearingDeg: 90, output: { rangeKm: 30_000 } })
    project = withScenario(project, id, { transmitter: { ...transmitter, latDeg: 0, lonDeg: 0 } })
    expect(project.paths[0].scenario.receiver.lonDeg).toBeCloseTo(-90.5, 1)
    expect(courseOf(project.paths[0].scenario)).toMatchObject({ lengthKm: 30_000, bearingDeg: 90 })
    project = withScenario(project, id, { receiver: { latDeg: 10, lonDeg: 0 } })
    expect(courseOf(project.paths[0].scenario)).toMatchObject({ lengthKm: expect.closeTo(1106, 0), bearingDeg: 0 })
  })

  test('made into a guide, with a table for Wait’s profile and its antennas turned, keeps its field', async () => {
    const path = {
      ...example,
      transmitter: { ...transmitter, altitudeKm: 9, inclinationDeg: 85, headingDeg: 250 },
      receiver: { latDeg: 45, lonDeg: -20, loopBearingDeg: 20 },
      ionosphere: DAY_PROFILE,
    }
    const engine = createEngine({ workers: 0 })
    const { receiver, segments } = await engine.distance(path)
    const tabulated = { ...path, ionosphere: profileAs('table', DAY_PROFILE) }
    const guide = guideFrom(
      tabulated,
      segments.map((segment) => ({ ...segment, hPrimeKm: undefined })),
    )
    const given = await engine.distance(
      parseScenario(
        scenarioOf({ ...path, ...antennasFor('guide', path), guide, output: { rangeKm: receiver.distanceKm } }),
      ),
    )
    await engine.close()
    expect(guide[0].profile.model).toBe('table')
    expect(Math.abs(given.receiver.amplitudeDb - receiver.amplitudeDb)).toBeLessThan(0.3)
  })
})

describe('overrides', () => {
  const sea = [{ startKm: 100, endKm: 400, ground: SEA }]

  test('are cut where another lies over them, and joined again when it goes', () => {
    const stretch = { startKm: 300, endKm: 500 }
    const cut = withOverride(sea, stretch, { profile: DAY_PROFILE })
    expect(cut).toEqual([
      { startKm: 100, endKm: 300, ground: SEA },
      { startKm: 300, endKm: 400, ground: SEA, profile: DAY_PROFILE },
      { startKm: 400, endKm: 500, profile: DAY_PROFILE },
    ])
    expect(withOverride(cut, stretch, { profile: undefined })).toEqual(sea)
    expect(withOverride(sea, { startKm: 0, endKm: 400 }, { ground: undefined })).toBeUndefined()
  })

  test('leave the longest free stretch for the next', () => {
    expect([450, 900].map((km) => freeStretch(sea, km))).toEqual([
      { startKm: 0, endKm: 100 },
      { startKm: 400, endKm: 900 },
    ])
    expect(freeStretch([{ ...sea[0], startKm: 0 }], 400)).toBeUndefined()
  })
})

describe('a profile table as text', () => {
  const table = { model: 'table', heightKm: [60, 70.5], electronDensityPerM3: [1.5e7, 2e8] }

  test.each([
    '60 1.5e7\n70.5 2e8',
    'height,Ne\r\n70.5,2E+08\r\n60,1.5E+07\r\n,\r\n',
    'Rocket 14\nkm;Ne\n60;1,5e7\n\n70,5;2e8;',
    '# sounding\n"60", "15000000"\n"70.5", "200000000"',
    '60 1,5e7\n70,5 2e8',
  ])('reads %j', (text) => expect(parseProfileText(text)).toEqual(table))

  test('reads densities per cm³', () => expect(parseProfileText('60 15\n70.5 200', [], 'perCm3')).toEqual(table))

  test('gives back a table with ions', () => {
    const ions = [{ charge: -1, massAmu: 32, densityPerM3: [3, 4], collisionFrequencyPerS: [5, 6] }]
    for (const full of [
      { ...table, ions },
      { ...table, ions, collisionFrequencyPerS: [7, 8] },
    ]) {
      expect(parseProfileText(profileText(full), ions)).toEqual(full)
    }
  })

  test.each([
    ['60 1e7', /at least two/],
    ['60 1e7\n70 n/a', /Line 2: "n\/a"/],
    ['km Ne\nn/a 1e7\n70 1e8\n80 1e9', /Line 2: "n\/a"/],
    ['60 1e7\n70 0', /Line 2: densities/],
    ['60 1e7\n60 2e7', /Line 2 repeats/],
    ['60000 1e7\n70000 2e7', /Line 1: the height/],
    ['60 1 2 3\n70 1 2 3', /Add an ion/],
  ])('refuses %j', (text, reason) => expect(() => parseProfileText(text)).toThrow(reason))

  test('gives a table that a scenario accepts, or names the fault', () => {
    const cell = fc.constantFrom('60', '70,5', '80.5', '1e7', '-1', '0', '1e999', 'km', '', '#')
    const row = fc.tuple(fc.array(cell, { maxLength: 3 }), fc.constantFrom(' ', ',', ';', '\t'))
    const property = fc.property(fc.array(row, { maxLength: 4 }), (rows) => {
      let ionosphere
      try {
        ionosphere = parseProfileText(rows.map(([cells, separator]) => cells.join(separator)).join('\n'))
      } catch (error) {
        return error instanceof InputError
      }
      return parseScenario({ ...example, ionosphere }).ionosphere.heightKm.length >= 2
    })
    fc.assert(property, { numRuns: 5000, seed: 1 })
  })
})
