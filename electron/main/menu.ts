import { app, Menu, nativeTheme, type MenuItemConstructorOptions as Item } from 'electron'
import type { Command } from '../contract'
import { remember, type Preferences } from './preferences'

const SEPARATOR: Item = { type: 'separator' }

function themeItem(label: string, theme: Preferences['theme']): Item {
  const click = (): void => {
    nativeTheme.themeSource = theme
    remember({ theme })
  }
  return { id: theme, label, type: 'radio', checked: nativeTheme.themeSource === theme, click }
}

export function installMenu(send: (command: Command) => void): void {
  const item = (id: Command, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => send(id),
  })
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    copyright: 'Coasts and borders: Natural Earth. Geomagnetic field: IGRF-14 (IAGA).',
  })
  const file = [
    item('newPath', '&New path', 'CmdOrCtrl+N'),
    item('duplicatePath', '&Duplicate path', 'CmdOrCtrl+D'),
    item('removePath', '&Remove path'),
    SEPARATOR,
    item('openRecording', '&Open recording…', 'CmdOrCtrl+O'),
    SEPARATOR,
    { role: 'quit' },
  ] satisfies Item[]
  const edit = [
    item('undo', '&Undo', 'CmdOrCtrl+Z'),
    item('redo', '&Redo', 'CmdOrCtrl+Shift+Z'),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    item('cancel', 'Cancel co&mputing', 'CmdOrCtrl+.'),
  ] satisfies Item[]
  const view = [
    item('nextTab', '&Next tab', 'Ctrl+Tab'),
    item('previousTab', '&Previous tab', 'Ctrl+Shift+Tab'),
    item('play', 'P&lay or pause the day', 'CmdOrCtrl+L'),
    SEPARATOR,
    themeItem('&System theme', 'system'),
    themeItem('L&ight theme', 'light'),
    themeItem('&Dark theme', 'dark'),
    SEPARATOR,
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
  ] satisfies Item[]
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      { label: '&Help', submenu: [{ role: 'about' }] },
    ]),
  )
}
