import { readFileSync, writeFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { commandLine } from '../support/command-line'

const { pathOf, run } = commandLine()
const sea = { ground: { conductivitySPerM: 4, permittivity: 81 }, time: '2025-07-15T06:00:00Z' }
const dublin = { latDeg: 53.39, lonDeg: -6.34 }
const FILES = {
  'path.json': { ...sea, transmitter: { latDeg: 50, lonDeg: -20, frequencyKHz: 24, powerKW: 1 }, receiver: dublin },
  'west.json': { ...sea, transmitter: { latDeg: 50, lonDeg: -20, frequencyKHz: 12, powerKW: 1 } },
  'east.json': { ...sea, transmitter: { latDeg: 50, lonDeg: -12, frequencyKHz: 12, powerKW: 1 } },
  'site.json': { ...sea, receiver: dublin },
}
for (const [name, content] of Object.entries(FILES)) writeFileSync(pathOf(name), JSON.stringify(content))
const DECK = [
  'tx-data one 12 50 20 1 0 0 0',
  'ionosphere lwpm day',
  'op-area near 49 21 51 19',
  'a-noise ntia July 18 200',
]
writeFileSync(pathOf('area.inp'), [...DECK, 'start', ''].join('\n'))

const SMALL = '--radials 4 --range-km 1000 --months 7 --step-hours 12 --members 2 --threads 1'
const greyline = (line: string) => run(...line.split(' '))
const json = (line: string) => JSON.parse(greyline(`${line} --json`).stdout)

it('gives the noise at the receiver', () => {
  const expected = { faDb: 138.418, upperDecileDb: 5.993, lowerDecileDb: 7.006, fieldDb: 33.533 }
  const noise = json('noise path.json --bandwidth-hz 200')
  for (const [key, db] of Object.entries(expected)) expect(noise[key]).toBeCloseTo(db, 2)
  expect(greyline('noise path.json --noise-unit Fa').stderr).toMatch(/give --noise-db/)
})

it('takes corners in whole degrees east', () => {
  const served = (area: string) => json(`availability west.json ${SMALL} --field-db 45 --area ${area}`).areaService
  expect(served('49,339;52,339;52,344')).toEqual(served('49,-21;52,-21;52,-16'))
})

it('maps availability, writes its files, and replaces none', () => {
  const line = `availability west.json ${SMALL} --field-db 45 --area 49,-21;52,-21;52,-16 --geotiff a.tif --kml a.kml --polygons a.geojson --cell-deg 1`
  const { marginDb, availabilityPercent, distanceKm, areaService } = json(line)
  expect([marginDb.length, availabilityPercent[3].length]).toEqual([4, distanceKm.length])
  expect(areaService.powerNeededKW).toBeCloseTo(10 ** (-areaService.marginDb / 10), 6)
  expect(readFileSync(pathOf('a.tif'), 'latin1')).toMatch(/^II\*\0.*a field of 45 dB/s)
  expect(readFileSync(pathOf('a.kml'), 'utf8')).toContain('<Polygon>')
  expect(JSON.parse(readFileSync(pathOf('a.geojson'), 'utf8')).features[0].geometry.type).toBe('MultiPolygon')
  expect(greyline(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('a.tif already exists') })
  expect(greyline('availability west.json --snr-db 10').stderr).toContain('--snr-db needs --bandwidth-hz')
})

it('compares two transmitters, as servers and as a wanted signal and an interferer', () => {
  expect(greyline(`network west.json east.json ${SMALL} --field-db 45`).stdout).toMatch(
    /Together.*west.json.*east.json/s,
  )
  const { ratioDb } = json('interference west.json east.json --radials 4 --range-km 500 --threads 1')
  expect([Math.sign(ratioDb[1].at(-1)), Math.sign(ratioDb[3].at(-1))]).toEqual([-1, 1])
})

it('ranks stations for a site that has no transmitter', () => {
  const { stations, time } = json('stations site.json --only JXN,DHO38 --step-min 720 --threads 1')
  expect(stations.map(({ station, snrDb }) => [station, snrDb.length])).toEqual([
    ['DHO38', time.length],
    ['JXN', time.length],
  ])
})

it("honours a deck's a-noise, at its own time and bandwidth", () => {
  const { amplitudeDb, snrDb, warnings } = json('service area.inp --radials 1 --threads 1')
  writeFileSync(
    pathOf('18h.json'),
    JSON.stringify({ ...FILES['west.json'], time: '2020-07-01T18:00Z', receiver: { latDeg: 50.02, lonDeg: -20 } }),
  )
  expect(amplitudeDb[0][0] - snrDb[0][0]).toBeCloseTo(json('noise 18h.json --bandwidth-hz 200').fieldDb, 1)
  expect(JSON.stringify(warnings)).not.toContain('a-noise')
})
