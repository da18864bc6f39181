// The TypeScript side of the WebAssembly kernel that holds the cross-section solver. kernel/index.ts describes each function.
import { SOLVER_BUILDS, SOLVER_DIGEST } from '../../generated/kernel'
import { AIR_SCALE_HEIGHT_KM, airExcess } from '../medium/air'
import { EARTH_RADIUS_KM, wavenumberPerKm } from '../medium/constants'
import { plasmaOf, ratiosOf } from '../medium/plasma'
import { pooledArray } from '../numeric/array-pool'
import { EmbeddedModule, MemoryViews, type Pointer } from '../numeric/wasm'
import { HeightGainBuffer } from './height-gain-buffer'
import { fieldVector, gridKm, layerTable, type Guide } from './guide'
import { RECORD_LENGTH } from './mode-table'

export const SOLVER_MODULE = /* @__PURE__ */ new EmbeddedModule(SOLVER_BUILDS)

type ModesAt = [block: Pointer, count: number, heights: number]

interface Exports {
  memory: WebAssembly.Memory
  gainBufferBytes(): number
  roundsOnce(third: number): number
  arenaBytes(): number
  reset(): void
  exchangeBlock(bytes: number): Pointer
  newReals(length: number): Pointer
  newPlasma(wavenumberPerKm: number, earthRadiusKm: number, bx: number, by: number, bz: number): Pointer
  setAtmosphere(plasma: Pointer, excess: number, scaleHeightKm: number): void
  setProfile(plasma: Pointer, table: Pointer, rows: number, floorKm: number, ceilingKm: number): void
  newSection(plasma: Pointer, gridKm: number, fineness: number, leastSine: number, slowness: number): Pointer
  describe(section: Pointer): Pointer
  weightsOf(section: Pointer): Pointer
  findModes(section: Pointer, layers: Pointer, mostSineIm: number): Pointer
  evaluate(section: Pointer, layers: Pointer, sineRe: number, sineIm: number, out: Pointer): void
  impedances(plasma: Pointer, gridKm: number, fineness: number, contour: Pointer, bothWays: number): Pointer
  responses(plasma: Pointer, gridKm: number, sines: Pointer, pivotKm: number): Pointer
  solveGains(section: Pointer, layers: Pointer, block: Pointer, count: number): void
  power(...args: [...modes: ModesAt, amplitudes: Pointer]): number
  overlaps(...args: [...from: ModesAt, ...to: ModesAt, wavenumberPerKm: number, gridKm: number, out: Pointer]): void
}

/** The rectangle of sines that is searched. */
export interface SearchWindow {
  leastSine: number
  /** How far it reaches past the sine that grazes the reflection height. */
  slowness: number
  mostSineIm: number
}

export interface SectionFacts {
  baseKm: number
  topKm: number
  topError: number
  mostSine: number
  /** How many heights of the grid the fields have. */
  heights: number
}

export interface Impedances {
  baseKm: number
  /** Both waves have turned back, or been absorbed, below this. */
  reflectionKm: number
  topKm: number
  impedances: Float64Array
}

/** The records of some modes followed by their fields and their adjoints' fields, as the kernel lays them out. */
export interface ModeFields {
  count: number
  heights: number
  /** In the kernel’s ring buffer, or else outside its memory. */
  place: Pointer | Uint8Array
}

interface Section {
  section: Pointer
  slowness: number
  facts: SectionFacts
}

/** A block of fields starts with the kernel's header for the array of records. */
export const BLOCK_HEADER_BYTES = 32
const RECORD_BYTES = 8 * RECORD_LENGTH
const HEIGHT_BYTES = 32
/** For each real of the sines. */
export const RESPONSE_FLOATS = 40
/** The arena is emptied once it holds this much: some tens of ionospheres. */
const ARENA_BYTES = 4 * 2 ** 20
const MOST_OVERRUN = 12

function bytesFor(count: number, heights: number): number {
  return BLOCK_HEADER_BYTES + count * (RECORD_BYTES + 2 * heights * HEIGHT_BYTES)
}

