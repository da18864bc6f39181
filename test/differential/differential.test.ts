// A few of the random paths. `npm run bench:differential` runs a thousand.
import { expect, test } from 'vitest'
import { compare, dayPoints } from './comparisons'
import { library, run } from '../support/guides'
import { randomScenario } from './random-scenarios'

const SEEDS = Array.from({ length: 16 }, (_, seed) => seed)

test('the ways of solving random paths agree outside nulls, or warn', () => {
  const points = SEEDS.flatMap((seed) =>
    Object.entries(compare(randomScenario(seed))).flatMap(([name, some]) =>
      some.map((point) => ({ seed, name, ...point })),
    ),
  )
  const unwarned = points.filter(({ warned }) => !warned)
  expect(unwarned.length).toBeGreaterThan(0.7 * points.length)
  expect(unwarned.filter(({ errorDb }) => !(errorDb <= 1.5))).toEqual([])
  expect(unwarned.filter(({ errorDb }) => errorDb > 0.5).length).toBeLessThan(0.005 * unwarned.length)
}, 300_000)

// Sharp tops, weak components, a mode at its cut-off and steps aloft each showed a fault.
test.each([462, 382, 444, 1106, 1145, 1870, 20_797, 20_669, 30_582])(
  'random path %d is nowhere 1.5 dB off without a warning',
  (seed) => {
    const points = Object.values(compare(randomScenario(seed))).flat()
    expect(Math.max(...points.map(({ errorDb, warned }) => (warned ? 0 : errorDb)))).toBeLessThan(1.5)
  },
)

test.each([
  ['a day that carries steeper modes than its night', 20_195],
  ['a dawn that carries steeper modes than its night', 20_716],
  ['a patch whose change of h′ hides the error of its β', 20_416],
  ['a day whose ionosphere soon stops absorbing the steep modes', 30_069],
])('%s agrees with `run`', (_, seed) => {
  const points = dayPoints(randomScenario(seed), run, library)
  expect(points.length).toBeGreaterThan(0)
  expect(points.filter(({ errorDb }) => !(errorDb < 0.5))).toEqual([])
})
