import { join } from 'node:path'
import { app, nativeTheme } from 'electron'
import { z } from 'zod'
import { CHANNELS } from '../channels'
import { fileKindSchema } from '../contract'
import { BackendProcess } from './backend-process'
import { chooseFiles } from './choose-files'
import { installMenu } from './menu'
import { readPreferences } from './preferences'
import { answer, restrictApp, restrictSession } from './security'
import { openWindow } from './window'

// Built files are found from this entry file, since shared code moves to chunks/.
const built = (file: string): string => join(import.meta.dirname, file)

function start(): void {
  const data = app.getPath('userData')
  const setup = { projectFile: join(data, 'project.greyline'), cacheFolder: join(data, 'engine-cache') }
  const backend = new BackendProcess(built('backend.js'), setup, () => tell(CHANNELS.stopped))
  backend.start()

  nativeTheme.themeSource = readPreferences().theme
  restrictSession(built('../renderer'))
  installMenu((command) => tell(CHANNELS.command, command))
  const window = openWindow(built('../preload/preload.cjs'))

  function tell(channel: string, message?: string): void {
    if (!window.isDestroyed()) window.webContents.send(channel, message)
  }
  answer(window, CHANNELS.connect, z.undefined(), () =>
    window.webContents.postMessage(CHANNELS.port, null, [backend.connect()]),
  )
  answer(window, CHANNELS.chooseFiles, fileKindSchema, (kind) => chooseFiles(window, kind))

  app.on('second-instance', () => {
    if (window.isDestroyed()) return
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  app.on('window-all-closed', () => void backend.stop().then(() => app.quit()))
}

restrictApp()
// Two copies would write over each other's edits.
if (app.requestSingleInstanceLock()) void app.whenReady().then(start)
else app.quit()
