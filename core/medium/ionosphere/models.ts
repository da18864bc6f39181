// The list of ionosphere models. Each has one file, with its keys, their schema and its profile.
import { once } from '../../schema/schema'
import type { Profile } from '../profile'
import { CLIMATE_PARAMETERS, climateModel, climateSchema, tunedClimate, type ClimateSpec } from './climate-model'
import {
  defaultModel,
  defaultSchema,
  defaultWaitAt,
  smoothSchema,
  type DefaultSpec,
  type SmoothSpec,
} from './default-model'
import { DEFAULT_PARAMETERS, hasParameters, type DefaultParameters } from './default-parameters'
import { sharedKeys, type Disturbance } from './disturbed-model'
import { lwpcModel, lwpcSchema, type LwpcSpec } from './lwpc-model'
import type { IonosphereModel } from './model'
import { byModel, profileSchemas } from './profile-schema'
import { rangeSchema, seriesModel, zenithSchema, type RangeSpec, type ZenithSpec } from './series-model'

export type { ClimateSpec, SmoothSpec, DefaultSpec, Disturbance, LwpcSpec, RangeSpec, ZenithSpec }

/** The `ionosphere` of a scenario. A bare profile holds everywhere. */
export type IonosphereSpec = (DefaultSpec | ClimateSpec | SmoothSpec | LwpcSpec | RangeSpec | ZenithSpec | Profile) & {
  disturbances?: Disturbance[]
}

export const ionosphereSchema = once(() => {
  const shared = sharedKeys()
  return byModel<IonosphereSpec>(
    {
      default: once(() => defaultSchema(shared)),
      climate: once(() => climateSchema(shared)),
      smooth: once(() => smoothSchema(shared)),
      lwpc: once(() => lwpcSchema(shared)),
      ...profileSchemas(shared),
      range: once(() => rangeSchema(shared)),
      zenith: once(() => zenithSchema(shared)),
    },
    'default',
  )
})

/** An ionosphere under the name of the model that it stands for. */
export type ResolvedSpec = Exclude<IonosphereSpec, DefaultSpec>

export function resolvedSpec(spec: IonosphereSpec = { model: 'default' }): ResolvedSpec {
  if (spec.model !== 'default') return spec
  return hasParameters(spec) ? { ...spec, model: 'smooth' } : { ...spec, model: 'climate' }
}

/** The models that have parameters, and so can be fitted. */
export type TunableModel = 'climate' | 'smooth'

export const TUNABLE: Record<TunableModel, { usual: DefaultParameters; tuned: typeof tunedClimate }> = {
  climate: { usual: CLIMATE_PARAMETERS, tuned: tunedClimate },
  smooth: { usual: DEFAULT_PARAMETERS, tuned: (parameters) => (site) => defaultWaitAt(parameters, site) },
}

/** Undefined for a model without parameters. */
export function tunableSpec(spec?: IonosphereSpec): (ResolvedSpec & { model: TunableModel }) | undefined {
  const resolved = resolvedSpec(spec)
  return resolved.model === 'climate' || resolved.model === 'smooth' ? resolved : undefined
}

/** A model without its disturbances. `scenarioModel` adds them, and the events. */
export function quietModel(given: IonosphereSpec | undefined, frequencyKHz: number): IonosphereModel {
  const spec = resolvedSpec(given)
  switch (spec.model) {
    case 'climate':
      return climateModel(spec, frequencyKHz)
    case 'smooth':
      return defaultModel(spec, frequencyKHz)
    case 'lwpc':
      return lwpcModel(spec, frequencyKHz)
    case 'range':
    case 'zenith':
      return seriesModel(spec, frequencyKHz)
    default:
      return { profileOf: () => spec }
  }
}
