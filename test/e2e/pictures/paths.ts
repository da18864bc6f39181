// The views of the Path workspace.
import type { Camera, Scene } from './camera'

async function makePath(camera: Camera, call: string, name: string, latDeg: number, lonDeg: number) {
  const { app } = camera
  await app.pickStation(call)
  await app.type('Latitude', String(latDeg), 'Receiver')
  await app.type('Longitude', String(lonDeg), 'Receiver')
  await app.type('Site', name, 'Receiver')
  await app.globe.press('Home')
}

export const atlantic: Scene = async (camera) => {
  const { app } = camera
  await camera.take('window')
  await app.showTab('Modes')
  await camera.take('analysis-modes')
  await app.showTab('Coupling')
  await camera.take('analysis-coupling')

  await app.showTab('Day')
  await app.menu('exportReport')
  await camera.take('report', { part: app.page.getByRole('dialog').locator('.el-dialog') })
  await app.page.keyboard.press('Escape')

  await app.menu('segments')
  await app.showTab('Distance')
  await app.type('Conductivity of segment 1', '1e-4', 'Segments')
  await app.type('h′ of segment 3', '70', 'Segments')
  await camera.take('segments')
}

export const dublin: Scene = async (camera) => {
  const { app } = camera
  await makePath(camera, 'NAA', 'Dublin', 53.39, -6.34)
  await camera.setTime('2021-07-10', '06:00')
  await app.showTab('Coupling')
  await app.page.getByText('By time').click()
  await camera.take('fades')

  await app.showTab('Sweep')
  await app.page.getByRole('button', { name: /^Compute \d+ points/ }).click()
  await camera.take('sweep')

  await app.showTab('Calendar')
  await app.button('Compute 2021').click()
  await camera.take('planning-calendar')

  await app.showTab('Coverage')
  await camera.take('planning-coverage')
}

export const longWaves: Scene = async (camera) => {
  const { app } = camera
  await makePath(camera, 'MSF', 'The Hague', 52.1, 4.3)
  await app.showTab('Sky wave')
  await camera.take('sky-wave')
  await app.showTab('Pulse')
  await camera.take('pulse')
}
