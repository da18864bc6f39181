import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { app, ipcMain, protocol, session, type BrowserWindow } from 'electron'
import type { z } from 'zod'

const SCHEME = 'greyline'
const ORIGIN = `${SCHEME}://app`
export const PAGE_URL = `${ORIGIN}/index.html`

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

/** Must run before the app is ready. */
export function restrictApp(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // Chromium's own services go round the session's filter, so no name resolves either.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
}

/** Serves the page from `folder`, and refuses every other request and every permission. */
export function restrictSession(folder: string): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !url.startsWith(`${ORIGIN}/`) }))

  protocol.handle(SCHEME, async (request) => {
    const file = join(folder, new URL(request.url).pathname)
    const type = MEDIA_TYPES[extname(file)]
    const body = type && file.startsWith(folder + sep) ? await readFile(file).catch(() => undefined) : undefined
    if (!body) return new Response(null, { status: 404 })
    return new Response(body, { headers: { 'Content-Type': type, 'Content-Security-Policy': POLICY } })
  })
}

/** The one door from the window into the main process: it checks each message's sender and shape. */
export function answer<T>(
  window: BrowserWindow,
  channel: string,
  shape: z.ZodType<T>,
  handler: (message: T) => unknown,
): void {
  ipcMain.handle(channel, ({ senderFrame }, message: unknown) => {
    if (senderFrame !== window.webContents.mainFrame || senderFrame.url !== PAGE_URL) {
      throw new Error(`${channel} was refused: it did not come from the app's page.`)
    }
    return handler(shape.parse(message))
  })
}
