// Tables of the ionosphere's reflection matrix against the sine, and of how a slope and a bend of the medium change it. All
// are counted from the height of the mirror, which leaves them so smooth that a few sines give the others.
import { Waves } from '../../integral/kernel/air'
import { FX, FY, GX, GY, PAIR_BYTES, SOLUTION_BYTES, addProduct } from '../../waveguide/kernel/bundle'
import { imaginary, put, real } from '../../waveguide/kernel/bundle'
import { Complex, complex, exponential, im, re, scale, sub, timesI } from '../../waveguide/kernel/complex'
import { MOMENTS, RESPONSE_BYTES, adjoints, forwards } from '../../waveguide/kernel/responses'
import { PlaneWave } from './plane-wave'
import { QUAD_BYTES, addScaledQuads, multiply, newQuads, setQuad } from './quad'
import { MATRIX_BYTES, entryOf, writeInverse, writeLane, writeProduct } from './quad-matrix'
import { Resampler, evenNodes } from './resampler'
import { SineGrid } from './sine-grid'

const RISING = memory.data(5 * MATRIX_BYTES + 3 * QUAD_BYTES, 16)
const FALLING = RISING + MATRIX_BYTES
const UNIT = FALLING + MATRIX_BYTES
const INCIDENT = UNIT + MATRIX_BYTES
const RESULT = INCIDENT + MATRIX_BYTES
const TURN = RESULT + MATRIX_BYTES
const ONWARD = TURN + QUAD_BYTES
const BACKWARD = ONWARD + QUAD_BYTES
/** For two sines, the factors on u and on v that give the amplitudes going up and coming down, for each polarisation. */
const SPLITS = 8
const NUDGE_KM = 1e-4

/**
 * A quad holds a matrix as `writeLane` has it. A table has one for each sine, and then four lists with one for each two
 * sines: the factors on the first derivatives along x of ln N and of its slope with height, and on their second derivatives.
 * Last come the first list's derivatives by the mirror's height and by its thickness.
 */
export class Reflections {
  count: i32
  private waves: PlaneWave[] = []
  private splitsByBase: Map<f64, usize> = new Map<f64, usize>()
  /** The responses of each sine to itself, and what gives them half way between two. */
  private own: usize
  private between: Resampler

  /** The sines fall, and there is an even number of them. */
  constructor(
    private grid: SineGrid,
    private sines: StaticArray<f64>,
  ) {
    const count = sines.length
    const indices = evenNodes(count, 0, 1)
    this.count = count
    this.own = newQuads(MOMENTS * count)
    this.between = new Resampler(count / 2, 6)
    for (let node = 0; node < count; node++) this.waves.push(grid.waveAt(complex(sines[node], im(grid.first))))
    for (let node = 0; node < count; node += 2) this.between.setPlace(node / 2, indices, count, node + 0.5)
  }

  /** The length of a table. */
  get quads(): i32 {
    return (3 + MOMENTS) * this.count
  }

  gradientOf(table: usize, axis: i32): usize {
    return table + QUAD_BYTES * (1 + MOMENTS + axis) * this.count
  }

  listOf(table: usize, list: i32): usize {
    return table + QUAD_BYTES * (this.count + (list * this.count) / 2)
  }

  /** `responses` are as waveguide/kernel/responses.ts gives them, with the mirror as their pivot. */
  newTable(baseKm: f64, responses: usize, mirrorKm: f64, thicknessKm: f64): usize {
    const table = newQuads(this.quads)
    const splits = this.splitsAt(baseKm)
    for (let node = 0; node < this.count; node += 2, responses += RESPONSE_BYTES) {
      const one = this.turnOf(node, mirrorKm, thicknessKm)
      const other = this.turnOf(node + 1, mirrorKm, thicknessKm)
      setQuad(TURN, one, one, other, other)
      split(responses, splits + (node / 2) * SPLITS * QUAD_BYTES)
      writeInverse(UNIT, RISING, TURN)
      writeProduct(RESULT, FALLING, UNIT)
      for (let at = RESULT; at < RESULT + MATRIX_BYTES; at += QUAD_BYTES) multiply(at, at, TURN)
      writeLane(table + QUAD_BYTES * node, RESULT, 0)
      writeLane(table + QUAD_BYTES * (node + 1), RESULT, 2)
      for (let moment = 0; moment < MOMENTS; moment++)
        this.takeResponse(table, node, moment, responses + PAIR_BYTES + moment * MATRIX_BYTES)
    }
    for (let moment = 0; moment < MOMENTS; moment++) {
      for (let node = 0; node < this.count; node += 2) {
        this.between.write(node / 2, this.own + QUAD_BYTES * moment * this.count, RESULT)
        addScaledQuads(
          this.listOf(table, MOMENTS + moment) + (QUAD_BYTES * node) / 2,
          RESULT,
          Math.pow(this.gapAt(node), -2),
          1,
        )
      }
    }
    return table
  }

