import { spawnSync } from 'node:child_process'
import { lstatSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, test } from 'vitest'
import { replaceFile } from '../../../core/runtime/replace-file'
import { scratchFolder } from '../../support/scratch'

const file = scratchFolder()

test('a write that runs out of room leaves the old content, and no draft', () => {
  writeFileSync(file('kept.csv'), 'old')
  const script = `import('./core/runtime/replace-file.ts').then((m) => m.replaceFile(process.argv[1], 'x'.repeat(3e6)))`
  const limited = ['-c', 'ulimit -f 2000; exec "$@"', 'sh', process.execPath, '-e', script, file('kept.csv')]
  expect(spawnSync('sh', limited, { encoding: 'utf8' }).stderr).toContain('EFBIG')
  expect(readFileSync(file('kept.csv'), 'utf8')).toBe('old')
  expect(readdirSync(dirname(file('kept.csv'))).filter((name) => name.endsWith('.part'))).toEqual([])
})

test('a link stays a link, and a private file private', () => {
  writeFileSync(file('private.csv'), 'old', { mode: 0o600 })
  symlinkSync(file('private.csv'), file('link.csv'))
  replaceFile(file('link.csv'), 'new')
  expect(readFileSync(file('private.csv'), 'utf8')).toBe('new')
  expect([lstatSync(file('link.csv')).isSymbolicLink(), statSync(file('private.csv')).mode & 0o777]).toEqual([
    true,
    0o600,
  ])
})
