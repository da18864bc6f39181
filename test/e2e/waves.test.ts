// The ground wave, the hops, the pulse and a sweep in the real window. Each test goes on from the one before.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { App, newFolder, numberIn } from './app'

const folder = newFolder()
let app: App

const cell = async (table: string, row: string) =>
  numberIn(
    await app.page
      .getByLabel(table, { exact: true })
      .getByRole('row', { name: row })
      .getByRole('cell')
      .first()
      .innerText(),
  )

async function exportedTable(name: string) {
  await app.answerSaveDialogWith(join(folder, name))
  await app.menu('exportTable')
  await app.page.getByText(`Wrote ${name}.`).waitFor()
  await app.button('Dismiss').last().click()
  return readFileSync(join(folder, name), 'utf8')
}

beforeAll(async () => {
  app = await App.start(folder)
  app.page.setDefaultTimeout(60_000)
  await app.settled()
  await app.pickStation('MSF')
  await app.type('Latitude', '52.1', 'Receiver')
  await app.type('Longitude', '4.3', 'Receiver')
  await app.settled()
})

afterAll(async () => {
  await app.close()
  rmSync(folder, { recursive: true })
})

test('the sky wave view parts the field, follows the power, and is exported', async () => {
  await app.showTab('Sky wave')
  await app.settled()
  await app.page.getByText(/The sky wave first equals the ground wave at \d+ km/).waitFor()
  const before = await cell('Waves at the point', 'Hop 1')
  await app.type('Radiated power', '150')
  expect((await cell('Waves at the point', 'Hop 1')) - before).toBeCloseTo(10, 0)
  expect(await exportedTable('hops.csv')).toContain('Hop 4 lag (µs)')
})

test('the pulse view gives the delays, and takes a file of samples', async () => {
  await app.showTab('Pulse')
  await app.settled()
  expect(await cell('Delays', 'Additional secondary factor')).toBeGreaterThan(0.3)
  const lagUs = await cell('Delays', "First sky wave's lag")
  expect(lagUs).toBeGreaterThan(40)

  const rows = Array.from(
    { length: 200 },
    (_, at) => `${at},${Math.sin((Math.PI * at) / 199) ** 2 * Math.sin(0.12 * Math.PI * at)}`,
  )
  writeFileSync(join(folder, 'burst.csv'), `Time (µs),Field\n${rows.join('\n')}`)
  await app.answerDialogWith(join(folder, 'burst.csv'))
  await app.choose('What is sent', 'Your own samples…')
  await app.page.getByRole('combobox', { name: 'What the samples are' }).waitFor()
  await app.settled()
  expect(await cell('Delays', "First sky wave's lag")).toBe(lagUs)
  expect(await exportedTable('pulse.csv')).toMatch(/Time after light \(µs\),Sent,.*\r?\n0\.000,.*\r?\n1\.000,/)
})

test('a sweep waits to be asked for, and gives the columns of the command', async () => {
  await app.showTab('Sweep')
  await app.enter('h′, step', '4')
  await app.enter('β, step', '0.08')
  await app.button('Compute 9 points').click()
  await app.tab('Sweep').hover()
  await app.chart('Amplitude at the receiver, swept').press('ArrowRight')
  const [headings, ...rows] = (await exportedTable('sweep.csv')).trim().split('\r\n')
  expect(headings).toMatch(/^ionosphere.hPrimeKm,ionosphere.betaPerKm,Distance \(km\),Amplitude \(dB µV\/m\),Phase/)
  expect(rows).toHaveLength(9)
  const read = rows.find((row) => row.startsWith('78,0.3,'))!
  expect(await app.reading('Amplitude')).toBeCloseTo(Number(read.split(',')[3]), 0)
  await app.choose('Second number to vary', 'Nothing else')
  await app.button('Compute 3 points').click()
  await app.chart('Signal at the receiver, swept').waitFor()
})

test('Distance draws the two waves when it is asked to', async () => {
  await app.showTab('Distance')
  await app.page.getByText('Range and method').click()
  await app.choose('The curves against distance', 'Ground and sky wave too')
  await app.settled()
  expect(await app.reading('Ground wave')).toBeGreaterThan((await app.reading('Sky wave')) - 20)
  expect(await exportedTable('distance.csv')).toContain('Ground wave delay (µs)')
  expect(app.errors).toEqual([])
})
