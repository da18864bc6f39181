import { Complex, add } from '../../waveguide/kernel/complex'
import { firstOf, secondOf, times } from '../../waveguide/kernel/lanes'
import { scratchBlock } from './scratch'
import { Transfer } from './transfer'

/** forth·back for each pair of modes: the share of either that is the other, whatever their scales. */
export class SharedParts {
  /** By near mode, the sum of its parts: the share of it that comes back from the far guide. */
  roundTrip: StaticArray<Complex>
  /** Their squared sizes, with a row for each near mode. They lie in the scratch block. */
  private weights: usize

  constructor(
    public forth: Transfer,
    public back: Transfer,
  ) {
    const nearCount = forth.near.count
    const farCount = forth.far.count
    const stride = <usize>(8 * nearCount)
    let weight = scratchBlock(4 * (nearCount * farCount + 1))
    this.weights = weight
    this.roundTrip = new StaticArray<Complex>(nearCount)
    for (let mode = 0; mode < nearCount; mode++) {
      let there = forth.entries + 8 * mode
      let returning = back.entries + 8 * mode * farCount
      let sum = f32x4.splat(0)
      for (let left = farCount; left > 0; left -= 2, there += 2 * stride, returning += 16) {
        const parts =
          left > 1
            ? times<f32>(v128.load64_lane(there + stride, v128.load64_zero(there), 1), v128.load(returning))
            : times<f32>(v128.load64_zero(there), v128.load64_zero(returning))
        const squares = f32x4.mul(parts, parts)
        const real = v128.shuffle<f32>(squares, squares, 0, 2, 0, 2)
        v128.store64_lane(weight, f32x4.add(real, v128.shuffle<f32>(squares, squares, 1, 3, 1, 3)), 0)
        weight += left > 1 ? 8 : 4
        sum = f32x4.add(sum, parts)
      }
      this.roundTrip[mode] = add(firstOf(sum), secondOf(sum))
    }
  }

  /** Where the weights of a near mode start, in single precision. */
  rowOf(nearMode: i32): usize {
    return this.weights + 4 * nearMode * this.forth.far.count
  }

  weightOf(nearMode: i32, farMode: i32): f32 {
    return load<f32>(this.rowOf(nearMode) + 4 * farMode)
  }
}
