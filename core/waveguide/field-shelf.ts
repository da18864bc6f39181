import type { ModeFields } from './kernel-host'

/** About how many guides' fields the ring holds, and its largest size. */
const GUIDES_HELD = 320
const MOST_BYTES = 64 * 2 ** 20

/**
 * The height gains of the guides solved last. They are large and are needed only until a guide has met its neighbours,
 * so they are written round one ring rather than left to the garbage collector. Those that `get` returns outlast the
 * next two that are made.
 */
export class FieldShelf {
  private ring = new Uint8Array(0)
  /** Bytes written since the ring was made. */
  private written = 0
  private readonly entries = new Map<string, { fields: ModeFields; writtenAt: number }>()

  get(key: string): ModeFields | undefined {
    const entry = this.entries.get(key)
    return entry && this.isIntact(entry.writtenAt) ? entry.fields : undefined
  }

  /** Files the fields that were written to the space last taken. */
  keep(key: string, fields: ModeFields): void {
    if (fields.bytes.buffer !== this.ring.buffer) return
    for (const [oldest, { writtenAt }] of this.entries) {
      if (this.isIntact(writtenAt)) break
      this.entries.delete(oldest)
    }
    this.entries.delete(key)
    this.entries.set(key, { fields, writtenAt: this.written - fields.bytes.length })
  }

  private isIntact(writtenAt: number): boolean {
    return this.written - writtenAt < 0.8 * this.ring.length
  }

  readonly take = (bytes: number): Uint8Array => {
    if (bytes === 0 || 16 * bytes > MOST_BYTES) return new Uint8Array(bytes)
    if (this.ring.length < Math.min(MOST_BYTES, (GUIDES_HELD / 2) * bytes)) {
      this.ring = new Uint8Array(Math.min(MOST_BYTES, GUIDES_HELD * bytes))
      this.written = 0
      this.entries.clear()
    }
    const room = this.ring.length - (this.written % this.ring.length)
    if (room < bytes) this.written += room
    const start = this.written % this.ring.length
    this.written += bytes
    return this.ring.subarray(start, start + bytes)
  }
}
