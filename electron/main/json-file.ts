import { renameSync, writeFileSync } from 'node:fs'

/** A crash or a full disk leaves the old content, never a part of the new. */
export function writeJsonFile(file: string, value: unknown): void {
  writeFileSync(`${file}.part`, JSON.stringify(value, undefined, 2), { flush: true })
  renameSync(`${file}.part`, file)
}
