import { prepareApp } from './electron/prepare'
import { runAttached, runScript } from './electron/programs'
import { FALLBACK_FOLDER } from './electron/runtime'
import { hasDisplay, RUNTIME_FLAGS, underXvfb } from './electron/system'
import { ROOT } from './root'

runScript(() => {
  const runtime = prepareApp()
  // conda-forge's runtime has no GL libraries, and would fill the terminal with its attempts to load them.
  const graphics = runtime.startsWith(FALLBACK_FOLDER) ? ['--disable-gpu'] : []
  const command = [runtime, ...RUNTIME_FLAGS, ...graphics, ROOT, ...process.argv.slice(2)]
  // Editors built on Electron leave this set in their terminals, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  if (hasDisplay) return runAttached(command, env)
  console.error('There is no display, so the window opens on a virtual one, where you cannot see it. Ctrl+C ends it.')
  return runAttached(underXvfb(command), env)
})
