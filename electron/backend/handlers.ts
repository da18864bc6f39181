import { readLwpcGroundMap } from '../../core/formats/lwpc-ground-map'
import type { Engine } from '../../core/runtime/engine-contract'
import { analysisHandlers } from './analysis'
import type { OpenProject } from './open-project'
import { planningHandlers } from './planning'
import type { Handlers } from './serve'

/** A day can hold every thread for seconds, so what follows the mouse has its own. They share the cache file. */
interface Engines {
  live: Engine
  bulk: Engine
}

export function createHandlers({ live, bulk }: Engines, project: OpenProject): Handlers {
  return {
    loadProject: () => ({ project: project.load(), files: project.store.files(), location: project.store.file }),
    saveProject(edited) {
      project.save(edited)
      return null
    },
    importGroundMap({ name, bytes }) {
      // A file that is no map is refused before it is stored.
      readLwpcGroundMap(bytes)
      return project.store.addFile(name, bytes)
    },
    cacheUsage: () => bulk.cacheUsage(),
    async clearCache() {
      await Promise.all([live.clearCache(), bulk.clearCache()])
      return bulk.cacheUsage()
    },
    distance: ({ scenario, draft }, job) => live.distance(project.scenarioOrGuideFor(scenario), { draft }, job),
    day: ({ scenario }, job) => bulk.day(project.scenarioFor(scenario), {}, job),
    ...analysisHandlers(live, bulk, project),
    ...planningHandlers(bulk, project),
  }
}
