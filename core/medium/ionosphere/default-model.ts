import { DAY_ZENITH_DEG, NIGHT_ZENITH_DEG } from '../sun'
import { smoothWaitModel, type IonosphereModel } from './model'

/** McRae and Thomson (2000) at noon, and Thomson et al. (2007) at night. */
const DAY = { hPrimeKm: 70.6, betaPerKm: 0.4 }
const NIGHT = { hPrimeKm: 85.1, betaPerKm: 0.63 }

export function defaultModel(frequencyKHz: number): IonosphereModel {
  return smoothWaitModel(frequencyKHz, ({ zenithDeg }) => {
    const share = Math.min(1, Math.max(0, (zenithDeg - DAY_ZENITH_DEG) / (NIGHT_ZENITH_DEG - DAY_ZENITH_DEG)))
    const night = share * share * (3 - 2 * share)
    return {
      hPrimeKm: DAY.hPrimeKm + night * (NIGHT.hPrimeKm - DAY.hPrimeKm),
      betaPerKm: DAY.betaPerKm + night * (NIGHT.betaPerKm - DAY.betaPerKm),
    }
  })
}
