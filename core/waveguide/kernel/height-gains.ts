import { FX, FY, GY as SWEPT_GY, NUMBER_BYTES, SOLUTION_BYTES, halfOf } from './bundle'
import { Complex, add, complex, conjugate, cross, dot, modulus, mul, neg, norm, reciprocal, scale } from './complex'
import { Ground, startSolutions } from './ground'
import { Ionosphere } from './ionosphere'
import { firstOf, imaginaryParts, pack, realParts, times, timesConjugate } from './lanes'
import { ADJOINT_GX, ADJOINT_GY, GX, GY, QUALITY, RECORD_SIZE, SINE, TE_IMPEDANCE, TM_IMPEDANCE } from './mode-record'
import { HEIGHT_BYTES, Modes, SurfaceShare, integrate } from './overlap'
import { MULTIPLE, SCALES } from './separation'
import { A11, A12, A14, LEVEL_BYTES, LOSS, RECORD_BYTES, startPair, sweep, tabulate } from './sweep'

/** (Fx, Fy, Gx, Gy) at the base, of the mode and of its adjoint. */
const TARGET = memory.data(64, 16)

/**
 * The eigenfunctions of (5) and their adjoints on the grid of heights. The air is climbed from the ground and the
 * plasma is swept from the top, since each is stable that way only.
 */
export class HeightGains {
  heights: i32
  /** The square root of each height's weight in the overlap integral, by which the stored fields are multiplied. */
  weights: StaticArray<f64>
  private table: usize
  private records: usize
  private admittance: StaticArray<Complex> = new StaticArray<Complex>(4)
  private lifted: StaticArray<Complex>
  /** The mode being written, and its half of the sweep. */
  private half: usize = 0
  private forward: usize = 0
  private adjoint: usize = 0
  private verticalEnergy: f64 = 0
  private energy: f64 = 0

  constructor(private ionosphere: Ionosphere) {
    const strata = ionosphere.strata
    const heights = strata.gridIndex(strata.topKm) + 1
    const weights = new StaticArray<f64>(heights)
    for (let index = 0; index < heights; index++) {
      const heightKm = index * strata.gridKm
      const below = index === 0 ? 0 : 0.5 * strata.gridKm
      const above = index === heights - 1 ? strata.topKm - heightKm : 0.5 * strata.gridKm
      // The whistler outruns the grid. Its integral is small, so fade it out before it aliases.
      const turn = (strata.plasma.wavenumberPerKm * strata.gridKm * strata.slowRoot[index]) / 2.4
      const turn4 = turn * turn * turn * turn
      const fade = 1 / (1 + turn4 * turn4 * turn4)
      weights[index] = Math.sqrt(((below + above) * fade) / (1 + heightKm / strata.plasma.earthRadiusKm))
    }
    this.heights = heights
    this.weights = weights
    this.table = tabulate<f32>(strata)
    this.records = heap.alloc((strata.steps + 1) * RECORD_BYTES)
    this.lifted = new StaticArray<Complex>(4 * (ionosphere.air.count + 1))
  }

  /** Completes the records, whose sines are set, and writes their rows of fields. */
  solve(ground: Ground, modes: Modes): void {
    for (let first = 0; first < modes.count; first += 2) {
      for (let half = 0; half < 2; half++) {
        const sine = modes.records[min(first + half, modes.count - 1) * RECORD_SIZE + SINE]
        this.ionosphere.top.evaluate(sine, this.admittance, 0)
        startPair<f32>(this.records, half, sine, this.admittance)
      }
      sweep<f32>(this.table, this.ionosphere.strata.steps, this.records)
      for (let mode = first; mode < min(first + 2, modes.count); mode++) {
        this.half = mode - first
        this.forward = modes.forwardRow(mode)
        this.adjoint = modes.adjointRow(mode)
        this.complete(ground, modes.records, mode * RECORD_SIZE)
      }
    }
  }

  private complete(ground: Ground, modes: StaticArray<Complex>, at: i32): void {
    const sine = modes[at + SINE]
    ground.matchAt(sine)
    modes[at + TM_IMPEDANCE] = ground.tm
    modes[at + TE_IMPEDANCE] = ground.te
    startSolutions(ground.tm, ground.te, this.lifted)
    this.ionosphere.air.lift(sine, this.lifted, 0, 4)
    this.energy = this.verticalEnergy = 0
    const mismatch = this.match(modes, at)
    this.writeAir(modes, at)
    this.writePlasma(sine)
    modes[at + QUALITY] = complex(this.verticalEnergy / this.energy, mismatch)
    this.normalise(modes, at)
  }

