import { COMPONENTS } from '../../waveguide/kernel/antenna-fields'
import { Complex, add, complex, divide, mul, norm, re, reciprocal } from '../../waveguide/kernel/complex'
import { squareRoot, sub } from '../../waveguide/kernel/complex'
import { pack } from '../../waveguide/kernel/lanes'
import { matrixBytes } from './blocks'
import { GRAZING_SINE, writeCoupling } from './coupling-matrix'
import { MOST_MIXING, ModeGroup, groupsOf, pairsWithin } from './mode-groups'
import { FieldsAtHeight } from './mode-set'
import { Pairing } from './pairing'
import { SharedParts } from './shared-parts'
import { Transfer } from './transfer'

/** What a step loses is made up only if it is under this share. */
const MOST_RESTORED = 0.2

/** An entry off the diagonal of the matrix of sines: its row, its column, and then its change in single precision. */
export const SINE_COUPLING_BYTES = 16

/** How the modes of one guide change on the way to a neighbouring one. Changes are for the whole way. */
export class ModeDerivatives {
  /** The far mode that each mode becomes, or -1. */
  partner: StaticArray<i32>
  /** False for a mode that mixes too much to be followed, or leaves the table. It changes at the step between the guides. */
  followed: StaticArray<bool>
  /** For a mode in no group, the factor on the partner that continues it: the diagonal of S_ji, integrated. */
  gauge: StaticArray<Complex>
  sineChange: StaticArray<Complex>
  /** Those between the modes of each group, side by side, since a walk through many guides waits on the memory. */
  sineCouplings: usize
  sineCouplingsEnd: usize
  /** What a sudden change would lose to the modes beyond the limit, as a factor that a gradual one keeps. */
  restoration: StaticArray<Complex>
  /** The share of each mode that comes back from the far guide, and whether that is near enough to 1 to be made up. */
  roundTrip: StaticArray<Complex>
  isRestored: StaticArray<bool>
  /** The terms -S_ji of (7), integrated, in blocks: da = coupling·a for the whole way, if it were sudden and small. */
  coupling: usize
  /** The largest of the couplings, and of the sine couplings, among the modes that travel far. */
  strength: f64 = 0
  sineStrength: f64 = 0
  private inverseGauge: StaticArray<Complex>
  private groups: StaticArray<ModeGroup | null>
  private fieldChange: FieldsAtHeight | null = null

  /** Without `groupsModes` every mode is followed alone, as (4′) needs, and `coupling` holds all of S_ji. */
  constructor(
    public forth: Transfer,
    public back: Transfer,
    groupsModes: bool,
  ) {
    const count = forth.near.count
    const shared = new SharedParts(forth, back)
    const partner = new Pairing(shared).partner
    this.partner = partner
    const groups = groupsModes ? groupsOf(shared, partner) : new StaticArray<ModeGroup | null>(count)
    this.groups = groups
    this.followed = new StaticArray<bool>(count)
    this.gauge = new StaticArray<Complex>(count)
    this.inverseGauge = new StaticArray<Complex>(count)
    this.restoration = new StaticArray<Complex>(count).fill(complex(1))
    this.roundTrip = shared.roundTrip
    this.isRestored = new StaticArray<bool>(count)
    this.sineChange = new StaticArray<Complex>(count)
    this.sineCouplings = this.sineCouplingsEnd = heap.alloc(SINE_COUPLING_BYTES * pairsWithin(groups))
    this.coupling = heap.alloc(matrixBytes(count))
    memory.fill(this.coupling, 0, matrixBytes(count))
    for (let mode = 0; mode < count; mode++) {
      const group = this.groups[mode]
      if (group === null) this.followAlone(mode)
      else this.followInGroup(mode, group)
      if (this.followed[mode]) this.findRestoration(mode)
    }
    this.strength = writeCoupling(this)
  }

