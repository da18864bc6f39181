import { expect, test, vi } from 'vitest'
import { Recordings } from '../../electron/backend/recordings'
import { matLevel4 } from '../core/formats/recordings/files'

test('an imported AWESOME pair is not read again, and reads the same from the project', async () => {
  const header = { Fs: 1, start_year: 2021, start_month: 7, start_day: 5 }
  const file = { name: 'XX_000A.mat', bytes: matLevel4({ ...header, is_amp: 1, data: [10, 100, 1000] }) }
  const partner = { name: 'XX_000B.mat', bytes: matLevel4({ ...header, is_amp: 0, data: [5, 6, 7] }) }
  const readFile = vi.fn()
  const addFile = (name, bytes) => (readFile.mockReturnValue({ name, bytes }), { id: 'pair', name })
  const project = { store: { addFile, readFile } }
  const signal = { fileId: 'pair', seriesIndex: 0, settings: { paired: true } }

  const recordings = new Recordings(project)
  await recordings.add({ source: { file, partner }, settings: signal.settings })
  const series = await recordings.series(signal)
  expect([...series.phaseDeg]).toEqual([5, 6, 7])
  expect(readFile).not.toHaveBeenCalled()
  expect(await new Recordings(project).series(signal)).toEqual(series)
})
