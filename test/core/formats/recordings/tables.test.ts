import { describe, expect, it } from 'vitest'
import { AmbiguousInputError } from '../../../../core/formats/recordings/read-options'
import { previewRecording, readRecording } from '../../../../core/formats/recordings/read-recording'
import { bytesOf, isoTimes, read, rounded, workbook } from './files'

const TIMES = ['2021-07-13T23:00:00', '2021-07-13T23:30:00', '2021-07-14T00:00:00']
const LEVELS = [-44.5, 41.25, 42.5]
const table = (header: string, times: (string | number)[], values: (string | number)[] = LEVELS, separator = ',') =>
  `${header}\n${times.map((time, i) => `${time}${separator}${values[i]}\n`).join('')}`
const CLEAN = table('time,amplitude_dB', TIMES)
const withTimes = (times: string, header = 'time,amplitude_dB') => table(header, times.split('|'))
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

function expectClean({ series }: Awaited<ReturnType<typeof read>>) {
  expect(series.map((one) => [isoTimes(one.timeMs), rounded(one.amplitudeDb)])).toEqual([[TIMES, LEVELS]])
}

describe('a table as people save it reads like a clean one', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'returns alone': CLEAN.replaceAll('\n', '\r'),
      'DOS ends': `${CLEAN.replaceAll('\n', '\r\n')}\x1a`,
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      'quoted decimal commas': table('time,dB', TIMES, ['"-44,5"', ' "41,25"', '"42,5"']),
      'spaces and decimal commas': CLEAN.replaceAll(',', ' ').replaceAll('.', ',').replaceAll('T', ' '),
      tabs: CLEAN.replaceAll(',', '\t'),
      'aligned columns': table('time   level (dB)\n-----  -----', TIMES, LEVELS, '    ').replaceAll('T', ' '),
      'a Markdown table': table('time|dB\n---|---', TIMES, LEVELS, ' | ').replace(/^.+$/gm, '|$&|'),
      'titles and empty rows': `Survey 7,\n2021-07-13,\nFrequency,24000\n,\n${CLEAN.replaceAll('\n', '\n\n,\n')}`,
      'a commented header': `# made by logger\n# ${CLEAN}`,
      'a row of units': table('time,level\nUTC,dB', TIMES),
      'units in the cells': table('time,level', TIMES, ['−44.5 dB', '41.25 dB', '4.25E+01 dB']),
      'other columns': table(
        'no,temp,dB,time,note',
        LEVELS.map((db, i) => `${i},20,${db},${TIMES[i]}`),
        ['"a,\nb"', 'c', ''],
      ),
      'a stray quote': table(
        'time,dB,note',
        TIMES,
        LEVELS.map((db, i) => `${db},${i === 0 ? '"oops' : 'x'}`),
      ),
      'unsorted and repeated rows': table(
        'time,dB',
        [2, 0, 1, 0].map((i) => TIMES[i]),
        [2, 0, 1, 0].map((i) => LEVELS[i]),
      ),
      'zone offsets': withTimes('2021-07-14T04:30:00+05:30|2021-07-13 19:30 -0400|2021-07-14 02:00:00 CEST'),
      'a zone in the heading': withTimes('2021-07-14 01:00|2021-07-14 01:30|2021-07-14 02:00', 'time (UTC+2),dB'),
      'day first': withTimes('13/07/2021 23:00|13/07/2021 23:30|14/07/2021 00:00'),
      'month first, with PM': withTimes('7/13/2021 11:00:00 PM|7/13/2021 11:30:00 PM|7/14/2021 12:00:00 AM'),
      'dots, and 24:00': withTimes('13.07.21 23:00|13.07.21 23:30|13.07.21 24:00'),
      'month names': withTimes('13-Jul-2021 23:00|"July 13th, 2021, 23:30"|Wed Jul 14 00:00:00 2021'),
      'a bare date at midnight': withTimes('2021/07/13 23:00|2021/07/13 23:30|2021/07/14'),
      'digits only': withTimes('20210713230000|20210713233000|20210714000000'),
      'Unix seconds': withTimes('1626217200|1626219000|1626220800'),
      'Unix milliseconds': withTimes('1626217200000|1626219000000|1626220800000'),
      'spreadsheet days': withTimes('44390.958333|44390.979167|44391'),
      'modified Julian days': withTimes('59408.958333|59408.979167|59409', 'MJD,dB'),
      'date and time apart': withTimes('2021-07-13,23:00|2021-07-13,23:30|2021-07-14,00:00', 'Date,Time,dB'),
      'date and hours apart': withTimes('20210713,23|20210713,23.5|20210714,0', 'date,hour,dB'),
      'date and HHMM apart': withTimes('2021-07-13,2300|2021-07-13,2330|2021-07-14,0000', 'date,time (HHMM),dB'),
      'six columns of time': withTimes('2021,7,13,23,0,0|2021,7,13,23,30,0|2021,7,14,0,0,0', 'YYYY,MM,DD,hh,mm,ss,dB'),
      'local time beside UTC': withTimes(TIMES.map((time) => `2021-01-01 00:00,${time}`).join('|'), 'local,UTC,dB'),
      'times of day past midnight': withTimes('23:00|23:30|00:00', 'Date: 2021-07-13\ntime,dB'),
      'seconds since a start': withTimes('0|1800|3600', '# Start time: 2021-07-13 23:00:00\nelapsed time (s),dB'),
    }),
  )('%s', async (_, text) => expectClean(await read(text)))

  it.each([
    ['UTF-8 with a mark', bytesOf(`\ufeff${CLEAN}`)],
    ['UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16, big-endian, without a mark', utf16(CLEAN).swap16()],
    ['Windows-1252', Buffer.from(table('Zeit,Feldstärke dB(µV/m)', TIMES), 'latin1')],
    [
      'a workbook',
      workbook({
        Notes: [['none']],
        Data: [['time', 'dB'], ...LEVELS.map((db, i) => [{ days: 44391 + (i - 2) / 48 }, db])],
      }),
    ],
    [
      'a workbook with date and time apart',
      workbook({
        A: [
          ['date', 'time', 'dB'],
          ...LEVELS.map((db, i) => [{ days: 44390 + (i >> 1) }, { days: ((46 + i) % 48) / 48 }, db]),
        ],
      }),
    ],
  ])('%s', async (_, bytes) => expectClean(await readRecording(bytes)))
})