  /** The response is a parabola in the gap between two sines, and that gap times ik is the derivative along x. */
  private takeResponse(table: usize, node: i32, moment: i32, integrals: usize): void {
    const halfK = <f32>(0.5 * this.grid.air.wavenumberPerKm)
    for (let row = 0; row < 2; row++) {
      for (let column = 0; column < 2; column++) {
        const from = entryOf(UNIT, row, column)
        put(entryOf(INCIDENT, row, column), forwards(real(from)), forwards(imaginary(from)))
        // δR = ∓(ik/2)∫E†·δε·E dz, with the lower sign for the horizontal polarisation.
        const factor = f32x4.splat(column === 0 ? halfK : -halfK)
        const turned = f32x4.mul(factor, adjoints(imaginary(from)))
        put(entryOf(FALLING, column, row), turned, f32x4.neg(f32x4.mul(factor, adjoints(real(from)))))
      }
    }
    writeProduct(RISING, integrals, INCIDENT)
    writeProduct(RESULT, FALLING, RISING)
    writeLane(this.own + QUAD_BYTES * (moment * this.count + node), RESULT, 0)
    writeLane(this.own + QUAD_BYTES * (moment * this.count + node + 1), RESULT, 1)
    writeLane(ONWARD, RESULT, 2)
    writeLane(BACKWARD, RESULT, 3)

    const gap = this.gapAt(node)
    const bend = this.listOf(table, MOMENTS + moment) + (QUAD_BYTES * node) / 2
    addScaledQuads(bend, ONWARD, -0.5 / (gap * gap), 1)
    addScaledQuads(bend, BACKWARD, -0.5 / (gap * gap), 1)
    addScaledQuads(ONWARD, BACKWARD, -1, 1)
    const slope = this.listOf(table, moment) + (QUAD_BYTES * node) / 2
    addProduct<f32>(slope, f32x4.splat(0), f32x4.splat(<f32>(-0.5 / gap)), ONWARD)
  }

  /** `densityPerKm` is how ln N at the mirror changes as that rises. The slope of ln N is inverse to the thickness. */
  // prettier-ignore
  addGradients(table: usize, mirrorKm: f64, thicknessKm: f64, densityPerKm: f64, slopePerKm: f64): void {
    const count = this.count
    addScaledQuads(this.gradientOf(table, 0), this.own, densityPerKm, count)
    addScaledQuads(this.gradientOf(table, 1), this.own + QUAD_BYTES * count, -slopePerKm / thicknessKm, count)
    for (let node = 0; node < count; node++) {
      const wave = this.waves[node]
      const phase = wave.phaseTo(mirrorKm, thicknessKm)
      for (let axis = 0; axis < 2; axis++) {
        const moved = wave.phaseTo(mirrorKm + NUDGE_KM * (1 - axis), thicknessKm + NUDGE_KM * axis)
        const rate = timesI(scale(sub(moved, phase), -2 / NUDGE_KM))
        const to = this.gradientOf(table, axis) + QUAD_BYTES * node
        addProduct<f32>(to, f32x4.splat(<f32>re(rate)), f32x4.splat(<f32>im(rate)), table + QUAD_BYTES * node)
      }
    }
  }

  private gapAt(node: i32): f64 {
    return this.grid.air.wavenumberPerKm * (this.sines[node + 1] - this.sines[node])
  }

  private turnOf(node: i32, mirrorKm: f64, thicknessKm: f64): Complex {
    return exponential(timesI(scale(this.waves[node].phaseTo(mirrorKm, thicknessKm), -1)))
  }

  private splitsAt(baseKm: f64): usize {
    if (this.splitsByBase.has(baseKm)) return this.splitsByBase.get(baseKm)
    const splits = newQuads((SPLITS * this.count) / 2)
    for (let node = 0, at = splits; node < this.count; node += 2, at += SPLITS * QUAD_BYTES) {
      const one = this.waves[node]
      const other = this.waves[node + 1]
      setWronskians(at, one.at(one.down, baseKm), other.at(other.down, baseKm), 0.5)
      setWronskians(at + 4 * QUAD_BYTES, one.at(one.up, baseKm), other.at(other.up, baseKm), -0.5)
    }
    this.splitsByBase.set(baseKm, splits)
    return splits
  }
}

/** The factors on Gy, Fx, Fy and Gx that give a field's Wronskians with some waves, times `factor`. */
function setWronskians(at: usize, one: Waves, other: Waves, factor: f64): void {
  setTwice(at, scale(one.vTm, -factor), scale(other.vTm, -factor))
  setTwice(at + QUAD_BYTES, scale(one.uTm, factor), scale(other.uTm, factor))
  setTwice(at + 2 * QUAD_BYTES, scale(one.vTe, -factor), scale(other.vTe, -factor))
  setTwice(at + 3 * QUAD_BYTES, scale(one.uTe, -factor), scale(other.uTe, -factor))
}

function setTwice(at: usize, one: Complex, other: Complex): void {
  setQuad(at, one, one, other, other)
}

/** Writes the amplitudes that go up and come down in a pair, with a row for each polarisation. */
function split(pair: usize, factors: usize): void {
  for (let row = 0; row < 4; row++, factors += 2 * QUAD_BYTES) {
    for (let column = 0; column < 2; column++) {
      const solution = pair + SOLUTION_BYTES * column
      const second = solution + (row & 1 ? GX : FX)
      multiply(entryOf(RISING, row, column), factors, solution + (row & 1 ? FY : GY))
      addProduct<f32>(entryOf(RISING, row, column), real(second), imaginary(second), factors + QUAD_BYTES)
    }
  }
}
