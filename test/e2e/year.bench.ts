// Imports a year of four stations at 5 s, is stopped and killed on the way, goes on, and then reopens and pans the campaign.
// A folder that is given is kept, and a second run with it starts after the import.
import assert from 'node:assert'
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs'
import { loadavg } from 'node:os'
import { join } from 'node:path'
import { DAY, weather, writeDays } from '../support/campaign'
import { App, newFolder } from './app'

const PAN_MS = 3000
const keptFolder = process.argv.at(2)
const folder = keptFolder ?? newFolder()
const projectFile = join(folder, 'project.greyline')
const logs = join(folder, 'logs')
const levelOf = (seed: number) => {
  const varying = weather(seed, 0.5)
  return (ms: number) => 30 + 4 * Math.cos((2 * Math.PI * ms) / DAY) + varying(ms)
}
const levels = Object.fromEntries(['DHO38', 'HWU', 'GBZ', 'NAA'].map((call, i) => [call, levelOf(i + 1)]))

let app: App
const settled = () => app.page.locator('[aria-label=Status][aria-busy=false]').waitFor()
const imported = () => app.page.getByLabel('Imported')

const sum = (values: (string | number)[]) => values.reduce((total: number, value) => total + Number(value), 0)
const pids = () => app.electron.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid))
const fromProc = (pid: number, name: string) =>
  existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/${name}`, 'utf8') : ''
const cpuS = (ids: number[]) =>
  sum(ids.flatMap((pid) => fromProc(pid, 'stat').replace(/.*\) /, '').split(' ').slice(11, 13))) / 100
/** The proportional set size counts once the pages that the processes share. */
const memoryMB = (pid: number) =>
  Math.round(Number(/^Pss:\s*(\d+)/m.exec(fromProc(pid, 'smaps_rollup'))?.[1] ?? 0) / 1024)

/** With the CPU time and the greatest memory of all the app's processes. It needs Linux. */
async function timed(name: string, step: () => Promise<unknown>) {
  const ids = await pids()
  const [startMs, beforeS] = [performance.now(), cpuS(ids)]
  let peakMB: number[] = []
  const sample = () => (peakMB = [peakMB, ids.map(memoryMB)].sort((a, b) => sum(b) - sum(a))[0])
  const timer = setInterval(sample, 500)
  await step()
  const seconds = ((performance.now() - startMs) / 1000).toFixed(1)
  clearInterval(timer)
  sample()
  const cpu = (cpuS(ids) - beforeS).toFixed(1)
  const memory = `at most ${sum(peakMB)} MB (${peakMB.join(' + ')})`
  console.log(`${name}: ${seconds} s, ${cpu} s of CPU, ${memory}, at a load of ${loadavg()[0].toFixed(1)}`)
}

async function start(name: string) {
  const startMs = performance.now()
  app = await App.start(folder)
  app.page.setDefaultTimeout(1_800_000)
  await app.status.waitFor()
  console.log(`${name}, to the window: ${((performance.now() - startMs) / 1000).toFixed(1)} s`)
}

async function beginImport() {
  await app.answerDialogWith(logs)
  await app.menu('openFolder')
  await app.button('Import').click()
}

const savedFiles = async () => parseInt(await imported().innerText())
const importSome = () =>
  beginImport().then(() =>
    imported()
      .getByText(/^[3-9]\d files/)
      .waitFor(),
  )

async function importYear() {
  writeDays(logs, levels, Date.parse('2021-01-01'), 365, { stepS: 5 })
  await start('Starting with a new project')
  await app.showTab('Campaign')
  await settled()
  await timed('The first part of the import', importSome)
  await timed('Stopping it', () =>
    app
      .button('Stop')
      .click()
      .then(() => app.page.getByText('It was stopped').waitFor()),
  )
  const stopped = await savedFiles()
  await app.page.getByRole('dialog').getByRole('button', { name: 'Close', exact: true }).click()
  await timed('The second part', importSome)
  const shown = stopped + (await savedFiles())
  const closed = app.electron.waitForEvent('close')
  process.kill(-app.electron.process().pid!, 'SIGKILL')
  await closed

  await start('Starting after the kill')
  await timed('The rest of it', () => beginImport().then(() => app.page.getByText(/^logs: \d+ files saved/).waitFor()))
  const [saved, kept] = (await app.page.getByText(/^logs: /).innerText()).match(/\d+/g)!.map(Number)
  console.log(`${shown} files were shown as saved before the kill, ${kept} were kept, and ${saved} were added.`)
  assert(kept >= shown && kept + saved === 365)
  await app.close()
}

if (!existsSync(projectFile)) await importYear()

await start('Starting with the year')
const picture = () => app.chart('Measured, predicted and their difference, by date and time of day').waitFor()
await timed('The first study', picture)
await settled()
await app.close()
console.log(`The project has ${Math.round(statSync(projectFile).size / 1e6)} MB.`)

await start('Starting again')
await timed('From there to the picture', picture)
await settled()
await app.page.getByLabel('Part of the campaign').getByText('Stations').click()
const chart = app.chart('The site’s stations against time')
await chart.hover()
await chart.press('+')
await app.page.mouse.down()
await timed('Panning half a year', async () => {
  const frames = await chart.evaluate(async (plot, durationMs) => {
    const { left, top, width } = plot.getBoundingClientRect()
    let count = 0
    for (const endMs = performance.now() + durationMs; performance.now() < endMs; count++) {
      plot.dispatchEvent(
        new PointerEvent('pointermove', { clientX: left + width / 2 + 100 * Math.sin(count / 10), clientY: top + 50 }),
      )
      await new Promise(requestAnimationFrame)
    }
    return count
  }, PAN_MS)
  console.log(`${Math.round((1000 * frames) / PAN_MS)} frames/s`)
})
await app.close()
if (!keptFolder) rmSync(folder, { recursive: true })
