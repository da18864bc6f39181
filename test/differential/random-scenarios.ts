// Seeded paths on the Earth, with every kind of ionosphere, ground, antenna and component.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { parseScenario } from '../../core/formats/scenario-file'
import { geomagneticModel } from '../../core/medium/geomagnetic-field'
import { GROUND_CLASSES } from '../../core/medium/ground'
import { waitLogCollisionsPerS, waitLogDensityPerM3 } from '../../core/medium/plasma'
import { subsolarPoint, zenithDeg } from '../../core/medium/sun'
import { geodesicLine } from '../../core/path/geodesic'
import type { EarthScenario } from '../../core/path/scenario'

const round = (value: number) => Number(value.toPrecision(5))

class Dice {
  private readonly generator

  constructor(seed: number) {
    this.generator = xoroshiro128plus(Math.imul(seed, 2654435761))
    for (let draw = 0; draw < 16; draw++) this.generator.next()
  }

  between = (least: number, most: number) => round(least + (most - least) * uniformFloat64(this.generator))
  logBetween = (least: number, most: number) => round(Math.exp(this.between(Math.log(least), Math.log(most))))
  chance = (share: number) => uniformFloat64(this.generator) < share
  oneOf = <T>(choices: readonly T[]) => choices[Math.floor(choices.length * uniformFloat64(this.generator))]
}

/** The same seed always gives the same path. */
export function randomScenario(seed: number): EarthScenario {
  const dice = new Dice(seed)
  const timeMs = Date.UTC(2021, 0, 1) + 300_000 * Math.floor(dice.between(0, 4 * 365 * 288))
  const frequencyKHz = dice.chance(0.4) ? dice.between(15, 30) : dice.logBetween(3, 100)
  // LF is not received as far away, and costs far more to converge.
  const lengthKm = dice.logBetween(500, Math.min(15_000, 250_000 / frequencyKHz))
  const through = placeOnPath(dice, timeMs)
  const line = geodesicLine(through, dice.between(0, 360))
  const startKm = -dice.between(0, lengthKm)
  const at = (km: number) => ({ latDeg: round(line(startKm + km).latDeg), lonDeg: round(line(startKm + km).lonDeg) })
  return parseScenario({
    transmitter: { ...at(0), frequencyKHz, powerKW: 1, ...antenna(dice) },
    receiver: { ...at(lengthKm), ...sensor(dice) },
    time: new Date(timeMs).toISOString(),
    ionosphere: ionosphere(dice, lengthKm, at),
    ...(dice.chance(0.25) && { ground: ground(dice) }),
    ...(dice.chance(0.15) && { overrides: [override(dice, lengthKm)] }),
    output: { stepKm: 25 },
  }) as EarthScenario
}

/** A third of the paths meet the magnetic equator, and a sixth pass near a pole. */
function placeOnPath(dice: Dice, timeMs: number) {
  const lonDeg = dice.between(-180, 180)
  const kind = dice.oneOf(['equator', 'equator', 'pole', 'any', 'any', 'any'])
  if (kind === 'pole') return { latDeg: dice.oneOf([-1, 1]) * dice.between(70, 90), lonDeg }
  if (kind === 'any') return { latDeg: (Math.asin(dice.between(-1, 1)) * 180) / Math.PI, lonDeg }
  const field = geomagneticModel(timeMs)
  let latDeg = -25
  while (field.at({ latDeg, lonDeg }, 80).dipDeg < 0) latDeg++
  return { latDeg, lonDeg }
}

function antenna(dice: Dice) {
  if (dice.chance(0.8)) return {}
  return { altitudeKm: dice.between(0.5, 12), inclinationDeg: dice.between(0, 90), headingDeg: dice.between(0, 360) }
}

function sensor(dice: Dice) {
  if (dice.chance(0.65)) return {}
  const height = dice.chance(0.5) && { altitudeKm: dice.between(0.5, 12) }
  if (dice.chance(0.25)) return { ...height, loopBearingDeg: dice.between(0, 180) }
  const component = dice.oneOf(['vertical', 'across', 'along'])
  return { ...height, field: dice.oneOf(['electric', 'magnetic']), component }
}

function ground(dice: Dice) {
  if (dice.chance(0.6)) return dice.oneOf(GROUND_CLASSES)
  const soil = () => ({ conductivitySPerM: dice.logBetween(1e-5, 1e-1), permittivity: dice.between(4, 20) })
  return { ...soil(), layers: [{ ...soil(), thicknessM: dice.logBetween(3, 1000) }] }
}

function override(dice: Dice, lengthKm: number) {
  const startKm = dice.between(0, 0.8 * lengthKm)
  const change = dice.chance(0.5) ? { ground: ground(dice) } : { profile: wait(dice) }
  return { startKm, endKm: startKm + dice.logBetween(5, 0.2 * lengthKm), ...change }
}

