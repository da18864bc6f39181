// How a normal wave spreads over the sphere: the metric's share of S_ji, carried exactly by a factor on each mode.
import { Complex } from 'complex.js'
import { CIRCUMFERENCE_KM, EARTH_RADIUS_KM } from '../medium/constants'
import { besselSeries } from '../numeric/bessel'

const ANTIPODE_KM = CIRCUMFERENCE_KM / 2
/** Below this argument the Hankel function's asymptotic series has fewer than four digits. */
const SERIES_BELOW = 7

/** A distance, seen from the nearest of the points where the rays meet: the transmitter and its antipode. */
export interface Focus {
  /** To that point. */
  distanceKm: number
  /** 1 if the wave is leaving it, -1 if it is closing on it. */
  direction: number
  isSource: boolean
  /** 1/(i√(a·sin θ)), with a quarter cycle for each focus passed. */
  re: number
  im: number
}

export function focusAt(distanceKm: number): Focus {
  const nearest = Math.round(distanceKm / ANTIPODE_KM)
  const offsetKm = distanceKm - nearest * ANTIPODE_KM
  const direction = offsetKm > 0 ? 1 : -1
  const gapKm = Math.max(Math.abs(offsetKm), 1e-6)
  const size = 1 / Math.sqrt(EARTH_RADIUS_KM * Math.sin(gapKm / EARTH_RADIUS_KM))
  const angle = (-Math.PI / 2) * (direction > 0 ? nearest + 1 : nearest)
  return {
    distanceKm: gapKm,
    direction,
    isSource: nearest === 0,
    re: size * Math.cos(angle),
    im: size * Math.sin(angle),
  }
}

/** Writes the ratio of a mode's Bessel form to its far-field form, for z = kS times the distance to the focus. */
export function nearFocusFactor(focus: Focus, zRe: number, zIm: number, out: Float64Array): void {
  const size = zRe * zRe + zIm * zIm
  if (size < (focus.isSource ? 1 : 4) * SERIES_BELOW ** 2) {
    const factor = besselFactor(focus, new Complex(zRe, zIm))
    out[0] = factor.re
    out[1] = factor.im
    return
  }
  // 1 + w + 9w²/2 + 75w³/2, with w = ∓i/(8z)
  const wRe = (-focus.direction * zIm) / (8 * size)
  const wIm = (-focus.direction * zRe) / (8 * size)
  const innerRe = 1 + wRe * (4.5 + 37.5 * wRe) - 37.5 * wIm * wIm
  const innerIm = wIm * (4.5 + 75 * wRe)
  out[0] = 1 + wRe * innerRe - wIm * innerIm
  out[1] = wRe * innerIm + wIm * innerRe
}

function besselFactor({ direction, isSource }: Focus, z: Complex): Complex {
  const { j0, j1, y0 } = besselSeries(z)
  // Nothing radiates at the antipode, so there the finite J₁ stands in for Y₀, which it equals farther out. The short
  // and the long wave still add up to J₀ when they are equal.
  const singular = isSource ? 1 : Math.max(0, z.abs() / SERIES_BELOW - 1)
  const quadrature = y0.mul(singular).add(j1.mul(1 - singular))
  const farForm = z
    .sub(Math.PI / 4)
    .mul(0, direction)
    .exp()
    .div(z.mul(Math.PI / 2).sqrt())
  return j0.add(quadrature.mul(0, direction)).div(farForm)
}
