/** A stretch of a strip. */
export interface Span {
  from: number
  to: number
  colour: string
}

/** `x` rises; NaN in `y` is a gap. */
export interface Line {
  x: number[]
  y: number[]
  colour: string
  width?: number
  /** It is cut off at the pane's edge, rather than squeezing the other lines. */
  offScale?: boolean
}

export interface Pane {
  label: string
  unit: string
  /** Its share of the height. */
  weight: number
  lines: Line[]
}

export interface Range {
  from: number
  to: number
}

/** Panes one above the other and coloured strips below them, all on one horizontal axis. */
export interface ChartSpec {
  axis: Range & { kind: 'value' | 'time'; label: string }
  panes: Pane[]
  strips: { label: string; spans: Span[] }[]
}

export function nearestIndex(rising: number[], x: number): number {
  const after = rising.findIndex((value) => value >= x)
  if (after < 0) return rising.length - 1
  return after > 0 && x - rising[after - 1] < rising[after] - x ? after - 1 : after
}