  /** Finds the mixture of polarisations that (8) allows, for the mode and its adjoint, and leaves both in TARGET. */
  private match(modes: StaticArray<Complex>, at: i32): f64 {
    const pair = this.records + this.ionosphere.strata.steps * RECORD_BYTES
    const half = this.half
    const base = 4 * this.ionosphere.air.count
    const perTm = 1 / Math.sqrt(norm(this.lifted[base]) + norm(this.lifted[base + 1]))
    const perTe = 1 / Math.sqrt(norm(this.lifted[base + 2]) + norm(this.lifted[base + 3]))
    const gy = scale(this.lifted[base], perTm)
    const fx = scale(this.lifted[base + 1], perTm)
    const fy = scale(this.lifted[base + 2], perTe)
    const gx = scale(this.lifted[base + 3], -perTe)

    // The Wronskians of the ground's two solutions with the ionosphere's two. A mode makes them singular.
    const tm1 = cross(component(pair, half, 0), gy, component(pair, half, 3), fx)
    const tm2 = cross(component(pair, half, 4), gy, component(pair, half, 7), fx)
    const te1 = cross(component(pair, half, 2), fy, component(pair, half, 1), gx)
    const te2 = cross(component(pair, half, 6), fy, component(pair, half, 5), gx)
    const tmRow = norm(tm1) + norm(tm2)
    const teRow = norm(te1) + norm(te2)
    const first = tmRow > teRow ? tm2 : te2
    const second = neg(tmRow > teRow ? tm1 : te1)
    const byFirstColumn = norm(tm1) + norm(te1) > norm(tm2) + norm(te2)
    const unit = 1 / Math.sqrt(tmRow + teRow)
    const adjointTm = scale(byFirstColumn ? te1 : te2, unit)
    const adjointTe = scale(byFirstColumn ? tm1 : tm2, -unit)

    const modeFx = dot(first, component(pair, half, 0), second, component(pair, half, 4))
    const modeFy = dot(first, component(pair, half, 1), second, component(pair, half, 5))
    const modeGx = dot(first, component(pair, half, 2), second, component(pair, half, 6))
    const modeGy = dot(first, component(pair, half, 3), second, component(pair, half, 7))
    const tm = scale(dot(conjugate(gy), modeGy, conjugate(fx), modeFx), unit)
    const te = scale(dot(conjugate(fy), modeFy, conjugate(gx), modeGx), unit)

    modes[at + GY] = scale(tm, perTm)
    modes[at + GX] = scale(te, perTe)
    modes[at + ADJOINT_GY] = scale(adjointTm, perTm)
    modes[at + ADJOINT_GX] = scale(adjointTe, perTe)
    v128.store(TARGET, pack(mul(tm, fx), mul(adjointTm, fx)))
    v128.store(TARGET, pack(mul(te, fy), mul(adjointTe, fy)), 16)
    v128.store(TARGET, pack(mul(te, gx), mul(adjointTe, gx)), 32)
    v128.store(TARGET, pack(mul(tm, gy), mul(adjointTm, gy)), 48)
    return modulus(cross(tm1, te2, tm2, te1)) * unit * unit
  }

  private writeAir(modes: StaticArray<Complex>, at: i32): void {
    const strata = this.ionosphere.strata
    const radiusKm = strata.plasma.earthRadiusKm
    const tm = pack(modes[at + GY], modes[at + ADJOINT_GY])
    const te = pack(modes[at + GX], modes[at + ADJOINT_GX])
    for (let index = strata.gridIndex(strata.baseKm); index >= 0; index--) {
      const sine = scale(modes[at + SINE], radiusKm / (radiusKm + index * strata.gridKm))
      const sines = pack(sine, neg(sine))
      const gy = times<f32>(tm, pack(this.lifted[4 * index], this.lifted[4 * index]))
      const fy = times<f32>(te, pack(this.lifted[4 * index + 2], this.lifted[4 * index + 2]))
      this.write(index, fy, f32x4.neg(times<f32>(sines, gy)), gy, times<f32>(sines, fy))
    }
  }

