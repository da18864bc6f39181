import fc from 'fast-check'
import { gzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { rowsOfText } from '../../../../core/formats/recordings/table/rows'
import { LIMITS } from '../../../../core/formats/recordings/limits'
import { readRecording } from '../../../../core/formats/recordings/read-recording'
import { inflate } from '../../../../core/formats/recordings/unpack'
import { InputError } from '../../../../core/input-error'
import {
  awesome,
  bytesOf,
  fixture,
  GOES,
  NCEI_CSV,
  NMEA,
  STATION_LIST,
  matLevel4,
  matLevel5,
  MULTI_HEADER,
  read,
  SAVNET,
  SUPERSID,
  ultraMsk,
  workbook,
} from './files'

const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 1966), numRuns: Number(process.env.FUZZ_RUNS ?? 300) }
const SHEET = [
  ['time', 'dB'],
  [{ days: 44390.5 }, 1],
  [{ days: 44390.75 }, 2],
]
const MAT = awesome({ is_amp: 1, data: [1, 2, 3] })
const SAMPLES = {
  SuperSID: bytesOf(SUPERSID),
  'SuperSID without times': bytesOf(`${MULTI_HEADER}1.5, 2\n3, 4\n`),
  UltraMSK: bytesOf(ultraMsk('Cartesian', '0 1 2 3 4\n20 1 2 3 4\n')),
  SAVNET: bytesOf(SAVNET),
  GOES: bytesOf(GOES),
  track: bytesOf('time;lat;lon;"E (mV/m)"\n13.07.2021 10:00;53,5;-6;1,5\n13.07.2021 10:01;53,6;-6;2,5\n'),
  gzip: gzipSync(bytesOf(SUPERSID), { mtime: 0 }),
  'MATLAB level 4': matLevel4(MAT),
  'MATLAB level 5': matLevel5(MAT),
  'MATLAB level 5, compressed': matLevel5(MAT, { isCompressed: true }),
  workbook: workbook({ A: SHEET }),
  NCEI: bytesOf(NCEI_CSV),
  NMEA: bytesOf(NMEA),
  'station list': bytesOf(STATION_LIST),
  OmniPAL: bytesOf('  23:59:00.00  9/6/15\n 68.35 -151.59\n 68.39 -151.42\n'),
  qualifiers: bytesOf('time,half,zone,E,unit,phase (us),kHz\n2021-07-10 01:00,PM,+02:00,1.5,mV/m,3,24\n'),
  ...Object.fromEntries(
    'goes.json goes.nc track.gpx stations.kml iri-listing.txt densities.csv output.log output.lwf'
      .split(' ')
      .map((name) => [name, fixture(name)]),
  ),
}

async function expectSoundOrRefused(bytes: Uint8Array) {
  const recording = await readRecording(bytes, { fallbackDate: '2021-07-10' }).catch((error) => {
    if (!(error instanceof InputError)) throw error
    expect(error.message).not.toMatch(/\[object|undefined/)
  })
  const { xray, positions, places = [], profile } = recording ?? {}
  const numbers = [
    xray?.timeMs,
    positions?.timeMs,
    positions?.latDeg,
    positions?.lonDeg,
    profile?.heightKm,
    profile?.electronDensityPerM3,
    places.map(({ latDeg, lonDeg }) => latDeg + lonDeg),
  ]
  expect(numbers.flatMap((values) => [...(values ?? [])]).every(Number.isFinite)).toBe(true)
  for (const { timeMs, amplitudeDb, phaseDeg = amplitudeDb } of recording?.series ?? []) {
    expect([amplitudeDb.length, phaseDeg.length]).toEqual([timeMs.length, timeMs.length])
    expect(timeMs.every((ms, i) => !Number.isNaN(new Date(ms).getTime()) && (i === 0 || ms > timeMs[i - 1]))).toBe(true)
    expect([amplitudeDb, phaseDeg].some((values) => values.some((value) => Math.abs(value) === Infinity))).toBe(false)
  }
}

describe('any input gives a sound recording or an InputError', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('0123456789,;.:-"# \t\n')))
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(1, 1, 1, 0, 5, 1e4), fc.array(byte, { maxLength: 2 })), {
    maxLength: 4,
  })

  it.each(Object.entries(SAMPLES))('damaged %s', async (_, sample) => {
    const property = fc.asyncProperty(edits, async (changes) => {
      const bytes = [...sample]
      for (const [at, removed, added] of changes) {
        bytes.splice(at % sample.length, removed === 1 ? added.length : removed, ...added)
      }
      await expectSoundOrRefused(Uint8Array.from(bytes))
    })
    await fc.assert(property, SEEDED)
  })

  it('tables of arbitrary cells', async () => {
    const heading = fc.constantFrom(
      ...'time,date,dB,power,phase,lat,lon,km,station,year,month,day,hour,mm,t (s),NAA Amp,'.split(','),
    )
    const cell = fc.oneof(
      fc.constantFrom(
        ...'2021-07-10 06:00|01/02/03|10:00|2021-07-10|1e308|-999|1,234|1626217200|2021|NaN|"|#|'.split('|'),
      ),
      fc.integer({ min: -100, max: 100 }).map(String),
      fc.double().map(String),
      fc.string({ maxLength: 4 }),
    )
    const columns = fc.array(fc.tuple(heading, cell, fc.array(cell, { maxLength: 2 })), { minLength: 1, maxLength: 5 })
    const property = fc.asyncProperty(columns, fc.constantFrom(',', ';', '\t', ' '), async (table, separator) => {
      const rows = [-1, 0, 1, 2, 3].map((row) =>
        table.map(([name, usual, odd]) => (row < 0 ? name : (odd[row] ?? usual))),
      )
      await expectSoundOrRefused(bytesOf(rows.map((row) => row.join(separator)).join('\n')))
    })
    await fc.assert(property, { ...SEEDED, numRuns: 5 * SEEDED.numRuns })
  })
})

