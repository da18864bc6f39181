import type { Component } from 'vue'
import AvailabilityTab from '../features/availability/AvailabilityTab.vue'
import CalendarTab from '../features/calendar/CalendarTab.vue'
import CampaignTab from '../features/campaign/CampaignTab.vue'
import CompareTab from '../features/compare/CompareTab.vue'
import CouplingTab from '../features/coupling/CouplingTab.vue'
import CoverageTab from '../features/coverage/CoverageTab.vue'
import DayTab from '../features/day/DayTab.vue'
import DistanceTab from '../features/distance/DistanceTab.vue'
import FitTab from '../features/fit/FitTab.vue'
import FlareTab from '../features/flare/FlareTab.vue'
import LearnTab from '../features/learn/LearnTab.vue'
import ModesTab from '../features/modes/ModesTab.vue'
import OverlayTab from '../features/overlay/OverlayTab.vue'
import PulseTab from '../features/pulse/PulseTab.vue'
import SkyWaveTab from '../features/sky-wave/SkyWaveTab.vue'
import SpectrumTab from '../features/spectrum/SpectrumTab.vue'
import StationsTab from '../features/stations/StationsTab.vue'
import SurveyTab from '../features/survey/SurveyTab.vue'
import SweepTab from '../features/sweep/SweepTab.vue'
import type { Workspace } from './workspaces'

export interface View {
  /** Projects store it, and studies ask by it whether they are on show. */
  id: string
  label: string
  workspace: Workspace
  component: Component
  /** It takes more of the height from the map, with a place of the divider that such views share. */
  isTall?: boolean
}

/** In the order of their tabs. */
export const VIEWS: View[] = [
  { id: 'distance', label: 'Distance', workspace: 'path', component: DistanceTab },
  { id: 'day', label: 'Day', workspace: 'path', component: DayTab },
  { id: 'spectrum', label: 'Spectrum', workspace: 'path', component: SpectrumTab },
  { id: 'calendar', label: 'Calendar', workspace: 'path', component: CalendarTab },
  { id: 'modes', label: 'Modes', workspace: 'path', component: ModesTab, isTall: true },
  { id: 'coupling', label: 'Coupling', workspace: 'path', component: CouplingTab, isTall: true },
  { id: 'sky-wave', label: 'Sky wave', workspace: 'path', component: SkyWaveTab },
  { id: 'pulse', label: 'Pulse', workspace: 'path', component: PulseTab },
  { id: 'sweep', label: 'Sweep', workspace: 'path', component: SweepTab },
  { id: 'compare', label: 'Compare', workspace: 'measurements', component: CompareTab },
  { id: 'campaign', label: 'Campaign', workspace: 'measurements', component: CampaignTab },
  { id: 'overlay', label: 'Overlay', workspace: 'measurements', component: OverlayTab },
  { id: 'fit', label: 'Fit', workspace: 'measurements', component: FitTab },
  { id: 'learn', label: 'Learn', workspace: 'measurements', component: LearnTab },
  { id: 'flare', label: 'Flare', workspace: 'measurements', component: FlareTab },
  { id: 'survey', label: 'Survey', workspace: 'measurements', component: SurveyTab },
  { id: 'coverage', label: 'Coverage', workspace: 'planning', component: CoverageTab },
  { id: 'availability', label: 'Availability', workspace: 'planning', component: AvailabilityTab },
  { id: 'stations', label: 'Stations', workspace: 'planning', component: StationsTab },
]
