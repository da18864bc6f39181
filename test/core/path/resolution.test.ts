import { expect, test } from 'vitest'
import { parseScenario } from '../../../core/scenario/parse'
import { dayPart } from '../../../core/studies/day/day'
import { library, run } from '../../support/guides'

test('a day holds by night across the magnetic equator, where doubled cells err as the cells do', () => {
  const time = '2021-03-20T01:00:00Z'
  const scenario = parseScenario({ transmitter: { station: 'NAA' }, receiver: { latDeg: -23.2, lonDeg: -46.6 }, time })
  const [{ signal }] = dayPart(scenario, [Date.parse(time)], {}, { library }).instants
  expect(Math.abs(signal.amplitudeDb - run(scenario, { fineness: 2 }).receiver.amplitudeDb)).toBeLessThan(0.4)
})
