// The signals of one path under trial parameters. This is all the heavy work of a fit.
import { LRUCache } from 'lru-cache'
import type { StudyContext, StudyOptions } from '../../field/context'
import { sitesAlong } from '../../field/path-sites'
import type { Signal, StudyReport } from '../../field/results'
import type { Fix } from '../../measurements/survey/fixes'
import type { DefaultParameters } from '../../medium/ionosphere/default-parameters'
import { smoothWaitModel, type IonosphereModel, type Site } from '../../medium/ionosphere/model'
import { TUNABLE, type TunableModel } from '../../medium/ionosphere/models'
import type { Grade } from '../../path/mode-limit'
import type { EarthScenario } from '../../path/scenario'
import { eventsOver } from '../../path/scenario-model'
import type { ModeLibrary } from '../../waveguide/mode-library'
import { receiverThroughTime } from '../day/day'
import type { Task } from '../study'
import { movingReceiver } from './moving-receiver'

/** What all trials of a path have in common. */
export interface TrialSetting extends StudyOptions {
  scenario: EarthScenario
  model: TunableModel
  grade: Grade
  /** The lattice of guides is laid out and tested under these parameters, so it is most exact near them. */
  centre: DefaultParameters
  /** For a drive or a flight: where the receiver is at each instant. */
  fixes?: Fix[]
}

export interface TrialSignals extends StudyReport {
  /** By instant, then by trial. The phases are wrapped. */
  signals: Signal[][]
}

const SITES_PER_WAY = 24
const MOST_REMEMBERED = 20_000
/** A fit sends many small tasks, so a thread keeps its paths for a while between them. */
const KEPT = { max: 64, ttl: 20_000, ttlAutopurge: true, updateAgeOnGet: true }

const keptPaths = new WeakMap<ModeLibrary, LRUCache<string, TrialPath>>()

export const trialSignals: Task<TrialSetting & { trials: DefaultParameters[]; timesMs: number[] }, TrialSignals> = {
  name: 'fit',
  compute({ trials, timesMs, ...setting }, { library, groundMap, checkpoint, onProgress }) {
    const kept = keptPaths.get(library) ?? new LRUCache<string, TrialPath>(KEPT)
    keptPaths.set(library, kept)
    const [key, solvedBefore] = [JSON.stringify(setting), library.solved]
    const known = kept.get(key)
    // A path whose task is cancelled may be left half changed, so it is put back only at the end.
    kept.delete(key)
    const path = known && known.context.groundMap === groundMap ? known : new TrialPath(setting, { library, groundMap })
    const signals = timesMs.map((timeMs, row) => {
      onProgress?.(row / timesMs.length)
      return trials.map((parameters) => {
        checkpoint?.()
        return path.signalAt(parameters, timeMs)
      })
    })
    kept.set(key, path)
    // A trial's doubts do not concern the result, whose own days are predicted at the end.
    return { signals, powerKW: NaN, warnings: [], modeTables: { solved: library.solved - solvedBefore, cached: 0 } }
  },
}

/** All trials share its solved guides. */
class TrialPath {
  private readonly receiver: ReturnType<typeof movingReceiver>
  private readonly withEvents: (quiet: IonosphereModel) => IonosphereModel
  private readonly sites = new Map<number, Site[]>()
  private readonly remembered = new Map<string, Signal>()

  constructor(
    private readonly setting: TrialSetting,
    readonly context: StudyContext,
  ) {
    const { scenario, centre, method, fineness, grade, fixes } = setting
    this.withEvents = eventsOver(scenario)
    const options = { method, fineness, grade, model: this.modelWith(centre) }
    if (fixes) this.receiver = movingReceiver(scenario, fixes, options, context)
    else {
      const { link, signalAt } = receiverThroughTime(scenario, options, context)
      this.receiver = { linkAt: () => link, signalAt }
    }
  }

  /** A trial that changes only the night reuses the daytime signals, which it finds by a hash of its coordinates. */
  signalAt(parameters: DefaultParameters, timeMs: number): Signal {
    const trial = this.modelWith(parameters)
    const coordinates = this.sitesAt(timeMs).flatMap((site) => trial.smoothAt?.(site) ?? [])
    const key = `${timeMs} ${coordinates.reduce((sum, value) => 0.97 * sum + value, 0)}`
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.clear()
    let signal = this.remembered.get(key)
    if (!signal) this.remembered.set(key, (signal = this.receiver.signalAt(timeMs, trial)))
    return signal
  }

  private modelWith(parameters: DefaultParameters): IonosphereModel {
    const { scenario, model } = this.setting
    return this.withEvents(smoothWaitModel(scenario.transmitter.frequencyKHz, TUNABLE[model].tuned(parameters)))
  }

  private sitesAt(timeMs: number): Site[] {
    let sites = this.sites.get(timeMs)
    if (!sites) {
      const { direct, otherWay } = this.receiver.linkAt(timeMs)
      sites = [direct.path, otherWay?.path].flatMap((path) => (path ? sitesAlong(path, timeMs, SITES_PER_WAY) : []))
      this.sites.set(timeMs, sites)
    }
    return sites
  }
}
