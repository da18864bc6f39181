import { DEG_PER_RAD, wrapDeg } from '../numeric/angles'
import type { Component, FieldKind, Receiver } from '../path/scenario'
import { loopField } from '../propagation/loop'
import type { Listener } from '../propagation/wave'
import { COMPONENT, isWeakComponent, FIELD_LENGTH } from '../waveguide/field-components'
import type { Signal } from './results'

const INDEX: Record<FieldKind, Record<Component, number>> = {
  electric: { vertical: COMPONENT.ez, across: COMPONENT.ey, along: COMPONENT.ex },
  magnetic: { vertical: COMPONENT.hz, across: COMPONENT.hy, along: COMPONENT.hx },
}
/** A field that vanishes is given as this, since JSON has no infinity. */
export const FLOOR_DB = -300

export function listenerOf(receiver: Receiver = {}): Listener {
  const { altitudeKm = 0, field = 'electric', component = 'vertical', loopBearingDeg } = receiver
  return {
    altitudeKm,
    components: loopBearingDeg === undefined ? [INDEX[field][component]] : [COMPONENT.hx, COMPONENT.hy],
    loopBearingDeg,
  }
}

export function hearsWeakComponent(receiver?: Receiver): boolean {
  return listenerOf(receiver).components.some(isWeakComponent)
}

export function listenerToAll({ altitudeKm = 0 }: Receiver = {}): Listener {
  return { altitudeKm, components: Object.values(COMPONENT) }
}

/** What the receiver makes of the field at one point, with the phase wrapped. `travelDeg` is asked only of a loop. */
export function receivedSignal(
  receiver: Receiver = {},
  fields: Float64Array,
  point: number,
  travelDeg: () => number,
): Signal {
  const { field = 'electric', component = 'vertical', loopBearingDeg } = receiver
  if (loopBearingDeg === undefined) return componentSignal(fields, point, INDEX[field][component])
  return signalOf(...loopField(fields, point, loopBearingDeg - travelDeg()))
}

export function allComponents(fields: Float64Array, point: number): Record<FieldKind, Record<Component, Signal>> {
  const three = ({ vertical, across, along }: Record<Component, number>): Record<Component, Signal> => ({
    vertical: componentSignal(fields, point, vertical),
    across: componentSignal(fields, point, across),
    along: componentSignal(fields, point, along),
  })
  return { electric: three(INDEX.electric), magnetic: three(INDEX.magnetic) }
}

function componentSignal(fields: Float64Array, point: number, index: number): Signal {
  return signalOf(fields[point * FIELD_LENGTH + 2 * index], fields[point * FIELD_LENGTH + 2 * index + 1])
}

export function signalOf(re: number, im: number): Signal {
  const power = re * re + im * im
  if (!Number.isFinite(power))
    throw new Error('The solver gave a field that is not a number. Please report this scenario.')
  return { amplitudeDb: Math.max(FLOOR_DB, 10 * Math.log10(power)), phaseDeg: -Math.atan2(im, re) * DEG_PER_RAD }
}

/**
 * Unwraps phases in place. Only the points marked as anchors, which are close together and the same for any output
 * step, pass their phase on; the others take the turn that is nearest to the last anchor's.
 */
export function unwrapAlong(signals: Signal[], isAnchor: (index: number) => boolean): void {
  let anchorDeg = 0
  signals.forEach((signal, index) => {
    signal.phaseDeg = anchorDeg + wrapDeg(signal.phaseDeg - anchorDeg)
    if (isAnchor(index)) anchorDeg = signal.phaseDeg
  })
}

/** The values of both rising lists in order, with each one's place in the whole. */
export function mergeRising(
  wanted: readonly number[],
  anchors: readonly number[],
): { all: number[]; placeOf: Map<number, number> } {
  const all = [...new Set([...wanted, ...anchors])].sort((a, b) => a - b)
  return { all, placeOf: new Map(all.map((value, index) => [value, index])) }
}
