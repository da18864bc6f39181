import { appendFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { kernelsAreCurrent, stampOf } from '../../scripts/kernels/generate'
import { ROOT } from '../../scripts/root'
import { scratchFolder } from '../support/scratch'

const scratch = scratchFolder()

test('the kernels under test were built from the source as it stands', () => {
  expect(kernelsAreCurrent(ROOT)).toBe(true)
})

test.each(['core/waveguide/kernel/sweep.ts', 'core/propagation/kernel/junction.ts', 'core/waveguide/solve-modes.ts'])(
  'a change to %s calls for a new build',
  (file) => {
    const root = scratch(basename(file))
    for (const folder of [
      'core/waveguide',
      'core/propagation',
      'core/integral',
      'core/coupled-hops',
      'core/medium',
      'scripts/kernels',
    ])
      cpSync(join(ROOT, folder), join(root, folder), { recursive: true })
    expect(kernelsAreCurrent(root)).toBe(false)
    mkdirSync(join(root, 'generated'))
    writeFileSync(join(root, 'generated/kernel.ts'), stampOf(root))
    expect(kernelsAreCurrent(root)).toBe(true)
    appendFileSync(join(root, file), '\n')
    expect(kernelsAreCurrent(root)).toBe(false)
  },
)
