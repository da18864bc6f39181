import { Complex, mul, norm } from '../../waveguide/kernel/complex'
import { Transfer } from './transfer'

/** Modes whose shared part is under the root of this have nothing to do with each other. */
const LEAST_WEIGHT = 1e-3

/** forth·back for one pair of modes: the share of either that is the other, whatever their scales. */
export function sharedPart(forth: Transfer, back: Transfer, nearMode: i32, farMode: i32): Complex {
  return mul(forth.entry(farMode, nearMode), back.entry(nearMode, farMode))
}

/** Gives each near mode the far mode that it overlaps most. No far mode is taken twice. */
export class Pairing {
  /** -1 for a mode that finds none. */
  partner: StaticArray<i32>
  private favourite: StaticArray<i32>
  private weights: StaticArray<f64>
  private taken: StaticArray<bool>

  constructor(
    private forth: Transfer,
    private back: Transfer,
  ) {
    const count = forth.near.count
    this.partner = new StaticArray<i32>(count).fill(-1)
    this.favourite = new StaticArray<i32>(count)
    this.weights = new StaticArray<f64>(count)
    this.taken = new StaticArray<bool>(forth.far.count)
    for (let mode = 0; mode < count; mode++) this.choose(mode)
    // The strongest claim is settled first. One that finds its favourite taken chooses again.
    for (let mode = this.strongestClaim(); mode >= 0; mode = this.strongestClaim()) {
      const favourite = this.favourite[mode]
      if (this.taken[favourite]) this.choose(mode)
      else this.partner[mode] = favourite
      this.taken[favourite] = true
    }
  }

  private choose(nearMode: i32): void {
    let best = LEAST_WEIGHT
    let favourite = -1
    for (let farMode = 0; farMode < this.forth.far.count; farMode++) {
      const weight = norm(sharedPart(this.forth, this.back, nearMode, farMode))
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
    for (let mode = 0; mode < this.forth.near.count; mode++) {
      if (this.partner[mode] >= 0 || this.weights[mode] <= best) continue
      best = this.weights[mode]
      strongest = mode
    }
    return strongest
  }
}
