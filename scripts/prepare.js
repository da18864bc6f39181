// npm's `prepare`. It is plain JavaScript because a global install from git runs it before any tool is installed.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'

function succeeds(...args) {
  // The outer install's settings would send these packages to its own folder.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|omit|install_links|dry_run)$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args], { stdio: 'inherit', env })
  return status === 0
}

function npm(...args) {
  if (!succeeds(...args)) process.exit(1)
}

if (!existsSync('node_modules/vite')) {
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund')
  npm('rebuild', 'node', '--ignore-scripts=false')
}
// An install from git runs this script twice.
if (!succeeds('exec', '--no', '--', 'tsx', 'scripts/check-build.ts')) npm('run', 'build')