/** One instance of the kernel. It keeps the last ionospheres, so that another ground beneath one costs little. */
export class Kernel {
  private readonly wasm = SOLVER_MODULE.instantiate<Exports>()
  private readonly views = new MemoryViews(this.wasm.memory)
  readonly gainBuffer = new HeightGainBuffer(this.wasm.gainBufferBytes())
  /** Results are the same to the last bit among kernels of one version. */
  readonly version = `${SOLVER_DIGEST}.${this.wasm.roundsOnce(1 / 3)}`
  private readonly sections = new Map<string, Section>()

  /** Lets a new study write over the memory of the last, which costs far less than touching fresh pages. */
  startOver(): void {
    this.gainBuffer.rewind()
    this.makeRoom(ARENA_BYTES / 8)
  }

  factsOf(guide: Guide, window: SearchWindow): SectionFacts {
    return this.load(guide, window).facts
  }

  /** The factor on the stored fields at each height of the grid. */
  weightsOf(guide: Guide, window: SearchWindow): Float64Array {
    const { section, facts } = this.load(guide, window)
    return this.views.copyOfReals(this.wasm.weightsOf(section), facts.heights)
  }

  /** The zeros of equation (8) by falling Re S₀, as records that hold nothing else. */
  findSines(guide: Guide, window: SearchWindow): { records: Float64Array; doubtfulFromIm: number } {
    const { section } = this.load(guide, window)
    const found = this.wasm.findModes(section, this.layersOf(guide), window.mostSineIm) / 8
    const { reals } = this.views
    const records = pooledArray(Float64Array, reals[found] * RECORD_LENGTH)
    records.set(reals.subarray(found + 2, found + 2 + records.length))
    return { records, doubtfulFromIm: reals[found + 1] }
  }

  /** The left side of equation (8), up to a factor with no zeros, from a full sweep. */
  modeEquation(guide: Guide, window: SearchWindow, sineRe: number, sineIm: number): [number, number] {
    const { section } = this.load(guide, window)
    const out = this.wasm.exchangeBlock(16)
    this.wasm.evaluate(section, this.layersOf(guide), sineRe, sineIm, out)
    const [re, im] = this.views.copyOfReals(out, 2)
    return [re, im]
  }

  /** The ionosphere's impedances at its base, for the nodes of a contour: see kernel/impedances.ts. */
  impedancesOf(guide: Guide, contour: number[], bothWays = true): Impedances {
    this.makeRoom()
    const found = this.wasm.impedances(
      this.newPlasma(guide),
      gridKm(guide),
      guide.fineness,
      this.newReals(contour),
      Number(bothWays),
    )
    const [baseKm, reflectionKm, topKm, impedances] = this.views.copyOfReals(found, 4)
    return { baseKm, reflectionKm, topKm, impedances: this.views.copyOfReals(impedances, 4 * contour.length) }
  }

  /** For complex sines: see kernel/responses.ts. The view holds until the kernel is next used. */
  responsesOf(
    guide: Guide,
    sines: number[],
    pivotKm: number,
    coarseness: number,
  ): { baseKm: number; topError: number; responses: Float32Array } {
    this.makeRoom()
    const found = this.wasm.responses(this.newPlasma(guide), gridKm(guide) * coarseness, this.newReals(sines), pivotKm)
    const [baseKm, topError, pointer] = this.views.copyOfReals(found, 3)
    return {
      baseKm,
      topError,
      responses: this.views.floats.subarray(pointer / 4, pointer / 4 + RESPONSE_FLOATS * sines.length),
    }
  }

  /** Completes `records` in place, of which only the sines are read, and returns the height gains. */
  solveFields(guide: Guide, window: SearchWindow, records: Float64Array): ModeFields {
    const { section, facts } = this.load(guide, window)
    const count = records.length / RECORD_LENGTH
    const size = bytesFor(count, facts.heights)
    const buffered = this.gainBuffer.take(size)
    const block = buffered ?? this.wasm.exchangeBlock(size)
    const recordsAt = (block + BLOCK_HEADER_BYTES) / 8
    this.views.reals.set(records, recordsAt)
    this.wasm.solveGains(section, this.layersOf(guide), block, count)
    records.set(this.views.reals.subarray(recordsAt, recordsAt + records.length))
    const fields = { count, heights: facts.heights, place: block }
    return buffered === undefined ? { ...fields, place: this.copyOf(fields) } : fields
  }

  copyOf({ count, heights, place }: ModeFields): Uint8Array {
    if (typeof place !== 'number') return place.slice()
    return new Uint8Array(this.wasm.memory.buffer, place, bytesFor(count, heights)).slice()
  }

