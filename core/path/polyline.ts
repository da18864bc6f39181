/** A corner of a line through any number of coordinates, against distance. */
export interface Vertex {
  startKm: number
  at: number[]
}

/**
 * The fewest corners that keep every coordinate, times its scale, within `tolerance` of the given line (Douglas and
 * Peucker).
 */
export function simplify(line: readonly Vertex[], tolerance: number, scales = line[0].at.map(() => 1)): Vertex[] {
  const kept = [line[0]]
  const keepBetween = (first: number, last: number): void => {
    const a = line[first]
    const b = line[last]
    let worst = tolerance
    let corner = -1
    for (let index = first + 1; index < last; index++) {
      const { startKm, at } = line[index]
      const share = (startKm - a.startKm) / (b.startKm - a.startKm)
      for (let axis = 0; axis < at.length; axis++) {
        const error = scales[axis] * Math.abs(at[axis] - a.at[axis] - share * (b.at[axis] - a.at[axis]))
        if (error <= worst) continue
        worst = error
        corner = index
      }
    }
    if (corner < 0) return void kept.push(b)
    keepBetween(first, corner)
    keepBetween(corner, last)
  }
  keepBetween(0, line.length - 1)
  return kept
}

export function largestChange(a: Vertex, b: Vertex): number {
  return a.at.reduce((most, value, axis) => Math.max(most, Math.abs(b.at[axis] - value)), 0)
}
