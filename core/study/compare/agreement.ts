import type { Light } from '../results'
import { agreementOf } from './statistics'

/** Measured against predicted amplitude, after removing the offset. NaN where there are too few samples. */
export interface AmplitudeAgreement {
  samples: number
  biasDb: number
  rmsDb: number
  correlation: number
}

export interface PhaseAgreement {
  samples: number
  biasDeg: number
  rmsDeg: number
  correlation: number
}

type Filter = (index: number) => boolean

export function amplitudeAgreement(
  measuredDb: Float64Array,
  predictedDb: Float64Array,
  include?: Filter,
): AmplitudeAgreement {
  const { samples, bias, rms, correlation } = agreementOf(measuredDb, predictedDb, include)
  return { samples, biasDb: bias, rmsDb: rms, correlation }
}

export function phaseAgreement(
  measuredDeg: Float64Array,
  predictedDeg: Float64Array,
  include?: Filter,
): PhaseAgreement {
  const { samples, bias, rms, correlation } = agreementOf(measuredDeg, predictedDeg, include)
  return { samples, biasDeg: bias, rmsDeg: rms, correlation }
}

/** `measure` applied to the samples of each light. */
export function byLight<T>(lights: Light[], measure: (include: Filter) => T): Record<Light, T> {
  const of = (light: Light): T => measure((index) => lights[index] === light)
  return { day: of('day'), terminator: of('terminator'), night: of('night') }
}
