// The mirror along a path at one instant, and the places at which its reflection matrix is taken.
import { cubicStencil } from '../numeric/stencil'
import type { Cells } from './cells'
import { thicknessKmOf, type Mirror } from './mirror'

const SAMPLE_KM = 40
const LEAST_SAMPLES = 5
const TWO_LEVELS = { aboveKm: 90, thicknessKm: 7.5 }
const LEAST_NODES = 4
/** The geomagnetic field alone needs nodes this close. */
const NODE_KM = 400
const BEND_WEIGHT = 6
/** All that the kernel has room for. */
const MOST_NODES = 159

export class MirrorLine {
  readonly samples: Mirror[]
  readonly stepKm: number
  readonly lowestKm: number = Infinity
  readonly highestKm: number = 0
  readonly steepestTilt: number = 0
  /** Whether waves somewhere turn back at two levels so far apart that the reflection swings quickly with the angle. */
  readonly hasTwoLevels: boolean

  constructor(
    readonly lengthKm: number,
    mirrorAt: (distanceKm: number) => Mirror,
  ) {
    const count = Math.max(LEAST_SAMPLES, 1 + Math.ceil(lengthKm / SAMPLE_KM))
    this.stepKm = lengthKm / (count - 1)
    this.samples = Array.from({ length: count }, (_, index) => mirrorAt(index * this.stepKm))
    this.hasTwoLevels = this.samples.some(
      (one) => one.heightKm > TWO_LEVELS.aboveKm && thicknessKmOf(one) > TWO_LEVELS.thicknessKm,
    )
    for (let index = 0; index < count; index++) {
      const { heightKm } = this.samples[index]
      const riseKm = heightKm - this.samples[Math.max(0, index - 1)].heightKm
      this.lowestKm = Math.min(this.lowestKm, heightKm)
      this.highestKm = Math.max(this.highestKm, heightKm)
      this.steepestTilt = Math.max(this.steepestTilt, Math.abs(riseKm) / this.stepKm)
    }
  }

  at(distanceKm: number): Mirror {
    const { first, weights } = cubicStencil(distanceKm / this.stepKm, 0, this.samples.length - 1)
    const mirror = { heightKm: 0, logSlope: 0 }
    for (let tap = 0; tap < weights.length; tap++) {
      mirror.heightKm += weights[tap] * this.samples[first + tap].heightKm
      mirror.logSlope += weights[tap] * this.samples[first + tap].logSlope
    }
    return mirror
  }

  /** Close together where the mirror changes fast, or bends. */
  nodesKm(cells: Cells, perCell: number): number[] {
    const { samples, stepKm } = this
    const changes = samples.slice(1).map((mirror, index) => cells.between(samples[index], mirror))
    const reached = [0]
    changes.forEach((change, index) => {
      const bend = Math.abs((changes[index + 1] ?? change) - (changes[index - 1] ?? change)) / 2
      reached.push(reached[index] + perCell * Math.sqrt((stepKm / NODE_KM) ** 2 + change ** 2 + BEND_WEIGHT * bend))
    })
    const whole = reached[changes.length]
    const count = Math.min(MOST_NODES, Math.max(LEAST_NODES, Math.ceil(whole) + 1))
    let index = 0
    return Array.from({ length: count }, (_, node) => {
      const wanted = (node * whole) / (count - 1)
      while (index < changes.length - 1 && reached[index + 1] < wanted) index++
      return stepKm * (index + (wanted - reached[index]) / (reached[index + 1] - reached[index]))
    })
  }
}
