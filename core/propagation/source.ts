import { Complex } from 'complex.js'
import { InputError } from '../input-error'
import { wavenumberPerKm } from '../medium/constants'
import { RAD_PER_DEG } from '../numeric/angles'
import { addScaled } from '../numeric/complex-array'
import { FIELD_LENGTH, fieldsAtHeight } from '../waveguide/antenna-fields'
import type { Guide } from '../waveguide/guide'
import { entryOf } from '../waveguide/mode-table'
import { changeAlong } from './slope'
import type { SolvedGuides } from './solved-guides'
import type { Piece } from './walk'

/** A short dipole. Its heading is that of the tilt, clockwise from the direction of travel. */
export interface Dipole {
  powerKW: number
  altitudeKm: number
  inclinationDeg: number
  headingDeg: number
}

/** 1 kW from a short vertical antenna gives this at 1 km over a flat perfect conductor. */
const MICROVOLTS_PER_M_AT_1_KM = 3e5
const LEVEL_ANTENNA_FROM_KM = 0.01

/** The right side of (7): the amplitude that a dipole gives to each mode. */
export class Source {
  private readonly known = new Map<Guide, Float64Array>()

  constructor(
    private readonly dipole: Dipole,
    private readonly guides: SolvedGuides,
  ) {
    const { inclinationDeg, altitudeKm } = dipole
    if (altitudeKm < LEVEL_ANTENNA_FROM_KM && Math.abs(Math.abs(inclinationDeg) - 90) < 1) {
      throw new InputError(
        `transmitter.inclinationDeg is ${inclinationDeg}, but a level antenna on the ground is cancelled by its image, so no ` +
          `radiated power can be stated for it. Give a transmitter.altitudeKm of ${LEVEL_ANTENNA_FROM_KM} or more.`,
      )
    }
  }

  /** At the start of a piece. */
  amplitudesIn({ guide, leans }: Piece): Float64Array {
    const own = this.amplitudesOf(guide)
    const amplitudes = own.slice()
    for (const { toward, from } of leans) {
      if (from === 0) continue
      addScaled(amplitudes, from, changeAlong(this.guides.slope(guide, toward), own, this.amplitudesOf(toward), 2, -1))
    }
    return amplitudes
  }

  amplitudesOf(guide: Guide): Float64Array {
    let amplitudes = this.known.get(guide)
    if (!amplitudes) this.known.set(guide, (amplitudes = this.excite(guide)))
    return amplitudes
  }

  private excite(guide: Guide): Float64Array {
    const { powerKW, altitudeKm, inclinationDeg, headingDeg } = this.dipole
    const [tilt, heading] = [inclinationDeg * RAD_PER_DEG, headingDeg * RAD_PER_DEG]
    const direction = [Math.sin(tilt) * Math.cos(heading), -Math.sin(tilt) * Math.sin(heading), Math.cos(tilt)]
    const k = wavenumberPerKm(guide.frequencyKHz)
    const moment = MICROVOLTS_PER_M_AT_1_KM * Math.sqrt(powerKW) * momentFactor(2 * k * altitudeKm, tilt)

    const table = this.guides.tableOf(guide)
    const adjoints = fieldsAtHeight(this.guides.library.kernel, guide, table, altitudeKm, 'adjoint')
    const amplitudes = new Float64Array(2 * table.count)
    for (let mode = 0; mode < table.count; mode++) {
      const along = (part: number): number =>
        direction.reduce((sum, cosine, axis) => sum + cosine * adjoints[mode * FIELD_LENGTH + 2 * axis + part], 0)
      // (2π/k)·√(kS/(2πi)), from the far field of a ring of normal waves
      const spreading = entryOf(table, mode, 'sine')
        .sqrt()
        .mul(1, -1)
        .mul(Math.sqrt(Math.PI / k))
      const amplitude = new Complex(along(0), along(1)).mul(spreading).mul(moment)
      amplitudes[2 * mode] = amplitude.re
      amplitudes[2 * mode + 1] = amplitude.im
    }
    return amplitudes
  }
}

/** The moment that radiates the stated power beside the antenna's image, for u = 2k·altitude. 1 if upright on the ground. */
function momentFactor(u: number, tilt: number): number {
  // The series keep their digits where the closed forms cancel.
  const vertical = u < 0.02 ? 1 - (u * u) / 10 : (3 * (Math.sin(u) - u * Math.cos(u))) / u ** 3
  const horizontal = u < 0.02 ? -1 + (u * u) / 5 : (vertical - (3 * Math.sin(u)) / u) / 2
  return Math.sqrt(2 / (1 + horizontal + (vertical - horizontal) * Math.cos(tilt) ** 2))
}
