import type { Complex } from 'complex.js'

const FIRST_STEP = 1e-5
const LEAST_STEP = 1e-12
const MOST_STEP = 0.01
const MOST_SAMPLES = 200_000
/** How much the slope of ln f may change over a step, times the step. A zero beside the step adds 4 or more. */
const MOST_BEND = 0.7
const MOST_SURPRISE = 0.2

interface Sample {
  log: Complex
  /** Of ln f, along the side. */
  slope: Complex
}

/**
 * The zeros less the poles of `f` inside a polygon of about unit size, whose corners run anticlockwise. Undefined if
 * one lies on a side, or if `f` jumps or overflows there.
 */
export function windingNumber(f: (z: Complex) => Complex, corners: Complex[]): number | undefined {
  let turnRad = 0
  for (const [index, corner] of corners.entries()) {
    const alongSide = turnAlong(f, corner, corners[(index + 1) % corners.length])
    if (alongSide === undefined) return undefined
    turnRad += alongSide
  }
  return Math.round(turnRad / (2 * Math.PI)) || 0
}

/** Two zeros beside one step turn the phase by a whole cycle, which the values hide. The slopes of ln f show them. */
function turnAlong(f: (z: Complex) => Complex, from: Complex, to: Complex): number | undefined {
  const length = to.sub(from).abs()
  const direction = to.sub(from).div(length)
  const sampleAt = (distance: number, step: number): Sample => {
    const point = from.add(direction.mul(distance))
    const probe = Math.max(1e-4 * step, 1e-14)
    const value = f(point)
    const ratio = f(point.add(direction.mul(probe))).div(value)
    return { log: value.log(), slope: ratio.log().div(probe) }
  }

  let turnRad = 0
  let distance = 0
  let step = FIRST_STEP
  let last = sampleAt(0, step)
  for (let samples = 0; distance < length; samples++) {
    if (step < LEAST_STEP || samples > MOST_SAMPLES) return undefined
    const reached = Math.min(length, distance + step)
    const next = sampleAt(reached, step)
    const expected = last.slope.add(next.slope).mul((reached - distance) / 2)
    const change = next.log.sub(last.log)
    const changeRad = change.im + 2 * Math.PI * Math.round((expected.im - change.im) / (2 * Math.PI))
    const bend = next.slope.sub(last.slope).abs() * (reached - distance)
    if (bend < MOST_BEND && expected.sub(change.re, changeRad).abs() < MOST_SURPRISE) {
      turnRad += changeRad
      distance = reached
      last = next
      // Steps grow slowly, so that they cannot fall in with the period of a row of zeros.
      if (bend < MOST_BEND / 3) step = Math.min(MOST_STEP, 1.5 * step)
    } else {
      step /= 2
    }
  }
  return turnRad
}
