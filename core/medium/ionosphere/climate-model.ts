// The mean of the `climate` model. Its variability is in weather.ts.
import * as z from 'zod/mini'
import { interpolate } from '../../numeric/rising'
import { toSignificant } from '../../numeric/rounding'
import { smoothStep } from '../../numeric/smooth-step'
import { record, type Schema } from '../../schema/schema'
import figures from './climate-figures.json'
import { FACTORS, factorsAt, knotWeightsAt, quantityOf, type ClimateFigures, type Factor } from './climate-terms'
import { parameterKeys, UNIFORM_ADVICE } from './default-model'
import { hasParameters, parametersOf, type DefaultParameters, type ParameterName } from './default-parameters'
import type { SharedKeys } from './disturbed-model'
import { eveningShare, lowSunShare, mix, sinkingAt } from './geography'
import { learnedSchema, type Learned } from './learned'
import { smoothWaitModel, type IonosphereModel, type Site } from './model'
import { boundedWait, type Wait } from './wait'

/** The blind model. A parameter moves one part of it, as a fit does. */
export interface ClimateSpec extends Partial<DefaultParameters> {
  model: 'climate'
  /** What `learn` found on this path. Only a forecast reads it. */
  learned?: Learned
}

/** Written by scripts/calibrate-ionosphere.ts. */
export const CLIMATE: ClimateFigures = figures

const TWILIGHT = { zenithDeg: 95, widthDeg: 12 }
/** Moving twilight stretches the zenith angles between these. */
const FIXED_DEG = { day: 50, night: 140 }
/** Parameters may take β below `softestPerKm`, but their products not below this. */
const FITTED_SOFTEST_PER_KM = 0.205
const [POLEWARD, WINTER, POLAR] = (['poleward', 'winter', 'polar'] as const).map((name) => FACTORS.indexOf(name))

export function climateSchema(shared: SharedKeys): Schema<ClimateSpec> {
  const learned = z.optional(learnedSchema())
  return record({ model: z.literal('climate'), ...parameterKeys(), learned, ...shared }, UNIFORM_ADVICE)
}

export function climateModel(given: Partial<DefaultParameters>, frequencyKHz: number): IonosphereModel {
  const parameters = parametersOf(given, CLIMATE_PARAMETERS)
  return smoothWaitModel(frequencyKHz, hasParameters(given) ? tunedClimate(parameters) : usualWaitAt)
}

/** Under a softer ionosphere than this the waves climb to heights where Wait's profile no longer holds. */
export function softestPerKm(hPrimeKm: number): number {
  return hPrimeKm > 79 ? 0.23 * Math.exp(0.02 * (hPrimeKm - 79)) : 0.23
}

/** The mean ionosphere of any figures. */
export function meanWaitOf(climate: ClimateFigures): (site: Site) => Wait {
  const waitWith = waitFromFactors(climate)
  return (site) => waitWith(factorsAt(site), site.zenithDeg)
}

function waitFromFactors(climate: ClimateFigures): (factors: number[], zenithDeg: number) => Wait {
  const [heightAt, sharpnessAt] = [quantityOf(climate.hPrimeKm), quantityOf(climate.logBeta)]
  return (factors, zenithDeg) => {
    const knots = knotWeightsAt(zenithDeg)
    const hPrimeKm = heightAt(factors, knots)
    return boundedWait(hPrimeKm, Math.max(softestPerKm(hPrimeKm), Math.exp(sharpnessAt(factors, knots))))
  }
}

const usualWaitAt = meanWaitOf(CLIMATE)
const usualWaitWith = waitFromFactors(CLIMATE)

function figureAt(quantity: 'hPrimeKm' | 'logBeta', factor: Factor, zenithDeg: number): number {
  const only = FACTORS.map((name) => Number(name === factor))
  const value = quantityOf(CLIMATE[quantity])(only, knotWeightsAt(zenithDeg))
  return toSignificant(quantity === 'logBeta' ? Math.exp(value) : value, 3)
}

