import { Complex } from 'complex.js'
import { windingNumber } from '../numeric/winding'
import type { Guide } from './guide'
import type { Kernel } from './kernel-host'
import { searchWindow } from './solve-modes'

/** The search keeps roots this far outside its window. */
const MARGIN = 1e-6

/**
 * How many zeros lie in the searched window, by the argument principle on full sweeps, with none of the search's
 * polynomials. Undefined if the phase of the mode equation cannot be followed round the window.
 */
export function countModes(kernel: Kernel, guide: Guide): number | undefined {
  const window = searchWindow(guide)
  const [left, right] = [window.leastSine - MARGIN, kernel.factsOf(guide, window).mostSine + MARGIN]
  const [bottom, top] = [-MARGIN, window.mostSineIm + MARGIN]
  return windingNumber(
    (sine) => new Complex(...kernel.modeEquation(guide, window, sine.re, sine.im)),
    [new Complex(left, bottom), new Complex(right, bottom), new Complex(right, top), new Complex(left, top)],
  )
}
