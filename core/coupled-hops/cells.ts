// Coordinates of a mirror, across a unit of which its reflection matrix can be interpolated.
import { mirrorWith, thicknessKmOf, type Mirror } from './mirror'

/** The units at one frequency. Above it they shrink, and below it they grow until the last frequency. */
const UNITS = { heightKm: 2.5, thicknessKm: 0.7, atKHz: 77, downToKHz: 50 }
/** The second coordinate is t - s²/t for a thickness t, since a layer thinner than this s changes faster with it. */
const THIN_KM = 1.2
const THICK_KM = [5.5, 8]
export const MOST_PARTS = 4

export class Cells {
  readonly heightKm: number
  private readonly thicknessKm: number

  constructor(frequencyKHz: number, coarseness: number) {
    const scale = UNITS.atKHz / Math.max(frequencyKHz, UNITS.downToKHz)
    this.heightKm = coarseness * UNITS.heightKm * Math.min(1, Math.sqrt(scale))
    this.thicknessKm = coarseness * UNITS.thicknessKm * scale
  }

  rowOf({ heightKm }: Mirror): number {
    return heightKm / this.heightKm
  }

  columnOf(mirror: Mirror): number {
    const thicknessKm = thicknessKmOf(mirror)
    return (thicknessKm - THIN_KM ** 2 / thicknessKm) / this.thicknessKm
  }

  thicknessKmAt(column: number): number {
    const halfKm = 0.5 * column * this.thicknessKm
    return halfKm + Math.sqrt(halfKm ** 2 + THIN_KM ** 2)
  }

  /** The derivative of the thickness by the column. */
  widthKmAt(column: number): number {
    return this.thicknessKm / (1 + (THIN_KM / this.thicknessKmAt(column)) ** 2)
  }

  /** In a thick layer steep waves turn back far above the mirror, at a level that moves faster than it does. */
  partsOfRowAt(column: number): number {
    const thicknessKm = this.thicknessKmAt(column + 1)
    return thicknessKm > THICK_KM[1] ? MOST_PARTS : thicknessKm > THICK_KM[0] ? MOST_PARTS / 2 : 1
  }

  mirrorAt(row: number, column: number): Mirror {
    return mirrorWith(row * this.heightKm, this.thicknessKmAt(column))
  }

  between(one: Mirror, other: Mirror): number {
    return Math.hypot(this.rowOf(other) - this.rowOf(one), this.columnOf(other) - this.columnOf(one))
  }
}
