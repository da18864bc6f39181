// Builds the command line and its worker into dist/, with everything bundled but SQLite's addon. `--mode library` adds
// the public API beside them, in a pass of its own, since sharing chunks with it would slow the command line's start.
import { defineConfig } from 'vite'

const LIBRARY: Record<string, string> = { index: 'core/index.ts' }
const PROGRAMS: Record<string, string> = { greyline: 'cli/start.ts', 'engine-worker': 'core/runtime/engine-worker.ts' }

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true, external: ['better-sqlite3'] },
  build: {
    ssr: true,
    outDir: 'dist',
    emptyOutDir: mode === 'library' ? false : undefined,
    target: 'node20',
    // There is less to scan at each start. Names are kept for stack traces.
    minify: mode !== 'library',
    rolldownOptions: {
      input: mode === 'library' ? LIBRARY : PROGRAMS,
      output: {
        keepNames: true,
        // The engine looks for its worker beside its own chunk.
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'greyline' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
}))
