// K = (Γ⁻¹·forth - back·Γ)/2. In this gauge forth = exp K and back = exp(-K), so that is right to third order.
import { Complex, complex, im, re } from '../../waveguide/kernel/complex'
import { minusScaled, pack, plusScaled, plusTimes } from '../../waveguide/kernel/lanes'
import { BLOCK_BYTES, BLOCK_ROWS, bandsOf, setEntry } from './blocks'
import { ModeDerivatives } from './mode-derivatives'
import { scratchBlock } from './scratch'

/** Modes with a greater Re S₀ travel far. */
export const GRAZING_SINE = 0.9

/** Adds K to the zeroed `coupling`, among the modes that are followed. Returns its largest entry from one that travels far. */
export function writeCoupling(derivatives: ModeDerivatives): f64 {
  const near = derivatives.forth.near
  const count = near.count
  const bands = bandsOf(count)
  const rowBytes = 8 * (count + 1)
  const forth = scratchBlock(BLOCK_ROWS * bands * (rowBytes + 4))
  const masks = forth + BLOCK_ROWS * bands * rowBytes
  memory.fill(forth, 0, BLOCK_ROWS * bands * (rowBytes + 4))
  for (let n = 0; n < count; n++) {
    if (!derivatives.followed[n]) continue
    store<i32>(masks + 4 * n, -1)
    addForthRow(derivatives, n, forth + n * rowBytes)
  }

  const half = f32x4.splat(0.5)
  const bandBytes = count * BLOCK_BYTES
  let strongest = f32x4.splat(0)
  for (let m = 0; m < count; m++) {
    if (!derivatives.followed[m]) continue
    const column = derivatives.coupling + m * BLOCK_BYTES
    for (let part = derivatives.partsOf(m) - 1; part >= 0; part--)
      subtractBackColumn(derivatives, derivatives.farModeOf(m, part), derivatives.gaugeOf(m, part), column)
    let largest = f32x4.splat(0)
    for (let band = 0, to = column; band < bands; band++, to += bandBytes) {
      const at = forth + BLOCK_ROWS * band * rowBytes + 8 * m
      const upper = twoAt(at, at + rowBytes)
      const lower = twoAt(at + 2 * rowBytes, at + 3 * rowBytes)
      const mask = v128.load(masks + 16 * band)
      const real = v128.and(mask, f32x4.mul(half, f32x4.add(v128.load(to), realsOf(upper, lower))))
      const imaginary = v128.and(mask, f32x4.mul(half, f32x4.add(v128.load(to, 16), imaginariesOf(upper, lower))))
      v128.store(to, real)
      v128.store(to, imaginary, 16)
      largest = f32x4.pmax(largest, plusScaled<f32>(f32x4.mul(real, real), imaginary, imaginary))
    }
    // The gauge has made it 0, but for rounding.
    setEntry(derivatives.coupling, count, m, m, complex(0))
    if (re(near.sine(m)) > GRAZING_SINE) strongest = f32x4.pmax(strongest, largest)
  }
  strongest = f32x4.pmax(strongest, v128.shuffle<f32>(strongest, strongest, 2, 3, 0, 1))
  return Math.sqrt(max(f32x4.extract_lane(strongest, 0), f32x4.extract_lane(strongest, 1)))
}

/** One row of Γ⁻¹·forth. It has room for one entry more. */
function addForthRow(derivatives: ModeDerivatives, n: i32, row: usize): void {
  const bytes = <usize>(8 * derivatives.forth.near.count)
  for (let part = derivatives.partsOf(n) - 1; part >= 0; part--) {
    const inverse = derivatives.inverseGaugeOf(n, part)
    const factor = pack(inverse, inverse)
    const from = derivatives.forth.entries + derivatives.farModeOf(n, part) * bytes
    for (let at: usize = 0; at < bytes; at += 16)
      v128.store(row + at, plusTimes<f32>(v128.load(row + at), factor, v128.load(from + at)))
  }
}

/** Takes a multiple of one column of `back` from a column of blocks. Past the end, the last row is repeated. */
function subtractBackColumn(derivatives: ModeDerivatives, farMode: i32, factor: Complex, to: usize): void {
  const count = derivatives.forth.near.count
  const stride = <usize>(8 * derivatives.forth.far.count)
  const first = derivatives.back.entries + 8 * farMode
  const last = first + (count - 1) * stride
  const factorRe = f32x4.splat(<f32>re(factor))
  const factorIm = f32x4.splat(<f32>im(factor))
  for (let at = first; at <= last; at += BLOCK_ROWS * stride, to += count * BLOCK_BYTES) {
    const upper = twoAt(at, min(at + stride, last))
    const lower = twoAt(min(at + 2 * stride, last), min(at + 3 * stride, last))
    const real = realsOf(upper, lower)
    const imaginary = imaginariesOf(upper, lower)
    v128.store(to, plusScaled<f32>(minusScaled<f32>(v128.load(to), factorRe, real), factorIm, imaginary))
    v128.store(to, minusScaled<f32>(minusScaled<f32>(v128.load(to, 16), factorRe, imaginary), factorIm, real), 16)
  }
}

function twoAt(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1)
}

function realsOf(upper: v128, lower: v128): v128 {
  return v128.shuffle<f32>(upper, lower, 0, 2, 4, 6)
}

function imaginariesOf(upper: v128, lower: v128): v128 {
  return v128.shuffle<f32>(upper, lower, 1, 3, 5, 7)
}
