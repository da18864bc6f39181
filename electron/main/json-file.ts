import { replaceFile } from '../../core/runtime/replace-file'

export function writeJsonFile(file: string, value: unknown): void {
  replaceFile(file, JSON.stringify(value, undefined, 2))
}
