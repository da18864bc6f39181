// The kernel's whole interface; ../kernel-host.ts is its only caller. Memory is an arena that `reset` empties.
import { Atmosphere } from './atmosphere'
import { Span } from './chebyshev'
import { Complex, addScaled, complex, re } from './complex'
import { Ground } from './ground'
import { HeightGains } from './height-gains'
import { impedancesAlong } from './impedances'
import { Ionosphere } from './ionosphere'
import { ModeEquation } from './mode-equation'
import { RECORD_SIZE, SINE } from './mode-record'
import { Modes, powerCarried, writeOverlaps } from './overlap'
import { Plasma } from './plasma'
import { responsesAt } from './responses'
import { Search } from './search'
import { Strata } from './strata'
import { Tile, coverWithTiles } from './tile'

export { arenaBytes } from './arena'

/** What is known of one ionosphere, for any number of grounds beneath it. */
class Section {
  gains: HeightGains
  tiles: Tile[] | null = null

  constructor(public ionosphere: Ionosphere) {
    this.gains = new HeightGains(ionosphere)
  }
}

let exchange: usize = 0
let exchangeBytes = 0

/** The build leaves this much at the start of the memory, for the host to keep height gains in. */
export function gainBufferBytes(): i32 {
  return ASC_MEMORY_BASE
}

/** Whether this build, on this processor, fuses its multiply-adds: only then is 1 - 3·⅓ not 0. */
export function roundsOnce(third: f64): bool {
  return re(addScaled(complex(1), complex(-3), third)) !== 0
}

export function reset(): void {
  heap.reset()
  exchangeBytes = 0
}

/** A block for passing data, which holds until the next call of this or of `reset`. */
export function exchangeBlock(bytes: i32): usize {
  if (bytes > exchangeBytes) {
    exchangeBytes = 2 * bytes
    exchange = heap.alloc(exchangeBytes)
  }
  return exchange
}

export function newReals(length: i32): StaticArray<f64> {
  return new StaticArray<f64>(length)
}

export function newPlasma(wavenumberPerKm: f64, earthRadiusKm: f64, bx: f64, by: f64, bz: f64): Plasma {
  const plasma = new Plasma()
  plasma.wavenumberPerKm = wavenumberPerKm
  plasma.earthRadiusKm = earthRadiusKm
  plasma.bx = bx
  plasma.by = by
  plasma.bz = bz
  return plasma
}

/** `excess` is ε - 1 at the ground. */
export function setAtmosphere(plasma: Plasma, excess: f64, scaleHeightKm: f64): void {
  plasma.atmosphere = new Atmosphere(excess, scaleHeightKm)
}

export function setProfile(plasma: Plasma, table: StaticArray<f64>, rows: i32, floorKm: f64, ceilingKm: f64): void {
  plasma.table = table
  plasma.rows = rows
  plasma.species = (table.length - rows) / (1 + 2 * rows)
  plasma.floorKm = floorKm
  plasma.ceilingKm = ceilingKm
}

/** Sines run from `leastSine` to `slowness` past the one that grazes the reflection height. */
export function newSection(plasma: Plasma, gridKm: f64, fineness: f64, leastSine: f64, slowness: f64): Section {
  const strata = new Strata(plasma, gridKm, fineness)
  const mostSine = 1 + strata.nominalHeightKm / plasma.earthRadiusKm + slowness
  return new Section(
    new Ionosphere(strata, new Span(complex(0.5 * (leastSine + mostSine)), 0.5 * (mostSine - leastSine))),
  )
}

/** The base, the top, the top's error, the greatest sine and the number of heights. */
export function describe(section: Section): StaticArray<f64> {
  const strata = section.ionosphere.strata
  const span = section.ionosphere.top.span
  const mostSine = re(span.centre) + span.halfWidth
  return [strata.baseKm, strata.topKm, strata.topError, mostSine, section.gains.heights]
}

export function weightsOf(section: Section): StaticArray<f64> {
  return section.gains.weights
}

/** The number of modes, the Im S above which some may be missing, and then a record for each, with only its sine. */
export function findModes(section: Section, layers: StaticArray<f64>, mostSineIm: f64): StaticArray<Complex> {
  let tiles = section.tiles
  if (tiles === null) tiles = section.tiles = coverWithTiles(section.ionosphere, mostSineIm)
  const search = new Search(new ModeEquation(section.ionosphere, new Ground(layers)))
  search.cover(tiles)
  search.sortByFallingReal()
  const out = new StaticArray<Complex>(1 + RECORD_SIZE * search.sines.length)
  out[0] = complex(search.sines.length, search.doubtfulFrom)
  for (let j = 0; j < search.sines.length; j++) out[1 + RECORD_SIZE * j + SINE] = search.sines[j]
  return out
}

/** Writes the mode equation at one sine, from a real sweep. */
export function evaluate(section: Section, layers: StaticArray<f64>, sineRe: f64, sineIm: f64, out: usize): void {
  v128.store(out, new ModeEquation(section.ionosphere, new Ground(layers)).at(complex(sineRe, sineIm), null))
}

/** The base, the reflection height and the top, and then what impedances.ts gives. */
export function impedances(
  plasma: Plasma,
  gridKm: f64,
  fineness: f64,
  contour: StaticArray<Complex>,
  bothWays: bool,
): StaticArray<f64> {
  const strata = new Strata(plasma, gridKm, fineness)
  return [
    strata.baseKm,
    strata.reflectionKm,
    strata.topKm,
    changetype<usize>(impedancesAlong(strata, contour, bothWays)),
  ]
}

/** The base, the top's error, and then what responses.ts gives. */
export function responses(plasma: Plasma, gridKm: f64, sines: StaticArray<Complex>, pivotKm: f64): StaticArray<f64> {
  const strata = new Strata(plasma, gridKm, 1)
  return [strata.baseKm, strata.topError, responsesAt(strata, sines, pivotKm)]
}

/** Completes the `count` records at `block`, whose sines are set, and writes their fields after them. */
export function solveGains(section: Section, layers: StaticArray<f64>, block: usize, count: i32): void {
  section.gains.solve(new Ground(layers), new Modes(block, count, section.gains.heights))
}

export function power(block: usize, count: i32, heights: i32, amplitudes: StaticArray<Complex>): f64 {
  return powerCarried(new Modes(block, count, heights), amplitudes)
}

// prettier-ignore
export function overlaps(
  from: usize, fromCount: i32, fromHeights: i32,
  to: usize, toCount: i32, toHeights: i32,
  wavenumberPerKm: f64, gridKm: f64, out: usize,
): void {
  writeOverlaps(new Modes(from, fromCount, fromHeights), new Modes(to, toCount, toHeights), wavenumberPerKm, gridKm, out)
}
