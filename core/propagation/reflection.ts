// The modes of negative index in (4): what a change of the guide sends back, to first order.
import { Complex } from 'complex.js'
import { wavenumberPerKm } from '../medium/constants'
import { multiply, scaleAt } from '../numeric/complex-array'
import { reversed, type Guide } from '../waveguide/guide'
import { turnedRound } from '../waveguide/mode-fields'
import type { ModeLibrary } from '../waveguide/mode-library'
import { sinesOf } from '../waveguide/mode-table'

/** A change from one solved guide to the next, centred on `atKm`, and the amplitudes that arrive there. */
export interface Change {
  atKm: number
  /** 0 for a step. */
  lengthKm: number
  from: Guide
  to: Guide
  amplitudes: Float64Array
}

/** The wave that some neighbouring changes send back, at the first of them, in the modes of its reversed guide. */
export function reflectedBy(library: ModeLibrary, changes: readonly Change[]): Float64Array {
  let returning: Float64Array = new Float64Array(0)
  let last: Change | undefined
  for (const change of changes.toReversed()) {
    const back = reversed(change.from)
    const total = reflectedAt(library, change, back)
    if (last) {
      const beyond = reversed(last.from)
      const phase = wavenumberPerKm(back.frequencyKHz) * (last.atKm - change.atKm)
      // Amplitudes leave out the outgoing wave's exp(ikx), which the returning one has to make up as well.
      sinesOf(library.tableOf(beyond)).forEach((sine, mode) => {
        const { re, im } = sine.add(1).mul(0, phase).exp()
        scaleAt(returning, 2 * mode, re, im)
      })
      const passed = new Float64Array(total.length)
      multiply(library.transfer(beyond, back), total.length / 2, returning.length / 2, returning, passed)
      passed.forEach((value, at) => (total[at] += value))
    }
    returning = total
    last = change
  }
  return returning
}

function reflectedAt(library: ModeLibrary, { from, to, lengthKm, amplitudes }: Change, back: Guide): Float64Array {
  const [sines, backSines] = [sinesOf(library.tableOf(from)), sinesOf(library.tableOf(back))]
  const [near, far] = [sines.length, library.tableOf(to).count]
  const onBackward = (guide: Guide): Float32Array =>
    library.kernel.overlaps(guide, turnedRound(library, guide), library.fieldsOf(back))
  // The near modes are orthogonal to the backward ones but for the quadrature's error, which is taken off.
  const [passedOn, own, transfer] = [onBackward(to), onBackward(from), library.transfer(from, to)]
  const entry = (values: ArrayLike<number>, index: number): Complex =>
    new Complex(values[2 * index], values[2 * index + 1])

  const reflected = new Float64Array(2 * backSines.length)
  const [column, taken] = [new Float64Array(2 * far), new Float64Array(reflected.length)]
  sines.forEach((sine, m) => {
    for (let n = 0; n < far; n++) column.set(transfer.subarray(2 * (n * near + m), 2 * (n * near + m + 1)), 2 * n)
    multiply(passedOn, backSines.length, far, column, taken)
    backSines.forEach((backSine, j) => {
      const drift = 0.5 * wavenumberPerKm(from.frequencyKHz) * lengthKm * (sine.re + backSine.re)
      const gradual = drift === 0 ? 1 : Math.sin(drift) / drift
      const { re, im } = entry(taken, j)
        .sub(entry(own, j * near + m))
        .mul(entry(amplitudes, m))
        .mul(gradual)
      reflected[2 * j] += re
      reflected[2 * j + 1] += im
    })
  })
  return reflected
}
