// Embeds the kernels in a module that every bundle can import.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from '../root'
import { compileKernel, type KernelName } from './compile'

const PRODUCT = 'generated/kernel.ts'
const KERNEL_FOLDERS = [
  'core/waveguide/kernel',
  'core/propagation/kernel',
  'core/integral/kernel',
  'core/coupled-hops/kernel',
  'scripts/kernels',
]

function textsIn(root: string, folder: string): string[] {
  const names = readdirSync(join(root, folder)).filter((name) => name.endsWith('.ts'))
  return names.sort().map((name) => readFileSync(join(root, folder, name), 'utf8'))
}

/** The TypeScript that has a say in a stored table. */
function hostTexts(root: string): string[] {
  const medium = ['plasma.ts', 'opacity.ts', 'constants.ts'].map((name) =>
    readFileSync(join(root, 'core/medium', name), 'utf8'),
  )
  return [...textsIn(root, 'core/waveguide'), ...medium]
}

function digestOf(texts: string[]): string {
  return createHash('sha256').update(texts.join()).digest('hex').slice(0, 16)
}

/** The module's first line. It depends on what the sources say, and not on when they were written. */
export function stampOf(root: string, flags: string[] = []): string {
  const sources = KERNEL_FOLDERS.flatMap((folder) => textsIn(root, folder))
  return `// Built from sources with the digest ${digestOf([...sources, ...hostTexts(root), ...flags])}.\n`
}

export function kernelsAreCurrent(root: string, flags: string[] = []): boolean {
  const file = join(root, PRODUCT)
  return existsSync(file) && readFileSync(file, 'utf8').startsWith(stampOf(root, flags))
}

/** Does nothing if no source has changed. `flags` go to the compiler. */
export async function generateKernels(flags: string[]): Promise<void> {
  if (kernelsAreCurrent(ROOT, flags)) return
  const stamp = stampOf(ROOT, flags)
  const bothBuilds = async (name: KernelName): Promise<string> =>
    JSON.stringify({
      fused: (await compileKernel(name, 'fused', flags)).toString('base64'),
      plain: (await compileKernel(name, 'plain', flags)).toString('base64'),
    })
  const solver = await bothBuilds('waveguide')
  const lines = [
    `export const SOLVER_BUILDS = ${solver}`,
    `export const SOLVER_DIGEST = '${digestOf([solver, ...hostTexts(ROOT)])}'`,
    `export const PROPAGATION_BUILDS = ${await bothBuilds('propagation')}`,
    `export const INTEGRAL_BUILDS = ${await bothBuilds('integral')}`,
    `export const COUPLED_HOPS_BUILDS = ${await bothBuilds('coupled-hops')}`,
  ]
  mkdirSync(dirname(join(ROOT, PRODUCT)), { recursive: true })
  writeFileSync(join(ROOT, PRODUCT), `${stamp}${lines.join('\n')}\n`)
}
