import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LRUCache } from 'lru-cache'
import type { ReadSettings } from '../../core/formats/recordings/read-options'
import { readRecording } from '../../core/formats/recordings/read-recording'
import { parseScenario } from '../../core/formats/scenario-file'
import type { EarthScenario } from '../../core/path/scenario'
import { groundMapOf, type PathScenario, type StoredFile } from '../../core/runtime/project/project'
import { ProjectStore } from '../../core/runtime/project/project-store'
import type { Recording } from '../../core/study/recording'
import type { UserFile } from '../contract'

/** The project on show, and its stored files in the forms that studies take. */
export class OpenProject {
  private readonly recordings = new LRUCache<string, Promise<Recording>>({ max: 4 })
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

  recording(fileId: string, settings: ReadSettings): Promise<Recording> {
    const key = JSON.stringify([fileId, settings])
    let recording = this.recordings.get(key)
    if (!recording) {
      const { name, bytes } = this.store.readFile(fileId)
      this.recordings.set(key, (recording = readRecording(bytes, { ...settings, fileName: name })))
    }
    return recording
  }

  /** Stores a file that has just been read, and spares the next comparison from reading it again. */
  addRecording({ name, bytes }: UserFile, settings: ReadSettings, recording: Recording): StoredFile {
    const file = this.store.addFile(name, bytes)
    this.recordings.set(JSON.stringify([file.id, settings]), Promise.resolve(recording))
    return file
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
