/** A grid of states, by row and then by column, and what a move to a neighbouring one costs. */
export interface StateGrid {
  rows: number
  columns: number
  rowMoveCost: number
  columnMoveCost: number
}

/**
 * For each time and state, what the cheapest track through it costs above the cheapest of all: Viterbi’s recursion,
 * run both ways. `costs` has each state's own cost at each time.
 */
export function cheapestThrough(costs: Float32Array[], grid: StateGrid): Float32Array[] {
  const totals = costs.map((own) => own.slice())
  const times = [...costs.keys()]
  for (const order of [times, times.toReversed()]) {
    const reach = new Float64Array(grid.rows * grid.columns)
    for (const time of order) {
      const [own, total] = [costs[time], totals[time]]
      let least = Infinity
      for (let state = 0; state < reach.length; state++) {
        total[state] += reach[state]
        reach[state] += own[state]
        least = Math.min(least, reach[state])
      }
      for (let state = 0; state < reach.length; state++) reach[state] -= least
      for (let row = 0; row < grid.rows; row++) relax(reach, row * grid.columns, 1, grid.columns, grid.columnMoveCost)
      for (let column = 0; column < grid.columns; column++)
        relax(reach, column, grid.columns, grid.rows, grid.rowMoveCost)
    }
  }
  for (const total of totals) {
    const least = total.reduce((a, b) => Math.min(a, b))
    total.forEach((cost, state) => (total[state] = cost - least))
  }
  return totals
}

/** Lets each state of a line be reached from any other. */
function relax(costs: Float64Array, first: number, stride: number, count: number, moveCost: number): void {
  const last = first + (count - 1) * stride
  for (let at = first + stride; at <= last; at += stride) costs[at] = Math.min(costs[at], costs[at - stride] + moveCost)
  for (let at = last - stride; at >= first; at -= stride) costs[at] = Math.min(costs[at], costs[at + stride] + moveCost)
}
