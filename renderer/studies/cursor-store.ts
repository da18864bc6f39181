import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { courseOf } from '../path/course'
import { useProject } from '../project/project-store'

/** The one cursor: a point of the path for the globe and distance charts, and an instant for the time charts. */
export const useCursor = defineStore('cursor', () => {
  const project = useProject()
  const distanceKm = ref<number>()
  const pinned = ref<number>()
  const lengthKm = computed(() => courseOf(project.scenario).lengthKm)
  watch(
    () => project.path.id,
    () => (pinned.value = undefined),
  )
  /** Where a click left the cursor. A point at or beyond the receiver is the receiver, and moves with it. */
  const pinnedKm = computed({
    get: () => (pinned.value !== undefined && pinned.value < lengthKm.value ? pinned.value : undefined),
    set: (km) => (pinned.value = km),
  })
  return {
    distanceKm,
    timeMs: ref<number>(),
    lengthKm,
    pinnedKm,
    /** The point that modes and their coupling are shown for. */
    pointKm: computed(() => Math.min(lengthKm.value, distanceKm.value ?? pinnedKm.value ?? Infinity)),
  }
})
