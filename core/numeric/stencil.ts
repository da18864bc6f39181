/** Lagrange's weights for the values at the whole numbers from `first` on. */
export interface Stencil {
  first: number
  weights: number[]
}

/** The cubic through the four whole numbers about `x`, kept between `least` and `most`. */
export function cubicStencil(x: number, least = -Infinity, most = Infinity): Stencil {
  const first = Math.max(least, Math.min(most - 3, Math.floor(x) - 1))
  const [a, b, c, d] = [x - first, x - first - 1, x - first - 2, x - first - 3]
  return { first, weights: [(-b * c * d) / 6, (a * c * d) / 2, (-a * b * d) / 2, (a * b * c) / 6] }
}

/** The parabola through the three whole numbers about `x`, kept between `least` and `most`. */
export function quadraticStencil(x: number, least: number, most: number): Stencil {
  const first = Math.max(least, Math.min(most - 2, Math.round(x) - 1))
  const [a, b, c] = [x - first, x - first - 1, x - first - 2]
  return { first, weights: [(b * c) / 2, -a * c, (a * b) / 2] }
}
