// Scores the forecast on a folder of real days, by path, as docs/maintainers/real-days.md describes.
// Usage: tsx scripts/score-real-days.ts FOLDER [--left-out WORK_FOLDER/left-out.json] [--days 4]
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import type { ClimateFigures } from '../core/medium/ionosphere/climate-terms'
import type { Light } from '../core/medium/sun'
import { wrapDeg } from '../core/numeric/angles'
import { mean } from '../core/numeric/statistics'
import { circularMeanDeg } from '../core/studies/forecast/distribution'
import { blindForecast, type ForecastResult } from '../core/studies/forecast/forecast'
import { ModeLibrary } from '../core/waveguide/mode-library'
import { printRow, printMeans, readRealPaths, spreadOverTheYear, type RealDay } from './real-days'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'left-out': { type: 'string' }, days: { type: 'string', default: '4' } },
})
if (positionals.length !== 1) throw new Error('Give the folder of real days.')
const leftOut: Record<string, ClimateFigures> = flags['left-out']
  ? JSON.parse(readFileSync(flags['left-out'], 'utf8'))
  : {}

const rms = (values: number[]): number => Math.sqrt(mean(values.map((value) => value * value)))
const centred = (values: number[]): number[] => values.map((value) => value - mean(values))

function figuresOf({ series }: RealDay, forecast: ForecastResult): number[] {
  const [lowDb, highDb] = forecast.percentiles.map(({ amplitudeDb }) => amplitudeDb)
  const samples = [...series.timeMs].flatMap((timeMs, row) => {
    const at = forecast.time.findIndex((time) => Date.parse(time) === timeMs)
    const [db, deg] = [series.amplitudeDb[row], series.phaseDeg?.[row] ?? NaN]
    return at >= 0 && Number.isFinite(db) ? { at, db, errorDeg: deg - forecast.phaseDeg[at] } : []
  })
  const errorsDb = centred(samples.map(({ at, db }) => db - forecast.expectedDb[at]))
  const errorsDeg = samples.map(({ errorDeg }) => errorDeg).filter(Number.isFinite)
  const inside = (light?: Light): number =>
    mean(
      samples.flatMap(({ at }, row) => {
        const db = forecast.expectedDb[at] + errorsDb[row]
        return light && forecast.light[at] !== light ? [] : 100 * Number(lowDb[at] <= db && db <= highDb[at])
      }),
    )
  return [
    rms(centred(samples.map(({ db }) => db))),
    rms(errorsDb),
    mean(samples.map(({ at }) => highDb[at] - lowDb[at])),
    ...([undefined, 'day', 'terminator', 'night'] as const).map(inside),
    rms(errorsDeg.map((deg) => wrapDeg(deg - circularMeanDeg(errorsDeg)))),
  ]
}

printRow('Path', ['Flat (dB)', 'Error (dB)', 'Band (dB)', 'Inside (%)', 'Day', 'Twilight', 'Night', 'Phase (°)'])
const rows = (await readRealPaths(positionals[0])).map(({ name, days }) => {
  const context = { library: new ModeLibrary() }
  const byDay = spreadOverTheYear(days, Number(flags.days), ({ scenario }) => scenario.time).map((day) =>
    figuresOf(day, blindForecast(day.scenario, { stepMin: 15, percentiles: [10, 90] }, context, leftOut[name])),
  )
  return printMeans(name, byDay)
})
printMeans('Mean', rows)
