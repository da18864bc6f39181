// The tutorial's tasks, step by step.
import type { Scene } from './camera'

export const plan: Scene = async (camera) => {
  const { app } = camera
  await app.pickStation('DCF77')
  await app.findTown('Madrid')
  await app.showTab('Availability')
  await app.enter('Coverage range', '2200')
  await app.enter('Radials', '12')
  await app.button('An area to serve').click()
  for (const town of ['Dublin', 'Oslo', 'Helsinki', 'Bucharest', 'Palermo', 'Lisbon']) await app.findTown(town)
  await app.button('Finish the area').click()
  await app.enter('Share of the area', '95')
  await camera.take('tutorial-area')

  await app.button('Another site').click()
  await app.findTown('Lyon')
  await app.choose('Map shows', 'First site less second')
  await camera.take('tutorial-difference')
  await app.choose('Map shows', 'Best server')
  await camera.take('planning-availability')
}

export const sunrise: Scene = async (camera) => {
  const { app } = camera
  await app.menu('exampleSunrise')
  await app.button('Hide the hints').click()
  await app.type('Time', '13:10', 'Time')
  await app.showTab('Coupling')
  await app.page.getByText('By time').click()
  await camera.take('tutorial-coupling')

  await app.showTab('Day')
  await app.menu('duplicatePath')
  await app.type('Frequency', '24')
  await camera.take('tutorial-sunrise')
}

export const fit: Scene = async (camera) => {
  const { app } = camera
  await app.menu('exampleFit')
  await app.button('Hide the hints').click()
  await app.button('10 parameters').click()
  const free = app.page.getByLabel('Free parameters')
  await free.waitFor()
  for (const label of await free.locator('label').all()) {
    if ((await label.isChecked()) && !/^(Day|Night) h′/.test(await label.innerText()))
      await label.dispatchEvent('click')
  }
  await app.button('Fit').click()
  await camera.settled()
  await camera.take('tutorial-fit')
}
