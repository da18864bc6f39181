// A folder of daily files in the real window. Each test goes on from the one before.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { DAY, flareShape, goesList, HOUR, pathFrom, writeDays } from '../support/campaign'
import { App, newFolder, numberIn } from './app'

const START = Date.parse('2021-07-01')
const PEAK = START + DAY + 11 * HOUR
const STEP = START + 3 * DAY + 9 * HOUR
const level = (gainDb: number) => (ms: number) => gainDb + 2 * flareShape(ms, PEAK) + (ms >= STEP ? 5 : 0)
const LEVELS = { DHO38: level(30), HWU: level(20) }

const folder = newFolder()
const logs = join(folder, 'logs')
let app: App

const dialog = () => app.page.getByRole('dialog')
const rows = async (table: string) =>
  (await app.page.getByRole('table', { name: table, exact: true }).locator('tbody tr').allInnerTexts()).map((row) =>
    row.split('\t'),
  )

async function showPart(name: string) {
  await app.page.getByLabel('Part of the campaign').getByText(name).click()
  await app.settled()
}

async function importLogs() {
  await app.answerDialogWith(logs)
  await app.menu('openFolder')
  await dialog().getByRole('button', { name: 'Import' }).click()
  await dialog().getByLabel('Files that were left out').getByText('logs/notes.txt').waitFor()
  await dialog().locator('[aria-busy=false]').waitFor()
  const tally = await dialog().getByLabel('Imported').innerText()
  await dialog().getByRole('button', { name: 'Close', exact: true }).click()
  await app.settled()
  return tally
}

beforeAll(async () => {
  writeDays(logs, LEVELS, START, 6, { stepS: 60 })
  writeFileSync(
    join(logs, 'goes.txt'),
    goesList(START + DAY, (ms) => 1e-6 * 30 ** flareShape(ms + 60_000, PEAK)),
  )
  writeFileSync(join(logs, 'notes.txt'), 'The loop was turned on Tuesday.\n')
  app = await App.start(folder)
  app.page.setDefaultTimeout(60_000)
  await app.status.waitFor()
  // One path is there already, and is quick to compute. The folder makes the other.
  const quick = {
    ionosphere: { model: 'uniform', hPrimeKm: 74, betaPerKm: 0.3 },
    ground: { conductivitySPerM: 4, permittivity: 81 },
  }
  writeFileSync(join(folder, 'path.json'), JSON.stringify({ ...pathFrom('HWU'), ...quick }))
  await app.drop(join(folder, 'path.json'))
  await dialog().getByRole('button', { name: /^Add/ }).click()
})

afterAll(async () => {
  await app.close()
  rmSync(folder, { recursive: true })
})

test('one dialog gives each station its path, and lists a bad file', async () => {
  expect(await importLogs()).toBe('7 files saved, 1 left out.')
  expect(await app.page.getByLabel('Station on show').locator('label').allInnerTexts()).toEqual(['HWU', 'DHO38'])
  await app.chart('Measured, predicted and their difference, by date and time of day').waitFor()
  // The days stay folded, so that every station is in sight.
  expect(await app.treeRow(/^2021-07/).count()).toBe(0)
})

test('opening it again adds only what is new, and a file that has grown replaces itself', async () => {
  writeDays(logs, LEVELS, START + 5 * DAY, 2, { stepS: 30 })
  expect(await importLogs()).toBe('2 files saved, 6 already in the project, 1 left out.')
  await showPart('Days')
  expect((await rows('Days')).map(([date]) => date.slice(-1)).join('')).toBe('1234567')
  expect(await app.warnings()).not.toContainEqual(expect.stringContaining('overlap'))
})

test('a step of the gain is found, and levelled on request', async () => {
  // The second import left the path on the first day that it added, and the other station takes that date.
  await app.page.getByLabel('Station on show').getByText('HWU').click()
  expect(await app.page.getByRole('combobox', { name: 'Date' }).inputValue()).toBe('2021-07-06')
  const gainSpanDb = async () => {
    await app.settled()
    const gains = (await rows('Days')).map((row) => numberIn(row[1]))
    return Math.max(...gains) - Math.min(...gains)
  }
  expect(await gainSpanDb()).toBeCloseTo(5, 0)
  await app.page.getByText('The level of every station rises by 5.0 dB at about 2021-07-04 09:00').waitFor()
  await app.button('Level the step').click()
  await app.page.getByText('the gain by up to 5.0 dB').waitFor()
  expect(await gainSpanDb()).toBeLessThan(0.3)
})

test('a flare is listed with its class, exported and masked, and a click goes to it', async () => {
  await showPart('Disturbances')
  expect(await rows('Disturbances')).toEqual([expect.arrayContaining(['2021-07-02', 'M3.0'])])
  await app.answerSaveDialogWith(join(folder, 'events.csv'))
  await app.menu('exportTable')
  await app.page.getByText('Wrote events.csv').waitFor()
  expect(readFileSync(join(folder, 'events.csv'), 'utf8')).toMatch(/2021-07-02T1[01]:\d\d:00Z.*,2,.*M3\.0/)

  await app.button('Mask them all').click()
  await app.settled()
  await app.page.getByRole('row', { name: /M3\.0/ }).click()
  await app.page.getByRole('img', { name: 'Brushed' }).waitFor()
  await app.page.getByText('Corrected: the gain').waitFor()
  expect(await app.field('Time', 'Time').inputValue()).toMatch(/^1(0:59|1:00)/)
})

test('the fits of the days go on after a restart', async () => {
  await app.showTab('Campaign')
  await showPart('Days')
  await app.button('Fit 7 days').click()
  await app.page.getByText(/^[1-6] of 7 fitted/).waitFor({ timeout: 150_000 })
  await app.saved()
  expect(app.errors).toEqual([])
  await app.close()

  app = await App.start(folder)
  await app.page.getByLabel('Part of the campaign').getByText('Days').click()
  await app.page.getByText(/^[1-6] of 7 fitted/).waitFor()
  await app.status.getByText('the fits of the days').waitFor()
  await app.button('Stop').click()
  await app.page.getByRole('button', { name: /^Fit [1-6] day/ }).waitFor()
  expect((await rows('Days')).some((row) => /^\(?[5-9]\d\.\d/.test(row[6]))).toBe(true)
}, 240_000)
