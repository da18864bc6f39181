import { readLwpcGroundMap } from '../../core/formats/lwpc-ground-map'
import type { Engine } from '../../core/runtime/engine-contract'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { analysisHandlers } from './analysis'
import type { OpenProject } from './open-project'
import type { Handlers } from './serve'

/** A day can hold every thread for seconds, so what follows the mouse has its own. They share the cache file. */
interface Engines {
  live: Engine
  bulk: Engine
}

export function createHandlers({ live, bulk }: Engines, project: OpenProject): Handlers {
  return {
    loadProject() {
      const { store } = project
      const saved = store.load()
      if (saved) store.dropUnusedFiles(saved)
      return { project: saved ?? EXAMPLE_PROJECT, files: store.files(), location: store.file }
    },
    saveProject(edited) {
      project.store.save(edited)
      return null
    },
    importGroundMap({ name, bytes }) {
      // A file that is no map is refused before it is stored.
      readLwpcGroundMap(bytes)
      return project.store.addFile(name, bytes)
    },
    distance: ({ scenario }, job) => live.distance(project.scenarioFor(scenario), {}, job),
    day: ({ scenario }, job) => bulk.day(project.scenarioFor(scenario), {}, job),
    ...analysisHandlers(live, bulk, project),
  }
}