describe('limits', () => {
  it('refuses a file that is too large', async () => {
    await expect(readRecording(new Uint8Array(LIMITS.fileBytes + 1))).rejects.toThrow('limit of 400 MB')
    const utf16 = new Uint8Array(LIMITS.utf16Bytes + 2)
    utf16.set(Buffer.from('time,dB\n'.repeat(200), 'utf16le'))
    await expect(readRecording(utf16)).rejects.toThrow('limit of 250 MB')
  })

  it('refuses too many rows or columns, and an endless line', async () => {
    await expect(read('1\n'.repeat(LIMITS.rows + LIMITS.spareLines + 1))).rejects.toThrow('10,000,000 rows')
    await expect(read('1,'.repeat(LIMITS.columns + 1))).rejects.toThrow('256 columns')
    await expect(read(`time,dB\n${'1'.repeat(1e5)}`)).rejects.toThrow('Line 2 is over')
  })

  it('does not count a heading against the rows', () => {
    const text = { head: `dB\n${'1\n'.repeat(LIMITS.rows)}`, rest: () => [] }
    expect(rowsOfText(text, ',').most).toBeGreaterThan(LIMITS.rows)
  })

  it('refuses by the unpacked size that a gzip file states', async () => {
    const bytes = gzipSync(new Uint8Array(1e6), { level: 0 })
    new DataView(bytes.buffer).setUint32(bytes.length - 4, LIMITS.unpackedBytes + 1, true)
    await expect(readRecording(bytes)).rejects.toThrow('unpacked size is over the limit')
  })

  it('stops unpacking at the limit, whatever the file states', async () => {
    await expect(inflate(gzipSync(new Uint8Array(1e6)), 'gzip', 1e5)).rejects.toThrow('over the limit')
  })

  it('refuses gzipped data that is cut short or altered', async () => {
    const bytes = gzipSync(bytesOf(SUPERSID), { level: 0 })
    await expect(readRecording(bytes.slice(0, -20))).rejects.toThrow('cut short')
    await expect(readRecording(bytes.with(-12, 0x37))).rejects.toThrow('damaged')
  })

  it('refuses JSON and XML that are too large to parse whole, and too long a list', async () => {
    for (const start of ['[{', '<gpx>'])
      await expect(read(start.padEnd(LIMITS.parsedBytes + 1))).rejects.toThrow('limit of 50 MB')
    await expect(read(`name,lat,lon\n${'A,1,2\n'.repeat(LIMITS.places + 1)}`)).rejects.toThrow('5,000 places')
  })

  it('refuses netCDF whose chunks would take for ever to step through', async () => {
    await expect(readRecording(fixture('goes.nc').with(3967, 255))).rejects.toThrow('damaged')
  })

  it('refuses a sheet with a cell far away', async () => {
    const far = '<row r="1000000"><c r="ZZ1000000"><v>1</v></c></row>'
    await expect(readRecording(workbook({ A: SHEET }, far))).rejects.toThrow('over the limit')
  })
})
