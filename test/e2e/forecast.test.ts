// The expected signal, its band, and learning, in the real window. Each test goes on from the one before.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createEngine } from '../../core/runtime/engine'
import { App, newFolder, numberIn } from './app'

const SCENARIO = {
  transmitter: { station: 'HWU', latDeg: 46.7131, lonDeg: 1.2452, frequencyKHz: 21.75, powerKW: 200 },
  receiver: { latDeg: 40, lonDeg: -20 },
  ground: { conductivitySPerM: 4, permittivity: 81 },
  time: '2021-07-01T12:00:00Z',
}

const folder = newFolder()
let app: App
let forecast, single

const write = (name: string, text: string) => (writeFileSync(join(folder, name), text), join(folder, name))
const text = (name: string) => app.page.locator(`dd[aria-label="${name}"]`).innerText()
const kind = () => app.page.locator('[data-kind]').innerText()

async function show(tab: string) {
  await app.showTab(tab)
  await app.page.mouse.move(0, 0)
  await app.settled()
}

beforeAll(async () => {
  const engine = createEngine({ workers: 0 })
  forecast = await engine.forecast(SCENARIO)
  single = await engine.day(SCENARIO)
  await engine.close()
  app = await App.start(folder)
  app.page.setDefaultTimeout(60_000)
  await app.status.waitFor()
  await app.drop(write('path.json', JSON.stringify(SCENARIO)))
  await app.page.getByRole('dialog').getByRole('button', { name: /^Add/ }).click()
  await app.settled()
})

afterAll(async () => {
  await app.close()
  rmSync(folder, { recursive: true })
})

test('Distance and the figure at the receiver give the expected value inside its band', async () => {
  const [lowDb, highDb] = (await text('10–90%')).split(' to ').map(numberIn)
  const expectedDb = await app.reading('Amplitude at the receiver')
  expect(await app.reading('Expected')).toBeCloseTo(expectedDb, 0)
  expect([lowDb < expectedDb, expectedDb < highDb]).toEqual([true, true])
  expect(await kind()).toMatch(/^Expected; 10–90%/)
})

test('Day has the library’s forecast, the single curve on request, and both in its export', async () => {
  await show('Day')
  const noon = forecast.time.indexOf(SCENARIO.time)
  expect(await app.reading('Expected')).toBeCloseTo(forecast.expectedDb[noon], 0.9)
  expect(await app.reading('10–90%')).toBeCloseTo(forecast.percentiles[0].amplitudeDb[noon], 0.9)
  await app.page.locator('label', { hasText: 'Single' }).click()
  expect(await app.reading('Single')).toBeCloseTo(single.amplitudeDb[noon], 0.9)

  await app.answerSaveDialogWith(join(folder, 'day.csv'))
  await app.menu('exportTable')
  await app.page.getByText('Wrote day.csv').waitFor()
  const [headings, first] = readFileSync(join(folder, 'day.csv'), 'utf8').split('\r\n')
  const cell = (heading: string) => Number(first.split(',')[headings.split(',').indexOf(heading)])
  expect(cell('Amplitude (dB µV/m)')).toBeCloseTo(single.amplitudeDb[0], 1)
  expect(cell('90% (dB µV/m)')).toBeCloseTo(forecast.percentiles[2].amplitudeDb[0], 1)
})

/** The forecast of the first day, with a gain of its own and a morning that is 3 dB stronger. */
function dayFile(day: number, level = (db: number) => db) {
  const rows = forecast.time.map((time, i) => {
    const db = forecast.expectedDb[i] + 3 * Math.exp(-(((i - 110) / 30) ** 2)) + 0.05 * (i % 2)
    return `${time.replace('07-01', `07-0${day}`)},${level(db) - 20 + day}`
  })
  return write(`${day}.csv`, ['time,level (dB)', ...rows].join('\n'))
}

test('Compare gives the share inside the band, and a noise floor takes up filled fades', async () => {
  const floorDb = forecast.expectedDb.toSorted((a, b) => a - b)[100]
  await app.openRecording(dayFile(1, (db) => 10 * Math.log10(10 ** (db / 10) + 10 ** ((floorDb + 3) / 10))))
  await app.page.getByRole('dialog').getByRole('button', { name: 'Continue' }).click()
  await app.treeRow('2021-07-01').waitFor()
  await show('Compare')
  const all = app.page.getByRole('table', { name: 'Agreement: Amplitude, dB' }).locator('tbody tr').first()
  expect(numberIn((await all.innerText()).split('\t')[4])).toBeGreaterThan(50)
  const beforeDb = await app.reading('RMS error')
  await app.choose('Noise floor', 'Fitted')
  await app.page
    .getByText(/^Fitted: \d/)
    .first()
    .waitFor()
  expect(await app.reading('RMS error')).toBeLessThan(beforeDb)
  await app.menu('undo')
  await app.menu('undo')
})

test('Fit offers to mask a flare of the X-ray list', async () => {
  await app.answerDialogWith(...[2, 3, 4].map((day) => dayFile(day)))
  await app.menu('openRecording')
  await app.page.getByRole('dialog').getByRole('button', { name: 'Continue' }).click()
  await app.treeRow('2021-07-04').waitFor()
  const rows = Array.from({ length: 288 }, (_, i) => {
    const clock = forecast.time[i].slice(11, 16).replace(':', '')
    const flux = 4e-7 + (i >= 180 ? 2e-5 * Math.exp((180 - i) / 2) : 0)
    return `2021 07 04  ${clock}   59399 ${300 * i}  1.00e-08  ${flux.toExponential(2)}  0.1`
  })
  await app.openRecording(
    write(
      'goes.txt',
      [
        ':Data_list: 20210704_Gp_xr_5m.txt',
        '# GOES-15 Solar X-ray Flux',
        '# YR MO DA  HHMM    Day     Day       Short       Long',
        ...rows,
      ].join('\n'),
    ),
  )
  await app.treeRow(/X-ray/).waitFor()
  await show('Fit')
  // The row of 15:00 is the mean of the next five minutes.
  await app.page.getByText('the M2.0 flare of 2021-07-04 15:02 UTC').waitFor()
  await app.button('Mask it').click()
  await app.page.getByRole('img', { name: 'Brushed' }).waitFor()
  expect(await app.button('Mask it').count()).toBe(0)
})

test('Learn beats the blind forecast on days left out, and stays with the path', async () => {
  await show('Learn')
  await app.button('Learn').click()
  await app.chart('Each day’s error, blind and after learning').waitFor()
  const leftOutDb = await app.reading('Error on days left out')
  expect(leftOutDb).toBeLessThan(0.8 * (await app.reading('Blind error')))
  await app.saved()
  expect(app.errors).toEqual([])
  await app.close()

  app = await App.start(folder)
  await app.settled()
  expect(await app.reading('Error on days left out')).toBe(leftOutDb)
  await show('Day')
  expect(await kind()).toMatch(/^Expected, learned/)
  expect(await app.reading('Amplitude at the receiver')).toBeCloseTo(await app.reading('Expected'), 0.9)
  await show('Learn')
  await app.button('Forget it').click()
  await show('Day')
  expect(await kind()).toMatch(/^Expected; /)
})