function wait(dice: Dice) {
  return { model: 'uniform' as const, hPrimeKm: dice.between(58, 90), betaPerKm: dice.logBetween(0.25, 0.8) }
}

/** Wait's profile with a ripple, as a measurement has. It may start high, stop short and hold ions. */
function table(dice: Dice, withIons = dice.chance(0.2)) {
  const base = wait(dice)
  const [lowKm, highKm] = [base.hPrimeKm - dice.between(5, 30), base.hPrimeKm + dice.between(0, 25)]
  const rows = Math.ceil((highKm - lowKm) / dice.between(2, 6)) + 1
  const heightKm = Array.from({ length: rows }, (_, row) => round(lowKm + ((highKm - lowKm) * row) / (rows - 1)))
  const ripple = (row: number) => (row < rows - 2 ? dice.between(-0.4, 0.4) : 0)
  const electronDensityPerM3 = heightKm.map((km, row) => round(Math.exp(waitLogDensityPerM3(base, km) + ripple(row))))
  const ions = [1, -1].map((charge) => ({
    charge,
    massAmu: 32,
    densityPerM3: electronDensityPerM3.map((perM3) => round(1e9 + (charge > 0 ? perM3 : 0))),
    collisionFrequencyPerS: heightKm.map((km) => round(Math.exp(waitLogCollisionsPerS(km)) / 40)),
  }))
  return { model: 'table', heightKm, electronDensityPerM3, ...(withIons && { ions }) }
}

function sharp(dice: Dice) {
  const plasma = { electronDensityPerM3: dice.logBetween(1e8, 1e11), collisionFrequencyPerS: dice.logBetween(3e5, 3e7) }
  return { model: 'sharp', heightKm: dice.between(65, 90), ...plasma }
}

function ionosphere(dice: Dice, lengthKm: number, at: (km: number) => object) {
  const kind = dice.oneOf('climate smooth climate smooth lwpc uniform table sharp range zenith'.split(' '))
  const patch = () => ({
    ...at(dice.between(0, lengthKm)),
    radiusKm: dice.logBetween(50, 1500),
    hPrimeChangeKm: dice.between(-10, 4),
    betaChangePerKm: dice.between(0, 0.15),
  })
  if (kind === 'climate' || kind === 'smooth' || kind === 'lwpc')
    return { model: kind, ...(dice.chance(0.2) && { disturbances: [patch()] }) }
  if (kind === 'uniform') return wait(dice)
  if (kind === 'table') return table(dice)
  if (kind === 'sharp') return sharp(dice)
  const profile = dice.chance(0.3) ? () => table(dice, false) : () => wait(dice)
  const entries =
    kind === 'range'
      ? [0, 0.3, 0.6].map((share) => ({ startKm: Math.round(share * lengthKm), profile: profile() }))
      : [0, 85, 100].map((startDeg) => ({ startDeg, profile: profile() }))
  return { model: kind, entries, interpolate: dice.chance(0.6) }
}

/** A path of the kind that coupled hops serve. Two in three are at a time when the terminator crosses them. */
export function randomHopScenario(seed: number, [leastKHz, mostKHz]: [number, number]): EarthScenario {
  const dice = new Dice(seed)
  const dateMs = Date.UTC(2021, 0, 1) + 86_400_000 * Math.floor(dice.between(0, 4 * 365))
  const frequencyKHz = dice.logBetween(leastKHz, mostKHz)
  const lengthKm = dice.logBetween(400, Math.min(8000, 250_000 / frequencyKHz))
  const through = placeOnPath(dice, dateMs)
  const line = geodesicLine(through, dice.between(0, 360))
  const startKm = -dice.between(0, lengthKm)
  const at = (km: number) => ({ latDeg: round(line(startKm + km).latDeg), lonDeg: round(line(startKm + km).lonDeg) })
  const timesMs = Array.from({ length: 288 }, (_, step) => dateMs + 300_000 * step)
  const twilightMs = timesMs.filter((timeMs) => Math.abs(zenithDeg(through, subsolarPoint(timeMs)) - 92) < 8)
  return parseScenario({
    transmitter: { ...at(0), frequencyKHz, powerKW: 1 },
    receiver: { ...at(lengthKm), ...(dice.chance(0.2) && { field: 'magnetic', component: 'across' }) },
    time: new Date(dice.oneOf(dice.chance(2 / 3) && twilightMs.length ? twilightMs : timesMs)).toISOString(),
    ionosphere: dice.chance(0.85) ? { model: dice.oneOf(['climate', 'climate', 'smooth']) } : wait(dice),
    ...(dice.chance(0.1) && { ground: dice.oneOf(GROUND_CLASSES) }),
    output: { stepKm: 25 },
  }) as EarthScenario
}
