import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, it } from 'vitest'

// A project that has the built package, and nothing else, installed.
const project = mkdtempSync(join(tmpdir(), 'greyline-library-'))
afterAll(() => rmSync(project, { recursive: true }))
cpSync(process.env.GREYLINE_DIST ?? 'dist', join(project, 'node_modules/greyline/dist'), { recursive: true })
cpSync('package.json', join(project, 'node_modules/greyline/package.json'))

const manual = readFileSync('docs/reference/library.md', 'utf8')
const [, example] = /```js\n([^]*?)```/.exec(manual)
const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' })

it("runs the manual's example", () => {
  writeFileSync(join(project, 'example.mjs'), example)
  const { status, stdout, stderr } = node('example.mjs')
  expect(status, stderr).toBe(0)
  expect(stdout).toMatch(/^[5-7]\d\.\d dB\(µV\/m\) at the receiver\n.?Distance \(km\),Amplitude/)
})

it('has types that accept the example and catch a slip', () => {
  writeFileSync(join(project, 'example.mts'), `${example}\nengine.distance({ time: 5 })\n`)
  const { stdout } = node(
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'example.mts',
  )
  expect(stdout.match(/^.*error TS.*$/gm)).toEqual([
    expect.stringContaining(`example.mts(${example.split('\n').length + 1},`),
  ])
})
