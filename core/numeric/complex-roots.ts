import { Complex } from 'complex.js'

/** All the roots of a monic polynomial by Weierstrass's iteration, from a guess at each. The guesses may coincide. */
export function polynomialRoots(monic: (z: Complex) => Complex, guesses: Complex[]): Complex[] {
  const roots = guesses.map((guess, index) => guess.mul(1 + 1e-3 * index, 7e-4 * (index + 1)))
  for (let iteration = 0, moving = true; moving && iteration < 200; iteration++) {
    moving = false
    roots.forEach((root, index) => {
      const others = roots.reduce((product, z, at) => (at === index ? product : product.mul(root.sub(z))), Complex.ONE)
      if (others.isZero()) return
      const step = monic(root).div(others)
      roots[index] = root.sub(step)
      moving ||= step.abs() > 1e-13 * root.abs()
    })
  }
  return roots
}

export interface SecantLimits {
  /** The second point is this far from the first. */
  probe: number
  /** The search is given up this far from its start. */
  reach: number
  /** It ends when the distances of the new point from the last two, whose product bounds its error, multiply to less. */
  settled: number
}

/** A zero of an analytic function near `start`, or undefined if the secant method does not settle on one. */
export function secantRoot(f: (z: Complex) => Complex, start: Complex, limits: SecantLimits): Complex | undefined {
  if (!start.isFinite()) return undefined
  let [before, last] = [start.add(limits.probe), start]
  let valueBefore = f(before)
  for (let iteration = 0; iteration < 20; iteration++) {
    const value = f(last)
    if (!value.isFinite() || !valueBefore.isFinite()) return undefined
    const next = last.sub(value.div(value.sub(valueBefore)).mul(last.sub(before)))
    if (!(next.sub(start).abs() < limits.reach)) return undefined
    if (next.sub(last).abs() * next.sub(before).abs() < limits.settled) return next
    ;[before, last, valueBefore] = [last, next, value]
  }
  return undefined
}
