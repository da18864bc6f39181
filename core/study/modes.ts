import { subsolarPoint } from '../medium/sun'
import type { Scenario } from '../path/scenario'
import { dbPerMmPerSine, type Guide } from '../waveguide/guide'
import { RECORD, RECORD_LENGTH, type ModeTable } from '../waveguide/mode-table'
import type { StudyContext, StudyOptions } from './context'
import { distanceLink } from './distance'
import { scenarioTimeMs } from './link'
import { startReport } from './report'
import type { PathSegment, StudyReport } from './results'
import { segmentsOf, withoutGuide } from './segments'

export interface ModesOptions extends StudyOptions {
  /** Checks each wave number by the paper's own route, and their number by the argument principle. */
  verify?: boolean
}

export interface Mode {
  /** S₀ = ν/(ka), the sine at the ground. */
  sineRe: number
  sineIm: number
  attenuationDbPerMm: number
  /** v/c = 1/Re S₀ */
  phaseVelocity: number
  polarisation: 'quasi-TM' | 'quasi-TE'
}

export interface ModesResult extends StudyReport {
  segments: (PathSegment & { modeLimitDbPerMm: number; modes: Mode[] })[]
}

export function modesOf(guide: Guide, { count, records }: ModeTable): Mode[] {
  return Array.from({ length: count }, (_, mode) => {
    const [sineRe, sineIm] = records.subarray(mode * RECORD_LENGTH)
    return {
      sineRe,
      sineIm,
      attenuationDbPerMm: sineIm * dbPerMmPerSine(guide.frequencyKHz),
      phaseVelocity: 1 / sineRe,
      polarisation: records[mode * RECORD_LENGTH + RECORD.verticalShare] >= 0.5 ? 'quasi-TM' : 'quasi-TE',
    }
  })
}

/** The normal waves of every segment of a path. */
export function modesStudy(scenario: Scenario, options: StudyOptions, context: StudyContext): ModesResult {
  const finishReport = startReport(context.library)
  const link = distanceLink(scenario, options, context)
  const timeMs = scenarioTimeMs(scenario)
  const segments = segmentsOf(link.direct.walkAt(timeMs), link.direct.path, subsolarPoint(timeMs)).map((segment) => ({
    ...withoutGuide(segment),
    modeLimitDbPerMm: segment.guide.modeLimitDbPerMm,
    modes: modesOf(segment.guide, link.guides.tableOf(segment.guide)),
  }))
  return { segments, ...finishReport(link) }
}
