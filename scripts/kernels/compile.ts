// Compiles the AssemblyScript in the kernel folders of core/ to WebAssembly.
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { ROOT } from '../root'

export type KernelName = 'waveguide' | 'propagation' | 'integral' | 'coupled-hops'
/** `fused` has fused multiply-adds, which Node 20 lacks. `checked` traps on an index outside its array. */
export type KernelBuild = 'fused' | 'plain' | 'checked'

const PAGES_PER_MB = 16
/** The solver's memory starts with the host's ring buffer of height gains. */
const GAIN_BUFFER_MB = 40

// Warning 112 is about passing vectors to JavaScript, which the kernels' exports do not do.
const COMMON = '--runtime stub --enable simd --disableWarning 112'
const FAST = '--optimizeLevel 3 --shrinkLevel 0 --noAssert --uncheckedBehavior always'
const BY_BUILD: Record<KernelBuild, string> = {
  fused: `${FAST} --enable relaxed-simd`,
  plain: FAST,
  checked: '--debug --uncheckedBehavior never',
}
const BY_KERNEL: Record<KernelName, string> = {
  waveguide: `--memoryBase ${GAIN_BUFFER_MB * 2 ** 20} --initialMemory ${(GAIN_BUFFER_MB + 12) * PAGES_PER_MB}`,
  propagation: `--initialMemory ${8 * PAGES_PER_MB}`,
  integral: `--initialMemory ${2 * PAGES_PER_MB}`,
  'coupled-hops': `--initialMemory ${8 * PAGES_PER_MB}`,
}

/** TypeScript's tools allow no decorator on a function, so the sources write AssemblyScript's `@inline` as a comment. */
function readFile(name: string, folder: string): string | null {
  const file = resolve(folder, name)
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('// @inline', '@inline') : null
}

export async function compileKernel(name: KernelName, build: KernelBuild, flags: string[] = []): Promise<Buffer> {
  // The compiler takes a second to load, and is often not needed.
  const { default: asc } = await import('assemblyscript/asc')
  const options = `${COMMON} ${BY_BUILD[build]} ${BY_KERNEL[name]}`.split(' ')
  let binary = Buffer.alloc(0)
  const { error, stderr } = await asc.main(
    [`core/${name}/kernel/index.ts`, '--baseDir', ROOT, '--outFile', 'kernel.wasm', ...options, ...flags],
    { readFile, writeFile: (file, bytes) => void (file.endsWith('.wasm') && (binary = Buffer.from(bytes))) },
  )
  if (error) throw new Error(`The ${name} kernel did not compile.\n${stderr.toString()}`)
  return binary
}
