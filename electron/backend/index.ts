// The utility process.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { createEngine } from '../../core/runtime/engine'
import type { BackendSetup } from '../contract'
import { createHandlers } from './handlers'
import { OpenProject } from './open-project'
import { serve } from './serve'

const { projectFile, cacheFolder } = JSON.parse(process.argv[2]) as BackendSetup
mkdirSync(cacheFolder, { recursive: true })

const options = {
  cacheFile: join(cacheFolder, 'modes.sqlite'),
  workerFile: new URL(/* @vite-ignore */ './engine-worker.js', import.meta.url),
}
const engines = { live: createEngine({ ...options, workers: 1 }), bulk: createEngine(options) }
const project = new OpenProject(projectFile, cacheFolder)
const handlers = createHandlers(engines, project)

process.parentPort.on('message', ({ data, ports: [port] }) => {
  if (data === 'stop') {
    project.close()
    void Promise.all([engines.live.close(), engines.bulk.close()]).finally(() => process.exit(0))
    return
  }
  const server = serve(handlers, (reply) => port.postMessage(reply))
  port.on('message', (event) => server.receive(event.data))
  port.on('close', () => server.close())
  port.start()
})
