import type { ParameterName } from '../../medium/ionosphere/default-parameters'
import type { ClimateSpec, DefaultSpec, IonosphereSpec, SmoothSpec } from '../../medium/ionosphere/models'
import type { Wait } from '../../medium/ionosphere/wait'
import type { EarthScenario, Scenario } from '../../path/scenario'
import type { CompareOptions, Comparison } from '../../measurements/compare'
import type { StudyOptions } from '../../field/context'
import type { KnownFlare } from '../../measurements/flares'
import type { Series, XRayFlux } from '../../measurements/recording'
import type { StudyReport } from '../../field/results'

export const OBSERVABLES = ['amplitude', 'phase', 'both'] as const
export type Observable = (typeof OBSERVABLES)[number]

/** One recording and the path that it was made on. */
export interface FitPath {
  scenario: Scenario
  series: Series
  /** Its masks, calibration and phase settings, as for a comparison. */
  options?: CompareOptions
}

export interface FitOptions extends StudyOptions {
  /** By default both, wherever the phase was recorded. */
  use?: Observable
  /** Up to ten parameters of the model. The rest keep the values of the first path's scenario. */
  free?: readonly string[]
  /** The fit knows of the flares in this, and of those among a path's events. */
  xray?: XRayFlux
  /** Leaves the known flares out. Otherwise the fit warns of them. */
  maskFlares?: boolean
}

export interface FitFlare extends KnownFlare {
  /** None of its samples was used. */
  isMasked: boolean
}

export interface FittedParameter {
  name: ParameterName
  label: string
  unit: string
  value: number
  /** One standard deviation. */
  sigma: number
  start: number
  /** False if the data say little about it, or `atLimit`. The value is then no measurement. */
  determined: boolean
  /** It came to rest on a limit of the search. */
  atLimit: boolean
}

export interface FittedPath {
  name: string
  /** With the fitted ionosphere. */
  scenario: EarthScenario
  /** The amplitude's RMS error under the starting ionosphere. */
  startRmsDb: number
  /** The recording against the fitted ionosphere, with its curves. */
  comparison: Comparison
  /** The fitted ionosphere half way along the path, at its highest and its lowest sun. */
  midpoint: { noon: Wait; midnight: Wait }
  flares: FitFlare[]
}

export interface FitResult extends StudyReport {
  /** Of the amplitude, over the unmasked samples, after removing each path's offset. The mean of the paths' squares. */
  rmsDb: number
  startRmsDb: number
  /** The first path's. */
  offsetDb: number
  samples: number
  /** What the fit drew on. */
  use: Observable
  parameters: FittedParameter[]
  /** Serves as the `ionosphere` of any scenario. */
  ionosphere: IonosphereSpec & (ClimateSpec | SmoothSpec | DefaultSpec)
  /** The first path's, with the fitted ionosphere. */
  scenario: EarthScenario
  paths: FittedPath[]
}
