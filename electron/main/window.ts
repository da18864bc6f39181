import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron'
import { readPreferences, savePreferences } from './preferences'
import { SaveGuard } from './save-guard'
import { PAGE_URL } from './serve-page'

/** Where the window was last, moved onto the nearest screen if its own has gone. */
function startingBounds(): Partial<Rectangle> {
  const { bounds } = readPreferences()
  const room = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea
  const width = Math.min(bounds?.width ?? 1440, room.width)
  const height = Math.min(bounds?.height ?? 900, room.height)
  if (!bounds) return { width, height }
  const x = Math.max(room.x, Math.min(bounds.x, room.x + room.width - width))
  const y = Math.max(room.y, Math.min(bounds.y, room.y + room.height - height))
  return { x, y, width, height }
}

function saveBeforeClosing(window: BrowserWindow, guard: SaveGuard): void {
  let closing = false
  window.on('close', async (event) => {
    event.preventDefault()
    savePreferences({ bounds: window.getNormalBounds(), maximized: window.isMaximized() })
    if (closing) return
    closing = true
    if (await guard.mayLeave()) window.destroy()
    closing = false
  })
}

export function openWindow(preloadFile: string): { window: BrowserWindow; guard: SaveGuard } {
  const window = new BrowserWindow({
    ...startingBounds(),
    minWidth: 1024,
    minHeight: 600,
    icon: join(app.isPackaged ? process.resourcesPath : join(app.getAppPath(), 'resources'), 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#161a20' : '#ffffff',
    webPreferences: { preload: preloadFile, sandbox: true, contextIsolation: true, spellcheck: false },
  })
  if (readPreferences().maximized) window.maximize()
  const guard = new SaveGuard(window)
  saveBeforeClosing(window, guard)
  window.on('page-title-updated', (event) => event.preventDefault())
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && reason !== 'launch-failed') window.reload()
  })
  void window.loadURL(PAGE_URL)
  return { window, guard }
}
