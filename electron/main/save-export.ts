import { writeFile } from 'node:fs/promises'
import { basename, dirname, extname, join } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { fileNameFor } from '../../core/formats/exports/scenario-text'
import type { Bridge } from '../contract'
import type { ExportedFile } from '../planning-contract'
import { readPreferences, remember } from './preferences'

/** Writes to the very name that the dialog gave, since that is the one whose replacement it asked about. */
export async function saveExport(window: BrowserWindow, file: ExportedFile): ReturnType<Bridge['saveExport']> {
  const { lastFolder = app.getPath('documents') } = readPreferences()
  const { filePath } = await dialog.showSaveDialog(window, {
    title: 'Export',
    defaultPath: join(lastFolder, fileNameFor(file.label, file.extension)),
    filters: [{ name: file.extension.toUpperCase(), extensions: [file.extension] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (!filePath) return undefined
  const name = basename(filePath)
  if (extname(name).toLowerCase() === '.greyline') return { error: `${name} is a project's name. Choose another.` }
  try {
    const content =
      file.extension === 'pdf'
        ? await window.webContents.printToPDF({ pageSize: 'A4', printBackground: true })
        : file.content
    await writeFile(filePath, content)
  } catch (error) {
    return { error: `${name} could not be written: ${(error as Error).message}` }
  }
  remember({ lastFolder: dirname(filePath) })
  return { name }
}
