// The part of the contract that analyses a path and its recordings.
import { z } from 'zod'
import type { Question } from '../core/formats/recordings/read-options'
import { pathScenarioSchema, type SeriesSummary, type StoredFile } from '../core/runtime/project/project'
import { readSettingsSchema } from '../core/runtime/project/recording-entry'
import type { Comparison } from '../core/study/compare/compare'
import type { StudyReport } from '../core/study/results'

const userFile = z.strictObject({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) })
const study = z.strictObject({ scenario: pathScenarioSchema })

export const ANALYSIS_PARAMS = {
  importRecording: userFile.extend({ settings: readSettingsSchema }),
  compare: study.extend({ fileId: z.string(), seriesIndex: z.int().min(0), settings: readSettingsSchema }),
}

/** What the user must settle before a recording is read, with the reader's guess and the file's first rows. */
export interface OpenQuestion {
  question: Question
  guess?: string
  rows: string[][]
}

export interface AnalysisResults {
  importRecording: OpenQuestion | { file: StoredFile; series: { seriesIndex: number; summary: SeriesSummary }[] }
  compare: Comparison & StudyReport
}
