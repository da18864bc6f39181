// The narrow door to the WebAssembly kernel, which holds the cross-section solver.
import { KERNEL_BASE64, KERNEL_DIGEST } from '../../generated/kernel'
import { EARTH_RADIUS_KM, wavenumberPerKm } from '../medium/constants'
import { plasmaOf, ratiosOf } from '../medium/plasma'
import { fromSlab } from '../numeric/slab'
import { fieldVector, gridKm, squaredIndex, type Guide } from './guide'
import { RECORD_LENGTH } from './mode-table'

/** Changes with any change to the kernel. Raise the number when this folder's TypeScript changes a stored result. */
export const SOLVER_VERSION = `1.${KERNEL_DIGEST}`

type Pointer = number
type ModesAt = [block: Pointer, count: number, heights: number]

interface Exports {
  memory: WebAssembly.Memory
  reset(): void
  exchangeBlock(bytes: number): Pointer
  newReals(length: number): Pointer
  newPlasma(wavenumberPerKm: number, earthRadiusKm: number, bx: number, by: number, bz: number): Pointer
  setProfile(plasma: Pointer, table: Pointer, rows: number, floorKm: number, ceilingKm: number): void
  newSection(plasma: Pointer, gridKm: number, fineness: number, leastSine: number, slowness: number): Pointer
  describe(section: Pointer): Pointer
  findModes(section: Pointer, layers: Pointer, mostSineIm: number): Pointer
  evaluate(section: Pointer, layers: Pointer, sineRe: number, sineIm: number, out: Pointer): void
  solveGains(section: Pointer, layers: Pointer, block: Pointer, count: number): void
  overlaps(...args: [...from: ModesAt, ...to: ModesAt, wavenumberPerKm: number, gridKm: number, out: Pointer]): void
  liftThroughAir(k: number, a: number, gridKm: number, heightKm: number, re: number, im: number, state: Pointer): void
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
  /** The factor on the stored fields at each height of the grid. */
  weights: Float64Array
}

/** The records of some modes followed by their fields and their adjoints' fields, as the kernel lays them out. */
export interface ModeFields {
  count: number
  heights: number
  bytes: Uint8Array
}

const RECORD_BYTES = 8 * RECORD_LENGTH
const HEIGHT_BYTES = 32
/** The arena grows a little with each call; start afresh before that adds up. */
const CALLS_PER_LOAD = 2000

let compiled: WebAssembly.Module | undefined

/** Compiled once, and handed to workers so that they share its machine code. */
export function kernelModule(shared?: WebAssembly.Module): WebAssembly.Module {
  if (shared) compiled = shared
  if (!compiled) {
    const text = atob(KERNEL_BASE64)
    const bytes = new Uint8Array(text.length)
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
    compiled = new WebAssembly.Module(bytes)
  }
  return compiled
}

/** One instance of the kernel. It keeps the last ionosphere, so that another ground beneath it costs little. */
export class Kernel {
  private readonly wasm: Exports
  private loaded?: { key: string; slowness: number; section: Pointer; facts: SectionFacts }
  private calls = 0

  constructor() {
    const abort = (): never => {
      throw new Error('The mode solver ran out of memory.')
    }
    this.wasm = new WebAssembly.Instance(kernelModule(), { env: { abort } }).exports as unknown as Exports
  }

  factsOf(guide: Guide, window: SearchWindow): SectionFacts {
    return this.load(guide, window).facts
  }

  /** The zeros of equation (8), as (re, im) pairs in no order. */
  findSines(guide: Guide, window: SearchWindow): { sines: Float64Array; doubtfulFromIm: number } {
    const { section } = this.load(guide, window)
    const found = this.wasm.findModes(section, this.layersOf(guide), window.mostSineIm)
    const [count, doubtfulFromIm] = this.reals(found, 2)
    return { sines: this.reals(found + 16, 2 * count).slice(), doubtfulFromIm }
  }

  /** The left side of equation (8), up to a factor with no zeros, from a full sweep. */
  modeEquation(guide: Guide, window: SearchWindow, sineRe: number, sineIm: number): [number, number] {
    const { section } = this.load(guide, window)
    const out = this.wasm.exchangeBlock(16)
    this.wasm.evaluate(section, this.layersOf(guide), sineRe, sineIm, out)
    const [re, im] = this.reals(out, 2)
    return [re, im]
  }

