import { DEGREE, EPOCHS } from '../../generated/igrf'
import { InputError } from '../input-error'
import { DEG_PER_RAD, RAD_PER_DEG } from '../numeric/angles'
import type { Place } from './place'

export interface GeomagneticField {
  /** Positive down. */
  dipDeg: number
  /** Of magnetic north, clockwise from true north. At a pole, north is along the meridian of the place's `lonDeg`. */
  declinationDeg: number
  fieldMicroT: number
}

export interface GeomagneticModel {
  /** The date is past the end of IGRF-14. */
  extrapolated: boolean
  /** The altitude is above the WGS84 ellipsoid. */
  at(place: Place, altitudeKm: number): GeomagneticField
}

export const FIRST_IGRF_YEAR = EPOCHS[0].year
export const LAST_IGRF_YEAR = EPOCHS[EPOCHS.length - 1].year
/** A straight line would grow without bound, so the field stands still from this year. */
const LAST_EXTRAPOLATED_YEAR = 2100

const REFERENCE_RADIUS_KM = 6371.2
const EQUATORIAL_RADIUS_KM = 6378.137
const ECCENTRICITY_SQUARED = 6.69437999014e-3

/** Each term has g, h, and the factor of the Legendre recurrence that leads to the next degree. */
const TERM_SIZE = 3

/** IGRF-14 at one moment. */
export function geomagneticModel(timeMs: number): GeomagneticModel {
  if (Number.isNaN(new Date(timeMs).getTime())) throw new InputError(`The time ${timeMs} is not a date.`)
  if (timeMs < Date.UTC(FIRST_IGRF_YEAR)) {
    const date = new Date(timeMs).toISOString()
    throw new InputError(`The time is ${date}; the geomagnetic field is known from ${FIRST_IGRF_YEAR} on.`)
  }
  const terms = scaledTerms(gaussCoefficientsNanoT(Math.min(timeMs, Date.UTC(LAST_EXTRAPOLATED_YEAR))))
  return {
    extrapolated: timeMs > Date.UTC(LAST_IGRF_YEAR),
    at: (place, altitudeKm) => fieldAt(terms, place, altitudeKm),
  }
}

// A day's study asks for hundreds of moments between the same two epochs.
const parsedEpochs: number[][] = []

function epochNanoT(index: number): number[] {
  return (parsedEpochs[index] ??= JSON.parse(EPOCHS[index].gaussNanoT) as number[])
}

/** Linear between epochs, and along the last stretch beyond them. */
function gaussCoefficientsNanoT(timeMs: number): number[] {
  const begun = EPOCHS.findLastIndex(({ year }) => Date.UTC(year) <= timeMs)
  const index = Math.min(begun, EPOCHS.length - 2)
  const startMs = Date.UTC(EPOCHS[index].year)
  const fraction = (timeMs - startMs) / (Date.UTC(EPOCHS[index + 1].year) - startMs)
  const after = epochNanoT(index + 1)
  return epochNanoT(index).map((before, i) => before + fraction * (after[i] - before))
}

/**
 * Schmidt's functions are P(n, m) = norm · sinᵐθ · T(n, m), where T is a monic polynomial in cos θ:
 * T(n + 1) = cos θ · T(n) - (n² - m²) / (4n² - 1) · T(n - 1). The norm goes into g and h here, once.
 */
function scaledTerms(gaussNanoT: number[]): Float64Array {
  const terms = new Float64Array((gaussNanoT.length / 2) * TERM_SIZE)
  let sectoralNorm = 1
  for (let m = 0, i = 0; m <= DEGREE; m++) {
    if (m > 1) sectoralNorm *= Math.sqrt((2 * m - 1) / (2 * m))
    let norm = sectoralNorm
    for (let n = m; n <= DEGREE; n++, i++) {
      if (n > m) norm *= (2 * n - 1) / Math.sqrt(n * n - m * m)
      terms[TERM_SIZE * i] = norm * gaussNanoT[2 * i]
      terms[TERM_SIZE * i + 1] = norm * gaussNanoT[2 * i + 1]
      terms[TERM_SIZE * i + 2] = (n * n - m * m) / (4 * n * n - 1)
    }
  }
  return terms
}

