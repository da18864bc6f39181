import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './root'

interface Build {
  /** The last file that it writes. */
  product: string
  folders: string[]
}

const SHARED = ['core', 'generated', 'resources']
export const APP_BUILD: Build = { product: 'out/renderer/index.html', folders: [...SHARED, 'electron', 'renderer'] }
export const CLI_BUILD: Build = { product: 'dist/index.js', folders: [...SHARED, 'cli', 'scripts'] }

const changedMs = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** Whether a build is newer than its source, its settings and the list of its libraries. */
export function isCurrent({ product, folders }: Build): boolean {
  const sources = folders
    .map((folder) => join(ROOT, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .map((entry) => join(entry.parentPath, entry.name))
  const settings = readdirSync(ROOT).filter((name) => /^package.*\.json$|\.config\.ts$/.test(name))
  const builtMs = changedMs(join(ROOT, product))
  return [...sources, ...settings.map((name) => join(ROOT, name))].every((file) => changedMs(file) <= builtMs)
}
