// Fock's attenuation function of the ground wave, for upright antennas on the ground, over any run of grounds.
import { LRUCache } from 'lru-cache'
import type { Ground } from '../medium/ground'
import type { Pointer } from '../numeric/wasm'
import { indexAtKm, type Stretch } from '../path/stretches'
import { groundKey } from '../waveguide/guide'
import { fockScale, type Point } from './contour'
import { KernelWork, type AirMedium } from './integral-kernel'

const ROOTS = 46

interface FockModes {
  q: Point
  /** Each root t and then its residue, both complex. */
  roots: Float64Array
}

const solved = new LRUCache<string, FockModes>({ max: 500 })

function modesOver(ground: Ground, medium: AirMedium): FockModes {
  const key = `${medium.frequencyKHz} ${medium.refractivityN} ${groundKey(ground)}`
  let modes = solved.get(key)
  if (modes) return modes
  const work = new KernelWork(medium, [ground])
  const found = work.wasm.fockRoots(work.air)
  if (found === 0) throw new Error("The roots of the ground wave's series were not found. Please report this scenario.")
  const values = work.views.copyOfReals(found, 2 + 4 * ROOTS)
  solved.set(key, (modes = { q: [values[0], values[1]], roots: values.subarray(2) }))
  return modes
}

/** Each root t and then its residue, both complex. */
export function fockRootsOf(ground: Ground, medium: AirMedium): Float64Array {
  return modesOver(ground, medium).roots
}

/** The ground's impedance at grazing incidence, over that of free space. */
export function surfaceImpedance(ground: Ground, medium: AirMedium): Point {
  const { q } = modesOver(ground, medium)
  const m = fockScale(medium.frequencyKHz)
  return [q[1] / m, -q[0] / m]
}

/** The sine of the mode that goes farthest. */
export function leastDampedSine(ground: Ground, medium: AirMedium): Point {
  const { roots } = modesOver(ground, medium)
  let best = 0
  for (let at = 4; at < roots.length; at += 4) if (roots[at + 1] < roots[best + 1]) best = at
  const unit = 0.5 / fockScale(medium.frequencyKHz) ** 2
  return [1 + unit * roots[best], unit * roots[best + 1]]
}

/** The field over that on a flat perfect conductor, complex, at each distance. */
export function fockAttenuation(
  grounds: readonly Stretch<Ground>[],
  medium: AirMedium,
  distancesKm: readonly number[],
): Float64Array {
  // A point on a boundary belongs to the ground before it.
  const places = distancesKm.map((km) => indexAtKm(grounds, km - 1e-9))
  const reached = grounds.slice(0, 1 + places.reduce((most, place) => Math.max(most, place), 0))
  const modes = reached.map(({ value }) => modesOver(value, medium))
  const work = new KernelWork(medium)
  const { wasm, views } = work
  const waves: Pointer[] = []
  modes.forEach(({ q, roots }, index) =>
    waves.push(wasm.newFockWave(work.air, grounds[index].startKm, ...q, work.put(roots), waves.at(-1) ?? 0)),
  )
  const out = wasm.newReals(2 * distancesKm.length)
  distancesKm.forEach((km, point) => wasm.writeAttenuation(waves[places[point]], km, out + 16 * point))
  return views.copyOfReals(out, 2 * distancesKm.length)
}
