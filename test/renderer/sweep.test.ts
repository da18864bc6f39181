import { expect, test } from 'vitest'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { scenarioOf } from '../../core/runtime/project/path-scenario'
import { parseScenario } from '../../core/scenario/parse'
import { sweepPoints } from '../../core/studies/sweep/axes'
import { gridOf } from '../../renderer/features/sweep/sweep-charts'
import { sweepPlan } from '../../renderer/state/sweep/sweep-plan'
import { usualRange, variablesOf } from '../../renderer/state/sweep/variables'
import { ICE, segment } from '../support/guides'

const EXAMPLE = EXAMPLE_PROJECT.paths[0].scenario
const withRanges = (path, ...ranges) => ({ ...path, planning: { sweep: { ranges } } })
const PATCH = { latDeg: 40, lonDeg: -30, radiusKm: 300, hPrimeChangeKm: -5, betaChangePerKm: 0 }
const PATHS = {
  'the example': EXAMPLE,
  'a bearing over one ground': {
    ...EXAMPLE,
    bearingDeg: 355,
    output: { rangeKm: 2000 },
    ground: ICE,
    ionosphere: { model: 'uniform', hPrimeKm: 109, betaPerKm: 0.12, disturbances: [PATCH] },
  },
  'a guide': { ...EXAMPLE, guide: [segment(), segment({ startKm: 500 })], output: { rangeKm: 2000 } },
}

test.each(Object.entries(PATHS))('every number that is offered for %s can be swept as it is first set', (_, path) => {
  expect(sweepPlan(path).axes.map(({ key }) => key.split('.')[1])).toEqual(['hPrimeKm', 'betaPerKm'])
  for (const variable of variablesOf(path)) {
    const { request, pointCount } = sweepPlan(withRanges(path, usualRange(variable)))
    const points = sweepPoints(parseScenario(scenarioOf(request.scenario)), request.vary)
    expect(new Set(points.map(({ scenario }) => JSON.stringify(scenario))).size, variable.key).toBe(pointCount)
  }
})

test('a path with no h′ of its own is told what stands in, and too many points are refused', () => {
  const heights = { key: 'ionosphere.hPrimeKm', from: 70, to: 80, step: 1 }
  expect(sweepPlan(withRanges(EXAMPLE, heights)).standIn).toMatch(/uniform ionosphere, with β 0.3 \/km/)
  expect(() => sweepPlan(withRanges(EXAMPLE, { ...heights, step: 0.0004 }))).toThrow(/25001 points/)
})

test('the phase is continued across the grid', () => {
  const axes = [{ values: [1, 2] }, { values: [1, 2] }]
  const points = [-300, 50, 45, -320].map((phaseDeg) => ({ phaseDeg }))
  expect(gridOf({ points, plan: { axes } }).flatMap((column) => column.map(({ phaseDeg }) => phaseDeg))).toEqual([
    -300, -310, -315, -320,
  ])
})
