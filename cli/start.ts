// The program's entry. It is small, so that the rest can come from the code cache.
import { runBundle } from '../core/runtime/code-cache'

const [command = ''] = process.argv.slice(2)
runBundle('main.cjs', /^[a-z]+$/.test(command) ? command : 'main')
