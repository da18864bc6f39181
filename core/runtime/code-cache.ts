// Node's own compile cache is written before a program runs, so it lacks every function that V8 compiles on first use.
// One that is written at the exit holds them, and spares a short run a tenth of its time.
import { createRequire } from 'node:module'

// Importing a built-in module would load all that it offers lazily, such as the streams of node:fs.
const load = createRequire(import.meta.url)
const fs = load('node:fs') as typeof import('node:fs')
const path = load('node:path') as typeof import('node:path')
const { Script } = load('node:vm') as typeof import('node:vm')
// Node has it from 20.15.
const { crc32 } = load('node:zlib') as Partial<typeof import('node:zlib')>

const CHECKSUM_BYTES = 8

/** Runs a CommonJS bundle that lies beside this module. Runs with the same `purpose` share their compiled code. */
export function runBundle(name: string, purpose: string): void {
  const file = load.resolve(`./${name}`)
  const source = fs.readFileSync(file)
  const cacheFile = process.env.NODE_DISABLE_COMPILE_CACHE || !crc32 ? undefined : cacheFileFor(purpose)
  const cachedData = cacheFile === undefined ? undefined : readCode(cacheFile, source)
  const wrapped = `(function (exports, require, __filename, __dirname) {${source.toString()}\n})`
  const script = new Script(wrapped, { filename: file, cachedData })
  if (cacheFile !== undefined && script.cachedDataRejected !== false) {
    process.once('exit', (status) => status === 0 && writeCode(cacheFile, source, script.createCachedData()))
  }
  script.runInThisContext()({}, load, file, path.dirname(file))
}

function cacheFileFor(purpose: string): string {
  const { tmpdir } = load('node:os') as typeof import('node:os')
  return path.join(tmpdir(), `greyline-code-${process.getuid?.() ?? ''}`, `${process.version}-${purpose}`)
}

/** It heads the file, since V8 checks only the lengths of the source and the code, and crashes on damaged code. */
function checksumOf(source: Buffer, code: Buffer): Buffer {
  return Buffer.from(Uint32Array.of(crc32?.(source) ?? 0, crc32?.(code) ?? 0).buffer)
}

function readCode(cacheFile: string, source: Buffer): Buffer | undefined {
  try {
    // In a shared folder, another user could have left code to be run.
    const owner = fs.lstatSync(path.dirname(cacheFile)).uid
    if (owner !== (process.getuid?.() ?? owner)) return undefined
    const bytes = fs.readFileSync(cacheFile)
    const code = bytes.subarray(CHECKSUM_BYTES)
    return checksumOf(source, code).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? code : undefined
  } catch {
    return undefined
  }
}

function writeCode(cacheFile: string, source: Buffer, code: Buffer): void {
  const draft = `${cacheFile}-${Math.random()}`
  try {
    fs.mkdirSync(path.dirname(cacheFile), { recursive: true, mode: 0o700 })
    fs.writeFileSync(draft, Buffer.concat([checksumOf(source, code), code]), { flag: 'wx', mode: 0o600, flush: true })
    fs.renameSync(draft, cacheFile)
  } catch {
    // Without the cache the next run only starts more slowly.
    if (fs.existsSync(draft)) fs.rmSync(draft)
  }
}
