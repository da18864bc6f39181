import { defaultModel } from './default-model'
import { disturbedModel } from './disturbed-model'
import { lwpcModel } from './lwpc-model'
import type { IonosphereModel } from './model'
import { seriesModel } from './series-model'
import type { IonosphereSpec } from './spec'

export function createModel(spec: IonosphereSpec | undefined, frequencyKHz: number): IonosphereModel {
  const quiet = quietModel(spec ?? { model: 'default' }, frequencyKHz)
  return spec?.disturbances?.length ? disturbedModel(quiet, spec.disturbances, frequencyKHz) : quiet
}

function quietModel(spec: IonosphereSpec, frequencyKHz: number): IonosphereModel {
  switch (spec.model) {
    case 'default':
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
