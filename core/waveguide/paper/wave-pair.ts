// Any two independent sums of the e and o waves give the same surface impedances (12). That freedom keeps them apart,
// where the e wave would swamp the other on the way down, and keeps both clear of Y = 0, where u and χ have poles.
import { Complex } from 'complex.js'
import type { PlaneWave } from './quartic'

/** (Y, Y′, Z, Z′) */
export type Wave = Complex[]

export interface WavePair {
  waves: Wave[]
  /** Times exp(this), any determinant of the two waves is analytic in the sine, however they have been mixed. */
  logFactor: Complex
}

/** The cosine of the angle between the waves at which they are separated again. */
const MOST_OVERLAP = 0.05
/** With less of its length in Y, a wave is near a pole of u and χ. */
const LEAST_SHARE = 0.3

export function pairOf([e, o]: PlaneWave[]): WavePair {
  return {
    waves: [e, o].map(({ u, y, z }) => [y, u.mul(y), z, u.mul(z)]),
    logFactor: e.y.mul(o.z).sub(o.y.mul(e.z)).log().neg(),
  }
}

/** The factors on the squares of (Y, Y′, Z, Z′) that make them alike in a medium of this refractive index. */
export function weightsFor(k: number, index: number): number[] {
  return [1, 1 / (k * index), index, 1 / k].map((factor) => factor * factor)
}

/** The Hermitian product. */
function product(first: Wave, second: Wave, weights: number[]): Complex {
  let [re, im] = [0, 0]
  for (let part = 0; part < 4; part++) {
    const weight = weights[part]
    re += weight * (first[part].re * second[part].re + first[part].im * second[part].im)
    im += weight * (first[part].re * second[part].im - first[part].im * second[part].re)
  }
  return new Complex(re, im)
}

export function lengthOf(wave: Wave, weights: number[]): number {
  return Math.sqrt(product(wave, wave, weights).re)
}

export function isNearPole(wave: Wave, weights: number[]): boolean {
  return wave[0].abs() < LEAST_SHARE * lengthOf(wave, weights)
}

function mixed([first, second]: Wave[], ofFirst: Complex, ofSecond: Complex): Wave {
  return first.map((part, index) => part.mul(ofFirst).add(second[index].mul(ofSecond)))
}

function normalised({ waves, logFactor }: WavePair, weights: number[]): WavePair {
  const lengths = waves.map((wave) => lengthOf(wave, weights))
  return {
    waves: waves.map((wave, index) => wave.map((part) => part.div(lengths[index]))),
    logFactor: logFactor.add(Math.log(lengths[0] * lengths[1])),
  }
}

/** Of unit length and at right angles, with the e wave's direction kept. */
function separated({ waves, logFactor }: WavePair, weights: number[]): WavePair {
  const [e, o] = waves
  const share = product(e, o, weights).div(product(e, e, weights))
  return normalised({ waves: [e, mixed(waves, share.neg(), Complex.ONE)], logFactor }, weights)
}

/** Turns the pair so that both waves have the same Y, as large as it can be. */
export function balanced(pair: WavePair, weights: number[]): WavePair {
  const { waves, logFactor } = separated(pair, weights)
  const size = Math.SQRT2 * Math.hypot(waves[0][0].abs(), waves[1][0].abs())
  const [first, second] = waves.map(([y]) => y.div(size))
  const withMostY = mixed(waves, first.conjugate(), second.conjugate())
  const withNoY = mixed(waves, second.neg(), first)
  return { waves: [-1, 1].map((sign) => withMostY.map((part, at) => part.add(withNoY[at].mul(sign)))), logFactor }
}

/** Ready for the next step. It is mixed only when it must be, since u and χ vary least for the pure waves. */
export function conditioned(pair: WavePair, weights: number[]): WavePair {
  const [e, o] = pair.waves
  const [eLength, oLength] = [lengthOf(e, weights), lengthOf(o, weights)]
  const collapsing = product(e, o, weights).abs() > MOST_OVERLAP * eLength * oLength
  if (collapsing || Math.abs(Math.log(eLength * oLength)) > 20) pair = separated(pair, weights)
  const canBalance = Math.hypot(e[0].abs() / eLength, o[0].abs() / oLength) > Math.SQRT2 * LEAST_SHARE
  return canBalance && pair.waves.some((wave) => isNearPole(wave, weights)) ? balanced(pair, weights) : pair
}
