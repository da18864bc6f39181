// Prints the table of docs/maintainers/performance.md. `LWPC` names LWPC's program, to measure it in the same run.
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { readAreaScenario } from '../../core/formats/scenario-file'
import { createEngine } from '../../core/runtime/engine'
import { given, segment } from '../support/guides'
import { LwpcPeer } from './lwpc-peer'
import { inTurn, measure, median, peakMemoryMb, type Cost } from './measure'

const { values: flags } = parseArgs({
  options: {
    // A folder of *.scenario.json for the day's row.
    days: { type: 'string' },
    'only-lwpc': { type: 'boolean' },
    repeats: { type: 'string', default: '5' },
    'lwpc-stride': { type: 'string', default: '1' },
  },
})
const PROGRAM = 'dist/greyline.js'
const EXAMPLE = 'resources/examples/naa-dublin.json'
const scratch = mkdtempSync(join(tmpdir(), 'greyline-bench-'))
const peer = process.env.LWPC ? new LwpcPeer(process.env.LWPC, scratch) : undefined

const scenariosIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
const load = (file: string) => readAreaScenario(readFileSync(file)) as never
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)
const seconds = (value: number) => `${value.toFixed(value < 10 ? 2 : 0)} s`
const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`)

function saved(name: string, scenario: object) {
  writeFileSync(join(scratch, name), JSON.stringify(scenario))
  return join(scratch, name)
}

const repeats = Number(flags.repeats)
const once = (...args: string[]): Cost => measure([process.execPath, PROGRAM, ...args, '--json'])
const coldOnce = (threads: number, ...args: string[]) => once(...args, '--no-cache', '--threads', String(threads))
const timed = (...args: string[]) => median(repeats, () => once(...args))
const cold = (...args: string[]) => median(repeats, () => coldOnce(1, ...args))

const cases = scenariosIn('test/reference/cases', /^path-.*\.scenario\.json$/)
const days = flags.days ? scenariosIn(flags.days, /\.scenario\.json$/) : [EXAMPLE]
const area = saved('area.json', { transmitter: { station: 'NAA' }, time: '2020-03-21T07:30:00Z' })
const shortLf = saved('short-lf.json', {
  transmitter: { station: 'MSF' },
  receiver: { latDeg: 48.9, lonDeg: 2.3 },
  time: '2022-12-01T00:00:00Z',
})
const month = Array.from({ length: 30 }, (_, day) =>
  saved(`${day}.json`, { ...(load(EXAMPLE) as object), time: new Date(Date.UTC(2021, 6, 1 + day)).toISOString() }),
)

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}; medians of ${flags.repeats}\n`)
row('Work, whole process, one thread, no cache', 'CPU time', 'LWPC', 'Ratio')
row('---', '---', '---', '---')
/** Each part is a command's arguments, and the same work for LWPC. */
function against(work: string, parts: [args: string[], peerS: () => number][]) {
  const pairs = parts.map(([args, peerS]) => inTurn(repeats, () => coldOnce(1, ...args).cpuS, peer ? peerS : () => 0))
  const [ownS, peerS] = [0, 1].map((side) => sum(pairs.map((pair) => pair[side])))
  row(work, seconds(ownS), peer ? seconds(peerS) : '', peer ? `${(peerS / ownS).toFixed(1)}×` : '')
}
const dayAgainst = (work: string, files: string[]) =>
  against(
    `\`day\`, ${work}`,
    files.map((file) => [['day', file], () => peer!.dayS(load(file), Number(flags['lwpc-stride']))]),
  )
function mapAgainst(work: string, file: string, rangeKm: number) {
  const args = ['coverage', file, '--range-km', String(rangeKm)]
  const stride = Number(flags['lwpc-stride']) > 1 ? 4 : 1
  against(`\`coverage\` of ${work}, 72 radials of ${rangeKm} km`, [
    [args, () => stride * peer!.coverageS(load(file), 72 / stride, rangeKm)],
  ])
}
const equinoxPath = (station: string, latDeg: number, lonDeg: number) =>
  saved(`${station}.json`, { transmitter: { station }, receiver: { latDeg, lonDeg }, time: '2021-03-20T12:00:00Z' })

against('The six `path-` cases in one `run`', [
  [['run', ...cases], () => sum(cases.map((file) => peer!.segmentsS(load(file))))],
])
dayAgainst(flags.days ? `summed over ${days.length}` : 'NAA to Dublin', days)
dayAgainst('DCF77 to Madrid', [equinoxPath('DCF77', 40.4, -3.7)])
dayAgainst('WWVB to Boston', [equinoxPath('WWVB', 42.4, -71.1)])
mapAgainst('NAA', area, 8000)
mapAgainst('DCF77', saved('lf-area.json', { transmitter: { station: 'DCF77' }, time: '2021-03-15T05:00:00Z' }), 2500)
const year = ['availability', area, '--snr-db', '10', '--bandwidth-hz', '200']
// LWPC shares nothing between maps, so one stands for the 48.
against("`availability` of NAA, against 48 of LWPC's maps", [[year, () => 48 * peer!.coverageS(load(area), 72, 8000)]])
if (flags['only-lwpc']) {
  rmSync(scratch, { recursive: true })
  process.exit()
}

