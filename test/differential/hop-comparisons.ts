// Sets the coupled hops against the modes at twice the usual fineness, and the usual curve too.
import type { StudyContext } from '../../core/field/context'
import { Link } from '../../core/field/link'
import { listenerOf, receivedSignal } from '../../core/field/reception'
import { startReport } from '../../core/field/report'
import { byModes } from '../../core/field/summation'
import type { EarthScenario } from '../../core/path/scenario'
import { distanceStudy } from '../../core/studies/distance/distance'
import { isWarned, pointsOf } from './comparisons'

export const HOP_COMPARISONS = ['own tables', 'shared tables', 'one distance', 'run'] as const

/** As a map finds it, or with `manyInstants` as a day does. */
export function quickCurve(
  scenario: EarthScenario,
  distanceKm: number[],
  manyInstants: boolean,
  context: StudyContext,
) {
  const report = startReport(context.library)
  const span = { nearestKm: distanceKm[0], farthestKm: distanceKm.at(-1)! }
  const link = new Link(scenario, { ...span, manyInstants, grade: 'shared' }, context)
  const fields = link.fieldsAt(Date.parse(scenario.time), distanceKm, listenerOf(scenario.receiver))
  const signals = distanceKm.map((_, point) => receivedSignal(scenario.receiver, fields, point, () => 0))
  return {
    distanceKm,
    amplitudeDb: signals.map(({ amplitudeDb }) => amplitudeDb),
    phaseDeg: signals.map(({ phaseDeg }) => phaseDeg),
    ...report(link, span.nearestKm, span.farthestKm),
  }
}

/** As a day finds it at its receiver, where fewer steep waves are kept. It is NaN at all but four of the distances. */
function oneByOne(scenario: EarthScenario, distanceKm: number[], context: StudyContext) {
  const points = [0.4, 0.6, 0.8, 1].map((share) => Math.round(share * distanceKm.length) - 1)
  const found = points.map((point) => quickCurve(scenario, [distanceKm[point]], true, context))
  return {
    amplitudeDb: distanceKm.map((_, point) => found[points.indexOf(point)]?.amplitudeDb[0] ?? NaN),
    warnings: found.flatMap(({ warnings, distanceKm: [km] }) =>
      warnings.map((one) => ({ ...one, distanceKm: [[km, km]] })),
    ),
  }
}

export function compareHops(scenario: EarthScenario, context: StudyContext) {
  const reference = distanceStudy(byModes(scenario), { fineness: 2 }, context)
  if (reference.warnings.some(({ code }) => code === 'power-grows')) throw new Error('The modes gain power.')
  const against = (tested) =>
    pointsOf(tested, reference).filter(({ distanceKm }) => !isWarned(reference.warnings, distanceKm))
  return {
    'own tables': against(quickCurve(scenario, reference.distanceKm, false, context)),
    'shared tables': against(quickCurve(scenario, reference.distanceKm, true, context)),
    'one distance': against(oneByOne(scenario, reference.distanceKm, context)).filter(({ errorDb }) => errorDb >= 0),
    run: against(distanceStudy(scenario, {}, context)),
  }
}
