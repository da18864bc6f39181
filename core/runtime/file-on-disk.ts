import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { LONG_FILE_BYTES, type FileBytes } from '../formats/recordings/file-text'
import { InputError } from '../input-error'
import { readInputFile, reasonOf } from './input-files'

/** As `readInputFile`, but a long file stays on the disk and is read in parts. What a logger adds meanwhile is left out. */
export function fileOnDisk(file: string, what: string, mostBytes: number): FileBytes {
  const length = lengthOf(file)
  if (length <= LONG_FILE_BYTES || length > mostBytes) return readInputFile(file, what, mostBytes)
  return {
    length,
    subarray(start, end) {
      const bytes = new Uint8Array(Math.min(end, length) - start)
      let descriptor: number | undefined
      try {
        descriptor = openSync(file, 'r')
        for (let done = 0; done < bytes.length;) {
          const count = readSync(descriptor, bytes, done, bytes.length - done, start + done)
          if (count === 0) throw new Error('it was cut short meanwhile')
          done += count
        }
        return bytes
      } catch (error) {
        throw new InputError(`Cannot read the ${what}: ${reasonOf(error)}.`)
      } finally {
        if (descriptor !== undefined) closeSync(descriptor)
      }
    },
  }
}

/** 0 if it cannot be had, so that `readInputFile` tells why. */
function lengthOf(file: string): number {
  try {
    return statSync(file).size
  } catch {
    return 0
  }
}
