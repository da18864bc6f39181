// The ionosphere as seen from r = c: the start (10), the sweep (9), and the impedances (11) or (15).
import type { Complex } from 'complex.js'
import { levelOf } from './coefficients'
import type { Column } from './column'
import { impedanceFunctionsOf, sweepDown } from './impedance-functions'
import { sharpImpedances, waveImpedances, type WaveImpedances } from './impedances'
import { upgoingWaves, type PlaneWave } from './quartic'
import { localSine } from './slab'
import { balanced, pairOf, weightsFor, type WavePair } from './wave-pair'

export interface IonosphereWaves {
  e: WaveImpedances
  o: WaveImpedances
  /** ln(YᵉYᵒ), on the scale that makes the pair analytic in the sine. */
  logAmplitudes: Complex
}

/** Undefined if the sweep cannot reach its tolerance. */
export function ionosphereWaves(
  { slabs, base, top }: Column,
  k: number,
  groundSine: Complex,
): IonosphereWaves | undefined {
  const planeWaves = upgoingWaves(levelOf(top.epsilon, k), localSine(groundSine, top.heightKm))
  const start = pairOf(planeWaves)
  const sine = localSine(groundSine, base.heightKm)
  if (slabs.length === 0 && planeWaves.every(isCoupled)) {
    const [e, o] = planeWaves.map(({ u, y, z }) => sharpImpedances(base.epsilon, k, sine, u, z.div(y)))
    return { e, o, logAmplitudes: logAmplitudesOf(start) }
  }
  const swept = sweepDown(slabs, start, groundSine)
  if (!swept) return undefined
  const pair = balanced(swept, weightsFor(k, 1))
  const [e, o] = pair.waves.map((wave) => waveImpedances(base.epsilon, k, sine, impedanceFunctionsOf(wave)))
  return { e, o, logAmplitudes: logAmplitudesOf(pair) }
}

/** In a field that lies across the path the polarisations part, and χ is 0 and ∞ until the two are mixed. */
function isCoupled({ y, z }: PlaneWave): boolean {
  return Math.abs(Math.log(z.abs() / y.abs())) < 15
}

function logAmplitudesOf({ waves: [e, o], logFactor }: WavePair): Complex {
  return e[0].mul(o[0]).log().add(logFactor)
}
