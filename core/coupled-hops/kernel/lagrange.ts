/** The weight at x of `nodes[own]`, in the polynomial through the `count` nodes from `first` on. */
export function lagrangeWeight(nodes: StaticArray<f64>, first: i32, count: i32, own: i32, x: f64): f64 {
  let above = 1.0
  let below = 1.0
  for (let other = first; other < first + count; other++) {
    if (other === own) continue
    above *= x - nodes[other]
    below *= nodes[own] - nodes[other]
  }
  return above / below
}

/** The first of the `count` nodes that lie most evenly about x, among the first `length`, which rise. */
export function firstAbout(nodes: StaticArray<f64>, length: i32, count: i32, x: f64): i32 {
  let above = 0
  while (above < length && nodes[above] <= x) above++
  return max(0, min(length - count, above - count / 2))
}
