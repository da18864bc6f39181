import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './root'

export function writeGenerated(name: string, source: string): void {
  mkdirSync(join(ROOT, 'generated'), { recursive: true })
  writeFileSync(join(ROOT, 'generated', name), source)
}
