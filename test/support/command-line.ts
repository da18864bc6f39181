import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { scratchFolder } from './scratch'

/** The built command line, without a cache, run in a folder that lasts as long as the test file. */
export function commandLine() {
  const pathOf = scratchFolder()
  const program = resolve(process.env.GREYLINE_DIST ?? 'dist', 'greyline.js')
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [program, ...args, '--no-cache'], { cwd: pathOf('.'), encoding: 'utf8' })
  return { pathOf, run }
}