describe('units', () => {
  it.each([
    ['E (dB(µV/m))', 100, true],
    ['field_dBuV_m', 100, true],
    ['dBuVPerM', 100, true],
    ['Field [μV/m]', 40, true],
    ['E mV/m', 100, true],
    ['E (V/m)', 160, true],
    ['amplitudeDb', 100, undefined],
    ['power', 20, undefined],
    ['power (dBm)', 100, undefined],
    ['B (pT)', 40, undefined],
  ])('100 in %s is %d dB', async (heading, db, calibrated) => {
    const { series, notes } = await read(table(`time,${heading}`, TIMES, [100, 100, 100]))
    expect([series[0].amplitudeDb[0], series[0].calibrated, notes]).toEqual([db, calibrated, []])
  })

  it('says so when it takes plain numbers for dB', async () => {
    expect((await read(table('time,amplitude', TIMES))).notes).toEqual([expect.stringMatching(/taken as dB.*--unit/)])
  })

  it('reads grouped digits', async () => {
    const { series } = await read(table('time;power', TIMES, ['1.000,0', '10.000', '100 000,0'], ';'))
    expect(rounded(series[0].amplitudeDb)).toEqual([30, 40, 50])
  })

  it('turns radians into degrees', async () => {
    const { series } = await read(table('time,dB,phase (rad)', TIMES, ['1,0', `1,${Math.PI}`, '1,-999']))
    expect(rounded(series[0].phaseDeg)).toEqual([0, 180, NaN])
  })
})

