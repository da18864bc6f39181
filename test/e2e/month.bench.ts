// Opens a synthetic month at 1 Hz in the real window, and pans it.
import { appendFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { App, newFolder } from './app'

const DAYS = 30
const PAN_MS = 3000

const folder = newFolder()
const file = join(folder, 'month.csv')
appendFileSync(file, 'time,amplitude (dB)\n')
for (let day = 0; day < DAYS; day++) {
  const rows = Array.from({ length: 86_400 }, (_, second) => {
    const time = new Date(Date.UTC(2021, 6, 1 + day, 0, 0, second)).toISOString().slice(0, 19)
    const levelDb = 50 + 5 * Math.cos(second / 13_751) + Math.sin(7 * day + second / 5000) + Math.random()
    return `${time}Z,${levelDb.toFixed(2)}\n`
  })
  appendFileSync(file, rows.join(''))
}

const app = await App.start(folder)
const { page } = app
page.setDefaultTimeout(240_000)
await app.settled()

async function timed(name: string, step: () => Promise<unknown>) {
  const startMs = performance.now()
  await step()
  console.log(`${name}: ${((performance.now() - startMs) / 1000).toFixed(1)} s`)
}

await timed('To the preview', () => app.openRecording(file).then(() => page.getByRole('dialog').waitFor()))
await page.getByRole('button', { name: 'Continue' }).click()
await timed('From there to the samples on show', () => app.chart('The recording').waitFor())
await timed('From there to the comparison', () => app.chart('The recording over the prediction').waitFor())
await page.locator('[aria-label=Status][aria-busy=false]').waitFor()

/** Each frame moves the pointer, and so draws the chart anew. */
const framesPerSecond = () =>
  app.chart('The recording over the prediction').evaluate(async (plot, durationMs) => {
    const { left, top, width } = plot.getBoundingClientRect()
    let frames = 0
    for (const endMs = performance.now() + durationMs; performance.now() < endMs; frames++) {
      const clientX = left + width / 2 + 100 * Math.sin(frames / 10)
      plot.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY: top + 50 }))
      await new Promise(requestAnimationFrame)
    }
    return Math.round((1000 * frames) / durationMs)
  }, PAN_MS)

for (const [view, halvings] of [
  ['15 days', 1],
  ['1 day', 4],
  ['20 minutes', 6],
] as const) {
  await app.chart('The recording over the prediction').hover()
  for (let press = 0; press < halvings; press++) await app.chart('The recording over the prediction').press('+')
  await page.mouse.down()
  console.log(`Panning ${view}: ${await framesPerSecond()} frames/s`)
  await page.mouse.move(0, 0)
  await page.mouse.up()
}

await app.close()
rmSync(folder, { recursive: true })
