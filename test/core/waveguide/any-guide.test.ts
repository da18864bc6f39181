// GUIDES=2000 runs the count that docs/maintainers/validation.md reports.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { GROUND_CLASSES } from '../../../core/medium/ground'
import { countModes } from '../../../core/waveguide/count-modes'
import { sinesOf } from '../../../core/waveguide/mode-table'
import { codesOf, given, guide, library, run, segment } from '../../support/guides'

const between = (least, most) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((step) => least + ((most - least) * step) / 1e6)

const guides = fc.record({
  frequencyKHz: between(Math.log(3), Math.log(100)).map(Math.exp),
  field: fc.record({
    azimuthDeg: between(0, 360),
    dipDeg: fc.oneof(between(-90, 90), between(-90, 90), between(-5, 5)),
    fieldMicroT: between(23, 66),
  }),
  ground: fc.constantFrom(...GROUND_CLASSES),
  profile: fc.record({ hPrimeKm: between(50, 95), betaPerKm: between(0.2, 1) }),
})

test(
  'any guide gives a finite field, lossy and orthogonal modes, and as many as the argument principle counts',
  { timeout: 3_600_000 },
  ({ annotate }) => {
    const outcomes = new Map()
    const property = fc.property(guides, (drawn) => {
      const { frequencyKHz, field, ground, profile } = drawn
      const result = run(
        given([segment({ ...field, ...ground, ...profile })], { frequencyKHz, rangeKm: 3000, stepKm: 500 }),
      )
      expect([...result.amplitudeDb, ...result.phaseDeg].every(Number.isFinite)).toBe(true)

      const section = guide(drawn)
      const sines = sinesOf(library.tableOf(section))
      const doubts = codesOf(result).filter((code) => code !== 'surface-wave-left-out')
      if (doubts.length === 0 && library.tableOf(section).doubtfulFromDbPerMm < 50) doubts.push('modes-doubtful')
      outcomes.set(doubts.join(' and ') || 'no warning', (outcomes.get(doubts.join(' and ') || 'no warning') ?? 0) + 1)
      if (doubts.length > 0) return
      expect(Math.min(...sines.map(({ im }) => im))).toBeGreaterThan(0)
      expect(sines.length + library.tableOf(section).falseRoots).toBe(countModes(library.kernel, section))
      const overlaps = library
        .transfer(section, section)
        .map((value, at) => value - Number(at % (2 * sines.length + 2) === 0))
      expect(overlaps.reduce((most, value) => Math.max(most, Math.abs(value)), 0)).toBeLessThan(0.05)
    })
    fc.assert(property, { seed: 1966, numRuns: Number(process.env.GUIDES ?? 40), endOnFailure: true })
    expect(outcomes.get('no warning')).toBeGreaterThan(0.8 * Number(process.env.GUIDES ?? 40))
    return annotate(JSON.stringify(Object.fromEntries(outcomes)))
  },
)
