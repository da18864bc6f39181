import { expect, test } from 'vitest'
import { readRecording } from '../../../core/formats/recordings/read-recording'
import { flaresIn, knownFlares } from '../../../core/measurements/flares'
import { joinedFlux } from '../../../core/measurements/flux'
import { flareShape, goesList, HOUR, MINUTE, pathFrom } from '../../support/campaign'

const START = Date.parse('2021-06-15')
const fluxOf = async (text: string) => joinedFlux([(await readRecording(Buffer.from(text))).xray])
const flareAt = (peakMs: number) => (ms: number) => 1e-6 * 50 ** flareShape(ms, peakMs)

test('X-ray lists join in order of time, each time once', () => {
  const list = (timeMs, flux) => ({ timeMs, longWPerM2: timeMs.map(() => flux), shortWPerM2: timeMs.map(() => 0) })
  const { timeMs, longWPerM2 } = joinedFlux([list([2, 3], 1), list([1, 2], 5)])
  expect([[...timeMs], [...longWPerM2]]).toEqual([
    [1, 2, 3],
    [5, 1, 1],
  ])
})

test.each([0, 2, 4])(
  'NOAA’s means of five minutes, listed under their starts, time a flare at 11:0%i',
  async (minute) => {
    // It rises over half an hour, so the means resolve it, and is half way up 15 minutes before its peak.
    const peakMs = START + 11 * HOUR + minute * MINUTE
    const flux = (ms: number) => flareAt(0)((ms - peakMs) / 5)
    const meanFrom = (ms: number) =>
      [0.5, 1.5, 2.5, 3.5, 4.5].reduce((sum, min) => sum + flux(ms + min * MINUTE) / 5, 0)
    const lines = goesList(START, meanFrom).split('\n')
    const [{ halfMs }] = flaresIn(await fluxOf(lines.filter((_, line) => line < 3 || line % 5 === 3).join('\n')))
    expect((peakMs - halfMs) / MINUTE).toBeCloseTo(15, 0)
  },
)

test('a path knows the flares of a list that fall in its daylight, even one that began before the list', async () => {
  const peaksMs = [START + 5 * HOUR - 10 * MINUTE, START + 11 * HOUR, START + 23 * HOUR]
  const lines = goesList(START, (ms) => Math.max(...peaksMs.map((peakMs) => flareAt(peakMs)(ms)))).split('\n')
  const xray = await fluxOf(lines.toSpliced(3, 300).join('\n'))
  const found = flaresIn(xray).map(({ peakMs }) => peakMs)
  expect(found).toEqual([5, 11, 23].map((hours) => START + hours * HOUR + MINUTE / 2))
  const known = knownFlares(pathFrom('HWU'), { startMs: START, endMs: START + 24 * HOUR }, xray)
  expect(known.map(({ peakMs }) => peakMs)).toEqual(found.slice(0, 2))
})
