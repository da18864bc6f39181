import type { Scenario } from '../../path/scenario'
import type { Piece, Walk } from '../../propagation/walk'
import { FIELD_LENGTH } from '../../waveguide/antenna-fields'
import type { Link } from '../link'
import { listenerOf, receivedSignal } from '../reception'
import type { Signal } from '../results'

/** The modes at one distance. */
export interface ModeSample {
  piece: Piece
  sines: Float64Array
  amplitudes: Float64Array
  /** What the receiver would get from each mode alone. */
  signals: Signal[]
}

export function sampleModes(link: Link, walk: Walk, distancesKm: readonly number[]): ModeSample[] {
  const { wave } = link.direct
  const samples: ModeSample[] = []
  wave.lines.follow(walk, wave.source.amplitudesIn(walk[0]), distancesKm, (point, state) => {
    const [sines, amplitudes] = [state.sines, state.amplitudes].map((values) => values.slice(0, 2 * state.count))
    wave.spread(state, distancesKm[point])
    const fields = new Float64Array(FIELD_LENGTH * state.count)
    const listener = listenerOf(link.scenario.receiver)
    for (let mode = 0; mode < state.count; mode++)
      wave.addModes(state, mode, mode + 1, listener, fields, mode * FIELD_LENGTH)
    samples.push({
      piece: state.piece,
      sines,
      amplitudes,
      signals: signalsOf(link.scenario, fields, link.bearingAtDeg(distancesKm[point])),
    })
  })
  return samples
}

export function signalsOf({ receiver }: Scenario, fields: Float64Array, travelDeg: number): Signal[] {
  return Array.from({ length: fields.length / FIELD_LENGTH }, (_, mode) =>
    receivedSignal(receiver, fields, mode, () => travelDeg),
  )
}

/** Each mode's share of the power that they would bring one at a time. */
export function sharesOf(signals: readonly Signal[]): number[] {
  const powers = signals.map(({ amplitudeDb }) => 10 ** (amplitudeDb / 10))
  const total = powers.reduce((sum, power) => sum + power, 0)
  return powers.map((power) => power / total)
}
