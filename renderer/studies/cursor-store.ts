import { defineStore } from 'pinia'
import { ref } from 'vue'

/** The one cursor: a point of the path for the globe and distance charts, and an instant for the time charts. */
export const useCursor = defineStore('cursor', () => ({ distanceKm: ref<number>(), timeMs: ref<number>() }))
