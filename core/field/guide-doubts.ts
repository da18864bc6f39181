// What the solved guides of a path say against its field.
import { plasmaOf, strengthAt } from '../medium/plasma'
import { isValidated } from '../medium/profile'
import { SURFACE_WAVE_MARGIN } from '../path/mode-limit'
import type { Scenario } from '../path/scenario'
import type { Doubt, DoubtSink } from '../propagation/doubt'
import type { Pieces } from '../propagation/pieces'
import type { SolvedGuides } from '../propagation/solved-guides'
import { hasThinTop } from '../waveguide/false-modes'
import type { Guide } from '../waveguide/guide'
import type { ModeTable } from '../waveguide/mode-table'
import { searchWindow } from '../waveguide/solve-modes'
import { surfaceWaveDbPerMm } from '../waveguide/surface-wave'
import { SteepSlopes } from './steep-slope'

const MOST_TOP_ERROR = 0.02
/** The top's error is made at each reflection, and the errors of some of these add up. */
const REFLECTIONS = 3
/** A doubtful mode that loses more than this share of the limit cannot matter. */
const DOUBT_MATTERS_BELOW = 0.5
/** A missing mode matters until it has lost this much. */
const MISSING_MODE_LOSS_DB = 26
/** Antennas are taken to be in air, which is 0.1 dB wrong where the permittivity differs from it by this much. */
const MOST_PLASMA_AT_ANTENNA = 0.01

/** A doubt about one guide. It holds where the guide does, and for `reachKm` past it. */
type Finding = Omit<Doubt, 'startKm' | 'endKm'> & { reachKm: number; onlyAtSource?: boolean }

export class GuideDoubts {
  private readonly findings = new Map<Guide, Finding[]>()
  private readonly slopes = new SteepSlopes()

  constructor(
    private readonly scenario: Scenario,
    private readonly guides: SolvedGuides,
  ) {}

  report(pieces: Pieces, onDoubt: DoubtSink): void {
    this.slopes.report(pieces, onDoubt)
    for (let index = 0; index < pieces.length; index++) {
      const { guide, startKm, endKm } = pieces[index]
      let findings = this.findings.get(guide)
      if (!findings) this.findings.set(guide, (findings = [...this.about(guide)]))
      if (findings.length === 0) continue
      for (const { reachKm, onlyAtSource, ...finding } of findings)
        if (!onlyAtSource || startKm === 0) onDoubt({ ...finding, startKm, endKm: endKm + reachKm })
    }
  }

  private *about(guide: Guide): Generator<Finding> {
    // A guide that only describes a path has no modes to find, but its top is judged all the same.
    const table =
      guide.modeLimitDbPerMm > 0
        ? this.guides.tableOf(guide)
        : this.guides.library.kernel.factsOf(guide, searchWindow(guide))
    const { profile, modeLimitDbPerMm } = guide
    const subject = (): string =>
      profile.model === 'uniform'
        ? `h′ ${profile.hPrimeKm.toFixed(1)} km and β ${profile.betaPerKm.toFixed(2)}`
        : `the ${profile.model} profile`
    const isThin = hasThinTop(guide, table.topKm)
    if (isThin) yield { code: 'thin-top', subject: subject(), reachKm: Infinity }
    if (!isThin && table.topError > MOST_TOP_ERROR)
      yield {
        code: 'top-not-converged',
        subject: subject(),
        error: Math.min(1, REFLECTIONS * table.topError),
        reachKm: Infinity,
      }
    if (profile.model === 'uniform' && !isValidated(profile))
      yield { code: 'outside-validated-range', subject: subject(), reachKm: Infinity }
    if (modeLimitDbPerMm > 0) yield* aboutModes(guide, this.guides.tableOf(guide), subject)

    const { transmitter, receiver } = this.scenario
    for (const [altitudeKm = 0, onlyAtSource] of [
      [transmitter.altitudeKm, true],
      [receiver?.altitudeKm, false],
    ] as const) {
      const error = altitudeKm > table.baseKm ? strengthAt(plasmaOf(profile), guide.frequencyKHz, altitudeKm) : 0
      if (error > MOST_PLASMA_AT_ANTENNA)
        yield {
          code: 'antenna-in-plasma',
          subject: `${altitudeKm} km`,
          error,
          onlyAtSource,
          reachKm: onlyAtSource ? Infinity : 0,
        }
    }
  }
}

function* aboutModes(guide: Guide, table: ModeTable, subject: () => string): Generator<Finding> {
  const { modeLimitDbPerMm } = guide
  const reachFor = (dbPerMm: number): number => (1000 * MISSING_MODE_LOSS_DB) / Math.max(0, dbPerMm)
  if (table.count === 0) yield { code: 'no-modes', subject: subject(), reachKm: Infinity }
  if (table.doubtfulFromDbPerMm < DOUBT_MATTERS_BELOW * modeLimitDbPerMm)
    yield { code: 'modes-doubtful', subject: subject(), reachKm: reachFor(table.doubtfulFromDbPerMm) }
  if (SURFACE_WAVE_MARGIN * surfaceWaveDbPerMm(guide) > modeLimitDbPerMm)
    yield {
      code: 'surface-wave-left-out',
      subject: `${guide.ground.conductivitySPerM} S/m`,
      reachKm: reachFor(modeLimitDbPerMm),
    }
}
