/** An address in a kernel's memory. */
export type Pointer = number

/** A WebAssembly module that is embedded in the source, and is compiled on first use. */
export class EmbeddedModule {
  private compiled?: WebAssembly.Module

  constructor(private readonly base64: string) {}

  get module(): WebAssembly.Module {
    return (this.compiled ??= new WebAssembly.Module(decode(this.base64)))
  }

  /** Takes another thread's module, so that both share its machine code. */
  adopt(module: WebAssembly.Module): void {
    this.compiled = module
  }

  instantiate<Exports>(): Exports {
    const abort = (): never => {
      throw new Error('The solver ran out of memory.')
    }
    return new WebAssembly.Instance(this.module, { env: { abort } }).exports as Exports
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

/** Views of a kernel's memory, which are made again only when it has grown. */
export class MemoryViews {
  private doubles = new Float64Array(0)
  private singles = new Float32Array(0)

  constructor(private readonly memory: WebAssembly.Memory) {}

  /** Indexed by a pointer over 8. */
  get reals(): Float64Array {
    return this.doubles.length > 0 ? this.doubles : (this.doubles = new Float64Array(this.memory.buffer))
  }

  /** Indexed by a pointer over 4. */
  get floats(): Float32Array {
    return this.singles.length > 0 ? this.singles : (this.singles = new Float32Array(this.memory.buffer))
  }

  copyOfReals(pointer: Pointer, length: number): Float64Array {
    return this.reals.slice(pointer / 8, pointer / 8 + length)
  }
}
