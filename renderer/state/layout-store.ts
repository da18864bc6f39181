import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { CoordinateStyle } from '../../core/formats/coordinates'
import { remembered } from '../ui/controls/remembered'

export type Pane = 'project' | 'map' | 'view' | 'inspector'

/** How the window is arranged. */
export const useLayout = defineStore('layout', () => ({
  upperPane: remembered<'globe' | 'segments'>('upperPane', 'globe'),
  /** The map's share of the height, in the Path workspace. */
  upperPercent: remembered<number>('upperPercent', 48),
  /** The same, above a view that needs more height. */
  upperPercentIfTall: remembered<number>('upperPercentIfTall', 30),
  /** These two are 0 until the user sets them, and then no longer follow the window's width. */
  projectWidthPx: remembered<number>('projectWidthPx', 0),
  planningWidthPx: remembered<number>('planningWidthPx', 0),
  maximised: ref<Pane>(),
  coordinates: remembered<CoordinateStyle>('coordinates', 'decimal'),
  cacheShown: ref(false),
  /** The segment of a guide that the table marks and the inspector shows. */
  segmentIndex: ref(0),
}))
