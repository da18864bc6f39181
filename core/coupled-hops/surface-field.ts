// On the ground all six components follow from the two level ones of H, by the sine and by the ground's impedance.
import type { Terrain } from '../integral/corridor'
import { valueAtKm } from '../path/stretches'
import { COMPONENT, FIELD_LENGTH } from '../waveguide/field-components'
import { impedancesOf } from './contrasts'

interface SurfaceComponent {
  /** 0 for the vertical polarisation, and 1 for the other. */
  lane: number
  timesSine: boolean
  timesImpedance: boolean
  sign: number
}

export const SURFACE_COMPONENTS: Record<number, SurfaceComponent> = {
  [COMPONENT.ez]: { lane: 0, timesSine: true, timesImpedance: false, sign: 1 },
  [COMPONENT.hy]: { lane: 0, timesSine: false, timesImpedance: false, sign: -1 },
  [COMPONENT.ex]: { lane: 0, timesSine: false, timesImpedance: true, sign: 1 },
  [COMPONENT.hx]: { lane: 1, timesSine: false, timesImpedance: false, sign: 1 },
  [COMPONENT.ey]: { lane: 1, timesSine: false, timesImpedance: true, sign: 1 },
  [COMPONENT.hz]: { lane: 1, timesSine: true, timesImpedance: true, sign: 1 },
}

/** `re` and `im` are what the kernel gives for the component's lane and sine, for a moment of 1. */
export function setComponent(
  fields: Float64Array,
  point: number,
  component: number,
  { grounds, medium, antennas }: Terrain,
  distanceKm: number,
  re: number,
  im: number,
): void {
  const { lane, timesImpedance, sign } = SURFACE_COMPONENTS[component]
  let [factorRe, factorIm] = [1, 0]
  if (timesImpedance)
    [factorRe, factorIm] = impedancesOf(valueAtKm(grounds, distanceKm - 1e-9), medium.frequencyKHz).slice(2 * lane)
  const scale = sign * antennas.moment[2]
  fields[point * FIELD_LENGTH + 2 * component] = scale * (factorRe * re - factorIm * im)
  fields[point * FIELD_LENGTH + 2 * component + 1] = scale * (factorRe * im + factorIm * re)
}
