// Builds this system's installers. `--out FOLDER` replaces release/, and `--quick` compresses less.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { ensureBuild } from './electron/prepare'
import { hasProgram, runAttached, runScript, SetupError } from './electron/programs'
import { ensureRuntime, FALLBACK_FOLDER } from './electron/runtime'
import { CLI_BUILD, isCurrent } from './is-current'
import { stageCommandLine } from './package/command-line'
import { buildArchive, buildDeb } from './package/linux'
import { ROOT } from './root'

const { values } = parseArgs({ options: { out: { type: 'string' }, quick: { type: 'boolean' } } })

/** On Linux the runtime that is already here is packaged, so that nothing more is downloaded. */
function runtimeOptions(): string[] {
  const folder = dirname(ensureRuntime())
  if (folder.startsWith(FALLBACK_FOLDER)) {
    console.error('These packages hold the fallback Electron, and are for tests only. See docs/tasks/installing.md.')
  }
  const versionFile = join(folder, 'version')
  const version = existsSync(versionFile) ? [`-c.electronVersion=${readFileSync(versionFile, 'utf8').trim()}`] : []
  return [`-c.electronDist=${folder}`, ...version]
}

runScript(() => {
  const out = resolve(values.out ?? join(ROOT, 'release'))
  const onLinux = process.platform === 'linux'
  ensureBuild()
  if (
    !isCurrent(CLI_BUILD) &&
    runAttached([process.execPath, process.env.npm_execpath ?? '', 'run', 'build:cli']) !== 0
  ) {
    throw new SetupError('The command line did not build.')
  }
  stageCommandLine()
  const builder = [process.execPath, join(ROOT, 'node_modules/electron-builder/cli.js'), `--projectDir=${ROOT}`]
  if (runAttached([...builder, `-c.directories.output=${out}`, ...(onLinux ? runtimeOptions() : [])]) !== 0) {
    throw new SetupError('The app could not be packaged.')
  }
  if (!onLinux) return 0

  const unpacked = join(out, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
  const build = { unpacked, gzipLevel: values.quick ? 1 : 6 }
  console.log(buildArchive(build))
  if (hasProgram('dpkg-deb')) console.log(buildDeb(build))
  else console.error('No .deb was built, since dpkg-deb is not installed.')
  return 0
})
