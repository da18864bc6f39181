import { spawnSync } from 'node:child_process'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { describe, expect, it } from 'vitest'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { ProjectStore } from '../../core/runtime/project/project-store'
import { commandLine } from '../support/command-line'

const { pathOf, run } = commandLine()
const program = resolve(process.env.GREYLINE_DIST ?? 'dist', 'greyline.js')
const linesOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
const path = {
  transmitter: { frequencyKHz: 20, powerKW: 1, latDeg: 0, lonDeg: -30 },
  receiver: { latDeg: 10, lonDeg: -30 },
  time: '2021-07-10T14:00:00Z',
  ionosphere: { model: 'uniform' as const, hPrimeKm: 74, betaPerKm: 0.3 },
  output: { stepKm: 1000 },
}
writeFileSync(pathOf('path.json'), JSON.stringify(path))
const [expected] = linesOf(run('run', 'path.json', '--json').stdout)

it('sweeps a grid on several threads', () => {
  const { stdout } = run(
    'sweep',
    'path.json',
    '--vary',
    'hPrimeKm=73:74:1',
    '--vary',
    'betaPerKm=0.3,0.305',
    '--csv',
    '--threads',
    '2',
  )
  const rows = stdout
    .trim()
    .split('\n')
    .map((row) => row.split(','))
  expect(rows.map((row) => row.slice(0, 2).join())).toEqual([
    'hPrimeKm,betaPerKm',
    '73,0.3',
    '73,0.305',
    '74,0.3',
    '74,0.305',
  ])
  expect(Number(rows[3][3])).toBeCloseTo(expected.receiver.amplitudeDb, 2)
})

describe('standard input', () => {
  it('gets an answer for each line, in order, with an error for a bad one', () => {
    const input = [JSON.stringify(path), '', '{"transmitter":', JSON.stringify(path)].join('\r\n')
    const { stdout, status } = spawnSync(process.execPath, [program, 'run', '-', '--json', '--no-cache'], {
      input,
      encoding: 'utf8',
    })
    const answers = linesOf(stdout).map(({ amplitudeDb, error }) => amplitudeDb ?? error)
    expect([answers, status]).toEqual([
      [expected.amplitudeDb, expect.stringMatching(/^Line 3: Not valid JSON/), expected.amplitudeDb],
      2,
    ])
  })

  const python = ['python3', 'python'].find((name) => spawnSync(name, ['--version']).status === 0)
  it.skipIf(!python && !process.env.CI)("serves the manual's Python loop, which waits for each answer", () => {
    const example = /```python\n(.*?)```/s.exec(readFileSync('docs/tasks/scripting.md', 'utf8'))![1]
    const start = [process.execPath, program, 'run', '--no-cache'].map((word) => JSON.stringify(word)).join()
    const { stdout, stderr } = spawnSync(python!, ['-c', example.replace('"greyline", "run"', start)], {
      encoding: 'utf8',
      timeout: 100_000,
    })
    expect(stdout, stderr).toMatch(/^72 \d\d\.\d+\s+74 \d\d\.\d+\s+76 \d\d\.\d+\s+$/)
  })
})

describe('a project', () => {
  const paths = [
    EXAMPLE_PROJECT.paths[0].scenario,
    { ...path, name: 'North' },
    { ...path, name: 'Fine', numerics: { fineness: 2 } },
  ]
  const store = new ProjectStore(pathOf('open.greyline'))
  store.save({ ...EXAMPLE_PROJECT, paths: paths.map((scenario, id) => ({ id: `path${id}`, scenario })) })

  it('gives a path by name or number, with its fineness, while it is open', () => {
    for (const args of [['open.greyline#north'], ['open.greyline', '--path', '2']]) {
      expect(linesOf(run('run', ...args, '--json').stdout)).toMatchObject([
        { name: 'North', amplitudeDb: expected.amplitudeDb },
      ])
    }
    const [fine, asked] = [['open.greyline#Fine'], ['path.json', '--fineness', '2']].map(
      (args) => linesOf(run('run', ...args, '--json').stdout)[0],
    )
    expect(fine.amplitudeDb).toEqual(asked.amplitudeDb)
    expect(run('run', 'open.greyline#South')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('2 "North", 3 "Fine"'),
    })
    expect(run('band', 'open.greyline').stderr).toContain('has 3 paths, and this command takes one')
    store.close()
  })

  it('of the first format is read and left as it was', () => {
    copyFileSync('test/fixtures/projects/format-1.greyline', pathOf('old.greyline'))
    expect(JSON.parse(run('export', 'old.greyline#1', '--to', 'scenario').stdout)).toHaveProperty('transmitter')
    expect(readFileSync(pathOf('old.greyline')).equals(readFileSync('test/fixtures/projects/format-1.greyline'))).toBe(
      true,
    )
  })
})

it("lays LWPC's own log over the field of its deck", () => {
  writeFileSync(pathOf('job.inp'), 'tx-data site 19.0 -30 20 50 0 0 0\nrange-max 900\nreceivers -33 25\nstart\n')
  const [{ offsetDb, samples }] = linesOf(
    run('compare', 'job.inp', resolve('test/fixtures/readers/output.log'), '--json').stdout,
  )
  expect([samples, Math.abs(offsetDb) < 1]).toEqual([19, true])
})

it('runs a path under a table of densities', () => {
  const densities = resolve('test/fixtures/readers/densities.csv')
  const { profile } = JSON.parse(run('read', densities, '--json').stdout)
  writeFileSync(pathOf('table.json'), JSON.stringify({ ...path, ionosphere: profile }))
  const [loaded, written] = [['path.json', '--profile', densities], ['table.json']].map(
    (args) => linesOf(run('run', ...args, '--json').stdout)[0].amplitudeDb,
  )
  expect(loaded).toEqual(written)
  expect(loaded).not.toEqual(expected.amplitudeDb)
})

it("ranks the stations of the user's own list", () => {
  writeFileSync(pathOf('own.csv'), 'Call,kHz,Lat,Lon,Power (kW)\nWEAK,18,0,-30,1\nSTRONG,18,0,-30,100\n')
  const [{ stations }] = linesOf(
    run('stations', 'path.json', '--list', 'own.csv', '--step-min', '720', '--json').stdout,
  )
  expect(stations.map(({ station }) => station)).toEqual(['STRONG', 'WEAK'])
  expect(stations[0].amplitudeDb[0] - stations[1].amplitudeDb[0]).toBeCloseTo(20, 3)
})
