import { execFile } from 'node:child_process'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import type { Scenario } from '../../core/path/scenario'
import { createEngine } from '../../core/runtime/engine'

export const ROOT = resolve(import.meta.dirname, '../..')

/** The user's own environment: nothing from the checkout on the PATH, and none of npm's settings for this script. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE$|NODE_ENV|NODE_PATH|VITEST|INIT_CWD)/.test(name)),
  ),
  ...(process.env.npm_config_registry && { npm_config_registry: process.env.npm_config_registry }),
  PATH: process.env
    .PATH!.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
}

export async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env: USER_ENV, maxBuffer: 1 << 26 })).stdout
}

/** What the source in the checkout gives. */
export async function expectedFor(scenario: Scenario) {
  const engine = createEngine({ workers: 0 })
  return engine.distance(scenario).finally(() => engine.close())
}
