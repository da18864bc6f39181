import type { Scenario } from '../path/scenario'
import type { CoverageResult, DayResult, DistanceResult } from '../study/results'

export interface EngineOptions {
  /** The SQLite file of mode tables. Without it they are kept in memory only. */
  cacheFile?: string
  /** Worker threads; all cores by default. With 0, studies run on the caller's thread and block it. */
  workers?: number
}

export interface JobControl {
  /** Aborting rejects the study's promise with the signal's reason. */
  signal?: AbortSignal
  onProgress?: (fraction: number) => void
}

export interface StudyOptions {
  /** Equation (7), the default, or (4′). */
  method?: 'coupled' | 'uncoupled'
}

export interface DayOptions extends StudyOptions {
  stepMin?: number
}

export interface CoverageOptions extends StudyOptions {
  radials?: number
  rangeKm?: number
}

export interface CacheUsage {
  tables: number
  sizeBytes: number
  limitBytes: number
}

/** The studies, as the window and the command line call them. Bad input rejects with an `InputError`. */
export interface Engine {
  distance(scenario: Scenario, options?: StudyOptions, job?: JobControl): Promise<DistanceResult>
  day(scenario: Scenario, options?: DayOptions, job?: JobControl): Promise<DayResult>
  coverage(scenario: Scenario, options?: CoverageOptions, job?: JobControl): Promise<CoverageResult>
  cacheUsage(): Promise<CacheUsage>
  clearCache(): Promise<void>
  close(): Promise<void>
}
