// A project as its changes since the last save, so that an edit costs as little in a large project as in a small one.
import * as z from 'zod'
import { projectSchema, type Project } from './project'
import { idSchema } from './recording-entry'

const { paths, recordings } = projectSchema.shape

/** A whole project, in which an entry that has not changed may be given by its id alone. */
export const projectChangesSchema = projectSchema.extend({
  paths: z.array(z.union([idSchema, paths.element])).min(1),
  recordings: z.array(z.union([idSchema, recordings.element])),
})

export type ProjectChanges = z.infer<typeof projectChangesSchema>

/** An edit replaces an entry and never changes it in place, so an unchanged entry is the very same object. */
export function changesSince(before: Project, project: Project): ProjectChanges {
  function shortened<Entry extends { id: string }>(earlier: Entry[], entries: Entry[]): (Entry | string)[] {
    const unchanged = new Set(earlier)
    return entries.map((entry) => (unchanged.has(entry) ? entry.id : entry))
  }
  return {
    ...project,
    paths: shortened(before.paths, project.paths),
    recordings: shortened(before.recordings, project.recordings),
  }
}

/** `before` is asked for only if some entry is given by its id. */
export function withChanges(before: () => Project | undefined, changes: ProjectChanges): Project {
  function filled<Entry extends { id: string }>(
    earlier: () => Entry[] | undefined,
    given: (Entry | string)[],
  ): Entry[] {
    let byId: Map<string, Entry> | undefined
    return given.map((item) => {
      if (typeof item !== 'string') return item
      const entry = (byId ??= new Map(earlier()?.map((one) => [one.id, one]))).get(item)
      if (!entry) throw new Error(`The last save has no entry "${item}".`)
      return entry
    })
  }
  return {
    ...changes,
    paths: filled(() => before()?.paths, changes.paths),
    recordings: filled(() => before()?.recordings, changes.recordings),
  }
}
