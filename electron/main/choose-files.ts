import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { BrowserWindow } from 'electron'
import type { Bridge, FileKind, UserFile } from '../contract'
import { sizeRefusal } from '../file-limit'
import { askForFiles } from './dialogs'

async function read(file: string): Promise<UserFile | { error: string }> {
  const name = basename(file)
  try {
    const error = sizeRefusal(name, (await stat(file)).size)
    return error ? { error } : { name, bytes: await readFile(file) }
  } catch (error) {
    return { error: `${name} could not be read: ${(error as Error).message}` }
  }
}

export async function chooseFiles(window: BrowserWindow, kind: FileKind): ReturnType<Bridge['chooseFiles']> {
  return Promise.all((await askForFiles(window, kind)).map(read))
}
