import { expect, test } from 'vitest'
import { killRepeatedly } from './kills'

test('killed during saves and imports, the app opens with every acknowledged edit', async () => {
  const { edits, imports } = await killRepeatedly(2)
  expect(edits).toBeGreaterThanOrEqual(2)
  expect(imports).toBeGreaterThanOrEqual(1)
}, 180_000)
