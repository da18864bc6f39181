import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LRUCache } from 'lru-cache'
import { readRecording } from '../../core/formats/recordings/read-recording'
import { parseScenario } from '../../core/formats/scenario-file'
import type { EarthScenario } from '../../core/path/scenario'
import { groundMapOf, type PathScenario } from '../../core/runtime/project/project'
import { ProjectStore } from '../../core/runtime/project/project-store'
import type { Recording } from '../../core/study/recording'

/** The project on show, and its stored files in the forms that studies take. */
export class OpenProject {
  readonly recordings = new LRUCache<string, Recording>({
    max: 4,
    fetchMethod: (id) => {
      const { name, bytes } = this.store.readFile(id)
      return readRecording(bytes, { fileName: name })
    },
    ignoreFetchAbort: true,
  })
  private readonly mapFiles = new Map<string, string>()
  private opened?: ProjectStore

  constructor(
    private readonly file: string,
    private readonly scratchFolder: string,
  ) {}

  /** Opened at first use, so that a bad file is an answer to the window rather than a crash. */
  get store(): ProjectStore {
    return (this.opened ??= new ProjectStore(this.file))
  }

  /** A checked scenario whose ground map, if it has one, is a file that the engine can read. */
  scenarioFor(path: PathScenario): EarthScenario {
    const scenario = parseScenario(path) as EarthScenario
    const mapId = groundMapOf(scenario)
    return mapId === undefined ? scenario : { ...scenario, ground: { mapFile: this.mapFile(mapId) } }
  }

  close(): void {
    this.opened?.close()
  }

  private mapFile(id: string): string {
    const known = this.mapFiles.get(id)
    if (known) return known
    const { bytes } = this.store.readFile(id)
    const folder = join(this.scratchFolder, 'maps')
    // A project may come from anyone, so its ids are not trusted as file names.
    const file = join(folder, `${id.replace(/\W/g, '')}.dat`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(file, bytes)
    this.mapFiles.set(id, file)
    return file
  }
}
