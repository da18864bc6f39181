import { fromSlab } from '../numeric/slab'
import { EARTH_RADIUS_KM } from '../medium/constants'
import { scaleAt } from '../numeric/complex-array'
import type { Guide } from './guide'
import type { Kernel } from './kernel-host'
import { RECORD, RECORD_LENGTH, type ModeTable } from './mode-table'

/** The order of a field's six components: E, then Z₀H, with x along the path, y to its left and z up. */
export const COMPONENT = { ex: 0, ey: 1, ez: 2, hx: 3, hy: 4, hz: 5 } as const
export const FIELD_LENGTH = 12

/** The six complex components of every mode, or of its adjoint, at a height in the air. */
export function fieldsAtHeight(
  kernel: Kernel,
  guide: Guide,
  table: ModeTable,
  heightKm: number,
  kind: 'mode' | 'adjoint',
): Float64Array {
  const { records } = table
  const fields = fromSlab(Float64Array, FIELD_LENGTH * table.count)
  const rho = EARTH_RADIUS_KM / (EARTH_RADIUS_KM + heightKm)
  const sineScale = kind === 'mode' ? rho : -rho
  const state = fromSlab(Float64Array, 8)
  /** A component is one entry of the state, times the mode's share of that polarisation. */
  const put = (at: number, entry: number, factor: number, amplitude: number): void => {
    fields[at] = factor * rho * state[entry]
    fields[at + 1] = factor * rho * state[entry + 1]
    scaleAt(fields, at, records[amplitude], records[amplitude + 1])
  }
  for (let at = 0, record = 0; at < fields.length; at += FIELD_LENGTH, record += RECORD_LENGTH) {
    // The two solutions that the ground allows, as (Gy, Fx) and (Fy, -Gx).
    state.fill(0)
    state[0] = 1
    state[2] = -records[record + RECORD.tmImpedance]
    state[3] = -records[record + RECORD.tmImpedance + 1]
    state[4] = records[record + RECORD.teImpedance]
    state[5] = records[record + RECORD.teImpedance + 1]
    state[6] = -1
    if (heightKm > 0) kernel.liftThroughAir(guide, records[record], records[record + 1], heightKm, state)
    const gy = record + (kind === 'mode' ? RECORD.gy : RECORD.adjointGy)
    const gx = record + (kind === 'mode' ? RECORD.gx : RECORD.adjointGx)
    put(at + 2 * COMPONENT.hy, 0, 1, gy)
    put(at + 2 * COMPONENT.ex, 2, 1, gy)
    put(at + 2 * COMPONENT.ey, 4, 1, gx)
    put(at + 2 * COMPONENT.hx, 6, -1, gx)
    // In air, Fz = -S·Gy and Gz = S·Fy.
    put(at + 2 * COMPONENT.ez, 0, -sineScale, gy)
    put(at + 2 * COMPONENT.hz, 4, sineScale, gx)
    scaleAt(fields, at + 2 * COMPONENT.ez, records[record], records[record + 1])
    scaleAt(fields, at + 2 * COMPONENT.hz, records[record], records[record + 1])
  }
  return fields
}
