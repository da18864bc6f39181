import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkSha256 } from '../../scripts/electron/runtime'
import { missingLibraries } from '../../scripts/electron/system'

test('finds the libraries that ldd misses', () => {
  const output = '\tlibnss3.so => not found\n\tlibc.so.6 => /lib/libc.so.6 (0x7f)\n\tlibgbm.so.1 => not found\n'
  expect(missingLibraries(output)).toEqual(['libnss3.so', 'libgbm.so.1'])
})

test('refuses an archive with the wrong checksum', () => {
  const file = import.meta.filename
  expect(() => checkSha256(file, createHash('sha256').update(readFileSync(file)).digest('hex'))).not.toThrow()
  expect(() => checkSha256(file, '0'.repeat(64))).toThrow(/was not used/)
})
