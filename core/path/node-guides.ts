import { guideOf, type Guide } from '../waveguide/guide'
import type { EarthPath, Setting } from './earth-path'
import { numericsAt, type Effort } from './mode-limit'

/** The guides of one path, each made once so that it can be known by identity. */
export class NodeGuides {
  private readonly known = new Map<number, Map<Setting, Map<number, Guide>>>()

  constructor(
    private readonly path: EarthPath,
    private readonly effort: Effort,
  ) {}

  /** `variant` tells apart the values of `smooth` that are used at one node. */
  at(nodeKm: number, setting: Setting, variant: number, smooth: () => readonly number[]): Guide {
    let bySetting = this.known.get(nodeKm)
    if (!bySetting) this.known.set(nodeKm, (bySetting = new Map()))
    let byVariant = bySetting.get(setting)
    if (!byVariant) bySetting.set(setting, (byVariant = new Map()))
    const key = setting.profile ? 0 : variant
    let guide = byVariant.get(key)
    if (!guide) {
      const { frequencyKHz, model } = this.path.medium
      const profile = setting.profile ?? model.profileOf(setting.step, smooth())
      const section = { frequencyKHz, profile, ground: setting.ground, ...this.path.track.fieldAt(nodeKm) }
      // A node serves from half way to the one before it, which is at least half way from the transmitter.
      byVariant.set(key, (guide = guideOf(section, numericsAt(this.effort, nodeKm / 2, section))))
    }
    return guide
  }
}
