import { expect, test } from 'vitest'
import { ResultCache } from '../../../core/runtime/result-cache'
import { scratchFolder } from '../../support/scratch'

const pathOf = scratchFolder()

test('each array of a kept result comes back in memory of its own, so that copying one copies no other', async () => {
  const cache = new ResultCache(pathOf('results'), '')
  const rows = Array.from({ length: 16 }, (_, row) => new Float64Array(288).fill(row))
  cache.keep('picture', rows)
  const kept = await cache.remember<Float64Array[]>('picture', async () => [])
  expect(kept).toEqual(rows)
  expect(kept.map(({ buffer }) => buffer.byteLength)).toEqual(rows.map(({ byteLength }) => byteLength))
})
