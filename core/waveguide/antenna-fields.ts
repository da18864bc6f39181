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
  const fields = new Float64Array(FIELD_LENGTH * table.count)
  const rho = EARTH_RADIUS_KM / (EARTH_RADIUS_KM + heightKm)
  const sineScale = kind === 'mode' ? rho : -rho
  for (let mode = 0; mode < table.count; mode++) {
    const record = mode * RECORD_LENGTH
    const [sineRe, sineIm] = [records[record], records[record + 1]]
    const [tm, te] = [record + RECORD.tmImpedance, record + RECORD.teImpedance]
    const atGround = [1, 0, -records[tm], -records[tm + 1], records[te], records[te + 1], -1, 0]
    const state = heightKm > 0 ? kernel.liftThroughAir(guide, sineRe, sineIm, heightKm, atGround) : atGround
    const gy = record + (kind === 'mode' ? RECORD.gy : RECORD.adjointGy)
    const gx = record + (kind === 'mode' ? RECORD.gx : RECORD.adjointGx)
    const put = (component: number, from: number, sign: number, amplitude: number): number => {
      const at = mode * FIELD_LENGTH + 2 * component
      fields[at] = sign * rho * state[from]
      fields[at + 1] = sign * rho * state[from + 1]
      scaleAt(fields, at, records[amplitude], records[amplitude + 1])
      return at
    }
    put(COMPONENT.hy, 0, 1, gy)
    put(COMPONENT.ex, 2, 1, gy)
    put(COMPONENT.ey, 4, 1, gx)
    put(COMPONENT.hx, 6, -1, gx)
    // In air, Fz = -S·Gy and Gz = S·Fy.
    scaleAt(fields, put(COMPONENT.ez, 0, -sineScale, gy), sineRe, sineIm)
    scaleAt(fields, put(COMPONENT.hz, 4, sineScale, gx), sineRe, sineIm)
  }
  return fields
}
