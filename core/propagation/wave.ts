import { wavenumberPerKm } from '../medium/constants'
import { scaleAt } from '../numeric/complex-array'
import { FIELD_LENGTH } from '../waveguide/antenna-fields'
import { CoupledLines, type LineState } from './coupled-lines'
import type { SolvedGuides } from './solved-guides'
import { Source, type Dipole } from './source'
import { focusAt, nearFocusFactor } from './spreading'
import type { Method, Walk } from './walk'

/** Where and what a receiver listens to: `components` are indices into a field's six. */
export interface Listener {
  altitudeKm: number
  components: readonly number[]
}

/** The wave that one dipole sends one way round the Earth: the sum (4). */
export class Wave {
  readonly source: Source
  readonly lines: CoupledLines
  private readonly factor = new Float64Array(2)

  constructor(
    private readonly guides: SolvedGuides,
    dipole: Dipole,
    method: Method,
  ) {
    this.source = new Source(dipole, guides)
    this.lines = new CoupledLines(guides, method)
  }

  /** The six components in µV/m rms at each of the rising distances; those not listened to are 0. */
  fieldsAlong(walk: Walk, distancesKm: readonly number[], listener: Listener): Float64Array {
    const fields = new Float64Array(FIELD_LENGTH * distancesKm.length)
    this.lines.follow(walk, this.source.amplitudesIn(walk[0]), distancesKm, (point, state) => {
      this.spread(state, distancesKm[point])
      this.addModes(state, 0, state.count, listener, fields, point * FIELD_LENGTH)
    })
    return fields
  }

  /** Multiplies the state's amplitudes by their spreading over the sphere. */
  spread({ piece, count, amplitudes, sines }: LineState, distanceKm: number): void {
    const focus = focusAt(distanceKm)
    const phase = wavenumberPerKm(piece.guide.frequencyKHz) * focus.distanceKm
    for (let at = 0; at < 2 * count; at += 2) {
      nearFocusFactor(focus, phase * sines[at], phase * sines[at + 1], this.factor)
      scaleAt(this.factor, 0, focus.re, focus.im)
      scaleAt(amplitudes, at, this.factor[0], this.factor[1])
    }
  }

  /** Adds the field of the modes from `first` up to `last` to the six components at `out[at]`. */
  addModes(state: LineState, first: number, last: number, listener: Listener, out: Float64Array, at: number): void {
    const { piece, share, amplitudes } = state
    const add = (weight: number, gains: Float64Array): void => {
      for (const component of listener.components) {
        let re = 0
        let im = 0
        for (let mode = first, gain = first * FIELD_LENGTH + 2 * component; mode < last; mode++, gain += FIELD_LENGTH) {
          re += amplitudes[2 * mode] * gains[gain] - amplitudes[2 * mode + 1] * gains[gain + 1]
          im += amplitudes[2 * mode] * gains[gain + 1] + amplitudes[2 * mode + 1] * gains[gain]
        }
        out[at + 2 * component] += weight * re
        out[at + 2 * component + 1] += weight * im
      }
    }
    add(1, this.guides.fieldsOf(piece.guide, listener.altitudeKm))
    for (const { toward, from, to } of piece.leans) {
      add(from + share * (to - from), this.guides.fieldChange(piece.guide, toward, listener.altitudeKm))
    }
  }
}
