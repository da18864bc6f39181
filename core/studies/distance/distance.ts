import { subsolarPoint } from '../../medium/sun'
import { latticeDensity } from '../../path/lattice'
import { isOnEarth, type Scenario } from '../../path/scenario'
import type { StudyContext, StudyOptions } from '../../field/context'
import { outputDistancesKm } from '../../field/distances'
import { Link, receiverDistanceKm, scenarioTimeMs, type LinkOptions } from '../../field/link'
import {
  allComponents,
  listenerOf,
  listenerToAll,
  mergeRising,
  receivedSignal,
  unwrapAlong,
} from '../../field/reception'
import { startReport } from '../../field/report'
import type { DistanceResult, WaveParts } from '../../field/results'
import { segmentsOf, withoutGuide } from '../../field/segments'
import { canCouple } from '../../field/summation'
import { WaveSplitter } from '../../field/wave-parts'

export interface DistanceOptions extends StudyOptions {
  /**
   * A quicker curve for a path on the Earth, within about 0.2 dB on average. `shared` interpolates between the tables of
   * the scenario's `day`, and pays once they exist. `coarse` solves fewer guides, as `coverage` does.
   */
  draft?: 'shared' | 'coarse'
}

/** A link that serves every distance of a scenario alike, whatever its output step. */
export function distanceLink(
  scenario: Scenario,
  options: DistanceOptions,
  context: StudyContext,
  shown: Pick<LinkOptions, 'pointsKm' | 'onProgress'> = {},
): Link {
  const farthestKm = Math.max(receiverDistanceKm(scenario), scenario.output?.rangeKm ?? 0)
  const draft = isOnEarth(scenario) ? options.draft : undefined
  // Short paths have a fine lattice, which lacks the modes near the transmitter and costs more to fill than it saves.
  const isCoarseLattice = latticeDensity(scenario.transmitter.frequencyKHz, farthestKm, options.fineness ?? 1) === 1
  // The coupled hops keep no tables from one study to the next.
  const shares = draft === 'shared' && isCoarseLattice && !canCouple(scenario, { ...options, farthestKm })
  const savings = { manyInstants: shares, grade: draft && ('draft' as const) }
  return new Link(scenario, { ...options, ...savings, nearestKm: 0, farthestKm, ...shown }, context)
}

/** Amplitude and phase against distance. */
export function distanceStudy(scenario: Scenario, options: DistanceOptions, context: StudyContext): DistanceResult {
  const finishReport = startReport(context.library)
  const distanceKm = outputDistancesKm(scenario)
  const receiverKm = receiverDistanceKm(scenario)
  const link = distanceLink(scenario, options, context, {
    pointsKm: [...distanceKm, receiverKm],
    onProgress: context.onProgress,
  })
  const timeMs = scenarioTimeMs(scenario)
  const pieces = link.direct.piecesAt(timeMs)
  const farthestKm = pieces[pieces.length - 1].endKm

  const anchorsKm = new Set(phaseAnchorsKm(scenario.transmitter.frequencyKHz, farthestKm))
  const { all, placeOf } = mergeRising([...distanceKm, receiverKm], [...anchorsKm])
  const fields = link.fieldsAt(timeMs, all, listenerOf(scenario.receiver), pieces)
  const signals = all.map((km, point) => receivedSignal(scenario.receiver, fields, point, () => link.bearingAtDeg(km)))
  unwrapAlong(signals, (point) => anchorsKm.has(all[point]))
  const signalAt = (km: number): (typeof signals)[number] => signals[placeOf.get(km) ?? 0]

  const components = allComponents(
    link.uncheckedFieldsAt(timeMs, [receiverKm], listenerToAll(scenario.receiver), pieces),
    0,
  )
  const corridor = scenario.output?.groundWave ? link.direct.corridorAt({ timeMs, pieces }) : undefined
  const parts = corridor && new WaveSplitter(link, corridor, all).partsOf(fields, corridor, timeMs)
  const partsBy = <Value>(pick: (values: number[]) => Value): Partial<Record<keyof WaveParts, Value>> =>
    Object.fromEntries(Object.entries(parts ?? {}).map(([name, values]) => [name, pick(values)]))
  return {
    distanceKm,
    amplitudeDb: distanceKm.map((km) => signalAt(km).amplitudeDb),
    phaseDeg: distanceKm.map((km) => signalAt(km).phaseDeg),
    ...partsBy((values) => distanceKm.map((km) => values[placeOf.get(km) ?? 0])),
    receiver: {
      distanceKm: receiverKm,
      ...signalAt(receiverKm),
      ...partsBy((values) => values[placeOf.get(receiverKm) ?? 0]),
      components,
    },
    segments: segmentsOf(pieces, link.direct.path, subsolarPoint(timeMs)).map(withoutGuide),
    ...finishReport(link, Math.min(distanceKm[0], receiverKm), farthestKm),
  }
}

/** Close enough for the beats of the strong modes, and for the ground wave's quick start. */
export function phaseAnchorsKm(frequencyKHz: number, farthestKm: number): number[] {
  const spacingKm = frequencyKHz <= 30 ? 20 : frequencyKHz <= 60 ? 10 : frequencyKHz <= 150 ? 5 : 2.5
  const evenKm = Array.from({ length: Math.floor(farthestKm / spacingKm) }, (_, index) => (index + 1) * spacingKm)
  return [spacingKm / 4, ...evenKm].filter((km) => km <= farthestKm)
}
