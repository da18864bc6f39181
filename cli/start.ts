// The program's entry. It is small, so that the rest can come from V8's code cache.
import module from 'node:module'

// Node 20 has no such cache.
;(module as Partial<typeof module>).enableCompileCache?.()
await import('./main')
