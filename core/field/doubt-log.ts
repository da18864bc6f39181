import type { Doubt, DoubtCode } from '../propagation/doubt'
import { isoSecond, joined, kmInWords, scopedWarning, type Scope, type Warning } from './warning'

/** A point this far under the rms level still counts as outside a null: 4 dB. */
export const LEAST_LEVEL = 0.63
const MOST_RANGES = 200

const FINER = 'Compare it with a fineness of 2 or 3.'
const WORDS: Record<DoubtCode, (doubt: Doubt) => [cause: string, advice: string]> = {
  'not-converged': () => ['The modes change too fast along this path to be interpolated well.', FINER],
  'near-step': ({ startKm, subject }) => [
    `The guide changes so much at ${subject ?? `${kmInWords(startKm)} km`} that the sum does not converge for some way past it.`,
    'Disregard those points, or make the change gradual.',
  ],
  'steep-slope': ({ startKm }) => [
    `The ionosphere slopes so steeply after ${kmInWords(startKm)} km that it sends waves beyond the modes that are kept.`,
    'Spread the change over more distance, or compare with a fineness of 2 or 3.',
  ],
  'power-grows': () => [
    'The computed wave gains power, which a passive guide cannot give it, so its modes are not a complete set.',
    'Do not use these values. A profile with a denser top usually cures it.',
  ],
  'top-not-converged': ({ subject }) => [
    `With ${subject} the waves are not turned back in time, so the result depends on what lies higher.`,
    'Give a profile that reflects lower down.',
  ],
  'thin-top': ({ subject }) => [
    `The top of ${subject} is so thin that waves travel on in it, and the modes leave those out. ` +
      'Errors of over 10 dB have been seen in such guides.',
    'Give a denser top, or a profile that keeps rising.',
  ],
  'profile-continued': ({ subject, errorDeg }) => [
    `The density table in ${subject}, before the wave is reflected or absorbed, so it was continued upward on its last ` +
      `slope.${errorDeg === undefined ? '' : ` A slope half as steep again moves the phase by up to ${Math.ceil(errorDeg)}°.`}`,
    'Add higher rows.',
  ],
  'profile-bottom': ({ subject, errorDeg = 0 }) => [
    `The density table in ${subject}, where the plasma already matters, and below it the density was taken to fall away ` +
      `steeply. Following its first rows down instead moves the phase by up to ${Math.ceil(errorDeg)}°.`,
    'Add lower rows.',
  ],
  'modes-doubtful': ({ subject }) => [`With ${subject} some modes may be missing or inexact.`, FINER],
  'no-modes': ({ subject }) => [`With ${subject} every mode is beyond the mode limit.`, 'Raise the fineness.'],
  'surface-wave-left-out': ({ subject }) => [
    `The surface wave over ${subject} is beyond the mode limit.`,
    'A fineness of 2 or 3 takes in more of it.',
  ],
  'outside-validated-range': ({ subject }) => [
    `With ${subject} the solver is outside the range in which it was tested: h′ 50 to 95 km, β 0.2 to 1.0.`,
    FINER,
  ],
  'antenna-in-plasma': ({ subject }) => [
    `An antenna at ${subject} is in the ionosphere, but is treated as in air.`,
    'Lower it, or take the result as a rough guide.',
  ],
  'methods-differ': () => [
    'Where the integral near the transmitter passes into the sum of modes the two differ, so one of them is not exact ' +
      'for this guide. A coast or a step of the ionosphere near the transmitter can do that.',
    FINER,
  ],
  'sums-differ': () => [
    'The sum of modes and the sum of hops differ, so one of them is not exact for this path.',
    FINER,
  ],
  'hops-approximate': () => [
    'Each hop takes the ionosphere and the ground where it touches them, which is not exact where they change along a long path.',
    'For the whole field, an output.sum of "modes" is exact, but at LF through a sunrise it can take minutes.',
  ],
  'hops-faint': () => [
    'The sky wave has become so much weaker than it was nearer the transmitter that the error of the sum of hops shows.',
    'If so weak a signal matters, give an output.sum of "modes", which is slower.',
  ],
  'sky-wave-faint': () => [
    'The ionosphere sends back so little that the sky wave is no larger than the error of the solver.',
    'Take the sky wave there as an upper bound. The whole field is affected only where the ground wave is as weak.',
  ],
}
/** These do not touch the integral near the transmitter. */
const ABOUT_MODES: DoubtCode[] = [
  'not-converged',
  'near-step',
  'power-grows',
  'modes-doubtful',
  'no-modes',
  'surface-wave-left-out',
]

interface Entry {
  worst: Doubt
  rangesKm: [number, number][]
  timesMs: Set<number>
}

/** The doubts about one link's fields, kept by kind, for the distances at which they were asked for. */
export class DoubtLog {
  private readonly entries = new Map<DoubtCode, Entry>()

  constructor(
    private readonly nearestKm: number,
    private readonly farthestKm: number,
    private readonly pointsKm?: readonly number[],
    private readonly modesFromKm = 0,
  ) {}

  add(doubt: Doubt, timeMs: number): void {
    const fromKm = Math.max(this.nearestKm, ABOUT_MODES.includes(doubt.code) ? this.modesFromKm : 0)
    const range: [number, number] = [Math.max(fromKm, doubt.startKm), Math.min(this.farthestKm, doubt.endKm)]
    if (range[0] > range[1] || this.pointsKm?.every((km) => km < range[0] || km > range[1])) return
    const entry = this.entries.get(doubt.code) ?? { worst: doubt, rangesKm: [], timesMs: new Set() }
    this.entries.set(doubt.code, entry)
    if ((doubt.error ?? -1) > (entry.worst.error ?? -1)) entry.worst = doubt
    if (entry.rangesKm.push(range) % MOST_RANGES === 0) entry.rangesKm = joined(entry.rangesKm, 0)
    entry.timesMs.add(timeMs)
  }

  has(code: DoubtCode): boolean {
    return this.entries.has(code)
  }

  /** A warning names the distances if there are many of them, and the times if `namesTimes`. */
  warnings(namesTimes: boolean, within: Pick<Scope, 'bearingDeg'>): Warning[] {
    return [...this.entries].map(([code, { worst, rangesKm, timesMs }]) =>
      scopedWarning(code, ...WORDS[code](worst), {
        ...within,
        distanceKm: this.nearestKm < this.farthestKm ? rangesKm : undefined,
        time: namesTimes ? [...timesMs].map((timeMs) => [isoSecond(timeMs), isoSecond(timeMs)]) : undefined,
        errorDb: worst.error === undefined ? undefined : 20 * Math.log10(1 + worst.error / LEAST_LEVEL),
      }),
    )
  }
}
