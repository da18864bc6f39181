// Sets the engine's ways of solving one path against each other.
import { Link, receiverDistanceKm } from '../../core/field/link'
import { startReport } from '../../core/field/report'
import type { Warning } from '../../core/field/results'
import { routeOf } from '../../core/path/route'
import type { EarthScenario } from '../../core/path/scenario'
import { coverageRadial } from '../../core/studies/coverage/coverage'
import { receiverThroughTime } from '../../core/studies/day/day'
import { distanceStudy } from '../../core/studies/distance/distance'
import { ModeLibrary } from '../../core/waveguide/mode-library'

export const COMPARISONS = ['run', 'coverage', 'day', 'pieces'] as const

/** A point outside nulls. It is `warned` if a warning about the solver's accuracy covers it. */
export interface Point {
  distanceKm: number
  errorDb: number
  warned: boolean
}

/** These say that the input is uncertain, or that the method is. Both sides of a comparison share that. */
const NO_EXCUSE = ['profile-continued', 'profile-bottom', 'power-assumed', 'antipode', 'outside-validated-range']
const NEIGHBOURS_KM = 300

export const isWarned = (warnings: Warning[], km: number) =>
  warnings.some(
    ({ code, distanceKm }) =>
      !NO_EXCUSE.includes(code) && (distanceKm?.some(([from, to]) => from <= km && km <= to) ?? true),
  )

/** A point within 4 dB of the mean power of its neighbours, 300 km each way, is no null. */
export function isOutsideNulls({ distanceKm, amplitudeDb }, km: number, db: number) {
  const near = amplitudeDb.filter(
    (_, point) => Math.abs(distanceKm[point] - km) <= NEIGHBOURS_KM && distanceKm[point] >= 100,
  )
  return km >= 100 && db > 10 * Math.log10(near.reduce((sum, each) => sum + 10 ** (each / 10), 0) / near.length) - 4
}

/** Only the warnings of the curve under test excuse it. */
export function pointsOf(tested, reference): Point[] {
  return reference.distanceKm.flatMap((km, point) => {
    const db = reference.amplitudeDb[point]
    if (!isOutsideNulls(reference, km, db)) return []
    return [
      { distanceKm: km, errorDb: Math.abs(tested.amplitudeDb[point] - db), warned: isWarned(tested.warnings, km) },
    ]
  })
}

export function compare(
  scenario: EarthScenario,
  library = new ModeLibrary(),
): Record<(typeof COMPARISONS)[number], Point[]> {
  const run = (changed, fineness = 1) => distanceStudy(changed, { fineness }, { library })
  return {
    run: pointsOf(run(scenario), run(scenario, 3)),
    coverage: coveragePoints(scenario, run, library),
    day: dayPoints(scenario, run, library),
    pieces: piecesPoints(scenario, run, library),
  }
}

function coveragePoints(scenario: EarthScenario, run, library: ModeLibrary) {
  const { bearingDeg } = routeOf(scenario)
  const output = { rangeKm: receiverDistanceKm(scenario), stepKm: 50 }
  const receiver = { ...scenario.receiver, latDeg: undefined, lonDeg: undefined }
  const outright = run({ ...scenario, receiver, bearingDeg, overrides: [], output })
  return pointsOf(coverageRadial(scenario, bearingDeg, output, { library }), outright)
}

/** Three instants of the day, eight hours apart. */
export function dayPoints(scenario: EarthScenario, run, library: ModeLibrary) {
  const km = receiverDistanceKm(scenario)
  const midnightMs = Date.parse(scenario.time.slice(0, 10))
  return [0, 8, 16].flatMap((hours) => {
    const timeMs = midnightMs + ((Date.parse(scenario.time) - midnightMs + hours * 3_600_000) % 86_400_000)
    const outright = run({
      ...scenario,
      time: new Date(timeMs).toISOString(),
      output: { rangeKm: km + NEIGHBOURS_KM, stepKm: 25 },
    })
    if (!isOutsideNulls(outright, km, outright.receiver.amplitudeDb)) return []
    const report = startReport(library)
    const { link, signalAt } = receiverThroughTime(scenario, { isOneDay: true }, { library })
    const errorDb = Math.abs(signalAt(timeMs).amplitudeDb - outright.receiver.amplitudeDb)
    return [{ distanceKm: km, errorDb, warned: isWarned(report(link, km, km).warnings, km) }]
  })
}

/** The guide at the middle of the path, whole and in ten pieces that differ by a thousandth of a degree. */
function piecesPoints(scenario: EarthScenario, run, library: ModeLibrary) {
  const rangeKm = Math.min(10_000, receiverDistanceKm(scenario))
  const link = new Link(scenario, { nearestKm: 0, farthestKm: rangeKm, grade: 'draft' }, { library })
  const { guide } = link.direct.piecesAt(Date.parse(scenario.time)).find(({ endKm }) => endKm > rangeKm / 2)!
  const { azimuthDeg, dipDeg, fieldMicroT, ground, profile } = guide
  const [cut, whole] = [10, 1].map((length) => {
    const segments = Array.from({ length }, (_, piece) => {
      return {
        startKm: (piece * rangeKm) / length,
        azimuthDeg: azimuthDeg + piece / 1000,
        dipDeg,
        fieldMicroT,
        ...ground,
        profile,
      }
    })
    return run({
      transmitter: scenario.transmitter,
      receiver: scenario.receiver,
      segments,
      output: { rangeKm, stepKm: 25 },
    })
  })
  return pointsOf(cut, whole)
}
