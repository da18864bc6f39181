import { expect, test } from 'vitest'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { verticalScale } from '../../renderer/charts/scales'
import { thinLine } from '../../renderer/charts/thin'
import { glowsOf } from '../../renderer/coupling/glow'
import { convertedBeyondDb, pathEvents } from '../../renderer/coupling/path-events'
import { daysLike, signalRef, withComparison, withSpan, xrayListsFor } from '../../renderer/measurements/entries'
import { atSite, needsALook, partnersAmong } from '../../renderer/measurements/import-rules'
import { withRecording } from '../../renderer/measurements/match-path'

const SITE = { latDeg: 53.39, lonDeg: -6.34 }
const NAA = { name: 'NAA', format: 'SuperSID', days: ['2021-07-10'], notes: [], station: 'NAA', site: SITE }
const XRAY = { name: 'X-ray flux', format: 'GOES', kind: 'xray', days: ['2021-07-10'], notes: [] }
const EMPTY = { ...EXAMPLE_PROJECT, paths: EXAMPLE_PROJECT.paths.slice(0, 1), recordings: [], view: {} }
const open = (project, summary, fileId = 'file', settings = {}) =>
  withRecording(project, { fileId, seriesIndex: 0, settings, summary })

test('a long line is thinned to its width, and keeps a spike of one sample', () => {
  const x = new Float64Array(1e6).map((_, i) => i * 1000)
  const y = new Float64Array(1e6)
  y[654_321] = 9
  const whole = thinLine({ x, y, shift: -1 }, { from: 0, to: 1e9 }, 500)
  expect(whole.y.length).toBeLessThan(1010)
  expect([Math.min(...whole.y), Math.max(...whole.y)]).toEqual([-1, 8])
  expect([...thinLine({ x, y }, { from: 654_320_500, to: 654_321_500 }, 500).y]).toEqual([0, 9, 0])
})

test('a scale takes in a band, and stops at its depth', () => {
  const view = { from: 0, to: 1 }
  const lines = [{ x: [0, 1], y: [-300, 60] }]
  const bands = [{ x: [0, 1], low: [50, 50], high: [80, 80] }]
  expect(verticalScale({ unit: 'dB', lines, bands, depth: 40 }, view, 4)).toMatchObject({ min: 40, max: 80 })
})

test('the path glows where amplitude moves between modes, gradually or at a step', () => {
  const changes = [{ startKm: 50, convertedDb: -6 }, { startKm: 70, convertedDb: -40 }, { startKm: 90 }]
  expect(glowsOf({ distanceKm: [100, 200, 300], conversionPerMm: [0.01, 0.5, 50], changes })).toEqual([
    { fromKm: 100, toKm: 200, strength: expect.closeTo(0.5) },
    { fromKm: 200, toKm: 300, strength: 1 },
    { fromKm: 50, toKm: 50, strength: expect.closeTo(0.5) },
  ])
})

const fields = (uncoupledDb, uncoupledDeg) => ({
  distanceKm: [100, 200],
  coupled: { amplitudeDb: [90, 60], phaseDeg: [0, 0] },
  uncoupled: { amplitudeDb: [90, uncoupledDb], phaseDeg: [0, uncoupledDeg] },
})

test('a terminator converts what (4′) lacks beyond it, in amplitude or in phase', () => {
  expect(convertedBeyondDb(fields(60 + 20 * Math.log10(0.9), 0), 200)).toBeCloseTo(-20)
  expect(convertedBeyondDb(fields(60, 60), 200)).toBeCloseTo(0)
})

test('coasts are named by their sides, and come after the terminator', () => {
  const segments = [0.003, 4, 0.001].map((conductivitySPerM, i) => ({
    startKm: 50 * i,
    endKm: 50 * i + 50,
    ground: { conductivitySPerM },
  }))
  const changes = [
    { kind: 'ground', startKm: 50, endKm: 50 },
    { kind: 'ground', startKm: 100, endKm: 100 },
    { kind: 'terminator', startKm: 110, endKm: 150 },
  ]
  const events = pathEvents({ ...fields(60, 0), segments, changes, resonances: [] })
  expect(events.map(({ name }) => name)).toEqual(['Terminator', 'Land to sea', 'Sea to land'])
})

test('a brushed mask joins those that it touches', () => {
  const span = (startMs, endMs) => ({ startMs, endMs })
  expect(withSpan([span(0, 1), span(3, 5), span(7, 9)], span(4, 8))).toEqual([span(0, 1), span(3, 9)])
})

test('masks outlast a new reading of the file, and are no part of how it is read', () => {
  const opened = open(EMPTY, NAA)
  const comparison = { masks: [{ startMs: 1, endMs: 2 }] }
  const masked = withComparison(opened, opened.recordings[0].id, comparison)
  const [entry] = open(masked, NAA, 'file', { unit: 'linear' }).recordings
  expect(entry.settings).toEqual({ unit: 'linear', comparison })
  expect(signalRef(entry).settings).toEqual({ unit: 'linear' })
})

test('an X-ray list goes beside the signal of its day, and is no day of the overlay', () => {
  const project = open(open(open(EMPTY, NAA), { ...NAA, days: ['2021-07-11'] }, 'next'), XRAY, 'goes')
  const [first, second, list] = project.recordings
  expect(project.view.recordingId).toBe(first.id)
  expect([first, second].map((entry) => xrayListsFor(project, entry))).toEqual([[list], []])
  expect(daysLike(project, second)).toEqual([first, second])
})

test('AWESOME files are paired by name, whatever their order', () => {
  const [b, other, a, alone] = ['x_000B.mat', 'log.csv', 'x_000A.mat', 'y_000A.mat'].map((name) => ({ name }))
  expect([...partnersAmong([b, other, a, alone])]).toEqual([[a, b]])
})

test('the preview is skipped only if nothing is guessed and the path is there', () => {
  const previewOf = (summary) => ({ format: summary.format, questions: [], signals: [{ summary }] })
  const withPath = open(EMPTY, NAA)
  const unplaced = previewOf({ ...NAA, site: undefined })
  expect(needsALook(previewOf(NAA), withPath)).toBe(false)
  expect(needsALook(previewOf(NAA), EMPTY)).toBe(true)
  expect(needsALook(previewOf({ ...NAA, format: 'Table' }), withPath)).toBe(true)
  expect(needsALook(unplaced, withPath)).toBe(true)
  expect(needsALook(atSite(unplaced, SITE), withPath)).toBe(false)
})
