import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { parseScenario } from '../../core/formats/scenario-file'
import { expectedFor, ROOT, run } from './run'

const SCENARIO = {
  transmitter: { station: 'NAA' },
  receiver: { latDeg: 53.39, lonDeg: -6.34 },
  time: '2021-07-10T06:00:00Z',
}
const QUIET = ['--no-audit', '--no-fund', '--prefer-offline']
const folder = mkdtempSync(join(tmpdir(), 'greyline-install-'))
const systemVersion = (await run(folder, 'node', '--version')).trim()
const expected = await expectedFor(parseScenario(SCENARIO))
writeFileSync(join(folder, 'path.json'), JSON.stringify(SCENARIO))
afterAll(() => rmSync(folder, { recursive: true }))

async function fromPack(prefix: string) {
  // `npm run test:install` has just built it, and building again would pull files from under the other tests.
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', `--pack-destination=${prefix}`)
  const [tarball] = readdirSync(prefix)
  await run(prefix, 'npm', 'install', '--global', `--prefix=${prefix}`, ...QUIET, `./${tarball}`)
}

async function fromGit(prefix: string) {
  const url = `git+${pathToFileURL(ROOT)}`
  await run(prefix, 'npm', 'install', '--global', '--install-links', `--prefix=${prefix}`, ...QUIET, url)
}

describe.each([
  ['npm pack', fromPack],
  ['a git URL', fromGit],
])('installed from %s', (source, install) => {
  const prefix = join(folder, source)
  const program = join(prefix, 'bin/greyline')
  beforeAll(() => (mkdirSync(prefix), install(prefix)))

  function expectTheField(output: string, count: number) {
    const results = output.trim().split('\n')
    expect(results).toHaveLength(count)
    for (const { distanceKm, amplitudeDb } of results.map((line) => JSON.parse(line))) {
      expect(distanceKm).toEqual(expected.distanceKm)
      expect(amplitudeDb.at(-1)).toBeCloseTo(expected.amplitudeDb.at(-1)!, 1)
    }
  }

  test(`computes paths on worker threads with the system's Node, ${systemVersion}`, async () => {
    const args = ['run', 'path.json', 'path.json', '--json', '--threads=2', `--cache=${join(prefix, 'system.sqlite')}`]
    expectTheField(await run(folder, program, ...args), 2)
  })

  test(`computes a path and keeps its modes with Node ${process.version}`, async () => {
    const cache = join(prefix, 'cache.sqlite')
    expectTheField(await run(folder, process.execPath, program, 'run', 'path.json', '--json', `--cache=${cache}`), 1)
    expect(existsSync(cache)).toBe(true)
  })
})
