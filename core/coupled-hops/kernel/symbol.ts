// The reflection matrix R(S, x) along a path, and its Fourier coefficients over x.
import { imaginary, productIm, productRe, put, real } from '../../waveguide/kernel/bundle'
import { complex, im } from '../../waveguide/kernel/complex'
import { MOMENTS } from '../../waveguide/kernel/responses'
import { Fourier } from './fourier'
import { PlaneWave } from './plane-wave'
import { QUAD_BYTES, addScaledQuads, newQuads, writeExponential } from './quad'
import { Reflections } from './reflections'
import { Resampler, evenNodes } from './resampler'
import { SineGrid } from './sine-grid'

export const MOST_NODES = 160
export const MOST_POINTS = 1024
const ENDS = memory.data(3 * QUAD_BYTES, 16)
const TURNS = ENDS + 2 * QUAD_BYTES

/** Its sines are twice as close as a table's, since the mirror's rise and fall makes it turn faster with the sine. */
export class Symbol {
  count: i32
  /** The caller fills these at points that are evenly spaced over the period, and clamped to the path's end. */
  mirrorKm: StaticArray<f64> = new StaticArray<f64>(MOST_POINTS)
  thicknessKm: StaticArray<f64> = new StaticArray<f64>(MOST_POINTS)
  /** Past the path's end, how far the matrix has returned to that at its start. */
  returned: StaticArray<f64> = new StaticArray<f64>(MOST_POINTS)
  private waves: PlaneWave[] = []
  private nodesKm: StaticArray<f64> = new StaticArray<f64>(MOST_NODES)
  private nodes: i32 = 0
  /** The table of the node that is being made, and the finished nodes' matrices. */
  private table: usize
  private matrices: usize
  private fromSines: Resampler
  private fromPairs: Resampler
  private alongPath: Resampler = new Resampler(MOST_POINTS, 4)
  private places: usize = heap.alloc(8 * MOST_POINTS)
  private transforms: Map<i32, Fourier> = new Map<i32, Fourier>()

  constructor(
    private grid: SineGrid,
    public reflections: Reflections,
    sines: StaticArray<f64>,
  ) {
    const count = sines.length
    const given = reflections.count
    this.count = count
    this.table = newQuads(reflections.quads)
    this.matrices = heap.alloc(MOST_NODES * count * QUAD_BYTES)
    this.fromSines = new Resampler(count, 8)
    this.fromPairs = new Resampler(count, 4)
    const indices = evenNodes(given, 0, 2)
    const pairs = evenNodes(given / 2, 1, 4)
    for (let j = 0; j < count; j++) {
      this.waves.push(grid.waveAt(complex(sines[j], im(grid.first))))
      this.fromSines.setPlace(j, indices, given, j)
      this.fromPairs.setPlace(j, pairs, given / 2, j)
    }
  }

  /** The first weight is for the corrections. The others are for the matrix and for its two derivatives. */
  addTable(table: usize, weight: f64, own: f64, byHeight: f64, byThickness: f64): void {
    const reflections = this.reflections
    const count = reflections.count
    addScaledQuads(this.table, table, own, count)
    addScaledQuads(this.table, reflections.gradientOf(table, 0), byHeight, count)
    addScaledQuads(this.table, reflections.gradientOf(table, 1), byThickness, count)
    addScaledQuads(reflections.listOf(this.table, 0), reflections.listOf(table, 0), weight, MOMENTS * count)
  }

