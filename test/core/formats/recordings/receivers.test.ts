import { gzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { partnerFileName } from '../../../../core/formats/recordings/awesome'
import { readRecording } from '../../../../core/formats/recordings/read-recording'
import {
  awesome,
  bytesOf,
  GOES,
  isoTimes,
  matLevel4,
  matLevel5,
  MULTI_HEADER,
  read,
  rounded,
  SAVNET,
  SID_HEADER,
  SUPERSID,
  ultraMsk,
} from './files'

const TIMES = ['2021-07-10T00:00:00', '2021-07-10T00:00:05', '2021-07-10T00:00:10']

describe('SuperSID', () => {
  it.each([
    ['as written', SUPERSID],
    ['with microseconds', SUPERSID.replace(/(:\d\d),/g, '$1.000000,')],
    [
      'saved by a spreadsheet',
      SUPERSID.replace(/^(#.*)$/gm, '"$1";').replace(/2021-07-10 (.*), (\d+).*/g, '10/07/2021 $1;$2,0'),
    ],
  ])('reads power in UT, with 0 as a gap, %s', async (_, text) => {
    const { format, site, series } = await read(text)
    expect({ format, site }).toEqual({ format: 'SuperSID', site: { name: 'Testville', latDeg: 53.39, lonDeg: -6.34 } })
    expect(series).toMatchObject([{ name: 'NAA', station: 'NAA', frequencyKHz: 24 }])
    expect(isoTimes(series[0].timeMs)).toEqual(TIMES)
    expect(rounded(series[0].amplitudeDb)).toEqual([20, NaN, 30])
  })

  it.each([
    ['without times', '10.0, 100.0\n0.0, 1000.0\n100.0, 1.0\n'],
    ['in whole numbers', '10,100\n0,1000\n100,1\n'],
    [
      'with times',
      '2021-07-10 00:00:00.000000, 10, 100\n2021-07-10 00:00:05.000000, 0, 1000\n2021-07-10 00:00:10.000000, 100, 1',
    ],
  ])('reads several stations %s', async (_, rows) => {
    const { series } = await read(MULTI_HEADER + rows)
    expect(
      series.map((one) => [one.station, one.frequencyKHz, rounded(one.amplitudeDb), isoTimes(one.timeMs)]),
    ).toEqual([
      ['NAA', 24, [10, NaN, 20], TIMES],
      ['DHO', 23.4, [20, 30, 0], TIMES],
    ])
  })

  it('keeps the place of a damaged row that has no time', async () => {
    const { series, notes } = await read(`${MULTI_HEADER}10, 10\n1x, 10\n100, 10\n`)
    expect(rounded(series[0].amplitudeDb)).toEqual([10, NaN, 20])
    expect(notes.join()).toContain('line 12, "1x"')
  })

  it('keeps the right station when a column is left out', async () => {
    const { series } = await read(`${MULTI_HEADER}10, 100\n10, 100\n`, { columns: { 2: 'amplitude' } })
    expect(series).toMatchObject([{ station: 'DHO', frequencyKHz: 23.4 }])
  })

  it('refuses rows that do not match the header', async () => {
    await expect(read(`${MULTI_HEADER}1, 2, 3\n1, 2, 3\n`)).rejects.toThrow(/2 station.*line 11 have 3/)
  })

  it('refuses joined files of different stations', async () => {
    await expect(read(SUPERSID + SUPERSID.replace('NAA', 'DHO'))).rejects.toThrow(/another station begins at line 22/)
  })

  it('is recognised when gzipped, whatever its name', async () => {
    const recording = await readRecording(gzipSync(bytesOf(SUPERSID)), { fileName: 'x.mat' })
    expect(recording).toEqual(await read(SUPERSID))
  })

  it('reads gzipped files that were joined', async () => {
    const parts = [SUPERSID, SUPERSID.replaceAll('07-10', '07-12')].flatMap((text) => [...gzipSync(bytesOf(text))])
    expect((await readRecording(Uint8Array.from(parts))).series[0].timeMs).toHaveLength(6)
  })
})

it('reads Stanford SID volts as amplitude from -5 V', async () => {
  const rows = '2021-07-10 00:00:00, +5.000\n2021-07-10 00:00:05, 0.000\n2021-07-10 00:00:10, -4.000\n'
  const { format, series } = await read(
    `${SID_HEADER}# StationID = NAA\n# Frequency = 24.0 KHZ\n# SampleRate = 5\n${rows}`,
  )
  expect(format).toBe('Stanford SID')
  expect(series[0]).toMatchObject({ frequencyKHz: 24, fullScaleDb: 20 })
  expect(rounded(series[0].amplitudeDb)).toEqual([20, 13.98, 0])
})

describe('UltraMSK', () => {
  it('reads polar rows around warnings, and past midnight', async () => {
    const rows = '86380.000  -44.25   2.5\n% Warning: overrun\n00000.000  -44.5  -1.5\n'
    const { series, site, skippedRows } = await read(ultraMsk('Polar', rows), { fileName: 'NAA20160724.txt' })
    expect([site, skippedRows]).toEqual([undefined, 0])
    expect(series[0]).toMatchObject({ station: 'NAA', frequencyKHz: 24 })
    expect(isoTimes(series[0].timeMs)).toEqual(['2016-07-24T23:59:40', '2016-07-25T00:00:00'])
    expect([rounded(series[0].amplitudeDb), rounded(series[0].phaseDeg)]).toEqual([
      [-44.25, -44.5],
      [2.5, -1.5],
    ])
  })

  it('averages the two Cartesian pairs, even half a turn apart', async () => {
    const { series } = await read(ultraMsk('Cartesian', '0 0 0.01 0 0.01\n20 0.1 0 -0.1 0\n40 1 0 1 1\n60 0 0 0 0\n'))
    expect(rounded(series[0].amplitudeDb)).toEqual([-40, -20, 1.76, NaN])
    expect(rounded(series[0].phaseDeg)).toEqual([90, 0, 22.5, NaN])
  })

  it('dates each of several joined files by its own header', async () => {
    const { series } = await read(
      ultraMsk('Polar', '0 -44 10\n20 -44 10\n') + ultraMsk('Polar', '0 -45 10\n', '2016-07-30'),
    )
    expect(isoTimes(series[0].timeMs).at(-1)).toBe('2016-07-30T00:00:00')
  })
})

describe('SAVNET', () => {
  it('pairs each amplitude with its phase, and says where the date came from', async () => {
    const { format, series, notes } = await read(SAVNET, { fileName: 'PLO_030421.txt' })
    expect(format).toBe('SAVNET')
    expect(series.map((one) => [one.station, rounded(one.amplitudeDb), rounded(one.phaseDeg)])).toEqual([
      ['NAA', [24.5, 24.75], [29.5, 30.5]],
      ['NPM', [28.5, 29], [-39, -400]],
    ])
    expect(isoTimes(series[0].timeMs)[1]).toBe('2021-04-03T00:00:01')
    expect(notes).toEqual([expect.stringMatching(/2021-04-03 was taken from the file's name.*--date/)])
  })

  it('asks for a date that nothing gives', async () => {
    await expect(read(SAVNET)).rejects.toMatchObject({ question: { option: 'date', flag: '--date' } })
    for (const options of [{ date: '2021-03-04' }, { fileName: 'PLO_030421.txt', fallbackDate: '2021-03-04' }]) {
      expect(isoTimes((await read(SAVNET, options)).series[0].timeMs)[0]).toBe('2021-03-04T00:00:00')
    }
  })
})

it('reads a GOES list, with its fill value as a gap', async () => {
  const { series, xray } = await read(GOES)
  expect(series).toEqual([])
  expect(isoTimes(xray!.timeMs)[2]).toBe('2014-10-22T14:10:00')
  expect([[...xray!.longWPerM2], [...xray!.shortWPerM2]]).toEqual([
    [2e-6, NaN, 1.5e-4],
    [1e-7, NaN, 3e-5],
  ])
})

describe('AWESOME', () => {
  const amplitude = awesome({ is_amp: 1, data: [10, 0, 100] })
  const phase = awesome({ is_amp: 0, data: [-170, 0, 170, 160] })

  it.each([
    ['level 4', matLevel4],
    ['level 4, big-endian', (variables) => matLevel4(variables, false)],
    ['level 5', matLevel5],
    ['level 5, big-endian', (variables) => matLevel5(variables, { isLittle: false })],
    ['level 5, compressed', (variables) => matLevel5(variables, { isCompressed: true })],
  ])('pairs amplitude and phase of different lengths in %s', async (_, write) => {
    const recording = await readRecording(write(amplitude), { partner: { bytes: gzipSync(write(phase)) } })
    const [series] = recording.series
    expect(recording.site).toEqual({ name: 'Testville', latDeg: 36.5, lonDeg: 10.25 })
    expect(series).toMatchObject({ station: 'DHO', frequencyKHz: 23.4 })
    expect(isoTimes(series.timeMs)[3]).toBe('2016-09-24T05:30:03')
    expect([rounded(series.amplitudeDb), rounded(series.phaseDeg)]).toEqual([
      [20, NaN, 40, NaN],
      [-170, NaN, 170, 160],
    ])
    expect(await readRecording(write(phase), { partner: { bytes: write(amplitude) } })).toEqual(recording)
  })

  it('aligns a pair that start at different times', async () => {
    const partner = { bytes: matLevel4({ ...phase, start_second: 2, data: [50] }) }
    expect(rounded((await readRecording(matLevel4(amplitude), { partner })).series[0].phaseDeg)).toEqual([NaN, NaN, 50])
  })

  it('reads coordinates written as degrees, minutes and a hemisphere', async () => {
    const { site } = await readRecording(matLevel4({ ...amplitude, latitude: '23,15.0000,S', longitude: '045,30.0,W' }))
    expect(site).toMatchObject({ latDeg: -23.25, lonDeg: -45.5 })
  })

  it('names the partner of a file', () => {
    expect(['X_000A.mat', 'X_000D.mat.gz', 'A.csv'].map(partnerFileName)).toEqual([
      'X_000B.mat',
      'X_000C.mat.gz',
      undefined,
    ])
  })

  it.each([
    [/only phase.*X_000A.mat/, matLevel4(phase), undefined],
    [/another station/, matLevel4(amplitude), matLevel4({ ...phase, call_sign: 'NAA' })],
    [/another time/, matLevel4(amplitude), matLevel4({ ...phase, start_day: 25 })],
    [/cut short/, matLevel4(amplitude).slice(0, -4), undefined],
    [/narrowband/, matLevel4({ ...amplitude, Fs: 1e5 }), undefined],
    [/lacks data, Fs/, matLevel5({ x: 1 }), undefined],
    [/HDF5/, Uint8Array.from([...bytesOf('MATLAB 7.3'), ...matLevel5({}).slice(10)]), undefined],
  ])('refuses with %s', async (message, bytes, partner) => {
    const options = { fileName: 'X_000B.mat', partner: partner && { bytes: partner } }
    await expect(readRecording(bytes, options)).rejects.toThrow(message)
  })
})
