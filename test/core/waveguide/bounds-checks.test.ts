// The released kernels do not check their indices. This runs them in a build that does.
import { beforeAll, expect, test } from 'vitest'
import { COUPLED_HOPS_MODULE } from '../../../core/coupled-hops/hop-kernel'
import { PROPAGATION_MODULE, PropagationKernel } from '../../../core/propagation/propagation-kernel'
import { couplingStudy } from '../../../core/studies/coupling/coupling'
import { dayStudy } from '../../../core/studies/day/day'
import { distanceStudy } from '../../../core/studies/distance/distance'
import { SOLVER_MODULE } from '../../../core/waveguide/kernel-host'
import { ModeLibrary } from '../../../core/waveguide/mode-library'
import { compileKernel } from '../../../scripts/kernels/compile'
import { quickCurve } from '../../differential/hop-comparisons'
import { DAY, ICE, LAND, NAA_TO_DUBLIN, gap, given, run, segment } from '../../support/guides'

const TABLE = { model: 'table', heightKm: [50, 70, 80, 95], electronDensityPerM3: [1e3, 1e7, 3e8, 2e10] }
const SHARP = { model: 'sharp', heightKm: 75, electronDensityPerM3: 3e9, collisionFrequencyPerS: 1e7 }
const LAYERED = { ...LAND, layers: [{ thicknessM: 300, ...ICE }] }
const SCENARIOS = {
  'a sunrise': NAA_TO_DUBLIN,
  'ice at LF': given([segment(DAY), segment({ startKm: 500, ...DAY, ...ICE })], { frequencyKHz: 60, rangeKm: 900 }),
  'the magnetic equator': given([segment({ dipDeg: 1, azimuthDeg: 270 }), segment({ startKm: 900, dipDeg: -4 })]),
  'a table, a sharp edge and layers': given([
    segment({ profile: TABLE }),
    segment({ startKm: 800, profile: SHARP, ...LAYERED }),
  ]),
  'raised antennas at 3 kHz': given([segment()], {
    frequencyKHz: 3,
    transmitter: { altitudeKm: 9, inclinationDeg: 60 },
    receiver: { altitudeKm: 12, component: 'across' },
  }),
}
// The shared library's kernels are made before the checked builds are adopted.
const released = Object.fromEntries(Object.entries(SCENARIOS).map(([name, scenario]) => [name, run(scenario)]))

beforeAll(async () => {
  SOLVER_MODULE.adopt(new WebAssembly.Module(await compileKernel('waveguide', 'checked')))
  PROPAGATION_MODULE.adopt(new WebAssembly.Module(await compileKernel('propagation', 'checked')))
  COUPLED_HOPS_MODULE.adopt(new WebAssembly.Module(await compileKernel('coupled-hops', 'checked')))
}, 120_000)

test('the checked build does stop at a bad index', () => {
  const { wasm } = new PropagationKernel()
  wasm.setPiece(wasm.newModes(2, 0.5, 6369, 2, 1), 0, 100)
  expect(() => wasm.sumModes(0, 2)).not.toThrow()
  wasm.configure(1, 0, 1)
  expect(() => wasm.sumModes(0, 50)).toThrow(/outside an array/)
})

test.each(Object.keys(SCENARIOS))('%s stays within every array, and gives the same curve', (name) => {
  const checked = distanceStudy(SCENARIOS[name], {}, { library: new ModeLibrary() })
  expect(gap(checked, released[name], 100).meanDb).toBeLessThan(1e-3)
})

test('so do a day, the uncoupled method and the reflections', () => {
  const context = { library: new ModeLibrary() }
  const short = { ...NAA_TO_DUBLIN, receiver: { latDeg: 47, lonDeg: -50 } }
  expect(dayStudy(short, {}, context).amplitudeDb).toHaveLength(288)
  expect(couplingStudy(short, {}, context).changes.length).toBeGreaterThan(0)
})

test('and so do the coupled hops, with their own tables and with shared ones', () => {
  const lf = { ...NAA_TO_DUBLIN, transmitter: { ...NAA_TO_DUBLIN.transmitter, frequencyKHz: 50 } }
  const [own, shared] = [false, true].map((shares) =>
    quickCurve(lf, [50, 900, 4000], shares, { library: new ModeLibrary() }),
  )
  expect(own.modeTables.solved).toBe(0)
  own.amplitudeDb.forEach((db, point) => expect(shared.amplitudeDb[point]).toBeCloseTo(db, 0))
})