  /** Makes the tables that were added into the path's next node. The derivatives are those that a table's lists take. */
  // prettier-ignore
  addNode(distanceKm: f64, density: f64, slope: f64, densityBend: f64, slopeBend: f64, curveBend: f64): void {
    const reflections = this.reflections
    const pairs = reflections.count / 2
    const change = this.matrices + (MOST_NODES - 1) * this.count * QUAD_BYTES
    memory.fill(change, 0, pairs * QUAD_BYTES)
    addScaledQuads(change, reflections.listOf(this.table, 0), density, pairs)
    addScaledQuads(change, reflections.listOf(this.table, 1), slope, pairs)
    addScaledQuads(change, reflections.listOf(this.table, 3), densityBend, pairs)
    addScaledQuads(change, reflections.listOf(this.table, 4), slopeBend, pairs)
    addScaledQuads(change, reflections.listOf(this.table, 5), curveBend, pairs)
    for (let j = 0, to = this.matrices + this.nodes * this.count * QUAD_BYTES; j < this.count; j++, to += QUAD_BYTES) {
      this.fromSines.write(j, this.table, to)
      this.fromPairs.write(j, change, ENDS)
      addScaledQuads(to, ENDS, 1, 1)
    }
    memory.fill(this.table, 0, reflections.quads * QUAD_BYTES)
    this.nodesKm[this.nodes++] = distanceKm
  }

  /** Writes a list of matrices by sine for each harmonic from `reach` down to `-reach`, and forgets the nodes. */
  writeHarmonics(points: i32, datumKm: f64, reach: i32, harmonics: usize): void {
    if (!this.transforms.has(points)) this.transforms.set(points, new Fourier(points))
    const fourier = this.transforms.get(points)
    const work = fourier.work
    const listBytes = this.count * QUAD_BYTES
    const used = this.placePoints(points)
    for (let j = 0; j < this.count; j++) {
      const wave = this.waves[j]
      wave.prepareRise(datumKm)
      for (let point = 0, to = work; point < used; point += 4) {
        wave.writeRise(TURNS, this.places + 4 * point, this.places + 4 * (MOST_POINTS + point))
        writeExponential(TURNS, real(TURNS), imaginary(TURNS))
        for (let lane = 0; lane < 4; lane++, to += QUAD_BYTES) {
          this.alongPath.write(point + lane, this.matrices + QUAD_BYTES * j, to, listBytes)
          const turnRe = v128.load32_splat(TURNS + 4 * lane)
          const turnIm = v128.load32_splat(TURNS + 4 * lane, 16)
          put(to, productRe<f32>(to, turnRe, turnIm), productIm<f32>(to, turnRe, turnIm))
        }
      }
      this.closePeriod(work, used, points)
      fourier.toSines()
      for (let shift = reach, to = harmonics + QUAD_BYTES * j; shift >= -reach; shift--, to += listBytes) {
        const from = fourier.places[shift & (points - 1)]
        put(to, real(from), imaginary(from))
      }
    }
    this.nodes = 0
  }

  /** How many points it takes to pass the path's end, as a multiple of four. */
  private placePoints(points: i32): i32 {
    const lengthKm = this.nodesKm[this.nodes - 1]
    const stepKm = this.grid.periodKm / points
    const used = min(points, 4 * <i32>Math.ceil((lengthKm / stepKm + 1) / 4))
    for (let point = 0; point < used; point++) {
      this.alongPath.setPlace(point, this.nodesKm, this.nodes, Math.min(lengthKm, point * stepKm), 1.0 / points)
      store<f32>(this.places + 4 * point, <f32>this.mirrorKm[point])
      store<f32>(this.places + 4 * (MOST_POINTS + point), <f32>this.thicknessKm[point])
    }
    return used
  }

  private closePeriod(work: usize, used: i32, points: i32): void {
    memory.copy(ENDS, work + QUAD_BYTES * (used - 1), QUAD_BYTES)
    put(ENDS + QUAD_BYTES, f32x4.sub(real(work), real(ENDS)), f32x4.sub(imaginary(work), imaginary(ENDS)))
    for (let point = points - 1; this.returned[point] > 0; point--) {
      put(work + QUAD_BYTES * point, real(ENDS), imaginary(ENDS))
      addScaledQuads(work + QUAD_BYTES * point, ENDS + QUAD_BYTES, this.returned[point], 1)
    }
  }
}
