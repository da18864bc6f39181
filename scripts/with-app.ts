// Runs Node, with these arguments, where it can start the built app: the desktop tests, or their benchmark.
import { prepareApp } from './electron/prepare'
import { runAttached, runScript } from './electron/programs'
import { hasDisplay, underXvfb } from './electron/system'

runScript(() => {
  const env = { ...process.env, GREYLINE_ELECTRON: prepareApp(), ELECTRON_RUN_AS_NODE: undefined }
  const command = [process.execPath, ...process.argv.slice(2)]
  return runAttached(hasDisplay ? command : underXvfb(command), env)
})
