import { Series } from './chebyshev'
import { Complex, add, addMul, complex, divide, im, mul, norm, re, scale, sub } from './complex'

/** The points t with |Re t| < reach and bottom < Im t < top. */
export class Box {
  constructor(
    public reach: f64,
    public bottom: f64,
    public top: f64,
  ) {}

  holds(t: Complex): bool {
    return Math.abs(re(t)) < this.reach && im(t) > this.bottom && im(t) < this.top
  }
}

/**
 * Between two points of the contour, ln p may change by this much, judged by its slope at either, and the two judgements
 * may differ by this much. A root that passes near would make them differ by up to 4.
 */
const MOST_CHANGE = 2.2
const MOST_BEND = 1.4
const FIRST_SPACING = 0.14
const MOST_POINTS = 600

// Each point is t, p(t) and p′(t)/p(t).
const POINTS = memory.data(48 * MOST_POINTS, 16)

/** How many roots the series has in the box, by the argument principle; -1 if one lies on its edge. */
export function countRoots(series: Series, box: Box): i32 {
  let count = addSide(0, complex(-box.reach, box.bottom), complex(box.reach, box.bottom))
  count = addSide(count, complex(box.reach, box.bottom), complex(box.reach, box.top))
  count = addSide(count, complex(box.reach, box.top), complex(-box.reach, box.top))
  count = addSide(count, complex(-box.reach, box.top), complex(-box.reach, box.bottom))
  for (let j = 0; j < count; j += 2) evaluateTwo(series, POINTS + 48 * j, POINTS + 48 * min(j + 1, count - 1))
  let turns = 0
  for (let j = 0; j < count; j++) {
    turns += crossings(series, POINTS + 48 * j, POINTS + 48 * (j + 1 === count ? 0 : j + 1), POINTS + 48 * count, 24)
  }
  return max(turns, -1)
}

function addSide(count: i32, from: Complex, to: Complex): i32 {
  const points = min(MOST_POINTS / 5, <i32>Math.ceil(Math.sqrt(norm(sub(to, from))) / FIRST_SPACING))
  for (let j = 0; j < points; j++)
    v128.store(POINTS + 48 * (count + j), add(from, scale(sub(to, from), <f64>j / points)))
  return count + points
}

/** The signed crossings of the negative real axis by p between two points, halving where it turns fast. */
function crossings(series: Series, from: usize, to: usize, spare: usize, halvings: i32): i32 {
  const reach = norm(sub(v128.load(to), v128.load(from)))
  const a = v128.load(from, 16)
  const b = v128.load(to, 16)
  const change = reach * Math.max(norm(v128.load(from, 32)), norm(v128.load(to, 32)))
  const bend = reach * norm(sub(v128.load(to, 32), v128.load(from, 32)))
  if (change < MOST_CHANGE * MOST_CHANGE && bend < MOST_BEND * MOST_BEND) {
    const sweep = re(a) * im(b) - im(a) * re(b)
    if (im(a) >= 0 && im(b) < 0 && sweep > 0) return 1
    return im(a) < 0 && im(b) >= 0 && sweep < 0 ? -1 : 0
  }
  if (halvings === 0 || !isFinite(norm(a))) return -1000
  const third = scale(sub(v128.load(to), v128.load(from)), 1.0 / 3)
  v128.store(spare, add(v128.load(from), third))
  v128.store(spare + 48, sub(v128.load(to), third))
  evaluateTwo(series, spare, spare + 48)
  const first = crossings(series, from, spare, spare + 96, halvings - 1)
  if (first < -500) return first
  const second = crossings(series, spare, spare + 48, spare + 96, halvings - 1)
  return second < -500 ? second : first + second + crossings(series, spare + 48, to, spare + 96, halvings - 1)
}

/** Two points at once, since each recurrence alone waits on its own last product. */
function evaluateTwo(series: Series, first: usize, second: usize): void {
  const coefficients = series.coefficients
  const s = v128.load(first)
  const t = v128.load(second)
  const twiceS = add(s, s)
  const twiceT = add(t, t)
  const zero = complex(0)
  // prettier-ignore
  let a1 = zero, a2 = zero, c1 = zero, c2 = zero, b1 = zero, b2 = zero, d1 = zero, d2 = zero
  for (let j = series.terms - 1; j > 0; j--) {
    const c0 = addMul(sub(a1, c2), twiceS, c1)
    const d0 = addMul(sub(b1, d2), twiceT, d1)
    const a0 = addMul(sub(coefficients[j], a2), twiceS, a1)
    const b0 = addMul(sub(coefficients[j], b2), twiceT, b1)
    a2 = a1
    b2 = b1
    c2 = c1
    d2 = d1
    a1 = a0
    b1 = b0
    c1 = c0
    d1 = d0
  }
  v128.store(first, add(sub(coefficients[0], a2), mul(s, a1)), 16)
  v128.store(second, add(sub(coefficients[0], b2), mul(t, b1)), 16)
  v128.store(first, divide(add(a1, scale(sub(mul(s, c1), c2), 2)), v128.load(first, 16)), 32)
  v128.store(second, divide(add(b1, scale(sub(mul(t, d1), d2), 2)), v128.load(second, 16)), 32)
}
