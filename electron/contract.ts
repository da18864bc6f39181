// All that passes between the window, the main process and the utility process ("the backend").
import { z } from 'zod'
import { pathScenarioSchema, projectSchema, type Project, type StoredFile } from '../core/runtime/project/project'
import type { DayResult, DistanceResult } from '../core/study/results'
import { ANALYSIS_PARAMS, type AnalysisResults } from './analysis-contract'

// The window hands over a file's content and never its address, so it can read only what the user chose.
const userFile = z.strictObject({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) })
const study = z.strictObject({ scenario: pathScenarioSchema })

/** The backend's methods. Each can be repeated safely, since those under way are sent again after a restart. */
export const PARAMS = {
  loadProject: z.strictObject({}),
  saveProject: projectSchema,
  importGroundMap: userFile,
  distance: study,
  day: study,
  ...ANALYSIS_PARAMS,
}

interface Results extends AnalysisResults {
  loadProject: { project: Project; files: StoredFile[]; location: string }
  saveProject: null
  importGroundMap: StoredFile
  distance: DistanceResult
  day: DayResult
}

export type Method = keyof typeof PARAMS
export type Params<M extends Method> = z.infer<(typeof PARAMS)[M]>
export type Result<M extends Method> = Results[M]
export type UserFile = z.infer<typeof userFile>

export const requestSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('call'), id: z.int(), method: z.keyof(z.object(PARAMS)), params: z.unknown() }),
  z.strictObject({ kind: z.literal('cancel'), id: z.int() }),
])
export type Request = z.infer<typeof requestSchema>

export type Reply = { id: number } & (
  | { kind: 'progress'; fraction: number }
  | { kind: 'result'; value: unknown }
  | { kind: 'error'; message: string; badInput: boolean }
)

export const fileKindSchema = z.enum(['recording', 'groundMap'])
export type FileKind = z.infer<typeof fileKindSchema>

/** What the native menus ask of the window. */
export type Command =
  | 'newPath'
  | 'duplicatePath'
  | 'removePath'
  | 'openRecording'
  | 'undo'
  | 'redo'
  | 'cancel'
  | 'play'
  | 'nextTab'
  | 'previousTab'

/** `window.greyline`: all that the preload script gives the page. */
export interface Bridge {
  /** Opens a port to the backend, starting it if need be. What is sent meanwhile waits for the port. */
  connect(): void
  send(request: Request): void
  onReply(listener: (reply: Reply) => void): void
  onBackendStopped(listener: () => void): void
  /** Shows the system's dialog. The result is empty if the user dismissed it. */
  chooseFiles(kind: FileKind): Promise<(UserFile | { error: string })[]>
  onCommand(listener: (command: Command) => void): void
  /** The window closes once the listener reports that all is saved, and otherwise asks the user. */
  onClosing(listener: () => Promise<boolean>): void
}

/** The backend's one argument, as JSON. */
export interface BackendSetup {
  projectFile: string
  cacheFolder: string
}
