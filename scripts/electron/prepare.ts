import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { runAttached, SetupError } from './programs'
import { ensureRuntime, ROOT } from './runtime'
import { checkSandbox, ensureSystemPackages, hasDisplay } from './system'

const SOURCES = ['core', 'electron', 'renderer', 'generated', 'resources']
// The last file that a build writes.
const BUILT = join(ROOT, 'out/renderer/index.html')

function buildIsCurrent(): boolean {
  const builtMs = statSync(BUILT, { throwIfNoEntry: false })?.mtimeMs ?? 0
  return SOURCES.map((folder) => join(ROOT, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .every((entry) => statSync(join(entry.parentPath, entry.name)).mtimeMs <= builtMs)
}

export function ensureBuild(): void {
  if (buildIsCurrent()) return
  const builder = join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js')
  if (runAttached([process.execPath, builder, 'build', '--logLevel', 'warn']) !== 0) {
    throw new SetupError('The desktop app did not build.')
  }
}

/** Makes sure that the app is built and can run here, and returns the Electron program. */
export function prepareApp(): string {
  const runtime = ensureRuntime()
  ensureSystemPackages(runtime, !hasDisplay)
  checkSandbox(runtime)
  ensureBuild()
  return runtime
}
