import { Complex } from 'complex.js'
import { describe, expect, test } from 'vitest'
import { guideOf } from '../../../../core/waveguide/guide'
import { ModeLibrary } from '../../../../core/waveguide/mode-library'
import { sinesOf } from '../../../../core/waveguide/mode-table'
import { PaperRoute } from '../../../../core/waveguide/paper/route'
import { SECTIONS } from './guides'

const library = new ModeLibrary()
const fastSines = (section: (typeof SECTIONS)[keyof typeof SECTIONS]) =>
  sinesOf(library.tableOf(guideOf(section, { modeLimitDbPerMm: 100, fineness: 8 })))

describe('(5′) and (9) to (15) give the kernel’s wave numbers to 1e-6', () => {
  test.each(Object.entries(SECTIONS))('%s', (_, section) => {
    const sines = fastSines(section)
    expect(sines.length).toBeGreaterThan(1)
    // A sweep is slow, so take the two most grazing modes, one in the middle and the steepest.
    const sample = new Set(
      section.profile.model === 'sharp' ? sines : [0, 1, sines.length >> 1, -1].map((at) => sines.at(at)!),
    )
    const route = new PaperRoute(section)
    for (const sine of sample) {
      // A start that is off shows that the route finds the root, and does not merely stay.
      expect(route.rootFrom(sine.add(4e-6, -3e-6))!.sub(sine).abs()).toBeLessThan(1e-6)
    }
  })
})

test.each(['sharp, slanted field', 'a table that starts with an edge'] as const)(
  '(8), from (12) and (13), vanishes at the roots of (14): %s',
  (name) => {
    const route = new PaperRoute(SECTIONS[name])
    for (const sine of fastSines(SECTIONS[name])) {
      const root = route.rootFrom(sine)!
      expect(route.mismatchAt(root)!.abs()).toBeLessThan(1e-4 * route.mismatchAt(root.add(1e-4))!.abs())
    }
  },
)

test('the error of (16) is slight near grazing, and grows as (1 - S)²/6 for steep modes', () => {
  const section = { ...SECTIONS['sharp, vertical field'], frequencyKHz: 24 }
  const [exact, airy] = [new PaperRoute(section), new PaperRoute(section, 'airy')]
  const errors = fastSines(section).map((sine) => ({
    steepness: 1 - sine.re,
    error: airy.rootFrom(sine)!.sub(exact.rootFrom(sine)!).abs(),
  }))
  const grazing = errors.filter(({ steepness }) => steepness < 0.005)
  const steep = errors.filter(({ steepness }) => steepness > 0.05 && steepness < 0.3)
  expect(Math.min(grazing.length, steep.length)).toBeGreaterThan(1)
  for (const { error } of grazing) expect(error).toBeLessThan(3e-5)
  // That is the error of the phase across the air. The slopes add one of the same order, of either sign.
  for (const { steepness, error } of steep) {
    expect(error).toBeGreaterThan(steepness ** 2 / 6 / 2.5)
    expect(error).toBeLessThan((2.5 * steepness ** 2) / 6)
  }
})

test('a guess that is near no mode gives no root', () => {
  const route = new PaperRoute(SECTIONS['sharp, slanted field'])
  expect(route.rootFrom(new Complex(0.6, 0.5))).toBeUndefined()
  expect(route.rootFrom(Complex.NAN)).toBeUndefined()
})
