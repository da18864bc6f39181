import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Locator } from 'playwright-core'
import { App, newFolder } from '../app'

const IMAGES = resolve(import.meta.dirname, '../../../docs/images')

/** Pictures that are taken in one fresh project. `folder` is that project's, and `recordings` holds the real ones. */
export type Scene = (camera: Camera, folders: { folder: string; recordings?: string }) => Promise<void>

export class Camera {
  constructor(readonly app: App) {}

  /** Longer than `App.settled` allows, and past the pause before the slower studies start. */
  async settled() {
    for (let pass = 0; pass < 2; pass++) {
      await this.app.page.waitForTimeout(700)
      await this.app.page.locator('[aria-label=Status][aria-busy=false]').waitFor({ timeout: 600_000 })
    }
  }

  async setTime(date: string, time: string) {
    await this.app.page.getByRole('combobox', { name: 'Date' }).fill(date)
    await this.app.page.keyboard.press('Enter')
    await this.app.type('Time', time, 'Time')
  }

  /** Saves the window, or a part of it, at rest. A palette of 256 colours makes the file about a third as large. */
  async take(name: string, { part, keepsFocus }: { part?: Locator; keepsFocus?: boolean } = {}) {
    const { page } = this.app
    await page.mouse.move(0, 0)
    if (!keepsFocus) await page.evaluate(() => (document.activeElement as HTMLElement | null)?.blur())
    await this.settled()
    const path = join(IMAGES, `${name}.png`)
    await (part ?? page).screenshot({ path })
    execFileSync('pngquant', ['--force', '--nofs', '--strip', '--output', path, path])
    console.log(`Took ${name}.png`)
  }
}

export async function play(scene: Scene, recordings?: string) {
  const folder = newFolder()
  const app = await App.start(folder)
  try {
    app.page.setDefaultTimeout(60_000)
    await app.menu('light')
    await app.settled()
    await scene(new Camera(app), { folder, recordings })
    if (app.errors.length > 0) throw new Error(app.errors.join('\n'))
  } finally {
    await app.electron.close()
    rmSync(folder, { recursive: true })
  }
}
