// Results that take long to make again, kept as files. Any of them may be deleted at any time.
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Deserializer, Serializer } from 'node:v8'
import { gunzipSync, gzipSync } from 'node:zlib'

const LIMIT_BYTES = 512 * 2 ** 20

/**
 * Node's own pair of these makes each typed array a view of the whole file. On its way into the page every view is then
 * copied with all that it lies in, which for a year's picture is gigabytes.
 */
function serialize(value: unknown): Buffer {
  const serializer = new Serializer()
  serializer.writeHeader()
  serializer.writeValue(value)
  return serializer.releaseBuffer()
}

function deserialize(bytes: Buffer): unknown {
  const deserializer = new Deserializer(bytes)
  deserializer.readHeader()
  return deserializer.readValue()
}

export class ResultCache {
  /** `edition` names all that the results depend on besides their keys, such as the program's version. */
  constructor(
    private readonly folder: string,
    private readonly edition: string,
  ) {}

  /** The caller answers for the type: one key must always be given one kind of value. */
  async remember<Value>(key: unknown, make: () => Promise<Value>): Promise<Value> {
    const file = this.fileOf(key)
    try {
      // A file that was cut short or has changed fails gzip's own check.
      const value = deserialize(gunzipSync(readFileSync(file))) as Value
      utimesSync(file, new Date(), new Date())
      return value
    } catch {
      const value = await make()
      this.keep(key, value)
      return value
    }
  }

  keep(key: unknown, value: unknown): void {
    try {
      mkdirSync(this.folder, { recursive: true })
      writeFileSync(this.fileOf(key), gzipSync(serialize(value), { level: 1 }))
    } catch {
      // Without room on the disk, the result is only made again.
    }
  }

  /** Drops those that were used longest ago, down to the limit. */
  prune(limitBytes = LIMIT_BYTES): void {
    try {
      const files = readdirSync(this.folder).map((name) => ({ name, ...statSync(join(this.folder, name)) }))
      let sizeBytes = 0
      for (const { name, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
        if ((sizeBytes += size) > limitBytes) rmSync(join(this.folder, name), { force: true })
      }
    } catch {
      // There is no folder yet.
    }
  }

  private fileOf(key: unknown): string {
    return join(
      this.folder,
      createHash('sha256')
        .update(JSON.stringify([this.edition, key]))
        .digest('hex'),
    )
  }
}
