// The whole field of a path on the Earth by coupled hops, and what its ionosphere says against it.
import { sharpStepsOf } from '../coupled-hops/contrasts'
import { CoupledHops } from '../coupled-hops/coupled-hops'
import { profileOf } from '../coupled-hops/mirror'
import type { MirrorLine } from '../coupled-hops/mirror-line'
import type { Thrift } from '../coupled-hops/thrift'
import type { Corridor } from '../integral/corridor'
import { fieldAt, keepOnly, newFields, sizeOf } from '../integral/fields'
import { groundWaveFields } from '../integral/ground-wave'
import { waitProfile, type Instant } from '../medium/ionosphere/model'
import { addScaled } from '../numeric/complex-array'
import type { EarthPath } from '../path/earth-path'
import type { DoubtSink } from '../propagation/doubt'
import { FIELD_LENGTH } from '../waveguide/field-components'
import { guideOf, type Guide } from '../waveguide/guide'
import type { GuideDoubts } from './guide-doubts'
import { kmInWords } from './warning'

/** Every wave is turned back in time by a mirror under the first height, or under the second if β is at least this. */
const SAFE = { anyKm: 72, sharpKm: 110, betaPerKm: 0.245 }
/** The most that has been measured against the modes there: 2 dB. */
const FAINT_ERROR = 0.16

export class CoupledSum {
  private readonly hops: CoupledHops
  private readonly doubtful = new Map<string, Guide>()
  private steps?: ReturnType<typeof sharpStepsOf>
  private ground?: { distancesKm: readonly number[]; fields: Float64Array }

  constructor(
    private readonly path: EarthPath,
    private readonly guideDoubts: GuideDoubts,
    thrift: Thrift,
    readonly fromKm: number,
  ) {
    this.hops = new CoupledHops(path, thrift)
  }

  /** In µV/m at each of the rising distances, and 0 short of `fromKm`. Undefined if the hops cannot serve this instant. */
  fieldsAlong(
    corridor: Corridor,
    instant: Instant,
    distancesKm: readonly number[],
    components: readonly number[],
    onDoubt: DoubtSink,
  ): Float64Array | undefined {
    const farKm = distancesKm.filter((km) => km > this.fromKm)
    const line = this.hops.mirrorUnder(instant)
    const sky = line && this.hops.skyFields(corridor, line, farKm, components)
    if (!line || !sky) return undefined
    const { fields: sum, faintLevels } = sky
    this.judgeTop(line, corridor, onDoubt)
    this.steps ??= sharpStepsOf(corridor.grounds, corridor.medium.frequencyKHz)
    for (const { atKm, reachKm, error } of this.steps)
      onDoubt({
        code: 'near-step',
        subject: `${kmInWords(atKm)} km`,
        startKm: atKm - reachKm,
        endKm: atKm + reachKm,
        error,
      })
    addScaled(sum, 1, this.groundWave(corridor, farKm))
    keepOnly(sum, components)
    faintLevels.forEach((level, point) => {
      if (level > 0 && sizeOf(fieldAt(sum, point), components) < level)
        onDoubt({ code: 'hops-faint', startKm: farKm[point], endKm: farKm[point + 1] ?? Infinity, error: FAINT_ERROR })
    })
    const fields = newFields(distancesKm.length)
    fields.set(sum, FIELD_LENGTH * (distancesKm.length - farKm.length))
    return fields
  }

  private groundWave(corridor: Corridor, distancesKm: readonly number[]): Float64Array {
    const known = this.ground?.distancesKm
    if (this.ground && known?.length === distancesKm.length && known.every((km, at) => km === distancesKm[at]))
      return this.ground.fields
    this.ground = { distancesKm, fields: groundWaveFields(corridor, distancesKm) }
    return this.ground.fields
  }

  private judgeTop({ samples, stepKm }: MirrorLine, { medium, grounds }: Corridor, onDoubt: DoubtSink): void {
    samples.forEach((mirror, index) => {
      if (mirror.heightKm < SAFE.anyKm) return
      const { hPrimeKm, betaPerKm } = profileOf(mirror, medium.frequencyKHz)
      if (mirror.heightKm < SAFE.sharpKm && betaPerKm >= SAFE.betaPerKm) return
      const profile = waitProfile(Math.round(hPrimeKm), Math.round(100 * betaPerKm) / 100)
      const [key, startKm] = [`${profile.hPrimeKm} ${profile.betaPerKm}`, index * stepKm]
      const guide =
        this.doubtful.get(key) ??
        guideOf(
          { ...medium, ...this.path.geometry.fieldAt(startKm), profile, ground: grounds[0].value },
          { modeLimitDbPerMm: 0 },
        )
      this.doubtful.set(key, guide)
      this.guideDoubts.report([{ startKm, endKm: startKm + stepKm, guide, terms: [] }], onDoubt)
    })
  }
}
