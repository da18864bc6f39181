import type { Complex } from 'complex.js'
import { EARTH_RADIUS_KM } from '../../medium/constants'
import { NODES } from '../../numeric/dormand-prince'
import type { Coefficients, Level } from './coefficients'

/** S = ν/(kr), from S₀ = ν/(ka). */
export function localSine(groundSine: Complex, heightKm: number): Complex {
  return groundSine.mul(EARTH_RADIUS_KM / (EARTH_RADIUS_KM + heightKm))
}

/** One step of the sweep, in which the medium is smooth. It keeps its levels and its halves for the next sine. */
export class Slab {
  private nodes?: { heightKm: number; level: Level }[]
  private parts?: Slab[]

  /** `tolerance` is the relative error allowed in a wave, whose length is measured with `weights`. */
  constructor(
    private readonly levelAt: (heightKm: number) => Level,
    readonly topKm: number,
    readonly thicknessKm: number,
    readonly weights: number[],
    readonly tolerance: number,
  ) {}

  /** At the nodes of a step from the top down. */
  coefficientsAt(groundSine: Complex): Coefficients[] {
    this.nodes ??= NODES.map((share) => {
      const heightKm = this.topKm - share * this.thicknessKm
      return { heightKm, level: this.levelAt(heightKm) }
    })
    return this.nodes.map(({ heightKm, level }) => level(localSine(groundSine, heightKm)))
  }

  /** The upper one first. */
  halves(): Slab[] {
    const halfKm = this.thicknessKm / 2
    this.parts ??= [this.topKm, this.topKm - halfKm].map(
      (topKm) => new Slab(this.levelAt, topKm, halfKm, this.weights, this.tolerance),
    )
    return this.parts
  }
}
