import { readFile, stat } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import type { Bridge, FileKind, UserFile } from '../contract'
import { sizeRefusal } from '../file-limit'
import { readPreferences, remember } from './preferences'

// Formats are recognised by their content, so the dialogs filter nothing out.
const DIALOGS: Record<FileKind, OpenDialogOptions> = {
  recording: { title: 'Open a recording', properties: ['openFile', 'multiSelections'] },
  groundMap: { title: 'Open an LWPC ground map (cond$d.dat)', properties: ['openFile'] },
}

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
  const defaultPath = readPreferences().lastFolder
  const { filePaths } = await dialog.showOpenDialog(window, { ...DIALOGS[kind], ...(defaultPath && { defaultPath }) })
  if (filePaths.length > 0) remember({ lastFolder: dirname(filePaths[0]) })
  return Promise.all(filePaths.map(read))
}
