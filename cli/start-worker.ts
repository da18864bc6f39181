// The same for a worker thread of the command line or the library.
import { runBundle } from '../core/runtime/code-cache'

runBundle('engine-worker.cjs', 'worker')
