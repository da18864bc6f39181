import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { geoOrthographic } from 'd3-geo'
import { _electron, type ElectronApplication, type Page } from 'playwright-core'
import { RUNTIME_FLAGS } from '../../scripts/electron/system'

export const newFolder = () => mkdtempSync(join(tmpdir(), 'greyline-e2e-'))
export const numberIn = (text: string | null) => parseFloat(text!.replace('−', '-'))

const WORKSPACE_VIEWS = {
  Measurements: ['Campaign', 'Compare', 'Overlay', 'Fit', 'Learn', 'Flare', 'Survey'],
  Planning: ['Coverage', 'Availability', 'Stations'],
}

/** The real app, with its data in `folder`, driven as a user would drive it. */
export class App {
  /** Uncaught errors and error messages of the page, among them breaches of its security policy. */
  readonly errors: string[] = []

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    page.on('pageerror', (error) => this.errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
  }

  static async start(
    folder: string,
    size: { width: number; height: number } | null = { width: 1280, height: 720 },
    root = resolve(import.meta.dirname, '../..'),
  ) {
    const executablePath = process.env.GREYLINE_ELECTRON
    if (!executablePath) throw new Error('Run the desktop tests with `npm run test:e2e`.')
    const args = [...RUNTIME_FLAGS, root, `--user-data-dir=${folder}`]
    const electron = await _electron.launch({ executablePath, args, colorScheme: null, chromiumSandbox: true })
    const app = new App(electron, await electron.firstWindow())
    if (size) await app.resize(size)
    return app
  }

  async resize(size: { width: number; height: number }) {
    await this.electron.evaluate(({ BrowserWindow }, bounds) => BrowserWindow.getAllWindows()[0].setBounds(bounds), {
      x: 0,
      y: 0,
      ...size,
    })
    await this.page.waitForFunction((width) => Math.abs(outerWidth - width) < 20, size.width)
  }

  get globe() {
    return this.page.getByRole('application', { name: 'Globe' })
  }

  get status() {
    return this.page.getByLabel('Status')
  }

  /** Waits until every result answers the inputs on show. */
  async settled() {
    await this.page.locator('[aria-label=Status][aria-busy=false]').waitFor({ timeout: 60_000 })
  }

  async menu(id: string) {
    await this.electron.evaluate(({ Menu }, item) => Menu.getApplicationMenu()!.getMenuItemById(item)!.click(), id)
  }

  field(label: string, section = 'Inspector') {
    return this.page.getByLabel(section, { exact: true }).getByRole('textbox', { name: label, exact: true })
  }

  async type(label: string, text: string, section?: string) {
    await this.field(label, section).fill(text)
    await this.page.keyboard.press('Enter')
  }

