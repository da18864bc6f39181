import { readFile, stat } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import type { Bridge, FileKind, UserFile } from '../contract'
import { sizeRefusal } from '../file-limit'
import { readPreferences, remember } from './preferences'

// Formats are recognised by their content, so the dialogs filter nothing out.
const DIALOGS: Record<FileKind | 'paths', OpenDialogOptions> = {
  recording: { title: 'Open a recording', properties: ['openFile', 'multiSelections'] },
  groundMap: { title: 'Open an LWPC ground map (cond$d.dat)', properties: ['openFile'] },
  profile: { title: 'Open a profile: columns of numbers, or an LWPC .prf', properties: ['openFile'] },
  noise: { title: 'Open a table of noise by hour and season', properties: ['openFile'] },
  paths: {
    title: 'Import scenarios, LWPC decks or LongwaveModePropagator JSON',
    properties: ['openFile', 'multiSelections'],
  },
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

export async function choosePaths(window: BrowserWindow, kind: keyof typeof DIALOGS): Promise<string[]> {
  const defaultPath = readPreferences().lastFolder
  const { filePaths } = await dialog.showOpenDialog(window, { ...DIALOGS[kind], ...(defaultPath && { defaultPath }) })
  if (filePaths.length > 0) remember({ lastFolder: dirname(filePaths[0]) })
  return filePaths
}

export async function chooseFiles(window: BrowserWindow, kind: FileKind): ReturnType<Bridge['chooseFiles']> {
  return Promise.all((await choosePaths(window, kind)).map(read))
}
