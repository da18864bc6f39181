// The package's public API, name by name: see docs/reference/library.md. Everything else in core/ may change without notice.
export { InputError } from './input-error'

// Scenarios
export {
  formatAngle,
  formatPlace,
  locatorOf,
  parseAngle,
  parsePlace,
  type Axis,
  type CoordinateStyle,
} from './formats/coordinates'
export { readAreaScenario, readScenario } from './formats/scenario-file'
export { isOnEarth, mapFileOf, requireEarth, scenarioText } from './library/checked'
export { GROUND_CLASSES, type Ground, type GroundLayer, type Soil } from './medium/ground'
export type {
  ClimateSpec,
  DefaultSpec,
  Disturbance,
  IonosphereSpec,
  LwpcSpec,
  RangeSpec,
  SmoothSpec,
  ZenithSpec,
} from './medium/ionosphere/models'
export type { FlareFile, FlareSeries, IonosphericEvent, PeakedFlare, TimedPatch } from './medium/events/events'
export { centredFlux } from './measurements/flux'
export { flareSeriesOf } from './medium/events/flare-flux'
export { moonShadowAt, type Shadow } from './medium/events/moon-shadow'
export type { Learned } from './medium/ionosphere/learned'
export type { Place } from './medium/place'
export type { IonTable, Profile, SharpProfile, TableProfile, WaitProfile } from './medium/profile'
export { findStation, STATIONS, type Station } from './medium/stations'
export type {
  Component,
  EarthScenario,
  FieldKind,
  GivenSegment,
  Output,
  Override,
  Receiver,
  Scenario,
  SegmentScenario,
  Summation,
  Transmitter,
} from './path/scenario'
export { parseScenario } from './scenario/parse'

// Studies. InputOf and ResultOf give the types of any study by its name.
export type {
  CoverageResult,
  DayResult,
  DistanceResult,
  Light,
  PathSegment,
  Signal,
  StudyReport,
  Warning,
  WaveParts,
} from './field/results'
export { createEngine } from './runtime/engine'
export type {
  CacheUsage,
  CoverageControl,
  CoverageOptions,
  DayOptions,
  Engine,
  EngineOptions,
  JobControl,
  StudyOptions,
} from './runtime/engine-contract'
export type { BandOptions, BandResult } from './studies/band/band'
export type { CouplingOptions, CouplingResult } from './studies/coupling/coupling'
export type { Radial } from './studies/coverage/coverage'
export type { DistanceOptions } from './studies/distance/distance'
export { fadeColumns } from './studies/fade/columns'
export type { Fade, FadeMode, FadeOptions, FadeResult } from './studies/fade/fade'
export type { Explanation } from './studies/fade/sentence'
export type { ForecastCurves, Percentile } from './studies/forecast/distribution'
export type { ForecastOptions, ForecastResult } from './studies/forecast/forecast'
export type { ForecastDistanceOptions, ForecastDistanceResult } from './studies/forecast-distance/forecast-distance'
export type { HopCurve, HopsDayOptions, HopsDayResult, HopsOptions, HopsResult } from './studies/hops/types'
export type { Mode, ModesOptions, ModesResult, ModesSegment } from './studies/modes/modes'
export { readWaveform } from './formats/waveform'
export type { PulseArrival, PulseDelays, PulseOptions, PulseResult, PulseShape, Waveform } from './studies/pulse/types'
export { columnsOf, type InputOf, type PartOf, type ResultOf, type StudyName } from './studies/registry'
export type { SectionOptions, SectionResult } from './studies/section/section'
export type { ComponentsResult } from './studies/components/definition'
export { parseSweepAxis, type SweepAxis } from './studies/sweep/axes'
export type { SweepOptions, SweepPoint, SweepResult } from './studies/sweep/definition'
export type { StudyControl } from './studies/study'

