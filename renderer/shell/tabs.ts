import { computed, type Component, type WritableComputedRef } from 'vue'
import DayTab from '../charts/DayTab.vue'
import DistanceTab from '../charts/DistanceTab.vue'
import CouplingTab from '../coupling/CouplingTab.vue'
import CoverageTab from '../coverage/CoverageTab.vue'
import CompareTab from '../measurements/compare/CompareTab.vue'
import FitTab from '../measurements/fit/FitTab.vue'
import FlareTab from '../measurements/flare/FlareTab.vue'
import OverlayTab from '../measurements/OverlayTab.vue'
import ModesTab from '../modes/ModesTab.vue'
import CalendarTab from '../planning/CalendarTab.vue'
import SpectrumTab from '../planning/SpectrumTab.vue'
import { useProject } from '../project/project-store'

export const TABS: { id: string; label: string; component: Component }[] = [
  { id: 'distance', label: 'Distance', component: DistanceTab },
  { id: 'day', label: 'Day', component: DayTab },
  { id: 'modes', label: 'Modes', component: ModesTab },
  { id: 'coupling', label: 'Coupling', component: CouplingTab },
  { id: 'compare', label: 'Compare', component: CompareTab },
  { id: 'overlay', label: 'Overlay', component: OverlayTab },
  { id: 'fit', label: 'Fit', component: FitTab },
  { id: 'flare', label: 'Flare', component: FlareTab },
  { id: 'coverage', label: 'Coverage', component: CoverageTab },
  { id: 'spectrum', label: 'Spectrum', component: SpectrumTab },
  { id: 'calendar', label: 'Calendar', component: CalendarTab },
]

export function useTab(): WritableComputedRef<string> {
  const project = useProject()
  return computed({
    get: () => (TABS.find(({ id }) => id === project.content.view.tab) ?? TABS[0]).id,
    set: (tab) => project.show({ tab }),
  })
}
