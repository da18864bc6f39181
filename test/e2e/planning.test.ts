// Planning, exports and the examples in the real window. Each test goes on from the one before.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { readScenario } from '../../core/formats/scenario-file'
import { App, newFolder, numberIn } from './app'

const NAME = '../<img src=x>&"</text>'
const folder = newFolder()
const outFolder = join(folder, 'exports')
let app: App

const labelled = (name: string) => app.page.getByLabel(name, { exact: true })
const text = async (file: Promise<Buffer>) => (await file).toString()
const rowsOf = (csv: string) =>
  csv
    .trim()
    .split('\r\n')
    .map((row) => row.split(','))

async function exported(action: string | (() => Promise<void>), name: string) {
  await app.settled()
  await app.answerSaveDialogWith(join(outFolder, name))
  await (typeof action === 'string' ? app.menu(action) : action())
  await app.page.getByText(`Wrote ${name}.`).waitFor()
  await app.button('Dismiss').last().click()
  return readFileSync(join(outFolder, name))
}

async function makeReport() {
  await app.menu('exportReport')
  await app.button('Make the PDF…').click()
}

beforeAll(async () => {
  mkdirSync(outFolder)
  app = await App.start(folder)
  app.page.setDefaultTimeout(60_000)
  await app.page.getByLabel('Status').waitFor()
})

afterAll(async () => {
  await app.close()
  rmSync(folder, { recursive: true })
})

test('the fit example says that it is synthetic, and its comparison is exported', async () => {
  await app.menu('exampleFit')
  await labelled('Try this').getByText('Synthetic, not a measurement').waitFor()
  await app.showTab('Compare')
  const rows = rowsOf(await text(exported('exportTable', 'compare.csv')))
  expect(rows[0]).toContain('Residual (dB)')
  expect(rows.length).toBeGreaterThan(280)
})