  /** Climbs back through the records of the sweep, undoing each separation of the pair. */
  private writePlasma(sine: Complex): void {
    const strata = this.ionosphere.strata
    let record = this.records + strata.steps * RECORD_BYTES
    const half = this.half
    let first = shareOfTarget(record, half)
    let second = shareOfTarget(record + SOLUTION_BYTES, half)
    let index = strata.gridIndex(strata.baseKm) + 1
    for (let step = strata.steps - 1; step >= 0; step--) {
      const scales = halfOf<f32>(record + SCALES, half)
      const kept = f32x4.sub(f32x4(1, 0, 1, 0), halfOf<f32>(record + LOSS, half))
      second = times<f32>(f32x4.mul(kept, imaginaryParts<f32>(scales)), second)
      first = times<f32>(f32x4.mul(kept, realParts<f32>(scales)), first)
      first = f32x4.add(first, times<f32>(halfOf<f32>(record + MULTIPLE, half), second))
      record -= RECORD_BYTES
      const level = strata.levels[2 * step]
      if (strata.gridIndex(level.heightKm) < index) continue

      const fx = combine(record + FX, half, first, second)
      const fy = combine(record + FY, half, first, second)
      const gy = combine(record + SWEPT_GY, half, first, second)
      // Fz = -(S·Gy + εzx·Fx + εzy·Fy)/εzz and Gz = S·Fy, with -S for the adjoint.
      const row = this.table + 2 * step * LEVEL_BYTES
      const fromF = f32x4.add(times<f32>(halfOf<f32>(row + A11, 0), fx), times<f32>(halfOf<f32>(row + A12, 0), fy))
      const fromG = times<f32>(times<f32>(pack(sine, sine), halfOf<f32>(row + A14, 0)), gy)
      const perRho = <f32>(1 / level.rho)
      const fz = f32x4.mul(f32x4.sub(fromF, fromG), f32x4(perRho, perRho, -perRho, -perRho))
      this.write(index++, fy, fz, gy, times<f32>(pack(scale(sine, level.rho), scale(sine, -level.rho)), fy))
    }
  }

  /** Stores (Fy, Fz, Gy, Gz) and the adjoint's (Gz, -Gy, Fz, -Fy): their plain product is the overlap's integrand. */
  private write(index: i32, fy: v128, fz: v128, gy: v128, gz: v128): void {
    const weight = f32x4.splat(<f32>this.weights[index])
    const forward = this.forward + index * HEIGHT_BYTES
    const adjoint = this.adjoint + index * HEIGHT_BYTES
    v128.store(forward, f32x4.mul(weight, v128.shuffle<f64>(fy, fz, 0, 2)))
    v128.store(forward, f32x4.mul(weight, v128.shuffle<f64>(gy, gz, 0, 2)), 16)
    v128.store(adjoint, f32x4.mul(weight, v128.shuffle<f64>(gz, f32x4.neg(gy), 1, 3)))
    v128.store(adjoint, f32x4.mul(weight, v128.shuffle<f64>(fz, f32x4.neg(fy), 1, 3)), 16)
    const vertical = norm(firstOf(f32x4.mul(weight, gy)))
    this.verticalEnergy += vertical
    this.energy += vertical + norm(firstOf(f32x4.mul(weight, fy)))
  }

  /** Gives the mode unit energy and makes its overlap with its own adjoint 1, the condition in (5). */
  private normalise(modes: StaticArray<Complex>, at: i32): void {
    const strata = this.ionosphere.strata
    const surface = new SurfaceShare(modes, modes, strata.plasma.wavenumberPerKm, strata.gridKm).of(at, at)
    const own = add(integrate(this.forward, this.adjoint, this.heights), surface)
    const size = Math.sqrt(this.energy)
    const forwardFactor = complex(1 / size)
    const adjointFactor = scale(reciprocal(own), size)
    scaleRow(this.forward, this.heights, forwardFactor)
    scaleRow(this.adjoint, this.heights, adjointFactor)
    modes[at + GY] = mul(forwardFactor, modes[at + GY])
    modes[at + GX] = mul(forwardFactor, modes[at + GX])
    modes[at + ADJOINT_GY] = mul(adjointFactor, modes[at + ADJOINT_GY])
    modes[at + ADJOINT_GX] = mul(adjointFactor, modes[at + ADJOINT_GX])
  }
}

function component(pair: usize, half: usize, index: usize): Complex {
  return firstOf(halfOf<f32>(pair + NUMBER_BYTES * index, half))
}

/** The Hermitian product of a solution, which has unit length, with TARGET. */
function shareOfTarget(solution: usize, half: usize): v128 {
  let share = f32x4.splat(0)
  for (let index: usize = 0; index < 4; index++)
    share = f32x4.add(
      share,
      timesConjugate<f32>(halfOf<f32>(solution + NUMBER_BYTES * index, half), v128.load(TARGET + 16 * index)),
    )
  return share
}

function combine(at: usize, half: usize, first: v128, second: v128): v128 {
  return f32x4.add(times<f32>(first, halfOf<f32>(at, half)), times<f32>(second, halfOf<f32>(at + SOLUTION_BYTES, half)))
}

function scaleRow(row: usize, heights: i32, factor: Complex): void {
  const factors = pack(factor, factor)
  for (let at = row; at < row + heights * HEIGHT_BYTES; at += 16) v128.store(at, times<f32>(factors, v128.load(at)))
}
