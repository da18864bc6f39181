import { InputError } from '../../input-error'
import { RAD_PER_DEG } from '../../numeric/angles'
import { EARTH_RADIUS_KM } from '../constants'
import { angleBetweenDeg } from '../place'
import type { Profile } from '../profile'
import { cellSizes, waitProfile, type IonosphereModel, type Site } from './model'
import type { Disturbance } from './spec'

const BETA_CELL_PER_KM = 0.05

/** Any model with patches laid over it. Their changes of h′ and β are two more smooth coordinates. */
export function disturbedModel(quiet: IonosphereModel, patches: Disturbance[], frequencyKHz: number): IonosphereModel {
  const heightCellKm = cellSizes(frequencyKHz).hPrimeKm
  const changesAt = ({ place }: Site): number[] => {
    const changes = [0, 0]
    for (const patch of patches) {
      const distanceKm = EARTH_RADIUS_KM * RAD_PER_DEG * angleBetweenDeg(place, patch)
      const weight = Math.exp(-((distanceKm / patch.radiusKm) ** 2))
      changes[0] += (weight * (patch.hPrimeChangeKm ?? 0)) / heightCellKm
      changes[1] += (weight * (patch.betaChangePerKm ?? 0)) / BETA_CELL_PER_KM
    }
    // Far from every patch the guides are exactly the quiet ones.
    return changes.map((change) => (Math.abs(change) < 1e-4 ? 0 : change))
  }
  return {
    stepAt: quiet.stepAt,
    smoothAt: (site) => [...changesAt(site), ...(quiet.smoothAt?.(site) ?? [])],
    profileOf: (step, [height, sharpness, ...rest]) =>
      changed(quiet.profileOf(step, rest), height * heightCellKm, sharpness * BETA_CELL_PER_KM),
    finestKm: Math.min(quiet.finestKm ?? Infinity, ...patches.map(({ radiusKm }) => radiusKm / 2)),
  }
}

function changed(profile: Profile, riseKm: number, betaChangePerKm: number): Profile {
  if (profile.model === 'uniform') {
    const result = waitProfile(profile.hPrimeKm + riseKm, profile.betaPerKm + betaChangePerKm)
    if (result.hPrimeKm > 30 && result.hPrimeKm < 120 && result.betaPerKm > 0.04) return result
    throw new InputError(
      `ionosphere.disturbances take h′ to ${result.hPrimeKm} km and β to ${result.betaPerKm} per km. ` +
        'h′ must stay between 40 and 110 km, and β above 0.1 per km.',
    )
  }
  if (betaChangePerKm !== 0) {
    throw new InputError(`ionosphere.disturbances has a betaChangePerKm, but a "${profile.model}" profile has no β.`)
  }
  if (profile.model === 'sharp') return { ...profile, heightKm: profile.heightKm + riseKm }
  return { ...profile, heightKm: profile.heightKm.map((heightKm) => heightKm + riseKm) }
}