test('a name stays text in the report, a picture, a tooltip and the suggested file name', async () => {
  await app.showPane('inspector')
  await app.type('Path name', NAME)
  await app.settled()
  expect((await app.pathRows()).map((row) => row.split('\n')[0])).toContain(NAME)

  const dialog = await app.electron.evaluateHandle(({ dialog: system }) => {
    const asked = Promise.withResolvers<string>()
    const answer = Promise.withResolvers()
    system.showSaveDialog = (_window, { defaultPath }) => (asked.resolve(defaultPath), answer.promise)
    return { asked, answer }
  })
  await makeReport()
  expect(basename(await dialog.evaluate(({ asked }) => asked.promise))).toBe('img-src-x-text-report.pdf')
  const report = app.page.locator('.printed-report')
  expect(await report.locator('h1').textContent()).toBe(NAME)
  expect(await report.locator('img:not([src^="data:"])').count()).toBe(0)
  expect(await report.textContent()).toMatch(/Greyline \d.*24 kHz.*Comparison.*Synthetic/s)
  const printedDeg = numberIn(await report.locator('dd', { hasText: 'standard deviation' }).textContent())
  expect(printedDeg).toBe(await app.reading('Phase at the receiver'))
  await dialog.evaluate(({ answer }) => answer.resolve({ canceled: true, filePath: '' }))
  await report.waitFor({ state: 'detached' })
  expect(readdirSync(outFolder)).toEqual(['compare.csv'])

  const pdf = (await exported(makeReport, 'report.pdf')).toString('latin1')
  expect(pdf).toMatch(/^%PDF/)
  expect(pdf.match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(1)
  const svg = await text(exported(() => app.button('Save as SVG').click(), 'chart.svg'))
  const title = await app.page.evaluate(
    // Style attributes would breach the page's own policy.
    (source) => new DOMParser().parseFromString(source, 'image/svg+xml').querySelector('text')!.textContent,
    svg.replace(/<style.*?<\/style>| style="[^"]*"/gs, ''),
  )
  expect(title).toContain(NAME)
  expect((await exported(() => app.button('Save as PNG').click(), 'chart.png')).toString('latin1', 1, 4)).toBe('PNG')
})

test('a path is exported as a scenario, in other programs’ formats and as GeoJSON', async () => {
  const scenario = readScenario(await text(exported('exportScenario', 'path.json')))
  expect(scenario).toMatchObject({ name: NAME, transmitter: { frequencyKHz: 24 }, receiver: { latDeg: 32.3 } })
  expect(await text(exported('exportLwpcDeck', 'path.inp'))).toMatch(/^preseg/m)
  const { amplitude } = JSON.parse(await text(exported('exportLmpOutput', 'output.json')))
  const { features } = JSON.parse(await text(exported('exportPaths', 'paths.geojson')))
  const receiver = features.findLast(({ properties }) => properties.kind === 'receiver')
  expect(receiver.properties.amplitudeDb).toBeCloseTo(amplitude.at(-1), 1)
})

test('the modes at the point are exported as a table, and the coupling matrix as a picture', async () => {
  const bodyOf = async (name: string) =>
    (await labelled(name).locator('tbody tr').allInnerTexts()).map((row) => row.split('\t'))

  await app.showTab('Modes')
  const [headings, ...modes] = rowsOf(await text(exported('exportTable', 'modes.csv')))
  const column = (heading: string) => modes.map((mode) => Number(mode[headings.indexOf(heading)]))
  const [[number, , attenuation]] = await bodyOf('Modes at the point')
  expect([column('Mode')[0], column('Attenuation (dB/Mm)')[0]]).toEqual([+number, expect.closeTo(+attenuation, 1)])
  expect(column('Backward (dB/Mm)')[0]).toBeGreaterThan(0)
  expect(column('Share (%)').reduce((sum, share) => sum + share)).toBeCloseTo(100, 1)
  expect(await app.page.getByText(`All ${modes.length} modes`).count()).toBe(1)

  await app.showTab('Coupling')
  const button = labelled('Coupling matrix').getByRole('button', { name: 'Save as SVG' })
  const svg = await text(exported(() => button.click(), 'matrix.svg'))
  const terms = (await bodyOf('Coupling matrix')).flatMap((row) => row.slice(1, -1)).filter(Boolean)
  const drawn = [...svg.matchAll(/>([^<>]+)<\/text>/g)].map(([, words]) => words)
  expect(drawn[0]).toContain(`at ${await app.reading('At')} km`)
  expect(terms.length).toBeGreaterThan(1)
  expect(drawn.slice(-terms.length)).toEqual(terms)
})

test('a file that cannot be written is reported', async () => {
  await app.answerSaveDialogWith(join(outFolder, 'missing', 'map.png'))
  await app.menu('exportMap')
  await app.page.getByRole('alert').getByText('map.png could not be written').waitFor()
  await app.button('Dismiss').last().click()
})

test('a copy is drawn over its original, and four times the power is 6 dB more', async () => {
  await app.showTab('Distance')
  await app.menu('duplicatePath')
  await expect.poll(() => app.field('Path name').inputValue()).toContain('(copy)')
  await app.type('Radiated power', '4000')
  await app.settled()
  expect((await app.reading('Expected')) - (await app.reading(NAME))).toBeCloseTo(6, 0)
})

test('coverage is drawn from its first radial, agrees with the path, and its service contour follows the noise', async () => {
  await app.page.locator('label', { hasText: 'Single' }).click()
  const atReceiverDb = await app.reading('Single')
  const seen = await app.page.evaluateHandle(() => {
    const counts = new Set<string | undefined>()
    new MutationObserver(() => {
      if (!document.querySelector('[aria-label="Coverage map"]')) return
      counts.add(/(\d+) of \d+ radials/.exec(document.body.textContent)?.[1])
    }).observe(document.body, { subtree: true, childList: true, characterData: true })
    return counts
  })
  await app.showTab('Coverage')
  await app.enter('Coverage range', '2000')
  await app.enter('Radials', '4')
  await app.settled()
  expect(await seen.evaluate((counts) => counts.has('1'))).toBe(true)
  await app.page.mouse.move(...(await app.pointOf(32.2, -67.28)))
  expect(Math.abs(numberIn((await labelled('Coverage here').textContent())!.slice(6)) - atReceiverDb)).toBeLessThan(3)

  await app.enter('Noise level', '58')
  const areaBefore = await app.reading('Service area')
  await app.button('Noise by hour and season').click()
  await labelled('Noise table').fill('Hour,Level\n0,58\n12,x')
  await app.page.getByText('Line 3: the level "x" is not a number.').waitFor()
  await labelled('Noise table').fill('Hour,Level\n0,58\n12,65')
  await app.button('Use the table').click()
  await expect.poll(() => app.reading('Service area')).toBeLessThan(areaBefore)

  const [headings, first] = rowsOf(await text(exported('exportTable', 'coverage.csv')))
  expect(Number(first[2]) - Number(first[headings.indexOf('SNR (dB)')])).toBeCloseTo(65 + 20, 1)
  expect(await text(exported('exportCoverage', 'coverage.geojson'))).toContain('"kind":"service')
})

test('the settings are saved, and the spectrum passes through the path’s own field', async () => {
  await app.saved()
  await app.page.reload()
  await app.button('By hour and season…').waitFor()
  expect(await labelled('Radials').inputValue()).toBe('4')
  await app.showTab('Distance')
  await app.settled()
  const atReceiverDb = await app.reading('Single')
  await app.showTab('Spectrum')
  await app.enter('Highest frequency', '24')
  await app.enter('Lowest frequency', '25')
  await app.page.getByRole('alert').getByText('The band is 25 to 24 kHz').waitFor()
  await app.enter('Lowest frequency', '23')
  await app.settled()
  expect(Math.abs((await app.reading('Amplitude')) - atReceiverDb)).toBeLessThan(0.25)
})

test('a calendar waits to be asked for, can be stopped, and a click on a cell goes to its time', async () => {
  await app.showTab('Calendar')
  await app.button('Compute 2025').click()
  await app.button('Stop').click()
  await app.enter('Days between dates', '183')
  await app.button('Compute 2025').click()
  const picture = labelled('Field by date and time of day')
  const dateBefore = await app.page.getByRole('combobox', { name: 'Date' }).inputValue()
  await picture.click({ position: { x: 20, y: 40 } })
  expect(await app.page.getByRole('combobox', { name: 'Date' }).inputValue()).toBe(dateBefore)
  await picture.click({ position: { x: 70, y: 40 } })
  const { time } = JSON.parse(await text(exported('exportScenario', 'january.json')))
  expect(time).toMatch(/^2025-01-01T2/)
  expect(rowsOf(await text(exported('exportTable', 'calendar.csv')))).toHaveLength(1 + 2 * 144)
  expect(app.errors).toEqual([])
})
