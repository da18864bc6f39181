import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { scratchFolder } from '../support/scratch'

const file = scratchFolder()

function start(temporary, more = {}) {
  const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: '', TMPDIR: temporary, ...more }
  const { stdout, stderr } = spawnSync(process.execPath, ['dist/greyline.js', '--version'], { env, encoding: 'utf8' })
  expect([stdout, stderr]).toEqual([`${version}\n`, ''])
}

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name))

test('compiled code is written once, and again if it is damaged or is of another build', () => {
  mkdirSync(file('used'))
  start(file('used'))
  const cache = filesIn(file('used')).find((name) => statSync(name).isFile())
  const [whole, { ino }] = [readFileSync(cache), statSync(cache)]
  start(file('used'))
  expect(statSync(cache).ino).toBe(ino)

  const flipped = (at) => whole.map((byte, index) => (index === at ? ~byte : byte))
  for (const spoilt of [whole.subarray(0, -1000), flipped(0), flipped(whole.length >> 1), Buffer.alloc(0)]) {
    writeFileSync(cache, spoilt)
    start(file('used'))
    expect(readFileSync(cache).equals(spoilt)).toBe(false)
  }
})

test('the program runs with the code cache off, or with nowhere to keep it', () => {
  mkdirSync(file('off'))
  start(file('off'), { NODE_DISABLE_COMPILE_CACHE: '1' })
  expect(filesIn(file('off'))).toEqual([])
  writeFileSync(file('no-folder'), '')
  start(file('no-folder'))
})
