import { dialog, type BrowserWindow } from 'electron'
import { z } from 'zod'
import { CHANNELS } from '../channels'
import { answer } from './answer'

const SAVE_LIMIT_MS = 5000

/** Keeps a project on show until its page has saved the last edit, or the user gives that edit up. */
export class SaveGuard {
  private report?: (saved: boolean) => void
  private asking?: Promise<boolean>

  constructor(private readonly window: BrowserWindow) {
    answer(window, CHANNELS.flushed, z.boolean(), (saved) => this.report?.(saved))
  }

  /** Has the page save, and tells whether all is on the disk. */
  flush(): Promise<boolean> {
    return (this.asking ??= new Promise<boolean>((resolve) => {
      const timer = setTimeout(() => this.report?.(false), SAVE_LIMIT_MS)
      this.report = (saved) => {
        clearTimeout(timer)
        this.report = this.asking = undefined
        resolve(saved)
      }
      this.window.webContents.send(CHANNELS.flush)
    }))
  }

  async mayLeave(): Promise<boolean> {
    if (await this.flush()) return true
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: 'The latest edits have not been saved.',
      detail: 'File › Save as can write them to another file.',
      buttons: ['Keep open', 'Close anyway'],
      cancelId: 0,
    })
    return response === 1
  }
}
