import { createHash } from 'node:crypto'
import Database from 'better-sqlite3'
import { ZodError } from 'zod'
import { InputError } from '../../input-error'
import { groundMapOf, projectSchema, type Project, type StoredFile } from './project'
import { migrate } from './schema'

const FAULTS: [code: RegExp, meaning: string][] = [
  [/^SQLITE_NOTADB/, 'is not a Greyline project'],
  [/^SQLITE_CORRUPT/, 'is damaged'],
  [/^SQLITE_FULL/, 'cannot grow, because the disk is full'],
  [/^SQLITE_READONLY/, 'is read-only'],
  [/^SQLITE_BUSY/, 'is in use by another program'],
  [/^SQLITE_(CANTOPEN|IOERR)/, 'cannot be read or written'],
]

/** Runs `action`, and puts the faults of the file or its disk into the user's words. */
function explained<T>(file: string, action: () => T): T {
  try {
    return action()
  } catch (cause) {
    let meaning: string | undefined
    if (cause instanceof Database.SqliteError) meaning = FAULTS.find(([code]) => code.test(cause.code))?.[1]
    if (cause instanceof SyntaxError || cause instanceof ZodError) meaning = 'is damaged'
    throw meaning ? new InputError(`${file} ${meaning}. It was left untouched.`, { cause }) : cause
  }
}

/** One project file. Every method is a transaction that is on the disk when it returns. */
export class ProjectStore {
  private readonly db: Database.Database

  /** Opens the file, creating it if there is none. */
  constructor(readonly file: string) {
    this.db = explained(file, () => new Database(file))
    try {
      // The rollback journal, unlike a write-ahead log, leaves one whole file after every edit.
      explained(file, () => {
        this.db.pragma('synchronous = FULL')
        this.db.pragma('foreign_keys = ON')
        migrate(this.db)
      })
    } catch (error) {
      this.db.close()
      throw error
    }
  }

  /** Undefined if nothing has been saved yet. */
  load(): Project | undefined {
    return explained(this.file, () => {
      const paths = this.rows<{ id: string; scenario: string }>('SELECT id, scenario FROM paths ORDER BY position')
      if (paths.length === 0) return undefined
      const recordings = this.rows<{ settings: string; summary: string }>(
        `SELECT id, path_id AS pathId, file_id AS fileId, series_index AS seriesIndex, settings, summary
         FROM recordings ORDER BY position`,
      )
      const [view] = this.rows<{ value: string }>(`SELECT value FROM settings WHERE key = 'view'`)
      return projectSchema.parse({
        paths: paths.map((row) => ({ ...row, scenario: JSON.parse(row.scenario) })),
        recordings: recordings.map((row) => ({
          ...row,
          settings: JSON.parse(row.settings),
          summary: JSON.parse(row.summary),
        })),
        view: JSON.parse(view?.value ?? '{}'),
      })
    })
  }

  /** Replaces all but the stored files, which are large and never change. */
  save({ paths, recordings, view }: Project): void {
    this.write(() => {
      this.db.exec('DELETE FROM recordings; DELETE FROM paths')
      const addPath = this.db.prepare('INSERT INTO paths VALUES (?, ?, ?)')
      paths.forEach(({ id, scenario }, position) => addPath.run(id, position, JSON.stringify(scenario)))
      const addRecording = this.db.prepare('INSERT INTO recordings VALUES (?, ?, ?, ?, ?, ?, ?)')
      recordings.forEach(({ id, pathId, fileId, seriesIndex, settings, summary }, position) =>
        addRecording.run(id, position, pathId, fileId, seriesIndex, JSON.stringify(settings), JSON.stringify(summary)),
      )
      this.db.prepare(`REPLACE INTO settings VALUES ('view', ?)`).run(JSON.stringify(view))
    })
  }

  addFile(name: string, bytes: Uint8Array): StoredFile {
    const id = createHash('sha256').update(bytes).digest('hex')
    this.write(() => {
      this.db
        .prepare('INSERT INTO files VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = excluded.name')
        .run(id, name, bytes)
    })
    return { id, name }
  }

  files(): StoredFile[] {
    return this.rows('SELECT id, name FROM files ORDER BY name')
  }

  readFile(id: string): { name: string; bytes: Uint8Array } {
    const [file] = this.rows<{ name: string; bytes: Uint8Array }>('SELECT name, bytes FROM files WHERE id = ?', id)
    if (!file) throw new InputError(`The project holds no file "${id}". Open the file again.`)
    return file
  }

  /** Drops the files that nothing refers to. Undo may want them back, so call it only when there is nothing to undo. */
  dropUnusedFiles({ paths, recordings }: Project): void {
    const used = new Set([
      ...recordings.map((entry) => entry.fileId),
      ...paths.map((path) => groundMapOf(path.scenario)),
    ])
    const unused = this.files().filter(({ id }) => !used.has(id))
    if (unused.length === 0) return
    this.write(() => unused.forEach(({ id }) => this.db.prepare('DELETE FROM files WHERE id = ?').run(id)))
    explained(this.file, () => this.db.exec('VACUUM'))
  }

  close(): void {
    this.db.close()
  }

  private rows<Row>(sql: string, ...values: string[]): Row[] {
    return explained(this.file, () => this.db.prepare<string[], Row>(sql).all(...values))
  }

  private write(change: () => void): void {
    explained(this.file, () => this.db.transaction(change).immediate())
  }
}