  /** O(m, n) for each mode m of `from` and each adjoint n of `to`: complex, with a row for each n. */
  overlaps(guide: Guide, from: ModeFields, to: ModeFields): Float32Array {
    this.makeRoom()
    const fromBytes = typeof from.place === 'number' ? 0 : from.place.length
    const toBytes = typeof to.place === 'number' ? 0 : to.place.length
    const matrix = pooledArray(Float32Array, 2 * from.count * to.count)
    const block = this.wasm.exchangeBlock(fromBytes + toBytes + matrix.byteLength)
    const out = block + fromBytes + toBytes
    const fromBlock = this.inside(from, block)
    const toBlock = this.inside(to, block + fromBytes)
    const k = wavenumberPerKm(guide.frequencyKHz)
    this.wasm.overlaps(fromBlock, from.count, from.heights, toBlock, to.count, to.heights, k, gridKm(guide), out)
    matrix.set(this.views.floats.subarray(out / 4, out / 4 + matrix.length))
    return matrix
  }

  /** The power that modes of these amplitudes carry along the guide, up to a constant. */
  carriedPower(fields: ModeFields, amplitudes: Float64Array): number {
    this.makeRoom()
    const spare = this.wasm.exchangeBlock(typeof fields.place === 'number' ? 0 : fields.place.length)
    return this.wasm.power(this.inside(fields, spare), fields.count, fields.heights, this.newReals(amplitudes))
  }

  /** Where the fields are in the kernel's memory, once they have been copied to `spare` if need be. */
  private inside({ place }: ModeFields, spare: Pointer): Pointer {
    if (typeof place === 'number') return place
    new Uint8Array(this.wasm.memory.buffer).set(place, spare)
    return spare
  }

  private makeRoom(mostBytes = ARENA_BYTES): void {
    if (this.wasm.arenaBytes() < mostBytes) return
    this.wasm.reset()
    this.sections.clear()
  }

  private load(guide: Guide, window: SearchWindow): Section {
    const known = this.sections.get(guide.ionosphereKey)
    // One that is in use may overrun the arena, so that a large guide is not solved again between two calls.
    if (known?.slowness === window.slowness && this.wasm.arenaBytes() < MOST_OVERRUN * ARENA_BYTES) return known
    this.makeRoom()
    const { wasm } = this
    const section = wasm.newSection(
      this.newPlasma(guide),
      gridKm(guide),
      guide.fineness,
      window.leastSine,
      window.slowness,
    )
    const at = wasm.describe(section) / 8
    const { reals } = this.views
    const facts = {
      baseKm: reals[at],
      topKm: reals[at + 1],
      topError: reals[at + 2],
      mostSine: reals[at + 3],
      heights: reals[at + 4],
    }
    const loaded = { section, slowness: window.slowness, facts }
    this.sections.set(guide.ionosphereKey, loaded)
    return loaded
  }

  private newPlasma(guide: Guide): Pointer {
    const { heightKm, species, floorKm, ceilingKm } = plasmaOf(guide.profile)
    const table = heightKm.slice()
    for (const kind of species) {
      const { xPerDensity, zPerCollisions, y } = ratiosOf(kind, guide.frequencyKHz, guide.fieldMicroT)
      table.push(y)
      for (const value of kind.logDensityPerM3) table.push(value + Math.log(xPerDensity))
      for (const value of kind.logCollisionsPerS) table.push(value + Math.log(zPerCollisions))
    }
    const plasma = this.wasm.newPlasma(wavenumberPerKm(guide.frequencyKHz), EARTH_RADIUS_KM, ...fieldVector(guide))
    this.wasm.setAtmosphere(plasma, airExcess(guide.refractivityN), AIR_SCALE_HEIGHT_KM)
    this.wasm.setProfile(plasma, this.newReals(table), heightKm.length, floorKm, ceilingKm)
    return plasma
  }

  private layersOf({ ground, frequencyKHz }: Guide): Pointer {
    return this.newReals(layerTable(ground, frequencyKHz))
  }

  private newReals(values: ArrayLike<number>): Pointer {
    const pointer = this.wasm.newReals(values.length)
    this.views.reals.set(values, pointer / 8)
    return pointer
  }
}
