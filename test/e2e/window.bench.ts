// Prints the window's speed: `npm run bench:app`.
import { rmSync } from 'node:fs'
import { App, newFolder } from './app'

const DRAG_MS = 3000
const STEPS = 21

/** Moves a pressed pointer to and fro on every frame, and counts the frames and the new curves. */
async function drag(app: App, selector: string, [x, y]: number[], swingPx: number) {
  await app.page.mouse.move(x, y)
  await app.page.mouse.down()
  const rates = await app.page.evaluate(`(async () => {
    const target = document.querySelector(${JSON.stringify(selector)})
    let [frames, curves] = [0, 0]
    const watcher = new MutationObserver(() => curves++)
    watcher.observe(document.querySelector('.inspector table'), { subtree: true, childList: true, characterData: true })
    const start = performance.now()
    for (; performance.now() - start < ${DRAG_MS}; frames++) {
      const swing = ${swingPx} * Math.sin((performance.now() - start) / 500)
      if (target.type === 'range') {
        target.value = 480 + swing
        target.dispatchEvent(new Event('input'))
      } else target.dispatchEvent(new PointerEvent('pointermove', { clientX: ${x} + swing, clientY: ${y} }))
      await new Promise(requestAnimationFrame)
    }
    watcher.disconnect()
    return [frames, curves].map((count) => Math.round((1000 * count) / (performance.now() - start)))
  })()`)
  await app.page.mouse.up()
  await app.settled()
  return { 'frames a second': rates[0], 'curves a second': rates[1] }
}

/** The median time from one move, made at rest, until its curve has been drawn and the next frame begins. */
async function firstCurveMs(app: App, move: (step: number) => string) {
  const times: number[] = []
  for (let step = 0; step < STEPS; step++) {
    const time = await app.page.evaluate(`new Promise((resolve) => {
      const start = performance.now()
      const watcher = new MutationObserver(() => {
        watcher.disconnect()
        requestAnimationFrame(() => resolve(performance.now() - start))
      })
      watcher.observe(document.querySelector('.inspector table'), { subtree: true, childList: true, characterData: true })
      ${move(step)}
    })`)
    times.push(time as number)
    await app.settled()
  }
  return Math.round(times.sort((a, b) => a - b)[STEPS >> 1])
}

const stepSlider = (step: number) => `const slider = document.querySelector('[type=range]')
  slider.value = ${400 + 11 * step}
  slider.dispatchEvent(new Event('input'))`

async function stepReceiver(app: App, selector: string, [x, y]: number[]) {
  await app.page.mouse.move(x, y)
  await app.page.mouse.down()
  const target = `document.querySelector(${JSON.stringify(selector)})`
  const time = await firstCurveMs(
    app,
    (step) =>
      `${target}.dispatchEvent(new PointerEvent('pointermove', { clientX: ${x + 8 + 3 * step}, clientY: ${y} }))`,
  )
  await app.page.mouse.up()
  await app.menu('undo')
  await app.settled()
  return time
}

const folder = newFolder()
for (const [state, size] of [
  ['empty', { width: 1280, height: 720 }],
  ['warm', { width: 1920, height: 1080 }],
] as const) {
  const startMs = performance.now()
  const app = await App.start(folder, size)
  await app.page.locator('.plot canvas').waitFor()
  console.log(
    `${size.width}×${size.height}, ${state} cache: first curve after ${Math.round(performance.now() - startMs)} ms`,
  )
  await app.settled()
  const globe = '[aria-label=Globe]'
  const slider = (await app.page.getByRole('slider').boundingBox())!
  console.log(`A step of the slider: ${await firstCurveMs(app, stepSlider)} ms`)
  console.log(`A move of the receiver: ${await stepReceiver(app, globe, await app.pointOf(32.3, -64.78))} ms`)
  const time = await drag(app, '[type=range]', [slider.x + slider.width / 3, slider.y + 10], 150)
  const receiver = await drag(app, globe, await app.pointOf(32.3, -64.78), 60)
  await app.menu('undo')
  await app.settled()
  console.table({ 'time slider': time, receiver, globe: await drag(app, globe, await app.pointOf(35, -30), 200) })
  await app.type('Frequency', '60')
  await app.settled()
  console.log(`A step of the slider at 60 kHz: ${await firstCurveMs(app, stepSlider)} ms`)
  await app.menu('undo')
  await app.settled()
  await app.saved()
  await app.close()
}
rmSync(folder, { recursive: true })
