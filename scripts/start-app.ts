import { prepareApp } from './electron/prepare'
import { runAttached, runScript } from './electron/programs'
import { ROOT } from './electron/runtime'
import { hasDisplay, RUNTIME_FLAGS, underXvfb } from './electron/system'

runScript(() => {
  const command = [prepareApp(), ...RUNTIME_FLAGS, ROOT, ...process.argv.slice(2)]
  // Editors built on Electron leave this set in their terminals, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  if (hasDisplay) return runAttached(command, env)
  console.error('There is no display, so the window opens on a virtual one, where you cannot see it. Ctrl+C ends it.')
  return runAttached(underXvfb(command), env)
})
