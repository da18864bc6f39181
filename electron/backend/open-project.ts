import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseScenario } from '../../core/formats/scenario-file'
import { InputError } from '../../core/input-error'
import { isOnEarth, mapFileOf, type EarthScenario, type Scenario } from '../../core/path/scenario'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { scenarioOf } from '../../core/runtime/project/path-scenario'
import type { PathScenario, Project } from '../../core/runtime/project/project'
import { ProjectStore } from '../../core/runtime/project/project-store'
import { writeProject } from '../../core/runtime/project/write-project'
import type { BackendSetup } from '../contract'
import type { WithNumerics } from './path-numerics'

/** The project on show, and its paths in the forms that studies take. */
export class OpenProject {
  private readonly mapFiles = new Map<string, string>()
  private opened?: ProjectStore
  /** The page's newest project, whether or not it could be saved. */
  private latest?: Project

  constructor(private readonly setup: BackendSetup) {}

  /** Opened at first use, so that a bad file is an answer to the window rather than a crash. */
  get store(): ProjectStore {
    return (this.opened ??= new ProjectStore(this.setup.projectFile, this.setup))
  }

  load(): Project {
    const saved = this.store.load()
    if (saved) this.tidy()
    else this.store.save(EXAMPLE_PROJECT)
    return (this.latest = saved ?? EXAMPLE_PROJECT)
  }

  save(project: Project): void {
    this.latest = project
    this.store.save(project)
  }

  /** The present project stays open unless the other can be read. */
  open(file: string): void {
    if (this.opened?.isAt(file)) return
    const store = new ProjectStore(file, { mayCreate: false })
    try {
      this.latest = store.load()
    } catch (error) {
      store.close()
      throw error
    }
    this.close()
    this.opened = store
  }

  create(file: string): void {
    if (this.opened?.isAt(file)) throw new InputError(`${file} is the project that is open. Choose another name.`)
    writeProject(file, EXAMPLE_PROJECT)
    this.open(file)
  }

  saveAs(file: string): void {
    const project = this.latest ?? this.load()
    if (this.store.isAt(file)) return this.store.save(project)
    writeProject(file, project, this.store)
    this.open(file)
  }

  /** A checked scenario whose ground map, if it has one, is a file that the engine can read. */
  scenarioOrGuideFor(path: PathScenario): WithNumerics<Scenario> {
    const scenario = parseScenario(scenarioOf(path))
    const mapId = mapFileOf(scenario)
    const ground = mapId !== undefined && { ground: { mapFile: this.mapFile(mapId) } }
    return { ...scenario, ...ground, ...(path.numerics && { numerics: path.numerics }) }
  }

  /** The same, for a study that needs places and a time. */
  scenarioFor(path: PathScenario): WithNumerics<EarthScenario> {
    const scenario = this.scenarioOrGuideFor(path)
    if (isOnEarth(scenario)) return scenario
    throw new InputError('This needs a path on the Earth. A guide of given segments has no place and no time.')
  }

  close(): void {
    if (this.opened) this.tidy()
    this.opened?.close()
  }

  private tidy(): void {
    try {
      const saved = this.store.load()
      if (saved) this.store.dropUnusedFiles(saved)
    } catch (error) {
      // A project that cannot be written can still be read.
      if (!(error instanceof InputError)) throw error
    }
  }

  private mapFile(id: string): string {
    const known = this.mapFiles.get(id)
    if (known) return known
    const { bytes } = this.store.readFile(id)
    const folder = join(this.setup.cacheFolder, 'maps')
    // A project may come from anyone, so its ids are not trusted as file names.
    const file = join(folder, `${id.replace(/\W/g, '')}.dat`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(file, bytes)
    this.mapFiles.set(id, file)
    return file
  }
}
