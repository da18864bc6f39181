// Node's compile cache holds only what V8 compiles as it loads a file, which leaves out every function's body. This one
// is written after a command has run, so the next run of that command parses nothing.
import { readFileSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { dirname } from 'node:path'
import { Script } from 'node:vm'
import zlib from 'node:zlib'

/** The kept file starts with the checksums of the source and of the code. V8 itself checks its version and its flags. */
const HEADER_BYTES = 8

/** Runs a CommonJS file as `require` would, with its compiled code in `keptFile`. */
export function requireWithKeptCode(file: string, keptFile: string): void {
  const source = readFileSync(file)
  const sourceSum = zlib.crc32(source)
  const cachedData = keptCode(keptFile, sourceSum)
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`
  const script = new Script(wrapped, { filename: file, cachedData })
  if (!cachedData || script.cachedDataRejected)
    process.once('exit', (status) => status === 0 && keep(keptFile, sourceSum, script.createCachedData()))

  // The files that it loads later ask for it in turn.
  const require = Module.createRequire(file)
  const module = (require.cache[file] = Object.assign(new Module(file), { filename: file }))
  script.runInThisContext()(module.exports, require, module, file, dirname(file))
  module.loaded = true
}

function keptCode(keptFile: string, sourceSum: number): Buffer | undefined {
  try {
    const bytes = readFileSync(keptFile)
    const code = bytes.subarray(HEADER_BYTES)
    return bytes.readUInt32LE(0) === sourceSum && bytes.readUInt32LE(4) === zlib.crc32(code) ? code : undefined
  } catch {
    return undefined
  }
}

function keep(keptFile: string, sourceSum: number, code: Buffer): void {
  const bytes = Buffer.concat([Buffer.alloc(HEADER_BYTES), code])
  bytes.writeUInt32LE(sourceSum, 0)
  bytes.writeUInt32LE(zlib.crc32(code), 4)
  try {
    // A write that is torn, or that meets another's, fails the checksum.
    writeFileSync(keptFile, bytes, { mode: 0o600 })
  } catch {
    // Without it the next start is only slower.
  }
}
