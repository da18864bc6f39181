import { expect, test } from 'vitest'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { projectSchema } from '../../core/runtime/project/project'
import { joinedFlux } from '../../electron/backend/inversions'
import { thinLine } from '../../renderer/charts/thin'
import { verticalScale } from '../../renderer/charts/vertical-scale'
import { glowsOf } from '../../renderer/coupling/glow'
import { convertedBeyondDb, pathEvents } from '../../renderer/coupling/path-events'
import { daysLike, signalRef, xrayListsFor } from '../../renderer/measurements/entries'
import {
  basisOf,
  hasFigures,
  savedIonospheres,
  withFiguresOn,
  withFit,
  withFitSaved,
} from '../../renderer/measurements/fit/kept-fits'
import { atSite, needsALook, partnersAmong } from '../../renderer/measurements/opening/import-rules'
import { withComparison, withRecording, withSpan } from '../../renderer/measurements/recording-edits'
import { comparisonRequest } from '../../renderer/studies/requests'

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
  const changes = [{ startKm: 50, convertedDb: -3.98 }, { startKm: 70, convertedDb: -40 }, { startKm: 90 }]
  expect(glowsOf({ distanceKm: [100, 200, 300], conversionPerMm: [0.1, 0.63246, 50], changes })).toEqual([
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

test('a calibration of 0 dB goes when the unit turns out to be relative', () => {
  const calibrated = open(EMPTY, { ...NAA, calibrated: true }, 'file', { comparison: { offsetDb: 0, autoMask: false } })
  expect(open(calibrated, NAA).recordings[0].settings.comparison).toEqual({ autoMask: false })
})

test('a fit is kept with each of its recordings in a form that can be stored, and outlasts being applied', () => {
  const project = open(open(EMPTY, NAA), { ...NAA, station: 'DHO38' }, 'other')
  const fitted = project.recordings.map(({ id }) => ({ id, label: id }))
  const requestsOf = ({ recordings, paths }) =>
    recordings.map((entry, i) => comparisonRequest(entry, paths[i + 1].scenario))
  const parameter = { name: 'nightHPrimeKm', value: 84, sigma: Infinity, start: 85, determined: false, atLimit: false }
  const result = {
    ionosphere: { model: 'default', nightHPrimeKm: 84, disturbances: [] },
    parameters: [parameter],
    use: 'amplitude',
    paths: fitted.map((_, i) => ({ rmsDb: i, startRmsDb: 3 })),
    warnings: [],
  }
  const kept = withFit(project, fitted, { paths: requestsOf(project) }, result)
  const stored = projectSchema.parse(JSON.parse(JSON.stringify(kept)))
  const fits = stored.recordings.map(({ settings }) => settings.fit)
  expect(fits.map(({ figures }) => figures)).toEqual([{ nightHPrimeKm: 84 }, { nightHPrimeKm: 84 }])

  const applied = withFiguresOn(stored, [stored.paths[1].id], fits[0].figures)
  expect(applied.paths.map(({ scenario }) => hasFigures(scenario, fits[0].figures))).toEqual([false, true, false])
  const masked = withComparison(applied, fitted[1].id, { autoMask: false })
  expect(requestsOf(masked).map((request, i) => basisOf(request) === fits[i].basis)).toEqual([true, false])

  const saved = stored.recordings.reduce((sum, entry) => withFitSaved(sum, entry, 'July'), stored)
  expect(savedIonospheres(saved).map(({ name }) => name)).toEqual(['July', 'July (2)'])
})

test('X-ray lists join in order of time, each time once', () => {
  const list = (timeMs, flux) => ({ timeMs, longWPerM2: timeMs.map(() => flux), shortWPerM2: timeMs.map(() => 0) })
  const { timeMs, longWPerM2 } = joinedFlux([list([2, 3], 1), list([1, 2], 5)])
  expect([[...timeMs], [...longWPerM2]]).toEqual([
    [1, 2, 3],
    [5, 1, 1],
  ])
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
