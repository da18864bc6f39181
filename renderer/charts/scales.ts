import type { Pane, Range } from './chart-spec'

const DEGREE_STEPS = [1, 2, 5, 10, 15, 30, 45, 90, 180]
const NARROWEST_VIEW = 0.005

function roundStep(least: number, unit: string): number {
  if (unit === '°') return DEGREE_STEPS.find((step) => step >= least) ?? 360 * Math.ceil(least / 360)
  const decade = 10 ** Math.floor(Math.log10(least))
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10)
}

/** Limits about what a pane shows of `view`, and round values between them, at most `divisions` steps in all. */
export function verticalScale(
  pane: Pane,
  view: Range,
  divisions: number,
): { min: number; max: number; ticks: number[] } {
  let [low, high] = [Infinity, -Infinity]
  for (const { x, y } of pane.lines.filter((line) => !line.offScale)) {
    y.forEach((value, i) => {
      // The point just outside each side counts, since the line runs to it.
      if (!Number.isFinite(value) || x[i + 1] < view.from || x[i - 1] > view.to) return
      low = Math.min(low, value)
      high = Math.max(high, value)
    })
  }
  if (low > high) low = high = 0
  const step = roundStep(Math.max(high - low, 1) / divisions, pane.unit)
  // Limits move in half steps, so the axis mostly holds still while a curve follows a drag.
  const min = (step / 2) * Math.floor((2 * low) / step)
  const max = Math.max(min + step, (step / 2) * Math.ceil((2 * high) / step))
  const first = Math.ceil(min / step)
  return { min, max, ticks: Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step) }
}

/** A part of the range 0 to 1, of the given width, moved as little as needed to lie within it. */
export function windowOf(from: number, width: number): Range {
  const kept = Math.max(NARROWEST_VIEW, Math.min(1, width))
  const start = Math.max(0, Math.min(1 - kept, from))
  return { from: start, to: start + kept }
}

/** Scales a window's width by `factor`, keeping still the point that is `anchor` of the way across it. */
export function zoomed({ from, to }: Range, factor: number, anchor: number): Range {
  const width = Math.max(NARROWEST_VIEW, (to - from) * factor)
  return windowOf(from + anchor * (to - from - width), width)
}