console.log()
row('Other figures', 'Measured')
row('---', '---')
function twoThreads(work: string, ...args: string[]) {
  const [aloneS, sharedS] = inTurn(repeats, ...[1, 2].map((threads) => () => coldOnce(threads, ...args).wallS))
  row(`Two threads against one: ${work}`, `${(aloneS / sharedS).toFixed(2)}×`)
}
twoThreads('one `day`', 'day', EXAMPLE)
twoThreads('a `day` at 60 kHz on 800 km', 'day', shortLf)
if (days.length > 1) twoThreads(`${days.length} paths in one \`day\``, 'day', ...days)
twoThreads('`coverage`', 'coverage', area)
twoThreads('`coverage`, 720 radials', 'coverage', area, '--radials', '720')
const cache = ['--cache', join(scratch, 'cache.sqlite')]
measure([process.execPath, PROGRAM, 'day', EXAMPLE, ...cache])
row('The same day again, from the cache', seconds(timed('day', EXAMPLE, ...cache).wallS))
const memory = (files: string[]) => `${peakMemoryMb([PROGRAM, 'day', ...files, '--no-cache', '--json']).toFixed(0)} MB`
row('Peak memory for 1, 10 and 30 days', [1, 10, 30].map((count) => memory(month.slice(0, count))).join(', '))
row('Peak memory for `coverage`', `${peakMemoryMb([PROGRAM, 'coverage', area, '--no-cache', '--json']).toFixed(0)} MB`)
row('From cancelling to a free worker, at worst', `${(await cancellingMs()).toFixed(0)} ms`)

console.log()
row('Ten times the', 'From', 'CPU time')
row('---', '---', '---')
const radial = (rangeKm: number) =>
  saved(`radial-${rangeKm}.json`, {
    transmitter: { station: 'NAA' },
    time: '2020-03-21T07:30:00Z',
    bearingDeg: 55,
    output: { rangeKm, stepKm: 5 },
  })
const growth = (what: string, from: string, small: Cost, large: Cost) =>
  row(what, from, `${seconds(small.cpuS)} to ${seconds(large.cpuS)}`)
growth('range', '1200 km', cold('run', radial(1200)), cold('run', radial(12_000)))
growth('steps', '288', cold('day', EXAMPLE), cold('day', EXAMPLE, '--step-min', '0.5'))
growth('radials', '72', cold('coverage', area), coldOnce(1, 'coverage', area, '--radials', '720'))
for (const [what, from, sized] of [
  ['segments', 500, (count: number) => staircase(count, 1000)],
  ['points', 20_000, (count: number) => staircase(10, count)],
] as const) {
  const files = [from, 10 * from].map(sized)
  const memories = files.map((file) => peakMemoryMb([PROGRAM, 'run', file, '--no-cache', '--json']).toFixed(0))
  const times = files.map((file) =>
    seconds(measure([process.execPath, PROGRAM, 'run', file, '--no-cache', '--json']).cpuS),
  )
  row(what, String(from), `${times.join(' to ')}; ${memories.join(' to ')} MB`)
}
rmSync(scratch, { recursive: true })

/** From night to day over 5000 km. */
function staircase(steps: number, points: number) {
  const segments = Array.from({ length: steps }, (_, step) =>
    segment({ startKm: (5000 * step) / steps, hPrimeKm: 87 - (13 * step) / steps }),
  )
  return saved(`stairs-${steps}-${points}.json`, given(segments, { rangeKm: 5000, stepKm: 5000 / points }))
}

/** Cancels a long LF day at several moments, and waits each time for a task that is already solved. */
async function cancellingMs() {
  const engine = createEngine({ workers: 1, workerFile: new URL('../../dist/engine-worker.js', import.meta.url) })
  const heavy = load(
    saved('lf.json', {
      ...(load(EXAMPLE) as object),
      transmitter: { station: 'DCF77' },
      receiver: { latDeg: 44, lonDeg: -67 },
    }),
  )
  const light = load(scenariosIn('test/reference/cases', /^day-5k-sea\.scenario/)[0])
  await engine.modes(light)
  let worstMs = 0
  for (const afterMs of [30, 100, 300, 500]) {
    const controller = new AbortController()
    const day = engine.day(heavy, { stepMin: 0.5 }, { signal: controller.signal }).catch(() => {})
    await new Promise((resolve) => setTimeout(resolve, afterMs))
    const startMs = performance.now()
    controller.abort()
    await Promise.all([day, engine.modes(light)])
    worstMs = Math.max(worstMs, performance.now() - startMs)
  }
  await engine.close()
  return worstMs
}