describe('what is ambiguous is asked', () => {
  it.each([
    ['dateOrder', withTimes('03/04/2021 10:00|04/04/2021 10:00'), 'mdy', '2021-03-04T10:00:00', -44.5],
    ['unit', table('time,signal', TIMES, [1000, 2000, 3000]), 'power', TIMES[0], 30],
    ['date', withTimes('10:00|10:30'), '2021-01-02', '2021-01-02T10:00:00', -44.5],
    ['timeUnit', withTimes('5|6', 'date,2021-01-02\ntime,dB'), 'minutes', '2021-01-02T00:05:00', -44.5],
    ['timeZone', table('local time,dB', TIMES), 'Europe/Dublin', '2021-07-13T22:00:00', -44.5],
    ['decimal', table('time\tpower', TIMES, ['10,000', '1,500', '2,000'], '\t'), 'comma', TIMES[0], 10],
    ['decimal', table('time;power', TIMES, ['10.000', '1.500', '999'], ';'), 'comma', TIMES[0], 40],
    ['phaseUnit', table('time,dB,phase', TIMES, ['5,1', '5,2', '5,3']), 'rad', TIMES[0], 5],
    ['columns', table('time,a,b', TIMES, ['50,60', '50,60', '50,60']), { b: 'amplitude' }, TIMES[0], 60],
  ])('%s', async (option, text, answer, time, db) => {
    const error = await read(text).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(AmbiguousInputError)
    expect(error.question.option).toBe(option)
    expect(error.message).toContain(error.question.flag)
    const [series] = (await read(text, { [option]: answer })).series
    expect([isoTimes(series.timeMs)[0], series.amplitudeDb[0]]).toEqual([time, db])
  })

  it('finds the order of day and month far down the file', async () => {
    const { series } = await read(`time,dB\n${'03/04/2021 10:00,1\n'.repeat(2000)}03/13/2021 10:00,1\n`)
    expect(isoTimes(series[0].timeMs)).toEqual(['2021-03-04T10:00:00', '2021-03-13T10:00:00'])
  })

  it('follows a named zone through the hour that comes twice', async () => {
    const times = ['01:30', '02:00', '02:30', '02:00', '02:30', '03:00'].map((clock) => `2021-10-31 ${clock}`)
    const { series } = await read(table('time,dB', times, [1, 2, 3, 4, 5, 6]), { timeZone: 'Europe/Berlin' })
    expect(
      isoTimes(series[0].timeMs)
        .map((time) => time.slice(11, 16))
        .join(' '),
    ).toBe('23:30 00:00 00:30 01:00 01:30 02:00')
  })
})

