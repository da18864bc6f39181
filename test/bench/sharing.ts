// Prints how far maps, days and drafts are from solving each curve finely, outside nulls: `npm run bench:sharing`.
import { parseScenario } from '../../core/formats/scenario-file'
import { coverageGrid, coverageRadial } from '../../core/studies/coverage/coverage'
import { dayStudy } from '../../core/studies/day/day'
import { isOutsideNulls, isWarned, pointsOf, type Point } from '../differential/comparisons'
import { TAILS_HEAD, tailsRow } from '../differential/tails'
import { library, run } from '../support/guides'

const FINE = { fineness: 2 }
/** Mostly night near the magnetic equator, where the modes change fastest. */
const MAPS = [
  ['NAA', '2020-03-21T07:30:00Z'],
  ['NWC', '2021-03-20T16:00:00Z'],
  ['VTX', '2021-03-20T19:00:00Z'],
  ['NPM', '2021-03-20T10:00:00Z'],
]
const DAYS = [
  ['NAA', 'Dublin', 53.4, -6.3],
  ['NAA', 'Atibaia', -23.2, -46.6],
  ['NWC', 'Varanasi', 25.3, 83],
  ['DHO38', 'Tunis', 36.8, 10.2],
  ['DHO38', 'Hermanus', -34.4, 19.2],
] as const

console.log(TAILS_HEAD)
for (const [station, time] of MAPS) {
  const output = { rangeKm: 8000, stepKm: 50 }
  const points = coverageGrid({ radials: 24 }).bearingDeg.flatMap((bearingDeg) => {
    const scenario = parseScenario({ transmitter: { station }, time, bearingDeg, output })
    return pointsOf(coverageRadial(scenario, bearingDeg, output, { library }), run(scenario, FINE))
  })
  console.log(tailsRow(`The map of ${station} at ${time.slice(11, 16)}`, points))
}

const drafts: Point[] = []
for (const [station, town, latDeg, lonDeg] of DAYS) {
  const scenario = parseScenario({
    transmitter: { station },
    receiver: { latDeg, lonDeg },
    time: '2021-03-20T00:00:00Z',
  })
  const day = dayStudy(scenario, { stepMin: 25 }, { library })
  const { distanceKm } = run(scenario).receiver
  const points = day.time.flatMap((time, step) => {
    const instant = { ...scenario, time, output: { rangeKm: distanceKm + 300, stepKm: 25 } }
    const fine = run(instant, FINE)
    drafts.push(...pointsOf(run(instant, { draft: 'coarse' }), fine))
    if (!isOutsideNulls(fine, distanceKm, fine.receiver.amplitudeDb)) return []
    const now = day.warnings.filter((warning) => warning.time?.some(([from, to]) => from <= time && time <= to) ?? true)
    const errorDb = Math.abs(day.amplitudeDb[step] - fine.receiver.amplitudeDb)
    return [{ distanceKm, errorDb, warned: isWarned(now, distanceKm) }]
  })
  console.log(tailsRow(`A day from ${station} to ${town}`, points))
}
console.log(tailsRow('Drafts on those paths', drafts))
