import { InputError } from '../../input-error'
import { ATOMIC_MASS_KG, ELEMENTARY_CHARGE_C } from '../constants'
import { plasmaOf, valueAt, type Plasma } from '../plasma'
import type { Profile, TableProfile } from '../profile'

/** The conductivity ωp²/ν at which Wait's h′ is defined, as a ratio of density to collision frequency. */
const REFERENCE_DENSITY_PER_COLLISIONS = 1.43e13 / 1.816e11

/** The height that plays the part of h′ in any profile. */
export function referenceHeightKm(profile: Profile): number {
  if (profile.model !== 'table') return profile.model === 'uniform' ? profile.hPrimeKm : profile.heightKm
  const plasma = plasmaOf(profile)
  const [{ logDensityPerM3, logCollisionsPerS }] = plasma.species
  const excess = logDensityPerM3.map((n, at) => n - logCollisionsPerS[at] - Math.log(REFERENCE_DENSITY_PER_COLLISIONS))
  const row = excess.findIndex((value) => value > 0)
  if (row <= 0) return row < 0 ? plasma.ceilingKm : plasma.heightKm[0]
  const [belowKm, aboveKm] = [plasma.heightKm[row - 1], plasma.heightKm[row]]
  return belowKm + ((aboveKm - belowKm) * excess[row - 1]) / (excess[row - 1] - excess[row])
}

export function checkBlendable(profiles: Profile[]): void {
  const kinds = (profile: Profile): string =>
    plasmaOf(profile)
      .species.map(({ chargeC, massKg }) => `${chargeC}/${massKg}`)
      .join()
  if (profiles.some(({ model }) => model === 'sharp')) {
    throw new InputError('ionosphere.interpolate is true, but a "sharp" profile cannot be interpolated. Leave it out.')
  }
  if (profiles.some((profile) => kinds(profile) !== kinds(profiles[0]))) {
    throw new InputError(
      'ionosphere.interpolate is true, but the profiles have different ions. Give each the same ones.',
    )
  }
}

/** A table a `share` of the way from one profile to another, in the logarithms of its values. */
export function blendProfiles(first: Profile, second: Profile, share: number): TableProfile {
  const [a, b] = [plasmaOf(first), plasmaOf(second)]
  const rowsOf = (profile: Profile): number[] => (profile.model === 'table' ? profile.heightKm : [40, 120])
  const heightKm = [...new Set([...rowsOf(first), ...rowsOf(second)])].sort((x, y) => x - y)
  const column = (kind: number, name: 'logDensityPerM3' | 'logCollisionsPerS'): number[] => {
    const at = (plasma: Plasma, z: number): number => valueAt(plasma, plasma.species[kind][name], z)
    return heightKm.map((z) => at(a, z) ** (1 - share) * at(b, z) ** share)
  }
  const ions = a.species.slice(1).map(({ chargeC, massKg }, ion) => ({
    charge: Math.round(chargeC / ELEMENTARY_CHARGE_C),
    massAmu: massKg / ATOMIC_MASS_KG,
    densityPerM3: column(ion + 1, 'logDensityPerM3'),
    collisionFrequencyPerS: column(ion + 1, 'logCollisionsPerS'),
  }))
  const electronDensityPerM3 = column(0, 'logDensityPerM3')
  return {
    model: 'table',
    heightKm,
    electronDensityPerM3,
    collisionFrequencyPerS: column(0, 'logCollisionsPerS'),
    ions,
  }
}
