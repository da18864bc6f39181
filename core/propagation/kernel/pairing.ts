import { SharedParts } from './shared-parts'

/** Modes whose shared part is under the root of this have nothing to do with each other. */
const LEAST_WEIGHT: f32 = 1e-3

/** Gives each near mode the far mode that it overlaps most. No far mode is taken twice. */
export class Pairing {
  /** -1 for a mode that finds none. */
  partner: StaticArray<i32>
  private favourite: StaticArray<i32>
  /** That of each claim which is still open. */
  private weights: StaticArray<f32>
  private taken: StaticArray<bool>

  constructor(private shared: SharedParts) {
    const count = shared.forth.near.count
    this.partner = new StaticArray<i32>(count).fill(-1)
    this.favourite = new StaticArray<i32>(count)
    this.weights = new StaticArray<f32>(count)
    this.taken = new StaticArray<bool>(shared.forth.far.count)
    for (let mode = 0; mode < count; mode++) this.choose(mode)
    // The strongest claim is settled first. One that finds its favourite taken chooses again.
    for (let mode = this.strongestClaim(); mode >= 0; mode = this.strongestClaim()) {
      const favourite = this.favourite[mode]
      if (this.taken[favourite]) {
        this.choose(mode)
        continue
      }
      this.partner[mode] = favourite
      this.weights[mode] = 0
      this.taken[favourite] = true
    }
  }

  private choose(nearMode: i32): void {
    let best = LEAST_WEIGHT
    let favourite = -1
    const row = this.shared.rowOf(nearMode)
    for (let farMode = 0, count = this.taken.length; farMode < count; farMode++) {
      const weight = load<f32>(row + 4 * farMode)
      if (!(weight > best) || this.taken[farMode]) continue
      best = weight
      favourite = farMode
    }
    this.weights[nearMode] = best
    this.favourite[nearMode] = favourite
  }

  private strongestClaim(): i32 {
    let strongest = -1
    let best = LEAST_WEIGHT
    const weights = this.weights
    for (let mode = 0, count = weights.length; mode < count; mode++) {
      if (weights[mode] <= best) continue
      best = weights[mode]
      strongest = mode
    }
    return strongest
  }
}