/** B = -∇V with V = a Σ (a/r)ⁿ⁺¹ (g cos mλ + h sin mλ) P(n, m). Nothing is divided by sin θ, so the poles are regular. */
function fieldAt(terms: Float64Array, place: Place, altitudeKm: number): GeomagneticField {
  const sinLat = Math.sin(place.latDeg * RAD_PER_DEG)
  const cosLat = Math.cos(place.latDeg * RAD_PER_DEG)
  const normalKm = EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat)
  const fromAxisKm = (normalKm + altitudeKm) * cosLat
  const alongAxisKm = (normalKm * (1 - ECCENTRICITY_SQUARED) + altitudeKm) * sinLat
  const radiusKm = Math.sqrt(fromAxisKm * fromAxisKm + alongAxisKm * alongAxisKm)
  const sinTheta = fromAxisKm / radiusKm
  const cosTheta = alongAxisKm / radiusKm
  const ratio = REFERENCE_RADIUS_KM / radiusKm
  const cosLon = Math.cos(place.lonDeg * RAD_PER_DEG)
  const sinLon = Math.sin(place.lonDeg * RAD_PER_DEG)

  let north = 0
  let east = 0
  let down = 0
  let cosOrder = 1 // cos mλ
  let sinOrder = 0
  let sinPower = 1 // sinᵐθ
  let sinPowerSlope = 0 // m sinᵐ⁻¹θ
  let firstFalloff = ratio * ratio
  for (let m = 0, i = 0; m <= DEGREE; m++) {
    let falloff = firstFalloff // (a/r)ⁿ⁺²
    let value = 1 // T, and its derivative by cos θ
    let slope = 0
    let lastValue = 0
    let lastSlope = 0
    for (let n = m; n <= DEGREE; n++, i += TERM_SIZE) {
      const inPhase = falloff * (terms[i] * cosOrder + terms[i + 1] * sinOrder)
      north += inPhase * (sinPowerSlope * cosTheta * value - sinPower * sinTheta * slope)
      east += falloff * (terms[i] * sinOrder - terms[i + 1] * cosOrder) * sinPowerSlope * value
      down -= (n + 1) * inPhase * sinPower * value
      const nextValue = cosTheta * value - terms[i + 2] * lastValue
      const nextSlope = value + cosTheta * slope - terms[i + 2] * lastSlope
      lastValue = value
      lastSlope = slope
      value = nextValue
      slope = nextSlope
      falloff *= ratio
    }
    const nextCosOrder = cosOrder * cosLon - sinOrder * sinLon
    sinOrder = sinOrder * cosLon + cosOrder * sinLon
    cosOrder = nextCosOrder
    sinPowerSlope = (m + 1) * sinPower
    sinPower *= sinTheta
    firstFalloff *= ratio
  }

  // The ellipsoid's vertical leans from the radius by the geodetic less the geocentric latitude.
  const cosLean = cosLat * sinTheta + sinLat * cosTheta
  const sinLean = sinLat * sinTheta - cosLat * cosTheta
  return fromComponents(north * cosLean + down * sinLean, east, down * cosLean - north * sinLean)
}

function fromComponents(northNanoT: number, eastNanoT: number, downNanoT: number): GeomagneticField {
  const horizontalSquared = northNanoT * northNanoT + eastNanoT * eastNanoT
  return {
    dipDeg: Math.atan2(downNanoT, Math.sqrt(horizontalSquared)) * DEG_PER_RAD,
    declinationDeg: Math.atan2(eastNanoT, northNanoT) * DEG_PER_RAD,
    fieldMicroT: Math.sqrt(horizontalSquared + downNanoT * downNanoT) / 1000,
  }
}
