// The package's public API: see docs/library.md. Everything else in core/ may change without notice.
export { InputError } from './input-error'

// Scenarios
export type { Ground, GroundLayer, Soil } from './medium/ground'
export { GROUND_CLASSES } from './medium/ground'
export type * from './medium/ionosphere/spec'
export type { Place } from './medium/place'
export type * from './medium/profile'
export { findStation, STATIONS, type Station } from './medium/stations'
export * from './path/scenario'
export { parseScenario, readAreaScenario, readScenario } from './formats/scenario-file'
export * from './formats/coordinates'

// Studies
export { createEngine } from './runtime/engine'
export type * from './runtime/engine-contract'
export type * from './study/results'
export type { Radial } from './study/coverage'
export type { CouplingOptions, CouplingResult } from './study/coupling/coupling'
export type { DistanceOptions } from './study/distance'
export type { Mode, ModesOptions, ModesResult, ModesSegment } from './study/modes'
export type { SectionOptions, SectionResult } from './study/section'

// Planning
export * from './study/planning/calendar'
export * from './study/planning/contours'
export * from './study/planning/noise'
export * from './study/planning/service'
export * from './study/planning/spectrum'
export type { SweepControl, SweepEngine } from './study/planning/sweep'
export { readNoiseTable } from './formats/noise-table'

// Measurements
export { readRecording, type ReadOptions } from './formats/recordings/read-recording'
export { compareSeries, daysOf, type CompareOptions, type Comparison } from './study/compare/compare'
export type * from './study/fit/contract'
export type * from './study/flare/contract'
export type { BandOptions, BandResult } from './study/band'
export type { Recording, Series } from './study/recording'

// Other programs' files
export type * from './formats/imported'
export { convertedPlaces, describePlace, importFile } from './formats/import-file'
export { importFromDisk } from './runtime/import-from-disk'
export { resampled } from './formats/lmp/output-grid'
export * from './formats/lmp/write-lmp'
export { presegDeck } from './formats/lwpc/write-deck'
export { lwpcTable } from './formats/lwpc/write-table'

// Exports
export * from './formats/exports/columns'
export { csvFile, type Column } from './formats/exports/csv'
export * from './formats/exports/geojson'
export { scenarioText } from './formats/exports/scenario-text'
