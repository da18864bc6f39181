import { Complex } from 'complex.js'
import { expect, test } from 'vitest'
import { wavenumberPerKm } from '../../../../core/medium/constants'
import { NODES } from '../../../../core/numeric/dormand-prince'
import { fieldVector } from '../../../../core/waveguide/guide'
import { levelOf } from '../../../../core/waveguide/paper/coefficients'
import { groundImpedances } from '../../../../core/waveguide/paper/ground'
import { stepByFields, stepByImpedances, sweepDown } from '../../../../core/waveguide/paper/impedance-functions'
import { sharpImpedances, surfaceImpedances } from '../../../../core/waveguide/paper/impedances'
import { biquadraticRoots, quartic, quarticRoots, upgoingWaves } from '../../../../core/waveguide/paper/quartic'
import { Slab } from '../../../../core/waveguide/paper/slab'
import { combinationsOf, tensorOf } from '../../../../core/waveguide/paper/tensor'
import { pairOf, weightsFor } from '../../../../core/waveguide/paper/wave-pair'

const k = 0.4
const sine = new Complex(0.8, 0.03)
const electrons = { x: 90, y: -60, z: 12 }
const direction = (dipDeg: number) => fieldVector({ azimuthDeg: 40, dipDeg, fieldMicroT: 50 })
const plasma = (dipDeg: number) => combinationsOf(tensorOf([electrons], direction(dipDeg)))
const dot = (a: Complex[], b: Complex[]) => a.reduce((sum, part, at) => sum.add(part.mul(b[at])), Complex.ZERO)
const cross = (a: Complex[], b: Complex[]) =>
  [1, 2, 0].map((at) => a[at].mul(b[(at + 1) % 3]).sub(a[(at + 1) % 3].mul(b[at])))
const rowsOf = ({ tt, tp, tr, pt, pp, pr, rt, rp, rr }: ReturnType<typeof plasma>) => [
  [tt, tp, tr],
  [pt, pp, pr],
  [rt, rp, rr],
]

test('the tensor solves the Lorentz equation', () => {
  const field = [new Complex(1, 2), new Complex(-0.5, 0.3), new Complex(0.7, -1)]
  const p = rowsOf(plasma(35)).map((row, at) => dot(row, field).sub(field[at]))
  const turned = cross(
    p,
    direction(35).map((part) => new Complex(part * electrons.y)),
  )
  for (const at of [0, 1, 2]) {
    expect(p[at].mul(1, electrons.z).sub(turned[at].mul(0, 1)).add(field[at].mul(electrons.x)).abs()).toBeLessThan(
      1e-10,
    )
  }
})

test('the waves of (3), (5′), (10) and (15) solve Maxwell’s equations in a slanted field, and obey (12)', () => {
  const epsilon = plasma(35)
  const waves = upgoingWaves(levelOf(epsilon, k), sine)
  const impedances = waves.map(({ u, y, z }) => sharpImpedances(epsilon, k, sine, u, z.div(y)))
  const { z11, z12, z21, z22 } = surfaceImpedances(impedances[0], impedances[1])
  impedances.forEach(({ zy, zz, x }, wave) => {
    expect(waves[wave].u.re).toBeLessThan(0)
    const index = [sine, Complex.ZERO, waves[wave].u.div(0, k)]
    const electric = [zy, x, index[2].mul(zy).sub(1).div(sine)]
    const magnetic = cross(index, electric)
    expect(magnetic[0].sub(zz.mul(x)).abs()).toBeLessThan(1e-10)
    cross(index, magnetic).forEach((part, at) =>
      expect(part.add(dot(rowsOf(epsilon)[at], electric)).abs()).toBeLessThan(1e-9),
    )
    expect(dot([z11, z12], magnetic).sub(zy).abs()).toBeLessThan(1e-10)
    expect(dot([z21, z22], magnetic).sub(x).abs()).toBeLessThan(1e-10)
  })
})

test('(10) is the polynomial that the paper prints', () => {
  const coefficients = levelOf(plasma(35), k)(sine)
  const { a, b, c, d, e, f, g } = coefficients
  const u = new Complex(0.3, -0.9)
  const printed = [a, e.add(b).sub(c.mul(f)), e.mul(a).sub(c.mul(g)).sub(d.mul(f)), e.mul(b).sub(d.mul(g))]
  const value = printed.reduce((sum, term) => sum.mul(u).add(term), Complex.ONE)
  expect(quartic(coefficients, u).sub(value).abs()).toBeLessThan(1e-12)
})

test('the biquadratic has the roots of the quartic in a vertical field, and not in a slanted one', () => {
  const gap = (dipDeg: number) => {
    const coefficients = levelOf(plasma(dipDeg), k)(sine)
    const squares = biquadraticRoots(coefficients)
    return Math.max(...quarticRoots(coefficients).map((u) => Math.min(...squares.map((root) => root.sub(u).abs()))))
  }
  expect(gap(90)).toBeLessThan(1e-13)
  expect(gap(-90)).toBeLessThan(1e-13)
  expect(gap(60)).toBeGreaterThan(0.01)
})

test('a step of (9) is a step of (5′)', () => {
  const atNodes = NODES.map((share) => levelOf(plasma(35 + share), k)(sine))
  const wave = [new Complex(1, 1), new Complex(0.2, 0.1), new Complex(-0.4, 0.6), new Complex(0.1, -0.3)]
  const [first, second] = [stepByImpedances, stepByFields].map(
    (step) => step(wave, atNodes, -0.05, weightsFor(k, 1)).wave,
  )
  first.forEach((part, at) => {
    expect(part.sub(second[at]).abs()).toBeLessThan(1e-8)
    expect(part.sub(wave[at]).abs()).toBeGreaterThan(1e-3)
  })
})

test('the sweep passes the poles of u in a standing wave', () => {
  const air = levelOf(combinationsOf(tensorOf([], direction(90))), k)
  const standing = pairOf([1, -1].map((im) => ({ u: Complex.ZERO, y: Complex.ONE, z: new Complex(0, im) })))
  const { waves, logFactor } = sweepDown([new Slab(() => air, 50, 50, weightsFor(k, 1), 1e-9)], standing, Complex.ZERO)!
  const [e, o] = waves
  expect(
    e[1]
      .div(e[0])
      .sub(k * Math.tan(50 * k))
      .abs(),
  ).toBeLessThan(1e-6)
  const determinant = e[0].mul(o[2]).sub(o[0].mul(e[2])).mul(logFactor.exp())
  expect(determinant.sub(Math.cos(50 * k) ** 2).abs()).toBeLessThan(1e-6)
})

test('a thick layer hides the ground below it, and a quarter wave of dielectric inverts its impedance', () => {
  const sea = { conductivitySPerM: 4, permittivity: 81 }
  const impedance = (ground: Parameters<typeof groundImpedances>[0]) => groundImpedances(ground, 100, Complex.ZERO).z12
  const flooded = { conductivitySPerM: 1e-4, permittivity: 5, layers: [{ ...sea, thicknessM: 4000 }] }
  expect(impedance(flooded).div(impedance(sea)).sub(1).abs()).toBeLessThan(1e-12)
  const quarterWave = { conductivitySPerM: 0, permittivity: 4, thicknessM: (250 * Math.PI) / wavenumberPerKm(100) }
  expect(
    impedance({ ...sea, layers: [quarterWave] })
      .mul(impedance(sea))
      .sub(0.25)
      .abs(),
  ).toBeLessThan(1e-9)
})
