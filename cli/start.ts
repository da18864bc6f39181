// The program's entry. It turns on Node's compile cache, which serves only the modules that are loaded afterwards.
import nodeModule from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { userCacheFolder } from '../core/runtime/cache-folder'
import { requireWithKeptCode } from './code-cache'

// Node has it from 22.8. It is left alone if the user has named a folder for it.
if (!process.env.NODE_COMPILE_CACHE && 'enableCompileCache' in nodeModule) {
  const folder = join(userCacheFolder(), 'compile-cache')
  nodeModule.enableCompileCache(folder)
  // Worker threads take it from the environment.
  process.env.NODE_COMPILE_CACHE = folder
}
const program = fileURLToPath(new URL('main-program.cjs', import.meta.url))
const codeFolder = 'getCompileCacheDir' in nodeModule ? nodeModule.getCompileCacheDir() : undefined
// Each command runs other functions.
const command = /^[a-z]+$/.test(process.argv[2] ?? '') ? process.argv[2] : 'help'
if (codeFolder) requireWithKeptCode(program, join(codeFolder, `greyline-${command}`))
else nodeModule.createRequire(import.meta.url)(program)
