// The kernel's whole interface; ../kernel-host.ts is its only caller. Memory is an arena that `reset` empties.
import { Air } from './air'
import { Span } from './chebyshev'
import { Complex, complex, im, re } from './complex'
import { Ground } from './ground'
import { HeightGains } from './height-gains'
import { Ionosphere } from './ionosphere'
import { ModeEquation } from './mode-equation'
import { RECORD_SIZE } from './mode-record'
import { Modes, writeOverlaps } from './overlap'
import { Plasma } from './plasma'
import { Search } from './search'
import { Strata } from './strata'
import { Tile, coverWithTiles } from './tile'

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

/** The base, the top, the top's error, the greatest sine, the number of heights, and their weights. */
export function describe(section: Section): StaticArray<f64> {
  const strata = section.ionosphere.strata
  const span = section.ionosphere.top.span
  const mostSine = re(span.centre) + span.halfWidth
  const facts: StaticArray<f64> = [strata.baseKm, strata.topKm, strata.topError, mostSine, section.gains.heights]
  return facts.concat<StaticArray<f64>>(section.gains.weights)
}

/** The number of modes, the Im S above which some may be missing, and then the sines. */
export function findModes(section: Section, layers: StaticArray<f64>, mostSineIm: f64): StaticArray<f64> {
  let tiles = section.tiles
  if (tiles === null) tiles = section.tiles = coverWithTiles(section.ionosphere, mostSineIm)
  const search = new Search(new ModeEquation(section.ionosphere, new Ground(layers)))
  search.cover(tiles)
  const out = new StaticArray<f64>(2 + 2 * search.sines.length)
  out[0] = search.sines.length
  out[1] = search.doubtfulFrom
  for (let j = 0; j < search.sines.length; j++) {
    out[2 + 2 * j] = re(search.sines[j])
    out[3 + 2 * j] = im(search.sines[j])
  }
  return out
}

/** Writes the mode equation at one sine, from a real sweep. */
export function evaluate(section: Section, layers: StaticArray<f64>, sineRe: f64, sineIm: f64, out: usize): void {
  v128.store(out, new ModeEquation(section.ionosphere, new Ground(layers)).at(complex(sineRe, sineIm), null))
}

/** Completes the `count` records at `block`, whose sines are set, and writes their fields after them. */
export function solveGains(section: Section, layers: StaticArray<f64>, block: usize, count: i32): void {
  const ground = new Ground(layers)
  const modes = new Modes(block, count, section.gains.heights)
  for (let mode = 0; mode < count; mode++) {
    section.gains.solve(ground, modes.records, mode * RECORD_SIZE, modes.forwardRow(mode), modes.adjointRow(mode))
  }
}

// prettier-ignore
export function overlaps(
  from: usize, fromCount: i32, fromHeights: i32,
  to: usize, toCount: i32, toHeights: i32,
  wavenumberPerKm: f64, gridKm: f64, out: usize,
): void {
  writeOverlaps(new Modes(from, fromCount, fromHeights), new Modes(to, toCount, toHeights), wavenumberPerKm, gridKm, out)
}

/** Takes the two solutions at `state` from the ground up to `heightKm`. */
export function liftThroughAir(
  wavenumberPerKm: f64,
  earthRadiusKm: f64,
  gridKm: f64,
  heightKm: f64,
  sineRe: f64,
  sineIm: f64,
  state: StaticArray<Complex>,
): void {
  new Air(wavenumberPerKm, earthRadiusKm, gridKm, heightKm).lift(complex(sineRe, sineIm), state, 0, 0)
}