  /** As `type`, for a field outside the inspector. */
  async enter(label: string, text: string) {
    await this.page.getByRole('textbox', { name: label, exact: true }).fill(text)
    await this.page.keyboard.press('Enter')
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name, exact: true })
  }

  /** Opens a pane that its workspace hides in a narrow window. */
  async showPane(pane: 'project' | 'inspector') {
    await this.status.waitFor()
    if (await this.button(`Show the ${pane}`).isVisible()) await this.button(`Show the ${pane}`).click()
  }

  /** The view's warnings, in full. */
  async warnings() {
    const line = this.page.getByRole('group', { name: 'Warnings', exact: true }).getByRole('button')
    if (!(await line.isVisible())) return []
    const list = this.page.getByRole('region', { name: 'Warnings, in full' })
    await line.click()
    await list.waitFor()
    const messages = await list.getByRole('note').allInnerTexts()
    await line.press('Escape')
    await list.waitFor({ state: 'detached' })
    return messages
  }

  async showTab(name: string) {
    await this.tab(Object.entries(WORKSPACE_VIEWS).find(([, views]) => views.includes(name))?.[0] ?? 'Path').click()
    await this.tab(name).click()
  }

  chart(name: string) {
    return this.page.getByRole('application', { name, exact: true })
  }

  async killEngine() {
    await this.electron.evaluate(({ app }) => {
      process.kill(app.getAppMetrics().find(({ name }) => name === 'Greyline engine')!.pid, 'SIGKILL')
    })
  }

  async choose(label: string, option: string) {
    await this.page.getByRole('combobox', { name: label, exact: true }).press('Enter')
    await this.page.getByRole('option', { name: option }).click()
  }

  async pickStation(call: string) {
    await this.page.getByRole('combobox', { name: 'Station' }).click()
    await this.page.keyboard.type(call)
    await this.page.getByRole('option', { name: call }).click()
  }

  async findTown(name: string) {
    await this.page.getByRole('combobox', { name: 'Find a town' }).click()
    await this.page.keyboard.type(name)
    await this.page.getByRole('option', { name }).first().click()
  }

  /** The system's file dialog is out of Playwright's reach, so it alone is answered for the user. */
  async answerDialogWith(...files: string[]) {
    await this.electron.evaluate(({ dialog }, chosen) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: chosen })
    }, files)
  }

  async answerSaveDialogWith(file: string) {
    await this.electron.evaluate(({ dialog }, chosen) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen })
    }, file)
  }

  /** The text of the next message box, which is answered with its first button. `action` brings it up. */
  async messageAfter(action: () => Promise<unknown>) {
    const box = await this.electron.evaluateHandle(({ dialog }) => {
      const { promise, resolve: show } = Promise.withResolvers()
      dialog.showMessageBox = async (_window, { message, detail }) => (show(`${message} ${detail}`), { response: 0 })
      return { promise }
    })
    await action()
    return box.evaluate(({ promise }) => promise)
  }

  /** Drops files from the disk on the window, as the system would. */
  async drop(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page)
    const data = { items: [], files, dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 80, y: 400, data })
    }
  }

  async saved() {
    await this.status.getByText('Saved', { exact: true }).waitFor()
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true })
  }

  treeRow(name: string | RegExp) {
    return this.page.getByRole('treeitem', { name })
  }

  /** The name and the summary of each path in the tree. */
  pathRows() {
    return this.page
      .locator('[role=treeitem].path')
      .evaluateAll((rows: HTMLElement[]) => rows.map(({ title }) => title))
  }

  async openRecording(file: string) {
    await this.answerDialogWith(file)
    await this.page.getByLabel('Project').getByRole('button', { name: 'Open recording…' }).click()
  }

  async reading(name: string) {
    const figure = this.page.getByLabel(name, { exact: true }).and(this.page.locator('dd, output'))
    return numberIn(await figure.textContent())
  }

  async view(): Promise<{ latDeg: number; lonDeg: number; radiusPx: number }> {
    return JSON.parse((await this.globe.getAttribute('data-view'))!)
  }

  /** Where a place is in the window. */
  async pointOf(latDeg: number, lonDeg: number) {
    const box = (await this.globe.boundingBox())!
    const view = await this.view()
    const middle: [number, number] = [box.x + box.width / 2, box.y + box.height / 2]
    return geoOrthographic().rotate([-view.lonDeg, -view.latDeg]).scale(view.radiusPx).translate(middle)([
      lonDeg,
      latDeg,
    ])!
  }

  /** The colour, as r, g, b and alpha, that is drawn over the land and sea at a place. */
  async colourAt(latDeg: number, lonDeg: number) {
    return this.globe.evaluate(
      (canvas: HTMLCanvasElement, [x, y]) => {
        const { left, top } = canvas.getBoundingClientRect()
        return [
          ...canvas.getContext('2d')!.getImageData((x - left) * devicePixelRatio, (y - top) * devicePixelRatio, 1, 1)
            .data,
        ]
      },
      await this.pointOf(latDeg, lonDeg),
    )
  }

  /** Closes the window, as its close button does. */
  async close() {
    const closed = this.electron.waitForEvent('close')
    await this.electron.evaluate(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close()))
    await closed
  }
}
