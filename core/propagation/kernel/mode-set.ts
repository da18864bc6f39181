import { Air } from '../../waveguide/kernel/air'
import { COMPONENTS, writeAntennaFields } from '../../waveguide/kernel/antenna-fields'
import { Atmosphere } from '../../waveguide/kernel/atmosphere'
import { Complex } from '../../waveguide/kernel/complex'
import { RECORD_SIZE, SINE } from '../../waveguide/kernel/mode-record'

/** The six components of every mode, kept for the height last asked for. */
export class FieldsAtHeight {
  heightKm: f64 = NaN
  values: StaticArray<Complex>

  constructor(count: i32) {
    this.values = new StaticArray<Complex>(COMPONENTS * count)
  }
}

/** The modes of one solved guide. */
export class ModeSet {
  records: StaticArray<Complex>
  private gathered: StaticArray<Complex> | null = null
  private own: FieldsAtHeight | null = null
  private adjoint: FieldsAtHeight | null = null

  constructor(
    public count: i32,
    public wavenumberPerKm: f64,
    public earthRadiusKm: f64,
    private atmosphere: Atmosphere,
    private gridKm: f64,
    public fineness: f64,
  ) {
    this.records = new StaticArray<Complex>(RECORD_SIZE * count)
  }

  sine(mode: i32): Complex {
    return this.records[mode * RECORD_SIZE + SINE]
  }

  /** All of them side by side, which takes far fewer lines of the processor's cache. */
  get sines(): StaticArray<Complex> {
    let sines = this.gathered
    if (sines === null) {
      sines = this.gathered = new StaticArray<Complex>(this.count)
      for (let mode = 0; mode < this.count; mode++) sines[mode] = this.sine(mode)
    }
    return sines
  }

  fieldsAt(heightKm: f64, isAdjoint: bool = false): StaticArray<Complex> {
    let fields = isAdjoint ? this.adjoint : this.own
    if (fields === null) {
      fields = new FieldsAtHeight(this.count)
      if (isAdjoint) this.adjoint = fields
      else this.own = fields
    }
    if (fields.heightKm !== heightKm) {
      const air = new Air(this.wavenumberPerKm, this.earthRadiusKm, this.atmosphere, this.gridKm, heightKm)
      const rho = this.earthRadiusKm / (this.earthRadiusKm + heightKm)
      writeAntennaFields(this.records, this.count, isAdjoint, air, rho, fields.values)
      fields.heightKm = heightKm
    }
    return fields.values
  }
}
