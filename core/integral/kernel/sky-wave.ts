// The integrand of all that the ionosphere sends back, and of each hop alone.
import { Complex, complex, conjugate, im, modulus, mul, neg, sub } from '../../waveguide/kernel/complex'
import { Ground } from '../../waveguide/kernel/ground'
import { Matrix } from '../../waveguide/kernel/matrix'
import { Waves, mirrored } from './air'
import { allowedBy } from './ground-wave'
import { Spectrum } from './spectrum'

/** An ionosphere as waveguide/kernel/impedances.ts gives it: at each node, Z for the sine and then for its negative. */
export class Mirror {
  constructor(
    public baseKm: f64,
    private impedances: StaticArray<Complex>,
  ) {}

  /** The amplitudes of `falling` that must go with those of `up`, both given at the base, for v = Z·u to hold. */
  reflection(node: i32, isBack: bool, up: Waves, falling: Waves): Matrix {
    const at = 8 * node + (isBack ? 4 : 0)
    return this.mismatch(at, falling).inverse().times(this.mismatch(at, up)).scaled(complex(-1))
  }

  private mismatch(at: i32, waves: Waves): Matrix {
    const z = this.impedances
    return new Matrix(
      sub(waves.vTm, mul(z[at], waves.uTm)),
      neg(mul(z[at + 1], waves.uTe)),
      neg(mul(z[at + 2], waves.uTm)),
      sub(waves.vTe, mul(z[at + 3], waves.uTe)),
    )
  }
}

/** What an antenna at this height sends up, or hears of a wave that comes down, with the ground's reflection. */
function standingAt(spectrum: Spectrum, sine: Complex, ground: Ground, upAtGround: Waves, heightKm: f64): Waves {
  return spectrum.air.carry(sine, allowedBy(ground, sine).normalisedBy(upAtGround), 0, heightKm)
}

/** Every hop at once: R/(1 - R·R̄). `grounds` lie under the source, between the ends, and under the receiver. */
export function fillSkyWave(spectrum: Spectrum, mirror: Mirror, grounds: Ground[]): void {
  const air = spectrum.air
  for (let node = 0; node < spectrum.count; node++) {
    const sine = spectrum.sineAt(node)
    const up = air.upgoing(sine, mirror.baseKm)
    const upAtGround = air.carry(sine, up, mirror.baseKm, 0)
    const standing = standingAt(spectrum, sine, grounds[1], upAtGround, mirror.baseKm)
    spectrum.setNode(
      node,
      standingAt(spectrum, sine, grounds[2], upAtGround, spectrum.antennas.receiverKm),
      standingAt(spectrum, sine, grounds[0], upAtGround, spectrum.antennas.sourceKm),
      mirror.reflection(node, false, up, standing),
      mirror.reflection(node, true, up, standing),
    )
  }
}

/** One term of its expansion, R·R̄·…·R, with its own ionosphere at each reflection and its own ground at each bounce. */
export function fillHop(spectrum: Spectrum, mirrors: Mirror[], grounds: Ground[], startsAtOrigin: bool): void {
  const air = spectrum.air
  const baseKm = mirrors[0].baseKm
  for (let node = 0; node < spectrum.count; node++) {
    const sine = spectrum.sineAt(node)
    // Off the real axis one wave grows with height and the other falls. Each is carried the way that it grows.
    const isAbove = im(sine) > 0
    const upFrom = air.upgoing(sine, isAbove ? 0 : baseKm)
    const up = isAbove ? air.carryWhole(sine, upFrom, 0, baseKm) : upFrom
    const upAtGround = isAbove ? upFrom : air.carryWhole(sine, upFrom, baseKm, 0)
    const falls = mirrored(air.upgoing(conjugate(sine), baseKm))
    // Far past grazing the two are one wave to the last digit, and it brings nothing to the ground.
    if (independence(up, falls) < 1e-13) continue
    const down = falls.normalisedBy(up)
    let downAtGround = down
    if (mirrors.length > 1) {
      const own = mirrored(air.upgoing(conjugate(sine), 0))
      const growsDownward = isAbove || independence(upAtGround, own) < 1e-3
      downAtGround = growsDownward ? air.carryWhole(sine, down, baseKm, 0) : own.normalisedBy(upAtGround)
    }
    let forth = Matrix.identity()
    let back = forth
    for (let hop = 0; hop < mirrors.length; hop++) {
      const mirror = mirrors[hop]
      let bounce = Matrix.identity()
      if (hop > 0) {
        const standing = allowedBy(grounds[hop], sine).normalisedBy(upAtGround)
        bounce = new Matrix(standing.againstTm(downAtGround), complex(0), complex(0), standing.againstTe(downAtGround))
      }
      const rising = air.carryWhole(sine, up, baseKm, mirror.baseKm)
      const falling = air.carryWhole(sine, down, baseKm, mirror.baseKm)
      forth = mirror.reflection(node, false, rising, falling).times(bounce).times(forth)
      back = startsAtOrigin ? mirror.reflection(node, true, rising, falling).times(bounce).times(back) : forth
    }
    spectrum.setNode(
      node,
      standingAt(spectrum, sine, grounds[mirrors.length], upAtGround, spectrum.antennas.receiverKm),
      standingAt(spectrum, sine, grounds[0], upAtGround, spectrum.antennas.sourceKm),
      forth,
      back,
    )
  }
}

/** The Wronskian of two waves over its terms, for the polarisation in which that is less. */
function independence(one: Waves, other: Waves): f64 {
  const tm = modulus(one.againstTm(other)) / modulus(mul(one.vTm, other.uTm))
  return Math.min(tm, modulus(one.againstTe(other)) / modulus(mul(one.vTe, other.uTe)))
}
