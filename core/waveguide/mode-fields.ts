// Reading the height gains that the kernel lays out in kernel/height-gains.ts.
import { gridKm, type Guide } from './guide'
import { BLOCK_HEADER_BYTES, type ModeFields } from './kernel-host'
import type { ModeLibrary } from './mode-library'
import { RECORD, RECORD_LENGTH } from './mode-table'
import { searchWindow } from './solve-modes'

/** Where each complex number starts among the eight of one height. */
const AT_HEIGHT = { fy: 0, fz: 2, gy: 4, gz: 6 }
const HEIGHT_LENGTH = 8

export interface HeightGains {
  heightKm: number[]
  /** By mode, then by height: the sizes of E up, E across and Z₀H across, with the mode's largest made 1. */
  gains: { electricVertical: number[]; electricAcross: number[]; magneticAcross: number[] }[]
}

function forwardRows({ count, heights }: ModeFields, bytes: Uint8Array): Float32Array {
  return new Float32Array(
    bytes.buffer,
    bytes.byteOffset + BLOCK_HEADER_BYTES + 8 * RECORD_LENGTH * count,
    HEIGHT_LENGTH * heights * count,
  )
}

export function heightGainsOf(library: ModeLibrary, guide: Guide): HeightGains {
  const fields = library.fieldsOf(guide)
  const rows = forwardRows(fields, library.kernel.copyOf(fields))
  const weights = Array.from(library.kernel.weightsOf(guide, searchWindow(guide))).filter((weight) => weight > 0)
  const gains = Array.from({ length: fields.count }, (_, mode) => {
    const curves = [AT_HEIGHT.fz, AT_HEIGHT.fy, AT_HEIGHT.gy].map((offset) =>
      weights.map((weight, height) => {
        const at = (mode * fields.heights + height) * HEIGHT_LENGTH + offset
        return Math.hypot(rows[at], rows[at + 1]) / weight
      }),
    )
    const largest = Math.max(...curves.flat())
    const [electricVertical, electricAcross, magneticAcross] = curves.map((curve) =>
      curve.map((size) => size / largest),
    )
    return { electricVertical, electricAcross, magneticAcross }
  })
  return { heightKm: weights.map((_, height) => height * gridKm(guide)), gains }
}

/** The same modes in axes turned by half a circle, where they run backwards. Their adjoints are left as they were. */
export function turnedRound(library: ModeLibrary, guide: Guide): ModeFields {
  const fields = library.fieldsOf(guide)
  const bytes = library.kernel.copyOf(fields)
  const negate = (values: Float32Array | Float64Array, stride: number, offsets: number[]): void => {
    for (let at = 0; at < values.length; at += stride) {
      for (const offset of offsets) {
        values[at + offset] *= -1
        values[at + offset + 1] *= -1
      }
    }
  }
  negate(new Float64Array(bytes.buffer, BLOCK_HEADER_BYTES, RECORD_LENGTH * fields.count), RECORD_LENGTH, [
    RECORD.sine,
    RECORD.gy,
    RECORD.gx,
  ])
  negate(forwardRows(fields, bytes), HEIGHT_LENGTH, [AT_HEIGHT.fy, AT_HEIGHT.gy])
  return { ...fields, place: bytes }
}
