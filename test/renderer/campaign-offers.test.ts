import { expect, test } from 'vitest'
import { corrected } from '../../core/measurements/correction'
import { withOffer, withoutCorrections } from '../../renderer/state/campaign/offers'
import { DAY, HOUR, MINUTE, seriesOf } from '../support/campaign'

const START = Date.parse('2021-06-13')
const masks = [{ startMs: START + 3 * HOUR, endMs: START + 4 * HOUR }]
const entry = { pathId: 'p', summary: { days: ['2021-06-13'] }, settings: { comparison: { masks } } }
const slow = { clock: [{ startMs: START - DAY, endMs: START + 2 * DAY, fastMin: -40, fastMinPerDay: 0 }] }
const timed = withOffer({ paths: [], recordings: [entry] }, ['p'], { correction: slow })

test('a step that was found after the clock was corrected is levelled where it is', () => {
  const series = seriesOf((ms) => (ms < START + 10 * HOUR ? 30 : 34), START, 1)
  const gain = [{ startMs: START - DAY, endMs: START + 10 * HOUR + 40 * MINUTE, addDb: 4 }]
  const [{ settings }] = withOffer(timed, ['p'], { correction: { gain } }).recordings
  expect(new Set(corrected(series, settings.correction).amplitudeDb.map(Math.round))).toEqual(new Set([34]))
})

test('a mask stays on its samples when the clock is corrected, and when that is undone', () => {
  const masksOf = ({ recordings }) => recordings[0].settings.comparison.masks
  expect(masksOf(timed)).toEqual([{ startMs: START + 220 * MINUTE, endMs: START + 280 * MINUTE }])
  expect(masksOf(withoutCorrections(timed, ['p']))).toEqual(masks)
})
