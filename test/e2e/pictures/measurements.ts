// The project's tree, and the views of the Measurements workspace.
import { join } from 'node:path'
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
  await camera.take('analysis-import', dialog.locator('.el-dialog'))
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
