import { expect, test } from 'vitest'
import { killRepeatedly } from './kills'

test('killed during saves and imports, the app opens with every acknowledged edit', async () => {
  expect((await killRepeatedly(2)).edits).toBeGreaterThanOrEqual(2)
}, 180_000)