  /** Completes `records`, of which only the sines are read, and returns them with the height gains. */
  solveFields(
    guide: Guide,
    window: SearchWindow,
    records: Float64Array,
    take = (bytes: number): Uint8Array => new Uint8Array(bytes),
  ): ModeFields {
    const { section, facts } = this.load(guide, window)
    const count = records.length / RECORD_LENGTH
    const heights = facts.weights.length
    const size = count * (RECORD_BYTES + 2 * heights * HEIGHT_BYTES)
    const layers = this.layersOf(guide)
    const block = this.wasm.exchangeBlock(size)
    this.reals(block, records.length).set(records)
    this.wasm.solveGains(section, layers, block, count)
    const bytes = take(size)
    bytes.set(new Uint8Array(this.wasm.memory.buffer, block, size))
    return { count, heights, bytes }
  }

  /** O(m, n) for each mode m of `from` and each adjoint n of `to`: complex, with a row for each n. */
  overlaps(guide: Guide, from: ModeFields, to: ModeFields): Float32Array {
    this.spend()
    const { wasm } = this
    const outBytes = 8 * from.count * to.count
    const reserved = from.bytes.length + to.bytes.length + outBytes
    const block = wasm.exchangeBlock(reserved)
    const toBlock = block + from.bytes.length
    const out = toBlock + to.bytes.length
    const memory = new Uint8Array(wasm.memory.buffer)
    memory.set(from.bytes, block)
    memory.set(to.bytes, toBlock)
    const k = wavenumberPerKm(guide.frequencyKHz)
    wasm.overlaps(block, from.count, from.heights, toBlock, to.count, to.heights, k, gridKm(guide), out)
    const matrix = fromSlab(Float32Array, outBytes / 4)
    matrix.set(new Float32Array(wasm.memory.buffer, out, matrix.length))
    return matrix
  }

  /** Takes (Gy, Fx, Fy, -Gx) at the ground, as complex numbers, up to a height in the air, in place. */
  liftThroughAir(guide: Guide, sineRe: number, sineIm: number, heightKm: number, state: Float64Array): void {
    this.spend()
    const block = this.newReals(state)
    const k = wavenumberPerKm(guide.frequencyKHz)
    this.wasm.liftThroughAir(k, EARTH_RADIUS_KM, gridKm(guide), heightKm, sineRe, sineIm, block)
    state.set(this.reals(block, state.length))
  }

  private spend(): void {
    if (++this.calls > CALLS_PER_LOAD) this.unload()
  }

  private unload(): void {
    this.wasm.reset()
    this.loaded = undefined
    this.calls = 0
  }

  private load(guide: Guide, window: SearchWindow): { section: Pointer; facts: SectionFacts } {
    this.spend()
    if (this.loaded?.key === guide.ionosphereKey && this.loaded.slowness === window.slowness) return this.loaded
    this.unload()
    const { wasm } = this
    const { heightKm, species, floorKm, ceilingKm } = plasmaOf(guide.profile)
    const columns = species.flatMap((kind) => {
      const { xPerDensity, zPerCollisions, y } = ratiosOf(kind, guide.frequencyKHz, guide.fieldMicroT)
      const logX = kind.logDensityPerM3.map((value) => value + Math.log(xPerDensity))
      return [y, ...logX, ...kind.logCollisionsPerS.map((value) => value + Math.log(zPerCollisions))]
    })
    const plasma = wasm.newPlasma(wavenumberPerKm(guide.frequencyKHz), EARTH_RADIUS_KM, ...fieldVector(guide))
    wasm.setProfile(plasma, this.newReals(heightKm.concat(columns)), heightKm.length, floorKm, ceilingKm)
    const section = wasm.newSection(plasma, gridKm(guide), guide.fineness, window.leastSine, window.slowness)
    const described = wasm.describe(section)
    const [baseKm, topKm, topError, mostSine, heights] = this.reals(described, 5)
    const weights = this.reals(described + 40, heights).slice()
    const facts = { baseKm, topKm, topError, mostSine, weights }
    this.loaded = { key: guide.ionosphereKey, slowness: window.slowness, section, facts }
    return this.loaded
  }

  private layersOf({ ground, frequencyKHz }: Guide): Pointer {
    const perM = wavenumberPerKm(frequencyKHz) / 1000
    const layers = (ground.layers ?? []).toReversed()
    const above = layers.flatMap((layer) => [...squaredIndex(layer, frequencyKHz), perM * layer.thicknessM])
    return this.newReals([...squaredIndex(ground, frequencyKHz), 0, ...above])
  }

  private newReals(values: ArrayLike<number>): Pointer {
    const pointer = this.wasm.newReals(values.length)
    this.reals(pointer, values.length).set(values)
    return pointer
  }

  /** A view that holds until the kernel's memory next grows. */
  private reals(pointer: Pointer, length: number): Float64Array {
    return new Float64Array(this.wasm.memory.buffer, pointer, length)
  }
}
