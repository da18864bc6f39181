// Planning a service in the real window. Each test goes on from the one before.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { App, newFolder, numberIn } from './app'

const folder = newFolder()
let app: App

const labelled = (name: string) => app.page.getByLabel(name, { exact: true })
const served = async () =>
  (await labelled('What is served').locator('tbody tr').allInnerTexts()).map((row) => row.split('\t'))

async function exported(action: string | (() => Promise<void>), name: string) {
  await app.answerSaveDialogWith(join(folder, name))
  await (typeof action === 'string' ? app.menu(action) : action())
  await app.page.getByText(`Wrote ${name}.`).waitFor()
  await app.button('Dismiss').last().click()
  return readFileSync(join(folder, name), 'latin1')
}

beforeAll(async () => {
  app = await App.start(folder)
  app.page.setDefaultTimeout(60_000)
  await app.settled()
})

afterAll(async () => {
  await app.close()
  rmSync(folder, { recursive: true })
})

test('towns place both ends, and the day is played on a scale that holds still', async () => {
  await app.showTab('Coverage')
  await app.enter('Radials', '4')
  await app.enter('Coverage range', '1500')
  await app.enter('Planned frequency', '12')
  await app.findTown('Rome')
  await app.page.getByRole('radiogroup', { name: 'A click places the' }).getByText('transmitter').click()
  await app.findTown('Paris')
  await app.settled()
  const scale = () => labelled('Colour scale').locator('.bar').innerText()
  const before = await scale()
  await app.menu('play')
  await labelled('Colour scale').getByText('A draft').waitFor()
  expect(await scale()).toBe(before)
  await app.menu('play')
})

test('a drawn area is just served at the power that it needs, and a second site is compared', async () => {
  await app.tab('Availability').click()
  await app.enter('Hours between times', '12')
  await app.enter('Days of weather at each time', '2')
  await app.button('An area to serve').click()
  for (const town of ['Dublin', 'Berlin', 'Barcelona']) await app.findTown(town)
  await app.button('Finish the area').click()
  await app.settled()
  const [[name, , , margin]] = await served()
  expect(name).toBe('Paris')
  const powerKW = Number(await labelled('Planned power').inputValue())
  await app.enter('Planned power', (powerKW * 10 ** (-numberIn(margin) / 10)).toFixed(4))
  await expect.poll(async () => Math.abs(numberIn((await served())[0][3])), { timeout: 30_000 }).toBeLessThan(0.11)

  await app.button('Another site').click()
  await app.findTown('Brussels')
  await app.choose('Map shows', 'Best server')
  await app.settled()
  const [first, second, together] = (await served()).map(([, millionKm2]) => Number(millionKm2))
  expect(together).toBeGreaterThan(Math.max(first, second))
  await app.page.mouse.move(...(await app.pointOf(51.3, 5.2)))
  expect(await labelled('Coverage here').textContent()).toMatch(/^Brussels: /)
  expect(await labelled('Availability at the receiver').textContent()).toMatch(/% of the time.*it needs .*W/)
})

test('the plan goes out as files for a GIS, a table and a report', async () => {
  expect(await exported('exportRaster', 'plan.tif')).toMatch(/^II\*.*Margin of Brussels/s)
  expect(await exported('exportKml', 'plan.kml')).toMatch(/Any server.*<Polygon>/s)
  const { features } = JSON.parse(await exported('exportPolygons', 'plan.geojson'))
  expect(features[1].properties.areaKm2 / 1e6 / Number((await served())[0][1])).toBeCloseTo(1, 1)
  expect(await exported('exportTable', 'plan.csv')).toMatch(/Site,Bearing.*Margin \(dB\).*\nBrussels,/s)

  const printed = await app.page.evaluateHandle(() => {
    const seen = { text: '' }
    new MutationObserver(() => {
      seen.text ||= document.querySelector('.printed-report [aria-label=Availability]')?.textContent ?? ''
    }).observe(document.body, { subtree: true, childList: true })
    return seen
  })
  await app.menu('exportReport')
  await exported(() => app.button('Make the PDF…').click(), 'plan.pdf')
  expect(await printed.evaluate(({ text }) => text)).toMatch(/an SNR of 10 dB.*ITU-R P.372.*Together.*Paris to Rome/s)
})

test('a reopened project has the same plan', async () => {
  const before = await served()
  await app.saved()
  await app.close()
  app = await App.start(folder)
  await labelled('What is served').waitFor()
  expect(await served()).toEqual(before)
})

test('the nearest station is heard first, and a click makes its path', async () => {
  await app.tab('Stations').click()
  const row = labelled('Stations heard').getByRole('row', { name: /^ICV/ })
  expect(await row.innerText()).toMatch(/\t246°\t66°\t/)
  await row.click()
  await expect.poll(() => app.tab('Day').getAttribute('aria-selected')).toBe('true')
  expect((await app.pathRows()).join()).toContain('ICV to Rome')
  expect(app.errors).toEqual([])
})
