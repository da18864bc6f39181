// Calibrates the climate model on a folder of real days, as docs/maintainers/real-days.md describes.
// Usage: tsx scripts/calibrate-ionosphere.ts FOLDER WORK_FOLDER [--rounds 6] [--weight 15] [--without FACTOR,…] [--write]
// The work folder keeps the solved guides and each round, so a run carries on from the last. With --rounds 0 it only
// fits again, which takes seconds. --write replaces the model's figures.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { deserialize, serialize } from 'node:v8'
import type { ClimateFigures } from '../core/medium/ionosphere/climate-terms'
import { mean } from '../core/numeric/statistics'
import { ModeCache } from '../core/runtime/mode-cache'
import { ModeLibrary } from '../core/waveguide/mode-library'
import { judge, optimise, type WeightedRun } from './climate/optimum'
import { PRIORS } from './climate/priors'
import { probePath, type Probed } from './climate/probe'
import { runsOf } from './climate/surrogate'
import { towards, Unknowns, widened } from './climate/unknowns'
import { printMeans, printRow, readRealPaths, thinned } from './real-days'
import { ROOT } from './root'

interface Round {
  climate: ClimateFigures
  probed: Probed
}

const DATES_PER_PATH = 6
/** The surrogate is the mean of this many rounds, each with weather of its own. */
const POOLED_ROUNDS = 3
/** A round goes this share of the way to the surrogate's optimum, which lies beyond where it holds. */
const STEP = 0.6
/** In the score, this error of phase counts as a dB. */
const DEG_PER_DB = 12
const CACHE_BYTES = 4e9

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '6' },
    weight: { type: 'string', default: '15' },
    without: { type: 'string', default: '' },
    write: { type: 'boolean' },
  },
})
if (positionals.length !== 2) throw new Error('Give the folder of real days, and a folder to work in.')
const [folder, work] = positionals
mkdirSync(work, { recursive: true })

const paths = (await readRealPaths(folder)).map((path) => thinned(path, DATES_PER_PATH))
const unknowns = new Unknowns(PRIORS.filter(({ factor }) => !flags.without.split(',').includes(factor)))
const prior = unknowns.figuresAt(Array.from({ length: unknowns.size }, () => 0))
const roundFile = (round: number): string => join(work, `round-${round}.bin`)
const rounds: Round[] = []
while (existsSync(roundFile(rounds.length))) rounds.push(deserialize(readFileSync(roundFile(rounds.length))) as Round)

/** By path. A path of many days counts twice as much as one of a single day, since its weather averages out. */
function weightedRuns(pooled: Round[]): WeightedRun[][] {
  return paths.map(({ days, receiver }) => {
    const runs = days.flatMap((day) =>
      runsOf(
        day,
        pooled.map(({ probed }) => probed),
        unknowns,
      ),
    )
    return runs.map((run) => {
      const count = runs.filter(({ channel }) => channel === run.channel).length
      const weight = (2 * Number(flags.weight)) / (count + 1) / (run.channel === 'phase' ? DEG_PER_DB : 1)
      return { ...run, receiver, weight }
    })
  })
}

/** The mean over a path's days of the RMS error; NaN without any. */
function errorOf(runs: WeightedRun[], wanted: WeightedRun['channel'], x: number[]): number {
  const rms = (run: WeightedRun): number => Math.sqrt(mean(judge(run, unknowns, x).map(({ error }) => error ** 2)))
  return mean(runs.filter(({ channel }) => channel === wanted).map(rms))
}

const cache = new ModeCache(join(work, 'modes.sqlite'), CACHE_BYTES)
const library = new ModeLibrary(cache)
for (let left = Number(flags.rounds); left > 0; left--) {
  const last = rounds.at(-1)
  // The first rounds move far, so what they found is soon out of date.
  const pooled = rounds.slice(-Math.min(POOLED_ROUNDS, Math.ceil(rounds.length / 2)))
  const climate = last
    ? towards(last.climate, unknowns.figuresAt(optimise(weightedRuns(pooled).flat(), unknowns).x), STEP)
    : prior
  const lattice = rounds[0]?.climate ?? prior
  const round = {
    climate,
    probed: new Map(paths.flatMap((path) => [...probePath(path, climate, lattice, rounds.length, library)])),
  }
  writeFileSync(roundFile(rounds.length), serialize(round))
  console.log(`Round ${rounds.push(round)}: ${library.solved} guides solved so far`)
}
cache.close()

const byPath = weightedRuns(rounds.slice(-POOLED_ROUNDS))
const { x, without } = optimise(byPath.flat(), unknowns)
const leftOut = new Map([...new Set(paths.map(({ receiver }) => receiver))].map((name) => [name, without(name)]))
printRow('Surrogate', ['dB', 'left out', 'degrees', 'left out'])
const rows = paths.map(({ name, receiver }, index) => {
  const row = (['amplitude', 'phase'] as const).flatMap((channel) =>
    [x, leftOut.get(receiver) ?? x].map((at) => errorOf(byPath[index], channel, at)),
  )
  printRow(name, row)
  return row
})
printMeans('Mean', rows)

const byReceiver = paths.map(({ name, receiver }) => [name, widened(unknowns.figuresAt(leftOut.get(receiver) ?? x))])
writeFileSync(join(work, 'left-out.json'), JSON.stringify(Object.fromEntries(byReceiver)))
const target = flags.write ? join(ROOT, 'core/medium/ionosphere') : work
writeFileSync(join(target, 'climate-figures.json'), `${JSON.stringify(widened(unknowns.figuresAt(x)))}\n`)
