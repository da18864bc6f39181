// Wait's profile in the coordinates in which its reflection changes least.
import { angularFrequencyPerS } from '../medium/constants'
import type { Wait } from '../medium/ionosphere/wait'
import { waitLogCollisionsPerS } from '../medium/plasma'
import type { WaitProfile } from '../medium/profile'

export interface Mirror {
  /** Where most waves turn back. By night that is a level of constant density, which can lie far above h′. */
  heightKm: number
  /** ln(β - 0.15), the logarithm of the density's slope. */
  logSlope: number
}

const COLLISION_SLOPE_PER_KM = 0.15
/** ωp²/ν at h′. */
const CONDUCTIVITY_PER_S = 2.5e5
/** The mirror is where ωp²/(ω·|ν + iΩ|) has this value, with Ω at 3·10⁶ per second. */
const TURNING_STRENGTH = 0.3
const LOG_GYROFREQUENCY = Math.log(3e6)
/** In scale heights of the density. */
const THICKNESS = 0.7

/** β times the mirror's height above h′, and its slope with that height. */
function riseAt(heightKm: number, frequencyKHz: number): [nepers: number, perKm: number] {
  const ratio = Math.exp(2 * (LOG_GYROFREQUENCY - waitLogCollisionsPerS(heightKm)))
  const level = (TURNING_STRENGTH * angularFrequencyPerS(frequencyKHz)) / CONDUCTIVITY_PER_S
  return [0.5 * Math.log(level * level * (1 + ratio)), (COLLISION_SLOPE_PER_KM * ratio) / (1 + ratio)]
}

export function mirrorOf({ hPrimeKm, betaPerKm }: Wait, frequencyKHz: number): Mirror {
  let heightKm = hPrimeKm
  for (let stepKm = Infinity; Math.abs(stepKm) > 1e-4; heightKm -= stepKm) {
    const [nepers, perKm] = riseAt(heightKm, frequencyKHz)
    stepKm = (betaPerKm * (heightKm - hPrimeKm) - nepers) / (betaPerKm - perKm)
  }
  return { heightKm, logSlope: Math.log(betaPerKm - COLLISION_SLOPE_PER_KM) }
}

export function profileOf({ heightKm, logSlope }: Mirror, frequencyKHz: number): WaitProfile {
  const betaPerKm = COLLISION_SLOPE_PER_KM + Math.exp(logSlope)
  return { model: 'uniform', hPrimeKm: heightKm - riseAt(heightKm, frequencyKHz)[0] / betaPerKm, betaPerKm }
}

/** How much deeper a steeper wave goes. */
export function thicknessKmOf({ logSlope }: Mirror): number {
  return THICKNESS * Math.exp(-logSlope)
}

/** How ln N at one height changes as the mirror rises from there. */
export function densityPerKmOf({ heightKm, logSlope }: Mirror, frequencyKHz: number): number {
  return riseAt(heightKm, frequencyKHz)[1] - COLLISION_SLOPE_PER_KM - Math.exp(logSlope)
}

export function mirrorWith(heightKm: number, thicknessKm: number): Mirror {
  return { heightKm, logSlope: Math.log(THICKNESS / thicknessKm) }
}