/** The values with which the parameters change nothing. */
export const CLIMATE_PARAMETERS: Readonly<DefaultParameters> = {
  dayHPrimeKm: figureAt('hPrimeKm', 'base', 0),
  dayBetaPerKm: figureAt('logBeta', 'base', 0),
  horizonHPrimeKm: figureAt('hPrimeKm', 'base', 90),
  horizonBetaPerKm: figureAt('logBeta', 'base', 90),
  nightHPrimeKm: figureAt('hPrimeKm', 'base', 180),
  nightBetaPerKm: figureAt('logBeta', 'base', 180),
  sunriseZenithDeg: TWILIGHT.zenithDeg,
  sunriseWidthDeg: TWILIGHT.widthDeg,
  sunsetZenithDeg: TWILIGHT.zenithDeg,
  sunsetWidthDeg: TWILIGHT.widthDeg,
  nightRiseKm: 0,
  latitudeRiseKm: figureAt('hPrimeKm', 'poleward', 0),
  latitudeBetaFactor: figureAt('logBeta', 'poleward', 0),
  winterRiseKm: 0,
  polarDropKm: -figureAt('hPrimeKm', 'polar', 180),
  polarBetaFactor: figureAt('logBeta', 'polar', 180),
}

/** The mean, with each parameter's departure from its usual value laid over it in the shape that it has in `smooth`. */
export function tunedClimate(p: DefaultParameters): (site: Site) => Wait {
  const rise = (name: ParameterName): number => p[name] - CLIMATE_PARAMETERS[name]
  const gain = (name: ParameterName): number => Math.log(p[name] / CLIMATE_PARAMETERS[name])
  // These are worked out once, since a fit asks for millions of sites.
  const day = { riseKm: rise('dayHPrimeKm'), gain: gain('dayBetaPerKm') }
  const latitude = { riseKm: rise('latitudeRiseKm'), gain: gain('latitudeBetaFactor') }
  const horizon = { riseKm: rise('horizonHPrimeKm'), gain: gain('horizonBetaPerKm') }
  const dark = { riseKm: rise('nightHPrimeKm'), gain: gain('nightBetaPerKm') }
  const cap = { riseKm: -rise('polarDropKm'), gain: gain('polarBetaFactor') }
  const least = Math.min(FITTED_SOFTEST_PER_KM, p.dayBetaPerKm, p.horizonBetaPerKm, p.nightBetaPerKm)
  return (site) => {
    const [sinking, factors] = [sinkingAt(site), factorsAt(site)]
    const zenithDeg = movedZenithDeg(p, site.zenithDeg, eveningShare(sinking))
    const usual = usualWaitWith(factors, zenithDeg)
    const night = smoothStep(0.5 + (zenithDeg - TWILIGHT.zenithDeg) / TWILIGHT.widthDeg)
    let riseKm = p.winterRiseKm * factors[WINTER]
    let logGain = 0
    if (night < 1) {
      const [lowSun, poleward] = [lowSunShare(zenithDeg), factors[POLEWARD]]
      riseKm += (1 - night) * mix(day.riseKm + poleward * latitude.riseKm, horizon.riseKm, lowSun)
      logGain += (1 - night) * mix(day.gain + poleward * latitude.gain, horizon.gain, lowSun)
    }
    if (night > 0) {
      riseKm += night * (dark.riseKm + factors[POLAR] * cap.riseKm - (sinking * p.nightRiseKm) / 2)
      logGain += night * (dark.gain + factors[POLAR] * cap.gain)
    }
    return boundedWait(usual.hPrimeKm + riseKm, Math.max(least, usual.betaPerKm * Math.exp(logGain)))
  }
}

/** The angle at which the usual twilight has come as far as the given one has at `zenithDeg`. */
function movedZenithDeg(p: DefaultParameters, zenithDeg: number, evening: number): number {
  if (zenithDeg <= FIXED_DEG.day || zenithDeg >= FIXED_DEG.night) return zenithDeg
  const corners = (middleDeg: number, widthDeg: number): number[] => [
    FIXED_DEG.day,
    middleDeg - widthDeg / 2,
    middleDeg + widthDeg / 2,
    FIXED_DEG.night,
  ]
  const given = corners(
    mix(p.sunriseZenithDeg, p.sunsetZenithDeg, evening),
    mix(p.sunriseWidthDeg, p.sunsetWidthDeg, evening),
  )
  return interpolate(given, corners(TWILIGHT.zenithDeg, TWILIGHT.widthDeg), zenithDeg)
}
