import { BrowserWindow, dialog, nativeTheme, screen } from 'electron'
import { z } from 'zod'
import { CHANNELS } from '../channels'
import { readPreferences, remember } from './preferences'
import { answer, PAGE_URL } from './security'

const SAVE_LIMIT_MS = 5000

/** Holds the window open until its page has saved the last edit, or the user gives that edit up. */
function saveBeforeClosing(window: BrowserWindow): void {
  let timer: NodeJS.Timeout | undefined
  const finish = async (saved: boolean): Promise<void> => {
    clearTimeout(timer)
    if (!saved) {
      const buttons = ['Keep open', 'Close anyway']
      const message = 'The latest edits have not been saved.'
      const { response } = await dialog.showMessageBox(window, { type: 'warning', message, buttons, cancelId: 0 })
      timer = undefined
      if (response === 0) return
    }
    window.destroy()
  }
  answer(window, CHANNELS.closable, z.boolean(), finish)
  window.on('close', (event) => {
    const { width, height } = window.getNormalBounds()
    remember({ size: { width, height }, maximized: window.isMaximized() })
    event.preventDefault()
    if (timer) return
    timer = setTimeout(() => void finish(false), SAVE_LIMIT_MS)
    window.webContents.send(CHANNELS.closing)
  })
}

export function openWindow(preloadFile: string): BrowserWindow {
  const { size = { width: 1440, height: 900 }, maximized } = readPreferences()
  const room = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    width: Math.min(size.width, room.width),
    height: Math.min(size.height, room.height),
    minWidth: 1024,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#161a20' : '#ffffff',
    webPreferences: { preload: preloadFile, sandbox: true, contextIsolation: true, spellcheck: false },
  })
  if (maximized) window.maximize()
  saveBeforeClosing(window)
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && reason !== 'launch-failed') window.reload()
  })
  void window.loadURL(PAGE_URL)
  return window
}
