import type { Place } from '../../core/medium/place'
import { wrapDeg } from '../../core/numeric/angles'
import type { PathScenario } from '../../core/runtime/project/project'
import { courseOf } from './course'

/** With a true minus sign, no "−0", and a dash in place of what is not a number. */
export function fixed(value: number | undefined, digits: number): string {
  if (value === undefined || !Number.isFinite(value)) return '—'
  const text = Math.abs(value).toFixed(digits)
  return value < 0 && Number(text) !== 0 ? `−${text}` : text
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function signed(value: number, digits: number): string {
  const text = fixed(value, digits)
  return Number(text) > 0 ? `+${text}` : text
}

/** A phase on an unwrapped curve, with the same phase within ±180° if that differs. */
export function unwrappedPhaseLabel(phaseDeg: number): string {
  const [unwrapped, wrapped] = [phaseDeg, wrapDeg(phaseDeg)].map((value) => `${fixed(value, 0)}°`)
  return unwrapped === wrapped ? wrapped : `${unwrapped} (${wrapped})`
}

export function placeLabel({ latDeg, lonDeg }: Place, digits = 2): string {
  const angle = (valueDeg: number, sides: string): string =>
    `${Math.abs(valueDeg).toFixed(digits)}°${sides[valueDeg < 0 ? 1 : 0]}`
  return `${angle(latDeg, 'NS')} ${angle(wrapDeg(lonDeg), 'EW')}`
}

export function endsLabel({ transmitter, receiver, bearingDeg, guide }: PathScenario): string {
  if (guide) return `Guide of ${counted(guide.length, 'segment')}`
  const from = transmitter.station ?? placeLabel(transmitter, 1)
  if (bearingDeg !== undefined) return `${from} on bearing ${Number(bearingDeg.toFixed(1))}°`
  return `${from} to ${receiver.name ?? placeLabel(receiver, 1)}`
}

export function pathLabel(scenario: PathScenario): string {
  return scenario.name ?? endsLabel(scenario)
}

export function pathSummary(scenario: PathScenario): string {
  const way = scenario.route === 'long' && !scenario.guide ? ', long' : ''
  return `${scenario.transmitter.frequencyKHz} kHz · ${fixed(courseOf(scenario).lengthKm, 0)} km${way}`
}
