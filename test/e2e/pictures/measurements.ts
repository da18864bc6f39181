// The project's tree, and the views of the Measurements workspace.
import { join } from 'node:path'
import { weather, writeDays } from '../../support/campaign'
import type { Scene } from './camera'

/** SAVNET's day in Peru, a SuperSID's in Tunis, and NOAA's list for that day. */
const [PERU, TUNIS, XRAY] = [
  'PLO_030421_savnet.txt.gz',
  'LSAMA-Tunisia_271_NAA_2014-10-22T00.00.00.txt',
  '20141022_Gp_xr_5m.txt',
]

export const realDay: Scene = async (camera, { recordings }) => {
  if (!recordings) return console.log(`Left out: the pictures of ${TUNIS}, ${XRAY} and ${PERU}. Give --recordings.`)
  const { app } = camera
  const dialog = app.page.getByRole('dialog')
  await app.openRecording(join(recordings, PERU))
  await app.enter("Receiver's place", '12.5 S, 76.8 W')
  await camera.take('analysis-import', { part: dialog.locator('.el-dialog') })
  await dialog.getByRole('button', { name: 'Cancel' }).click()

  await app.openRecording(join(recordings, TUNIS))
  await dialog.getByRole('button', { name: 'Continue' }).click()
  await camera.settled()
  await app.openRecording(join(recordings, XRAY))
  await camera.settled()
  await app.treeRow(/2014-10-22 NAA/).click()
  await camera.take('analysis-compare')

  await app.showTab('Fit')
  await app.page.getByRole('button', { name: /^Mask/ }).click()
  await app.button('Fit').click()
  await camera.settled()
  await camera.take('analysis-fit')
  await app.button('Apply').click()

  await app.showTab('Flare')
  await camera.take('analysis-flare')
}

export const tree: Scene = async (camera, { folder }) => {
  const { app } = camera
  const dialog = app.page.getByRole('dialog')
  const logs = join(folder, 'logs')
  writeDays(logs, { DHO38: weather(1, 2) }, Date.parse('2021-07-01'), 8, { stepS: 300 })
  await app.answerDialogWith(logs)
  await app.menu('openFolder')
  await dialog.getByRole('button', { name: 'Import' }).click()
  await dialog.waitFor({ state: 'hidden' })
  await app.button('Dismiss').click()
  await app.showTab('Overlay')
  await app.treeRow(/2021-07-02/).click()
  await app.treeRow(/2021-07-05/).click({ modifiers: ['Shift'] })
  await camera.settled()
  await app.treeRow(/2021-07-04/).click({ button: 'right' })
  await camera.take('tree', { keepsFocus: true })
}
