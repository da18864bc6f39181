import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { hasProgram, isRoot, runAttached, SetupError } from './programs'

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** The libraries that the output of `ldd` reports as absent. */
export function missingLibraries(lddOutput: string): string[] {
  return [...lddOutput.matchAll(/^\s*(\S+) => not found/gm)].map((match) => match[1])
}

/** Debian 13 and Ubuntu 24.04 renamed these packages, and the old name of one of them is now ambiguous. */
function debianName(name: string): string {
  return spawnSync('apt-cache', ['show', `${name}t64`], { stdio: 'ignore' }).status === 0 ? `${name}t64` : name
}

function whatIsMissing(runtime: string, needsXvfb: boolean): string[] {
  const libraries = missingLibraries(spawnSync('ldd', [runtime], { encoding: 'utf8' }).stdout ?? '')
  return [...libraries, ...(needsXvfb ? ['xvfb-run', 'xauth'].filter((name) => !hasProgram(name)) : [])]
}

/** Installs the system packages that Electron needs when root, and otherwise names the command that does. */
export function ensureSystemPackages(runtime: string, needsXvfb: boolean): void {
  if (process.platform !== 'linux') return
  const missing = whatIsMissing(runtime, needsXvfb)
  if (missing.length === 0) return

  const lack = `The desktop app needs ${missing.join(', ')}.`
  if (!hasProgram('apt-get')) {
    throw new SetupError(`${lack} Install GTK 3, NSS, ALSA and GBM${needsXvfb ? ', Xvfb and xauth' : ''}.`)
  }
  if (isRoot) runAttached(['apt-get', 'update', '-qq'])
  const packages = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'].map(debianName)
  const install = ['apt-get', 'install', '-y', '--no-install-recommends', ...packages]
  if (needsXvfb) install.push('xvfb', 'xauth')
  if (!isRoot) throw new SetupError(`${lack} Run:\n\n  sudo apt-get update && sudo ${install.join(' ')}`)

  console.error(`${lack} Installing…`)
  runAttached(install, { ...process.env, DEBIAN_FRONTEND: 'noninteractive' })
  const still = whatIsMissing(runtime, needsXvfb)
  if (still.length > 0) throw new SetupError(`${still.join(', ')} could not be installed by: ${install.join(' ')}`)
}

/** Chromium's sandbox needs user namespaces or a set-uid helper. Without either it aborts, so say what to do. */
export function checkSandbox(runtime: string): void {
  if (process.platform !== 'linux' || isRoot || !hasProgram('unshare')) return
  if (spawnSync('unshare', ['--user', '--map-root-user', 'true'], { stdio: 'ignore' }).status === 0) return
  const helper = join(dirname(runtime), 'chrome-sandbox')
  const file = statSync(helper, { throwIfNoEntry: false })
  if (file?.uid === 0 && file.mode & 0o4000) return
  throw new SetupError(
    `This system restricts user namespaces, so Electron's sandbox needs its helper. Run:\n\n  sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`,
  )
}

/** Chromium refuses to start its sandbox as root. */
export const RUNTIME_FLAGS = isRoot ? ['--no-sandbox'] : []

export function underXvfb(command: string[]): string[] {
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24', ...command]
}
