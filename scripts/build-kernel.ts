// Compiles the cross-section solver to WebAssembly, and embeds it in a module that every bundle can import.
import asc from 'assemblyscript/asc'
import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'

const WASM_FILE = 'generated/kernel.wasm'
// Warning 112 is about passing vectors to JavaScript, which the kernel's interface does not do.
const OPTIONS =
  '--optimizeLevel 3 --shrinkLevel 0 --runtime stub --enable simd --noAssert --uncheckedBehavior always --disableWarning 112'

mkdirSync('generated', { recursive: true })
const { error } = await asc.main(
  ['core/waveguide/kernel/index.ts', '--outFile', WASM_FILE, ...OPTIONS.split(' '), ...process.argv.slice(2)],
  { stdout: process.stdout, stderr: process.stderr },
)
if (error) process.exit(1)

const bytes = readFileSync(WASM_FILE)
writeFileSync(
  'generated/kernel.ts',
  `export const KERNEL_BASE64: string = '${bytes.toString('base64')}'\n` +
    `export const KERNEL_DIGEST: string = '${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}'\n`,
)
