// How often a drive's estimates hold the truth, over noisy drives on known ground. Run: npx tsx test/bench/drives.ts
import { seededNormals } from '../../core/numeric/normal'
import { createEngine } from '../../core/runtime/engine'

const [TRIALS, NOISE_DB, POWER_KW] = [20, 0.3, 30]

/** The near and the far conductivity in S/m, and the distance of their boundary in km. */
const GROUNDS = [
  [1e-2, 3e-4, 80],
  [1e-3, 3e-4, 60],
  [3e-4, 1e-2, 100],
  [1e-3, 1e-3, 50],
  [3e-3, 1e-4, 112],
  [1e-4, 1e-3, 70],
  [5e-4, 5e-3, 130],
  [2e-2, 7e-4, 47],
]
const scenario = {
  transmitter: { latDeg: 50.0155, lonDeg: 9.0108, frequencyKHz: 77.5, powerKW: POWER_KW },
  bearingDeg: 70,
  output: { rangeKm: 180, stepKm: 2 },
  ground: { conductivitySPerM: 1e-2, permittivity: 15 },
  time: '2025-06-21T12:00:00Z',
}

const engine = createEngine({ workers: 0 })
const held: boolean[] = []
const errors: { db: number; sigmas: number }[] = []
for (const [near, far, startKm] of GROUNDS) {
  const { distanceKm, amplitudeDb } = await engine.distance({
    ...scenario,
    ground: { conductivitySPerM: near, permittivity: 15 },
    overrides: [{ startKm, endKm: 300, ground: { conductivitySPerM: far, permittivity: 10 } }],
  })
  for (let trial = 0; trial < TRIALS; trial++) {
    const normal = seededNormals(101 + trial)
    const track = {
      name: 'drive',
      calibrated: true,
      distanceKm: Float64Array.from(distanceKm).slice(4),
      amplitudeDb: Float64Array.from(amplitudeDb, (db) => db + NOISE_DB * normal()).slice(4),
    }
    const { ground, estimatedPowerKW, estimatedPowerSigmaDb } = await engine.compareTrack(scenario, { track })
    const holds = ({ leastSPerM, mostSPerM = Infinity }, truth: number) => leastSPerM <= truth && truth <= mostSPerM
    held.push(holds(ground[0], near), holds(ground.at(-1), far))
    const db = 10 * Math.log10(estimatedPowerKW / POWER_KW)
    errors.push({ db, sigmas: db / estimatedPowerSigmaDb })
  }
}
await engine.close()

const rms = (key: 'db' | 'sigmas') =>
  (Math.hypot(...errors.map((error) => error[key])) / Math.sqrt(errors.length)).toFixed(2)
console.log(`${held.filter(Boolean).length} of ${held.length} ranges hold the true conductivity.`)
console.log(`The power is off by ${rms('db')} dB rms, which is ${rms('sigmas')} times its stated uncertainty.`)