// Planning
export { readNoiseFile, readNoiseTable, type NoiseFile } from './formats/noise-table'
export {
  calendarDates,
  calendarSnrDb,
  calendarStudy,
  coverageSnrDb,
  receiverSnr,
  serviceOf,
  spectrumFrequenciesKHz,
  spectrumStudy,
} from './library/checked'
export type { NoiseFigure } from './medium/noise/noise-figure'
export { SURROUNDINGS, type Surroundings } from './medium/noise/man-made'
export type { AreaService } from './studies/availability/area'
export type { Need } from './studies/availability/need'
export type {
  AvailabilityOptions,
  AvailabilityRadial,
  AvailabilityResult,
  PointAvailability,
  PointAvailabilityOptions,
} from './studies/availability/types'
export type { CoverageDayOptions, CoverageDayResult } from './studies/coverage-day/definition'
export type { InterferenceOptions, InterferenceResult } from './studies/interference/definition'
export type { NetworkOptions, NetworkResult } from './studies/network/definition'
export type { NoiseOptions, NoiseResult } from './studies/noise/definition'
export type { HeardStation, StationsOptions, StationsResult } from './studies/stations/stations'
export type { CalendarControl, CalendarOptions, CalendarResult } from './studies/calendar/calendar'
export { contoursOf, roundLevelsDb, type Contour, type RadialGrid } from './studies/service/contours'
export {
  checkNoise,
  NOISE_UNITS,
  noiseFieldDb,
  SEASONS,
  signalToNoiseDb,
  type Noise,
  type NoiseSetting,
  type NoiseTable,
  type NoiseUnit,
  type Season,
} from './studies/service/noise'
export type { Service } from './studies/service/service'
export type { SpectrumControl, SpectrumOptions, SpectrumResult } from './studies/spectrum/spectrum'
export type { SweepControl, SweepEngine } from './studies/sweep-engine'

// Measurements
export {
  previewRecording,
  readRecording,
  type ReadOptions,
  type RecordingPreview,
} from './formats/recordings/read-recording'
export { mismatchWarnings, placeTrack } from './library/checked'
export { compareSeries, daysOf, type CompareOptions, type Comparison } from './measurements/compare'
export { overlayDays, type DayOverlay, type OverlayOptions } from './measurements/overlay'
export { withPositions } from './measurements/positions'
export type { ListedPlace, MeasuredTrack, Positions, Recording, Series, XRayFlux } from './measurements/recording'
export { compareTrack, type PlacedTrack, type TrackComparison } from './measurements/track'
export {
  OBSERVABLES,
  type FitFlare,
  type FitOptions,
  type FitPath,
  type FitResult,
  type FittedParameter,
  type FittedPath,
  type Observable,
} from './studies/fit/types'
export { readCampaign, type ReadCampaign, type ReadCampaignOptions } from './runtime/read-campaign'
export { corrected, type Correction } from './measurements/correction'
export { digestOf, type Digest } from './measurements/digest'
export type { SuddenEvent } from './measurements/campaign/events'
export { eventColumns } from './studies/campaign/columns'
export type { CampaignDay, CampaignInput, CampaignPath, CampaignResult, ReceiverCheck } from './studies/campaign/types'
export type { DayFit } from './studies/daily-fits/definition'
export type { LearnedDay, LearnOptions, LearnRecording, LearnResult } from './studies/learn/types'
export type { FlareData, FlareOptions, FlareResult } from './studies/flare/types'

// Other programs' files
export { convertedPlaces, describePlace, importFile } from './formats/import-file'
export type { ConvertedPlace, Imported, ImportedCoverage, ImportedPath, Neighbours } from './formats/imported'
export { resampled } from './formats/lmp/output-grid'
export { lmpBatchOutput, lmpOutput, type LmpBatchOutput, type LmpOutput } from './formats/lmp/write-lmp'
export { lwpcTable, presegDeck } from './library/checked'
export { readProjectPaths, type ProjectPath } from './runtime/project/read-paths'
export { importFromDisk } from './runtime/import-from-disk'

// Exports
export { csvFile } from './formats/exports/csv'
export type { CoverageLayers, GeoCollection, GeoFeature } from './formats/exports/geojson'
export { mapGeoJson, mapGeoTiff, mapKml } from './formats/exports/gis'
export { availabilityMap, type MappedServer, type ServiceMap } from './formats/exports/service-map'
export { coverageGeoJson, coverageMap, pathsGeoJson } from './library/checked'
export { calendarColumns } from './studies/calendar/columns'
export { signalColumns, type Column } from './studies/column'
export { comparisonColumns, trackColumns } from './studies/compare/columns'
export { coverageColumns } from './studies/coverage/columns'
export { dayColumns } from './studies/day/columns'
export { distanceColumns, segmentColumns } from './studies/distance/columns'
export { spectrumColumns } from './studies/spectrum/columns'
