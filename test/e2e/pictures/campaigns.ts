// Campaigns, events and surveys.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { seededNormals } from '../../../core/numeric/normal'
import { geodesicLine } from '../../../core/path/geodesic'
import { createEngine } from '../../../core/runtime/engine'
import {
  dailyCurve,
  DAY,
  flareShape,
  goesList,
  HOUR,
  MINUTE,
  pathFrom,
  weather,
  writeDays,
} from '../../support/campaign'
import type { Scene } from './camera'

const START = Date.parse('2021-09-01')
const DAYS = 30
const at = (day: number, hours: number) => START + day * DAY + hours * HOUR
const FLARES = [
  { peakMs: at(3, 12), sizeDb: 3 },
  { peakMs: at(8, 14.6), sizeDb: 4 },
  { peakMs: at(16, 13), sizeDb: 2 },
  { peakMs: at(22, 12.5), sizeDb: 5 },
  { peakMs: at(27, 14), sizeDb: 2.5 },
]
const flaresDb = (ms: number) => FLARES.reduce((sum, { peakMs, sizeDb }) => sum + sizeDb * flareShape(ms, peakMs), 0)

/** The forecast with weather and flares, from a receiver that loses two minutes a day and whose gain steps once. */
async function writeMonth(logs: string) {
  const engine = createEngine({ workers: 0 })
  const levels = {}
  for (const [index, call] of ['NAA', 'DHO38', 'GBZ'].entries()) {
    const curves = []
    for (let day = 0; day <= DAYS + 10; day += 10) {
      const time = new Date(at(day, 0)).toISOString()
      curves.push(dailyCurve((await engine.forecast({ ...pathFrom(call), time })).expectedDb))
    }
    const varying = weather(5 + index, 0.3)
    levels[call] = (shownMs: number) => {
      const ms = shownMs + (2 * MINUTE * (shownMs - START)) / DAY
      if (call === 'NAA' && ms > at(12, 12) && ms < at(12, 20)) return -18
      const position = (ms - START) / DAY / 10
      const [before, after] = [0, 1].map((side) => curves[Math.floor(position) + side](ms))
      return before + (position % 1) * (after - before) + varying(ms) + flaresDb(ms) + (ms > at(18, 15) ? -26 : -30)
    }
  }
  await engine.close()
  writeDays(logs, levels, START, DAYS)
  for (let day = 0; day < DAYS; day++) {
    const list = goesList(at(day, 0), (ms) => 3e-7 + 2e-6 * flaresDb(ms + MINUTE) ** 2)
    writeFileSync(join(logs, `goes-${day}.txt`), list)
  }
}

export const month: Scene = async (camera, { folder }) => {
  const { app } = camera
  await writeMonth(join(folder, 'logs'))
  await app.answerDialogWith(join(folder, 'logs'))
  await app.menu('openFolder')
  await app.button('Import').click()
  await app.page.getByText(/^logs: \d+ files saved/).waitFor()
  await camera.take('campaign-picture')
  for (const offer of ['Correct the clock', 'Level the step']) {
    await app.button(offer).click()
    await camera.settled()
  }
  await app.page.getByLabel('Part of the campaign').getByText('Stations').click()
  await camera.take('campaign-stations')
}

export const eclipse: Scene = async (camera) => {
  await camera.app.menu('exampleEclipse')
  await camera.take('eclipse')
}

export const realFlare: Scene = async (camera, { recordings }) => {
  if (!recordings) return console.log('Left out: the picture of the predicted flare. Give --recordings.')
  const { app } = camera
  await app.openRecording(join(recordings, 'LSAMA-Tunisia_271_NAA_2014-10-22T00.00.00.txt'))
  await app.button('Continue').click()
  await camera.settled()
  await app.openRecording(join(recordings, '20141022_Gp_xr_5m.txt'))
  await camera.settled()
  await app.showTab('Campaign')
  await app.button('Correct the clock').click()
  await app.showTab('Day')
  await app.page.getByRole('button', { name: /^Events/ }).click()
  await app.button('Add event').click()
  await app.choose('Kind of event', 'X-ray list')
  await app.showTab('Compare')
  await app.treeRow(/2014-10-22 NAA/).click()
  await camera.take('flare-predicted')
}

/** The path says 10 kW over good ground. The levels are of 30 kW, over ground that is poor beyond 80 km. */
export const drive: Scene = async (camera, { folder }) => {
  const { app } = camera
  const transmitter = { station: 'DCF77', latDeg: 50.0155, lonDeg: 9.0108, frequencyKHz: 77.5, powerKW: 10 }
  const scenario = {
    name: 'DCF77 drive',
    transmitter,
    bearingDeg: 70,
    output: { rangeKm: 180, stepKm: 2 },
    ground: { conductivitySPerM: 1e-2, permittivity: 15 },
    time: '2025-06-21T12:00:00Z',
  }
  const engine = createEngine({ workers: 0 })
  const { distanceKm, amplitudeDb } = await engine.distance({
    ...scenario,
    transmitter: { ...transmitter, powerKW: 30 },
    overrides: [{ startKm: 80, endKm: 300, ground: { conductivitySPerM: 3e-4, permittivity: 10 } }],
  })
  await engine.close()
  const normal = seededNormals(2)
  const rows = distanceKm.map((km, i) => {
    const { latDeg, lonDeg } = geodesicLine(transmitter, 70 + 6 * Math.sin(km / 22) + 2 * Math.sin(km / 7))(km)
    const time = new Date(Date.parse('2025-06-21T10:30:00Z') + 50_000 * km).toISOString()
    return [time, latDeg, lonDeg, amplitudeDb[i] + 0.3 * normal()].join()
  })
  writeFileSync(join(folder, 'path.json'), JSON.stringify(scenario))
  writeFileSync(join(folder, 'drive.csv'), ['time,latitude,longitude,field (dBµV/m)', ...rows.slice(4)].join('\n'))
  await app.drop(join(folder, 'path.json'))
  await app.page.getByRole('dialog').getByRole('button', { name: /^Add/ }).click()
  await app.openRecording(join(folder, 'drive.csv'))
  await app.button('Continue').click()
  await app.showTab('Survey')
  await camera.take('survey')
}