describe('nothing is misread silently', () => {
  it.each(['', 'NaN', 'n/a', '#DIV/0!', 'inf', '-999', '-9999'])('"%s" is a gap', async (cell) => {
    const { series } = await read(table('time,dB', TIMES, [cell, 0, 2]))
    expect(rounded(series[0].amplitudeDb)).toEqual([NaN, 0, 2])
  })

  it('counts skipped rows, and cites the first of each kind', async () => {
    const { skippedRows, notes } = await read(
      `${CLEAN}2021-02-30T00:00:00,1\nbroken,3\n${TIMES[0]},7\n${TIMES[1]},41,25\n`,
    )
    expect(skippedRows).toBe(4)
    expect(notes.join('\n')).toMatch(/no readable time: 2 \(the first is line 5, "2021-02-30/)
    expect(notes.join('\n')).toMatch(/too many values: 1 \(the first is line 8/)
    expect(notes.join('\n')).toMatch(/other values at the time of an earlier row: 1/)
  })

  it('counts a damaged first row of a file without a header', async () => {
    const { skippedRows } = await read(table('2021-07-13T22:3,40.5', TIMES))
    expect(skippedRows).toBe(1)
  })

  it('skips a row between spaces that lacks a value, since it is not known which', async () => {
    const { series, notes } = await read(table('time dB phase', TIMES, ['40 10', '   20', '42 30'], ' '))
    expect([rounded(series[0].amplitudeDb), notes]).toEqual([[40, 42], [expect.stringContaining('too few values: 1')]])
  })

  it.each([
    [/empty/, ''],
    [/no rows of data/, 'time,dB\n'],
    [/every sample is missing/, table('time,dB', TIMES, ['', '', ''])],
    [/holds amplitudes/, `time\n${TIMES.join('\n')}`],
    [/as many values as there are columns.*line 2/, CLEAN.replaceAll('.', ',')],
    [/swapped/, 'lat,lon,dB\n120,45,50\n121,45,50\n'],
    [/JSON/, '{ "time": 1 }'],
    [/not text/, '\x01\x02\x03\x04'],
  ])('refuses with %s', async (message, text) => {
    await expect(read(text)).rejects.toThrow(message)
  })
})

describe('several signals', () => {
  it.each([
    ['side by side', table('time,NAA dB,DHO dB,DHO phase,NAA phase', TIMES, Array(3).fill('1,2,20,10'))],
    ['under merged headings', table(',NAA,,DHO,\ntime,dB,phase,dB,phase', TIMES, Array(3).fill('1,10,2,20'))],
    ['one under another', table('time,station,dB,phase', [TIMES[0], TIMES[0]], ['naa.,1,10', 'DHO,2,20'])],
  ])('%s', async (_, text) => {
    const { series } = await read(text)
    expect(series.map((one) => [one.station, one.amplitudeDb[0], one.phaseDeg![0]])).toEqual([
      ['NAA', 1, 10],
      ['DHO', 2, 20],
    ])
  })
})

describe('drives and flights', () => {
  it('reads distances in their unit', async () => {
    const { series, tracks } = await read('Range (nmi),E (mV/m)\n100,10\n50,1\n')
    expect(series).toEqual([])
    expect([rounded(tracks![0].distanceKm), rounded(tracks![0].amplitudeDb)]).toEqual([
      [185.2, 92.6],
      [80, 60],
    ])
  })

  it('reads positions however written, and skips rows without a fix', async () => {
    const { tracks, skippedRows } = await read(
      table('time,lat,lon,dB', TIMES, ['53.5N,6.25W,1', '0,0,2', "54°30'N,353,3"]),
    )
    expect([rounded(tracks![0].latDeg), rounded(tracks![0].lonDeg), skippedRows]).toEqual([
      [53.5, 54.5],
      [-6.25, -7],
      1,
    ])
    expect(isoTimes(tracks![0].timeMs!)).toEqual([TIMES[0], TIMES[2]])
  })

  it.each([
    ['lat (deg S),lon (deg W)', '33.5,70.5', -33.5, -70.5],
    ['lat (deg S),lon (deg W)', '33.5S,70.5W', -33.5, -70.5],
    ['lat (deg S),lon (deg W)', '3.35E+01,7.05e1', -33.5, -70.5],
    ['lat (N/S),lon (E/W)', '33.5,-70.5', 33.5, -70.5],
    ['lat (south negative),lon (west negative)', '-33.5,-70.5', -33.5, -70.5],
    ['lat (+N -S),lon (+W -E)', '33.5,70.5', 33.5, -70.5],
    ['lat (-S),lon (-W)', '-33.5,-70.5', -33.5, -70.5],
    ["ship's lat,lon west", '33.5,200', 33.5, 160],
  ])('takes the hemisphere of %s with %s', async (headings, cells, latDeg, lonDeg) => {
    const { site } = await read(table(`time,${headings},dB`, TIMES, Array(3).fill(`${cells},40`)))
    expect(site).toEqual({ latDeg, lonDeg })
  })

  it.each(['UTC,deg S,°W,dB', ',S,W,dB'])('takes the hemisphere from a row of units %s', async (units) => {
    const { site } = await read(table(`time,lat,lon (W),level\n${units}`, TIMES, Array(3).fill('33.5,70.5,40')))
    expect(site).toEqual({ latDeg: -33.5, lonDeg: -70.5 })
  })

  it('leaves out a row of totals', async () => {
    const { tracks, skippedRows } = await read('place,km,dB\nA,100,50\nB,200,40\nTotal,300,90\n')
    expect([rounded(tracks![0].distanceKm), skippedRows]).toEqual([[100, 200], 1])
  })

  it('takes a position that stays put as the site of a series', async () => {
    const recording = await read(
      table(
        'time,lat,lon,dB',
        TIMES,
        LEVELS.map((db) => `53.5,-6.25,${db}`),
      ),
    )
    expectClean(recording)
    expect(recording.site).toEqual({ latDeg: 53.5, lonDeg: -6.25 })
  })
})

describe('the preview', () => {
  const bytes = bytesOf(table('when;a;b', TIMES, ['1,5;100', '2,5;100', '3,5;1000'], ';'))

  it('shows the table and the question even though the reading stopped', async () => {
    const preview = await previewRecording(bytes)
    expect(preview.columns.map(({ name, role }) => `${name}:${role}`)).toEqual(['when:time', 'a:ignore', 'b:ignore'])
    expect(preview.rows[0]).toEqual([TIMES[0], '1,5', '100'])
    expect(preview).toMatchObject({ questions: [{ option: 'columns' }], settings: { delimiter: 'semicolon' } })
    expect(preview.recording).toBeUndefined()
  })

  it('gives the recording once corrected, and can be sent to another process', async () => {
    const preview = structuredClone(await previewRecording(bytes, { columns: { 3: 'amplitude' }, unit: 'linear' }))
    expect(rounded(preview.recording!.series[0].amplitudeDb)).toEqual([40, 40, 60])
    expect([preview.questions, preview.error]).toEqual([[], undefined])
  })

  it('lists the sheets, of which another can be chosen', async () => {
    const sheet = (db: number) => [['time', 'dB'], ...TIMES.map((time) => [time, db])]
    const book = workbook({ One: sheet(1), Two: sheet(2) })
    expect(await previewRecording(book)).toMatchObject({ sheets: ['One', 'Two'], questions: [{ option: 'sheet' }] })
    expect((await readRecording(book, { sheet: 'Two' })).series[0].amplitudeDb[0]).toBe(2)
  })
})