  /** The change of the six components of each mode at a height. */
  fieldChangeAt(heightKm: f64): StaticArray<Complex> {
    let change = this.fieldChange
    if (change === null) change = this.fieldChange = new FieldsAtHeight(this.forth.near.count)
    if (change.heightKm === heightKm) return change.values
    const near = this.forth.near.fieldsAt(heightKm)
    const far = this.forth.far.fieldsAt(heightKm)
    for (let mode = 0; mode < this.forth.near.count; mode++) {
      if (!this.followed[mode]) continue
      for (let j = 0; j < COMPONENTS; j++) {
        let continued = complex(0)
        for (let part = 0; part < this.partsOf(mode); part++)
          continued = add(continued, mul(this.gaugeOf(mode, part), far[this.farModeOf(mode, part) * COMPONENTS + j]))
        change.values[mode * COMPONENTS + j] = sub(continued, near[mode * COMPONENTS + j])
      }
    }
    change.heightKm = heightKm
    return change.values
  }

  /** How many far modes make up the continuation of a followed mode. */
  partsOf(mode: i32): i32 {
    const group = this.groups[mode]
    return group === null ? 1 : group.members.length
  }

  farModeOf(mode: i32, part: i32): i32 {
    const group = this.groups[mode]
    return this.partner[group === null ? mode : group.members[part]]
  }

  /** The entry of Γ⁻¹, which takes amplitudes of the far modes to those of the continued ones. */
  inverseGaugeOf(mode: i32, part: i32): Complex {
    const group = this.groups[mode]
    if (group === null) return this.inverseGauge[mode]
    return group.inverse[group.members.indexOf(mode) * group.members.length + part]
  }

  gaugeOf(mode: i32, part: i32): Complex {
    const group = this.groups[mode]
    if (group === null) return this.gauge[mode]
    return group.gauge[part * group.members.length + group.members.indexOf(mode)]
  }

  private followAlone(mode: i32): void {
    const forth = this.forth
    const other = this.partner[mode]
    if (other < 0) return
    this.gauge[mode] = forth.entry(other, mode)
    const shared = mul(forth.entry(other, mode), this.back.entry(mode, other))
    if (norm(sub(shared, complex(1))) > MOST_MIXING * MOST_MIXING) return
    this.followed[mode] = true
    this.gauge[mode] = divide(this.gauge[mode], squareRoot(shared))
    this.inverseGauge[mode] = reciprocal(this.gauge[mode])
    this.sineChange[mode] = sub(forth.far.sine(other), forth.near.sine(mode))
  }

  /** One row of Γ⁻¹·S·Γ, the far sines as a matrix among the continued modes. */
  private followInGroup(mode: i32, group: ModeGroup): void {
    const own = this.forth.near.sine(mode)
    this.followed[mode] = true
    for (let j = 0; j < group.members.length; j++) {
      const column = group.members[j]
      let change = complex(0)
      for (let part = 0; part < group.members.length; part++) {
        const offset = sub(this.forth.far.sine(this.farModeOf(mode, part)), own)
        change = add(change, mul(offset, mul(this.inverseGaugeOf(mode, part), this.gaugeOf(column, part))))
      }
      if (column === mode) {
        this.sineChange[mode] = change
      } else {
        v128.store(this.sineCouplingsEnd, v128.shuffle<f64>(i32x4(mode, column, 0, 0), pack(change, change), 0, 2))
        this.sineCouplingsEnd += SINE_COUPLING_BYTES
        if (re(own) > GRAZING_SINE) this.sineStrength = Math.max(this.sineStrength, Math.sqrt(norm(change)))
      }
    }
  }

  private findRestoration(mode: i32): void {
    const kept = this.roundTrip[mode]
    this.isRestored[mode] = norm(sub(kept, complex(1))) < MOST_RESTORED * MOST_RESTORED
    if (this.isRestored[mode]) this.restoration[mode] = reciprocal(squareRoot(kept))
  }
}
