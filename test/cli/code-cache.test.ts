import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { scratchFolder } from '../support/scratch'
import { onWindows } from '../support/system'

const file = scratchFolder()
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile())

function start(home, more = {}) {
  const own = { HOME: home, XDG_CACHE_HOME: home, LOCALAPPDATA: home, TMPDIR: file('shared') }
  const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: undefined, NODE_COMPILE_CACHE: undefined, ...own, ...more }
  const { stdout, stderr } = spawnSync(process.execPath, ['dist/greyline.js', '--version'], { env, encoding: 'utf8' })
  expect([stdout, stderr]).toEqual([`${version}\n`, ''])
}

test("compiled code goes into the user's own cache folder, and none into the temporary one", () => {
  mkdirSync(file('shared'))
  start(file('home'))
  const kept = filesIn(file('home'))
  expect(kept).not.toEqual([])
  for (const name of kept) expect(name).toContain(join('greyline', 'compile-cache'))
  expect(readdirSync(file('shared'))).toEqual([])
})

test('the program runs with the compile cache off, or with nowhere to keep it', () => {
  mkdirSync(file('off'))
  start(file('off'), { NODE_DISABLE_COMPILE_CACHE: '1' })
  expect(filesIn(file('off'))).toEqual([])
  writeFileSync(file('no-folder'), '')
  start(file('no-folder'))
})

test('kept code is used again, and is replaced if it is damaged', () => {
  start(file('again'))
  const kept = join(
    file('again'),
    filesIn(file('again')).find((name) => name.endsWith('greyline-help')),
  )
  const [whole, { mtimeMs }] = [readFileSync(kept), statSync(kept)]
  start(file('again'))
  expect(statSync(kept).mtimeMs).toBe(mtimeMs)
  writeFileSync(kept, whole.subarray(0, whole.length / 2))
  start(file('again'))
  expect(statSync(kept).size).toBeGreaterThan(0.9 * whole.length)
})

test.skipIf(onWindows)('a fresh build starts by its own name, as npx starts it', () => {
  expect(spawnSync('dist/greyline.js', ['--version'], { encoding: 'utf8' }).stdout).toBe(`${version}\n`)
})
